"""Sentences and plain results that several kinds of part share."""

import re
from collections.abc import Iterable

from grader.marking.result import PartResult, Verdict
from grader.rubric.exam import Mistake, Part


def listed(words: Iterable[str]) -> str:
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} and {last}" if others else last


def _natural(part: str) -> list[str]:
    return [piece.zfill(8) if piece.isdigit() else piece for piece in re.split(r"(\d+)", part)]


def for_review(part: Part, answer: str, why: str, read_as: str = "") -> PartResult:
    reason = why if "person" in why else f"{why} A person will mark it."
    return PartResult(part.id, answer, Verdict.REVIEW, 0.0, part.max, reason, read_as, seen=answer)


def follows_from(parts: list[str], *, rounding: bool, share: float) -> str:
    answers = (
        f"answer{'s' if len(set(parts)) > 1 else ''} to {listed(sorted(parts, key=_natural))}"
        if parts
        else "earlier answers"
    )
    if rounding:
        return f"This follows from your rounded {answers}. Keep more digits until the last step."
    earns = "and a slip is charged only once" if share == 1 else f"which earns {share:.0%} of the marks"
    return f"This follows correctly from your {answers}, {earns}."


def named_mistake(mistake: Mistake) -> str:
    feedback = mistake.feedback or f"This answer shows a known mistake: {mistake.id.replace('-', ' ')}."
    return feedback if feedback.endswith((".", "!", "?")) else f"{feedback}."
