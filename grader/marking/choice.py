"""Marking a part that asks for one option, or for several."""

from grader.marking.result import PartResult, Verdict
from grader.marking.wording import for_review
from grader.notation.ticks import Ticks
from grader.notation.tree import Unreadable
from grader.rubric.kinds.choice import ChoicePart


def mark_choice(part: ChoicePart, answer: str) -> PartResult:
    try:
        ticks = part.reader.ticked(answer)
    except Unreadable as error:
        return for_review(part, answer, str(error))
    shown = show_ticks(part, ticks)
    if part.several:
        verdict, share, reason = _several(part, ticks)
    elif len(ticks) > 1:
        return for_review(part, answer, "One option was asked for, and this names more than one.", shown)
    elif ticks <= {*part.right, *part.accept}:
        verdict, share, reason = Verdict.CORRECT, 1.0, "Correct."
    else:
        verdict, share, reason = Verdict.WRONG, 0.0, "This is not the right option."
    return PartResult(part.id, answer, verdict, round(part.max * share, 6), part.max, reason, shown, seen=answer)


def same_choice(part: ChoicePart, answer: str, other: str) -> bool:
    """Whether the answer ticks just what the lecturer's `other` does. Raises Unreadable only for `other`."""
    known = frozenset({other}) if other in part.options else part.reader.ticked(other)
    try:
        return part.reader.ticked(answer) == known
    except Unreadable:
        return False


def show_ticks(part: ChoicePart, ticks: Ticks) -> str:
    """The same text for the same ticks, however they were typed: `a) Conduction; c) Radiation`."""
    labels = [label for label in part.options if label in ticks] or sorted(ticks)
    return "; ".join(f"{label}) {text}" if (text := part.options.get(label)) else label for label in labels)


def _several(part: ChoicePart, ticks: Ticks) -> tuple[Verdict, float, str]:
    hits, strays = len(ticks & set(part.right)), len(ticks - {*part.right, *part.accept})
    if hits == len(part.right) and not strays:
        return Verdict.CORRECT, 1.0, "Correct."
    if not part.partial:
        return Verdict.WRONG, 0.0, "These are not exactly the right options."
    share = max(hits - strays, 0) / len(part.right)
    reason = "These are not exactly the right options. Each right tick earns a share, and each wrong one takes it back."
    return Verdict.PARTIAL if share else Verdict.WRONG, share, reason
