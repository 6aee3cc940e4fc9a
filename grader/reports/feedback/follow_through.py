"""The calculation that a follow-through mark rests on, with the student's own values in it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice

from grader.marking.closeness import WIDEST
from grader.marking.key import Key
from grader.marking.result import PartResult, QuestionResult, Verdict
from grader.marking.wording import listed
from grader.notation.tree import names_in
from grader.reports.feedback.report import Calculation
from grader.reports.typeset.boxes import Box, Prose, Sign, row
from grader.reports.typeset.quantities import quantity
from grader.reports.typeset.solution import WorkedSolution, worked_solution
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
    # Steps that are the same for everyone are in the worked solution, as are the remarks on methods.
    changed = {*carried, *(name for mistake in mistakes for name in mistake.instead)}
    graph = key.mistaken(mistakes)
    lines = [
        line if line.solves else replace(line, note=Prose())
        for line in solution.lines
        if not line.step or changed.intersection((line.step, *graph.upstream(line.step)))
    ]
    if not lines:
        return None
    pieces: list[str | Box] = []
    right = {other.part for other in marked.parts if other.verdict is Verdict.CORRECT}
    for value in [value for value in result.carried if value.part not in right] or result.carried:
        own = row(symbol(value.step), Sign("="), quantity(value.value, question.units[value.step], 5))
        pieces += [", " if pieces else "With your ", own, f" from {value.part}"]
    if len(pieces) > 3:
        pieces[-3] = " and "
    if mistakes:
        first = [other.part for other in marked.parts if any(mistake.id in other.charges for mistake in mistakes)]
        which = f"the mistake from {listed(first)}" if first and part.id not in first else "that mistake"
        pieces.append(f", and with {which}" if pieces else f"With {which}")
    return Calculation(Prose((*pieces, ":")), WorkedSolution((), tuple(lines)))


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
        if result.mistake and all(mistake.id != result.mistake for mistake in mistakes):
            continue
        try:
            value = key.mistaken(mistakes).with_givens(marked.givens).value(part.step, result.route, carried)
        except Impossible:
            continue
        room = part.tolerance.width(value, part.unit) if part.tolerance else 0.0
        if abs(value - result.value) <= room + WIDEST * abs(value - part.unit.offset) and (carried or mistakes):
            yield abs(value - result.value), mistakes
