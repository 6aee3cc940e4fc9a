"""Putting a person's decision in place of an automatic result."""

from collections.abc import Collection

from grader.decisions.decision import Decision, answer_fingerprint
from grader.marking.result import PartResult, Verdict
from grader.marking.written.mark import ticked
from grader.rubric.exam import Part
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart


def outdated(decision: Decision, part: Part, seen: str, kinds: Collection[str]) -> str | None:
    """What has changed since the decision was made, if anything has."""
    if decision.answer != answer_fingerprint(seen):
        return "the answer has changed"
    if decision.rubric != part.fingerprint or (decision.marks or 0) > part.marks + 1e-9:
        return "the part has changed in the rubric"
    if unknown := [kind for kind in decision.deductions or () if kind not in kinds]:
        return f"the deduction {unknown[0]} has left the rubric"
    return None


def flagged(result: PartResult, change: str) -> PartResult:
    reason = f"A person marked this before, but {change} since then, so they will look at it again."
    return result._replace(verdict=Verdict.REVIEW, reason=reason, charges=(), stale=True)


def gives_marks(decision: Decision) -> bool:
    return decision.marks is not None or decision.ideas is not None


def with_decision(part: Part, result: PartResult, decision: Decision) -> PartResult:
    result = result._replace(comment=decision.comment, decided_by=decision.who, automatic=result.marks)
    if decision.reading is not None:
        result = result._replace(reason=f"A person corrected how this was read. {result.reason}")
    if gives_marks(decision):
        result = _with_marks(part, result, decision)
    return result if decision.deductions is None else result._replace(charges=decision.deductions)


def _with_marks(part: Part, result: PartResult, decision: Decision) -> PartResult:
    """A person's marks are final: only deductions that they apply come on top."""
    marks, charges, ideas = decision.marks or 0.0, tuple[str, ...](), result.ideas
    share = marks / part.marks if part.marks else 1.0
    if isinstance(part, TextPart | ManualPart):
        if decision.ideas is not None:
            ideas = decision.ideas
            marks, charges = ticked(part, ideas)
            marks = marks if decision.marks is None else decision.marks
        elif marks != result.marks:
            ideas = tuple(idea.text for idea in part.ideas) if marks == part.marks else ()
        if part.deduct:
            missing = (charges if decision.deductions is None else decision.deductions).count(part.deduct)
            share = 1 - missing / max(len(part.ideas), 1)
        elif part.marks:
            share = marks / part.marks
    verdict = Verdict.CORRECT if share >= 1 - 1e-9 else Verdict.WRONG if share <= 0 else Verdict.PARTIAL
    agrees = part.marks and marks == result.marks and result.verdict is not Verdict.REVIEW and not result.charges
    if agrees:
        return result._replace(ideas=ideas, reason=f"{result.reason} A person confirmed this.")
    return result._replace(
        verdict=verdict,
        marks=round(min(marks, part.max), 6),
        reason="Marked by a person.",
        mistake=None,
        charges=charges,
        ideas=ideas,
    )
