"""The expected answer to each kind of part."""

import math
from collections.abc import Mapping

from grader.marking.closeness import rounded
from grader.marking.condition import FAILS, HOLDS, truths
from grader.reports.typeset.boxes import Box, Prose, Sign, row
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import AS_GIVEN, quantity
from grader.reports.typeset.symbols import symbol
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.function import Impossible
from grader.solver.graph import Route

_BOUNDS = {"upper": "<", "lower": ">", None: "="}


def expected_answer(
    question: Question, part: Part, givens: Mapping[str, float] | None = None, route: Route = ()
) -> Prose:
    """Empty where there is none to show, as for a sketch."""
    graph = question.graph.with_givens(givens or {})
    match part:
        case ValuePart():
            try:
                value = graph.value(part.step, route)
            except Impossible:
                return Prose()
            shown = quantity(value, part.unit, part.figures or figures_for(part, value))
            return Prose((row(symbol(part.step), Sign(_BOUNDS[part.bound]), shown),))
        case ExpressionPart(limit=limit) if limit:
            bound = quantity(limit.value, limit.unit, AS_GIVEN)
            return Prose((row(symbol(limit.symbol), Sign("<" if limit.upper else ">"), bound),))
        case ExpressionPart():
            return Prose((formula(part.tree),))
        case ChoicePart():
            return options_named(question, part, part.right, givens)
        case ConditionPart():
            found = set(truths(graph, part.relation, {}))
            if len(found) != 1:
                return Prose()
            return Prose((formula(part.relation), f": {HOLDS if found.pop() else FAILS}"))
        case TextPart():
            return prose(part.model, question, givens)
    return Prose()


def options_named(
    question: Question, part: ChoicePart, labels: tuple[str, ...], givens: Mapping[str, float] | None = None
) -> Prose:
    pieces: list[str | Box] = []
    for label in labels:
        text = prose(part.options.get(label, ""), question, givens)
        pieces += ["; ", f"{label}) " if text else label, *text.pieces]
    return Prose(tuple(pieces[1:]))


def figures_for(part: ValuePart, value: float) -> int:
    """Four, or as many as keep the value well within a tight tolerance."""
    room = part.tolerance.width(value, part.unit) / part.unit.scale if part.tolerance else math.inf
    number = part.unit.from_si(value)
    return next((n for n in range(4, 12) if abs(rounded(number, n) - number) <= room / 4), 12)
