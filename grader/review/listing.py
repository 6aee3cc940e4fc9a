"""One part as it stands: its groups in order, with their suggestions."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from grader.marking.suggestions import suggestions_for
from grader.marking.written.suggest import Suggestion
from grader.review.desk import Desk, State
from grader.review.groups import Group, Slot, group_answers, slot_of
from grader.review.order import arranged
from grader.rubric.kinds.text import TextPart


@dataclass(frozen=True)
class Listing:
    slot: Slot
    rows: list[tuple[Group, int]]  # each with its family
    suggestions: Mapping[str, Suggestion]  # by the group's key
    groups: Mapping[str, Group]  # by student


def listing_of(desk: Desk, part: str) -> Listing:
    return _listing(desk, part, desk.version)


@lru_cache(maxsize=8)
def _listing(desk: Desk, part: str, _version: int) -> Listing:
    slot = slot_of(desk.exam, part)
    groups = group_answers(desk, slot)
    suggestions = {}
    if isinstance(slot.part, TextPart):
        results = [slot.of(student) for student in desk.results.values()]
        found = dict(zip(desk.results, suggestions_for(slot.part, results), strict=True))
        # What people have already disagreed on, or decided on another text, is for a person to read.
        suggestions = {g.key: made for g in groups if g.state is State.OPEN and (made := found[g.students[0]])}
    by_student = {student: group for group in groups for student in group.students}
    return Listing(slot, arranged(groups, suggestions), suggestions, by_student)
