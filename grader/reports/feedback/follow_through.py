"""The calculation that a follow-through mark rests on, with the student's own values in it."""

from collections.abc import Iterator
from itertools import combinations, islice

from grader.marking.closeness import WIDEST
from grader.marking.key import Key
from grader.marking.result import PartResult, QuestionResult, Verdict
from grader.notation.tree import names_in
from grader.reports.feedback.report import Calculation
from grader.reports.typeset.boxes import Box, Prose, Sign, row
from grader.reports.typeset.quantities import quantity
from grader.reports.typeset.solution import worked_solution
from grader.reports.typeset.symbols import symbol
from grader.rubric.exam import Mistake, Part
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.function import Impossible

_MOST_COMBINATIONS = 16


def calculation(key: Key, part: Part, result: PartResult, marked: QuestionResult) -> Calculation | None:
    """None where the mark is not a follow-through, or no calculation leads to the student's value."""
    follows = result.verdict is Verdict.FOLLOW_THROUGH or (result.verdict is Verdict.MISTAKE and result.carried)
    if not follows or part.void:
        return None
    question, carried = key.question, {value.step: value.value for value in result.carried}
    mistakes: tuple[Mistake, ...] = ()
    if isinstance(part, ConditionPart):
        steps = [name for name in names_in(part.relation) if name in question.units]
    elif isinstance(part, ValuePart) and (fits := sorted(_fits(key, part, result, marked), key=lambda fit: fit[0])):
        steps, mistakes = [part.step], fits[0][1]
    else:
        return None
    try:
        solution = worked_solution(
            question, marked.givens, result.route, carried, steps=steps, graph=key.mistaken(mistakes)
        )
    except Impossible:
        return None
    if not solution.lines:
        return None
    pieces: list[str | Box] = []
    for value in result.carried:
        own = row(symbol(value.step), Sign("="), quantity(value.value, question.units[value.step], 5))
        pieces += [", " if pieces else "With your ", own, f" from {value.part}"]
    if len(pieces) > 3:
        pieces[-3] = " and "
    if mistakes:
        pieces.append(", and with that mistake" if pieces else "With that mistake")
    return Calculation(Prose((*pieces, ":")), solution)


def _fits(
    key: Key, part: ValuePart, result: PartResult, marked: QuestionResult
) -> Iterator[tuple[float, tuple[Mistake, ...]]]:
    """A result does not say which of the student's mistakes were made again in it, so each set is tried."""
    if result.value is None:
        return
    charged = {kind for other in marked.parts for kind in (other.mistake, *other.charges)}
    made = [mistake for mistake in key.mistakes_on(part.step) if mistake.id in charged]
    carried = {value.step: value.value for value in result.carried}
    sets = (mistakes for size in range(len(made) + 1) for mistakes in combinations(made, size))
    for mistakes in islice(sets, _MOST_COMBINATIONS):
        try:
            value = key.mistaken(mistakes).with_givens(marked.givens).value(part.step, result.route, carried)
        except Impossible:
            continue
        room = part.tolerance.width(value, part.unit) if part.tolerance else 0.0
        if abs(value - result.value) <= room + WIDEST * abs(value - part.unit.offset) and (carried or mistakes):
            yield abs(value - result.value), mistakes
