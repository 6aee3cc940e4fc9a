"""Reading a part, whatever its kind."""

import hashlib
import json
from collections.abc import Mapping

from grader.rubric.exam import Part, Void
from grader.rubric.kinds import KINDS
from grader.rubric.kinds.kind import Common, Kind, Setting
from grader.rubric.source import Place
from grader.rubric.validate import keys_at, respelt, validated


def read_part(data: Mapping[str, object], place: Place, setting: Setting) -> Part | None:
    kinds = [kind for kind in KINDS if kind.key in data] or KINDS
    data = respelt(data, [key for kind in kinds for key in keys_at(kind.keys)], place)
    kind = _kind(data, place)
    keys = validated(kind.keys, data, place) if kind else None
    if kind is None or keys is None:
        return None
    if kind.needs_marks and data.get("marks") is None:
        place.fault(f"Part {keys.id} has no `marks`. Add them; 0 is allowed.")
    for key, ids in (("needs", keys.needs), ("implies", keys.implies)):
        setting.check_part_ids(ids, keys.id, place / key)
    judged = json.dumps([kind.key, keys.marks, *(data.get(key) for key in kind.judged_by)], sort_keys=True)
    common = Common(
        id=keys.id,
        prompt=keys.prompt.strip(),
        marks=keys.marks or 0.0,
        void=Void(keys.void) if keys.void else None,
        needs=tuple(keys.needs),
        implies=tuple(keys.implies),
        fingerprint=hashlib.sha256(judged.encode()).hexdigest()[:16],
        place=place,
    )
    return kind.build(keys, common, setting)


def _kind(data: Mapping[str, object], place: Place) -> Kind | None:
    found = [kind for kind in KINDS if kind.key in data]
    if len(found) == 1:
        return found[0]
    if found:
        (place / found[1].key).fault(
            f"A part is of one kind, but this has `{found[0].key}` and `{found[1].key}`. Split it."
        )
        return None
    place.fault(f"This part does not say what it asks for. Add one of: {', '.join(kind.key for kind in KINDS)}.")
    return None
