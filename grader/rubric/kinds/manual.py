"""A part that a person marks against a checklist: a sketch, or work on paper."""

from dataclasses import dataclass

from grader.rubric.exam import Part
from grader.rubric.kinds.ideas import ChecklistKeys, Idea, Item, read_checklist
from grader.rubric.kinds.kind import Common, Kind, Setting


class ManualKeys(ChecklistKeys):
    manual: list[Item]
    """The checklist: each item is plain text, or `{idea, marks}`."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ManualPart(Part):
    ideas: tuple[Idea, ...]
    deduct: str | None  # the kind of deduction that each missing idea costs


def build(keys: ManualKeys, common: Common, setting: Setting) -> ManualPart | None:
    place = common["place"] / "manual"
    if keys.deduct is not None and not keys.manual:
        place.fault("`deduct` costs one deduction per missing idea, but the checklist is empty. List what to look for.")
    read = read_checklist(keys.manual, place, keys, common, setting)
    if read is None:
        return None
    ideas, common = read
    return ManualPart(**common, ideas=ideas, deduct=keys.deduct)


KIND = Kind("manual", ManualKeys, build, judged_by=("deduct",), needs_marks=False)
