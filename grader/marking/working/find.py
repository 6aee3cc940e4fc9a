"""Which statement of a working answers which part."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.marking.key import Key
from grader.notation.measure import DecimalMark


@dataclass(frozen=True)
class Found:
    text: str  # what is marked, as if it stood in the part's own column
    span: tuple[int, int] | None  # where the student wrote it
    doubt: str = ""  # why a person must look, where the assignment is not certain


def find_answers(key: Key, working: str, answers: Mapping[str, str], mark: DecimalMark) -> dict[str, Found]:
    """For the parts that are not in `answers`. One that is left out is blank."""
    doubt = "This part may be answered in your working."
    return {part.id: Found("", None, doubt) for part in key.question.parts if part.id not in answers}
