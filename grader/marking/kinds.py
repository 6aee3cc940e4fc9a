"""Which function marks which kind of part."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from grader.marking.choice import mark_choice, same_choice
from grader.marking.condition import mark_condition
from grader.marking.expression import mark_expression, same_expression
from grader.marking.progress import Progress
from grader.marking.result import PartResult, UnitVerdict, Verdict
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
    alone: Callable[[PartResult], bool]  # whether this result depends on no other answer, and so can be used again
    marks_blanks: bool = False
    same: Callable[[Any, str, str], bool] | None = None  # whether an answer is a named mistake's


def _text_only(mark: Callable[[Any, str], PartResult]) -> Callable[[Any, str, Progress], PartResult]:
    return lambda part, answer, _: mark(part, answer)


def _always(_: PartResult) -> bool:
    return True


def _plainly_right(result: PartResult) -> bool:
    # A number under a wrong unit is taken as right only after follow-through has failed.
    return result.verdict is Verdict.CORRECT and result.unit is not UnitVerdict.WRONG


MARKERS: dict[type[Part], Marker] = {
    ValuePart: Marker(mark_value, _plainly_right),
    ConditionPart: Marker(mark_condition, _plainly_right),
    ExpressionPart: Marker(
        lambda part, answer, progress: mark_expression(part, answer, progress.mark), _always, same=same_expression
    ),
    ChoicePart: Marker(_text_only(mark_choice), _always, same=same_choice),
    TextPart: Marker(_text_only(mark_text), _always, marks_blanks=True),
    ManualPart: Marker(_text_only(mark_manual), _always, marks_blanks=True),
}
