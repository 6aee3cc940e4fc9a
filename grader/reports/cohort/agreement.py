"""Groups of students who gave the same rejected answer. This runs with every `grade`, so it is plain and quick."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.marking.closeness import DEFAULT, accepted_width
from grader.marking.key import Key
from grader.marking.result import PartResult, StudentResult, Verdict
from grader.notation.show import show_number, show_quantity
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.function import Impossible

_ROUTES = 4
_TIGHTEST = 0.001


@dataclass(frozen=True)
class Column:
    """One part's results, in the order of `students`."""

    question: Question
    number: int  # the question's place in the exam, from 0
    part: Part
    students: Sequence[StudentResult]
    results: Sequence[PartResult]

    def rejected(self) -> list[int]:
        """Whose answer the key rejects. A right one may be partial too, for its unit or for the rest of its group."""
        part = self.part
        by_value = isinstance(part, ValuePart) and not part.bands
        verdicts = (Verdict.WRONG,) if part.needs or by_value else (Verdict.WRONG, Verdict.PARTIAL)
        found = [n for n, result in enumerate(self.results) if result.verdict in verdicts]
        if not isinstance(part, ValuePart) or self.personal:
            return found
        key = Key(self.question, self.question.graph)
        widths = [(outcome.value, accepted_width(part, outcome, key)) for outcome in key.expected(part.step)[:_ROUTES]]
        values = ((n, self.results[n].value) for n in found)
        return [n for n, value in values if value is None or all(abs(value - at) > width for at, width in widths)]

    @property
    def personal(self) -> bool:
        """Whether the key's value differs between students."""
        if not isinstance(self.part, ValuePart):
            return False
        return not self.question.draws.keys().isdisjoint(
            (self.part.step, *self.question.graph.upstream(self.part.step))
        )


@dataclass(frozen=True)
class Group:
    members: Sequence[int]  # places in the column
    typical: PartResult
    shown: str
    value: float | None = None  # in SI; where the key is personal, a multiple of it, or an offset on a scale like °C


def columns(exam: Exam, students: Sequence[StudentResult]) -> Iterator[Column]:
    for number, question in enumerate(exam.questions):
        rows = [student.questions[number].parts for student in students]
        for place, part in enumerate(question.parts):
            yield Column(question, number, part, students, [parts[place] for parts in rows])


def groups(column: Column, among: Sequence[int]) -> Iterator[Group]:
    """The groups among these students, largest first."""
    if isinstance(column.part, ValuePart):
        yield from _by_value(column, column.part, among)
    elif isinstance(column.part, ChoicePart | ExpressionPart | ConditionPart):
        same: dict[str, list[int]] = {}
        for n in among:
            same.setdefault(column.results[n].read_as, []).append(n)
        for shown, members in sorted(same.items(), key=lambda item: (-len(item[1]), item[0])):
            if shown:
                yield Group(members, column.results[members[0]], shown)


def _by_value(column: Column, part: ValuePart, among: Sequence[int]) -> Iterator[Group]:
    personal, offset = column.personal, part.unit.offset
    placed = sorted(_positions(column, part, among))
    share, least = DEFAULT, 0.0
    if part.tolerance and part.tolerance.dimension is None:
        share = min(max(part.tolerance.amount, _TIGHTEST), 2 * DEFAULT)
    elif part.tolerance and (offset or not personal):
        share, least = 0.0, part.tolerance.amount
    if personal and offset and not least:
        share, least = 0.0, 0.5
    while placed:
        numbers = [number for number, _ in placed]
        ends = [bisect_right(numbers, number + least + share * abs(number)) for number in numbers]
        start = max(range(len(ends)), key=lambda n: ends[n] - n)
        centre, typical = placed[(start + ends[start]) // 2]
        # The densest stretch gives the centre, and the group is all whom a key of that value would accept.
        reach = least + share * abs(centre)
        start, end = bisect_left(numbers, centre - reach), bisect_right(numbers, centre + reach)
        members = [n for _, n in placed[start:end]]
        del placed[start:end]
        if personal:
            yield Group(members, column.results[typical], _relative(centre, bool(offset)), centre)
        else:
            yield Group(members, column.results[typical], show_quantity(centre + offset, part.unit), centre + offset)


def _positions(column: Column, part: ValuePart, among: Sequence[int]) -> Iterator[tuple[float, int]]:
    personal, graph = column.personal, column.question.graph
    for n in among:
        value = column.results[n].value
        if value is None:
            continue
        if not personal:
            yield value - part.unit.offset, n
            continue
        try:
            key = graph.with_givens(column.students[n].questions[column.number].givens).value(part.step)
            yield (value - key if part.unit.offset else value / key), n
        except (Impossible, ZeroDivisionError):
            continue


def _relative(position: float, scale: bool) -> str:
    if scale:
        return f"{show_number(abs(position), 3)} K {'above' if position > 0 else 'below'} their own key"
    return f"{show_number(position, 3)} times their own key"
