"""How an answer was read, for a page."""

from collections.abc import Mapping
from contextlib import suppress

from grader.marking.result import PartResult
from grader.notation.expression import Statement
from grader.notation.form import show_expression
from grader.notation.tree import Unreadable
from grader.reports.typeset.boxes import Box, Prose
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.prose import prose
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.expression import ExpressionPart

_LONGEST_SET = 120
_LONGEST = 1_000


def reading(question: Question, part: Part, result: PartResult, givens: Mapping[str, float] | None = None) -> Prose:
    """An expression is set as maths, which shows where its brackets were taken to be."""
    shown = result.read_as
    if isinstance(part, ChoicePart):  # The options' texts are the lecturer's.
        return prose(shown, question, givens)
    if isinstance(part, ExpressionPart) and part.keys and 0 < len(shown) <= _LONGEST_SET:
        with suppress(Unreadable):
            tree = part.keys[0].read(result.answer)[0]
            if show_expression(tree) == shown:
                return _statement(tree) if isinstance(tree, Statement) else Prose((formula(tree),))
    return Prose((shown if len(shown) <= _LONGEST else f"{shown[:_LONGEST]}…",))


def _statement(statement: Statement) -> Prose:
    pieces: list[str | Box] = []
    for case in statement.cases:
        for n, relation in enumerate(case):
            pieces += [" and " if n else " or ", formula(relation)]
    return Prose(tuple(pieces[1:]))
