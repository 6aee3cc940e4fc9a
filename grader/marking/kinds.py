"""Which function marks which kind of part."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from grader.marking.choice import mark_choice, same_choice
from grader.marking.condition import mark_condition
from grader.marking.expression import mark_expression, same_expression
from grader.marking.progress import Progress
from grader.marking.result import PartResult
from grader.marking.value import mark_value
from grader.marking.written.mark import mark_manual, mark_text
from grader.rubric.exam import Part
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart


@dataclass(frozen=True)
class Marker:
    mark: Callable[[Any, str, Progress], PartResult]
    marks_blanks: bool = False
    same: Callable[[Any, str, str], bool] | None = None  # whether an answer is a named mistake's


def _alone(mark: Callable[[Any, str], PartResult]) -> Callable[[Any, str, Progress], PartResult]:
    return lambda part, answer, _: mark(part, answer)


MARKERS: dict[type[Part], Marker] = {
    ValuePart: Marker(mark_value),
    ConditionPart: Marker(mark_condition),
    ExpressionPart: Marker(
        lambda part, answer, progress: mark_expression(part, answer, progress.mark), same=same_expression
    ),
    ChoicePart: Marker(_alone(mark_choice), same=same_choice),
    TextPart: Marker(_alone(mark_text), marks_blanks=True),
    ManualPart: Marker(_alone(mark_manual), marks_blanks=True),
}
