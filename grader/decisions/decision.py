"""What a person decided about one student's part."""

import hashlib
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Decision:
    """The whole of the decision in force: a later one on the same part replaces it.

    With `marks` None the automatic marks stand, so a decision can be only a comment, a deduction or a reading.
    """

    student: str
    part: str
    answer: str  # `answer_fingerprint` of what the person saw
    rubric: str  # the part's fingerprint at the time
    marks: float | None = None
    comment: str = ""
    ideas: tuple[str, ...] | None = None  # those ticked; in a `deduct` part each other idea costs one deduction
    deductions: tuple[str, ...] | None = None  # kinds or mistake ids, repeats counting; they replace automatic ones
    reading: str | None = None  # marked in place of the student's text, and carried forward; "" for blank
    who: str = ""
    when: str = ""


def answer_fingerprint(text: str) -> str:
    """Identifies an answer, whatever white space a download puts in it. See `PartResult.seen`."""
    return hashlib.sha256(" ".join(text.split()).encode("utf-8", "replace")).hexdigest()[:16]
