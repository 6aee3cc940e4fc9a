"""File names for students, whose ids may hold anything."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable

_PLAIN = re.compile(r"\w(?:[\w.@+' -]*\w)?")
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$)", re.IGNORECASE)
_MOST_BYTES = 100


def file_stems(ids: Iterable[str]) -> dict[str, str]:
    """Each id's file name without its ending: the id itself where every disk can hold it.

    Any other id gets its safe characters and a hash of itself, so its name does not depend on the rest of the class.
    Of ids that differ only in case, the one in lower case keeps its name.
    """
    distinct = list(dict.fromkeys(ids))
    on_disk = Counter(map(_as_a_disk_compares, distinct))

    def stem(id_: str) -> str:
        compared = _as_a_disk_compares(id_)
        plain = _PLAIN.fullmatch(id_) and not _DEVICE.match(id_) and len(id_.encode()) <= _MOST_BYTES
        if plain and (on_disk[compared] == 1 or id_ == compared):
            return id_
        safe = re.sub(r"[^\w@+-]+", "_", id_).strip("_-")[:24] or "student"
        return f"{safe}~{hashlib.sha256(id_.encode('utf-8', 'surrogatepass')).hexdigest()[:12]}"

    return {id_: stem(id_) for id_ in distinct}


def _as_a_disk_compares(name: str) -> str:
    return unicodedata.normalize("NFKC", name).upper().casefold()
