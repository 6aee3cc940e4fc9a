"""Trying a statement as the answer to a part, without marking it for good."""

from dataclasses import replace
from functools import lru_cache

from grader.marking.key import Key
from grader.marking.links import ACCEPTED
from grader.marking.progress import Progress
from grader.marking.result import PartResult
from grader.marking.value import mark_value
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable
from grader.rubric.kinds.value import ValuePart

MAX_TRIALS = 500
TOO_MANY = "Your working holds too many results to sort out automatically."


class Trials:
    """Holds the student's values that are settled so far, as the engine will."""

    def __init__(self, key: Key, mark: DecimalMark) -> None:
        self._progress = Progress(key, mark, frozenset(), diagnoses=False)
        self._tried: dict[tuple[str, str], PartResult] = {}
        self._count = 0

    def result(self, part: ValuePart, text: str) -> PartResult:
        if (part.id, text) not in self._tried:
            self._tried[part.id, text] = self._mark(part, text, self._scratch())
        return self._tried[part.id, text]

    def fits(self, part: ValuePart, text: str) -> bool:
        return self.result(part, text).verdict in ACCEPTED

    def follows(self, first: ValuePart, text: str, later: ValuePart, later_text: str) -> bool:
        """Whether it takes the first value to account for the later one."""
        progress = self._scratch()
        self._mark(first, text, progress)
        result = self._mark(later, later_text, progress)
        return result.verdict in ACCEPTED and any(carried.part == first.id for carried in result.carried)

    def settle(self, part: ValuePart, text: str) -> PartResult:
        return self._mark(part, text, self._progress)

    def forget(self, part: ValuePart) -> None:
        self._progress.own.pop(part.step, None)

    def _scratch(self) -> Progress:
        affected = {mistake: list(parts) for mistake, parts in self._progress.affected.items()}
        return replace(self._progress, own=dict(self._progress.own), affected=affected)

    def _mark(self, part: ValuePart, text: str, progress: Progress) -> PartResult:
        self._count += 1
        if self._count > MAX_TRIALS:
            raise Unreadable(TOO_MANY)
        return mark_value(_all_or_nothing(part), text, progress)


@lru_cache(maxsize=1024)
def _all_or_nothing(part: ValuePart) -> ValuePart:
    """Coming within a band does not identify a value, and a missing unit does not hide one."""
    return replace(part, bands=(), unit_marks=0)
