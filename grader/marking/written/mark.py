"""Marking written and manual parts. An idea is either certainly there, or left to a person."""

from collections.abc import Collection

from grader.marking.result import PartResult, Verdict
from grader.marking.written.ideas import MAX_LENGTH, Sign, find_ideas
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart


def mark_text(part: TextPart, answer: str) -> PartResult:
    if not answer.strip():
        return PartResult(part.id, answer, Verdict.BLANK, 0.0, part.max, "No answer.", charges=ticked(part, ())[1])
    signs = find_ideas(part, answer)
    found = tuple(idea.text for idea, sign in zip(part.ideas, signs, strict=True) if sign is Sign.STATED)
    marks = ticked(part, found)[0]
    if part.ideas and len(found) == len(part.ideas):
        reason = "Your answer makes every point that was looked for."
        return PartResult(part.id, answer, Verdict.CORRECT, marks, part.max, reason, ideas=found)
    if len(answer) > MAX_LENGTH:
        reason = "This answer is too long to check automatically, so a person will read it."
    elif found:
        reason = f"{len(found)} of {len(part.ideas)} points recognised so far. A person will read it for the rest."
    elif Sign.UNCLEAR in signs:
        reason = "The wording leaves room for more than one reading, so a person will read this answer."
    else:
        reason = "A person will read this answer."
    return PartResult(part.id, answer, Verdict.REVIEW, marks, part.max, reason, ideas=found)


def mark_manual(part: ManualPart, answer: str) -> PartResult:
    """Even an empty cell goes to a person, as the work may be on paper."""
    return PartResult(part.id, answer, Verdict.REVIEW, 0.0, part.max, "A person will mark this part.")


def ticked(part: TextPart | ManualPart, ideas: Collection[str]) -> tuple[float, tuple[str, ...]]:
    """The marks and the charges that these ideas come to. Any that the part does not list count for nothing."""
    present = [idea for idea in part.ideas if idea.text in ideas]
    if part.deduct is not None:
        return 0.0, (part.deduct,) * (len(part.ideas) - len(present))
    if part.ideas and len(present) == len(part.ideas):
        return part.marks, ()
    return round(sum((idea.marks for idea in present), 0.0), 6), ()
