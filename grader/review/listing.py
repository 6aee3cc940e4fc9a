"""One part as it stands: its groups in order, with their suggestions."""

from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

from grader.marking.suggestions import suggestions_for
from grader.marking.written.suggest import Suggestion
from grader.review.desk import Desk, State
from grader.review.groups import Group, Slot, group_answers, has_own_values, slot_of
from grader.review.order import arranged
from grader.rubric.kinds.text import TextPart

LEARNT_AT_ONCE = 150
"""With more different answers than this, learning would hold up each save, so it is done while the TA reads."""

_Learnt = list[Suggestion | None]  # in the order of `Desk.results`


@dataclass(frozen=True)
class Listing:
    slot: Slot
    rows: list[tuple[Group, int]]  # each with its family
    suggestions: Mapping[str, Suggestion]  # by the group's key
    confirmable: Mapping[str, Suggestion]  # those that may go in a batch, where only the answer's text is shown
    groups: Mapping[str, Group]  # by student
    behind: bool  # the suggestions have not yet learnt from the last decisions


class Listings:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._version = self._loads = 0
        self._made: dict[str, Listing] = {}
        self._learnt: dict[str, _Learnt] = {}
        self._learning: dict[str, Future[_Learnt]] = {}
        self._learner = ThreadPoolExecutor(1)

    def of(self, part: str, *, exact: bool = False) -> Listing:
        """With `exact`, the suggestions rest on every decision, however long that takes."""
        desk = self._desk
        if self._version != desk.version:
            self._version, self._made = desk.version, {}
        if self._loads != desk.loads:
            self._loads, self._learnt, self._learning = desk.loads, {}, {}
        if part not in self._made or (exact and self._made[part].behind):
            self._made[part] = self._listing(slot_of(desk.exam, part), exact)
        return self._made[part]

    def _listing(self, slot: Slot, exact: bool) -> Listing:
        groups = group_answers(self._desk, slot)
        suggestions, behind = {}, False
        if isinstance(slot.part, TextPart):
            behind = not exact and len(groups) > LEARNT_AT_ONCE and slot.part.id in self._learnt
            found = dict(zip(self._desk.results, self._learn(slot, slot.part, wait=not behind), strict=True))
            # What people have already disagreed on, or decided on another text, is for a person to read.
            suggestions = {g.key: made for g in groups if g.state is State.OPEN and (made := found[g.students[0]])}
        alone = {g.key for g in groups if g.key in suggestions and has_own_values(self._desk, slot, g.students[0])}
        confirmable = {key: made for key, made in suggestions.items() if key not in alone}
        by_student = {student: group for group in groups for student in group.students}
        return Listing(slot, arranged(groups, suggestions), suggestions, confirmable, by_student, behind)

    def _learn(self, slot: Slot, part: TextPart, *, wait: bool) -> _Learnt:
        results = [slot.of(student) for student in self._desk.results.values()]
        under_way = self._learning.get(part.id)
        if wait:
            self._learning.pop(part.id, None)
            self._learnt[part.id] = suggestions_for(part, results)
        elif under_way is None or under_way.done():
            self._learning[part.id] = self._learner.submit(suggestions_for, part, results)
            if under_way:
                self._learnt[part.id] = under_way.result()
        return self._learnt[part.id]
