"""Rules that tie one part's marks to another's: implied steps, stopping, groups and withdrawn parts."""

import re

from grader.marking.condition import HOLDS, truths
from grader.marking.result import PartResult, Verdict
from grader.marking.wording import listed
from grader.rubric.exam import Part, Question, Void
from grader.rubric.kinds.condition import ConditionPart
from grader.solver.graph import Graph

ACCEPTED = (Verdict.CORRECT, Verdict.FOLLOW_THROUGH, Verdict.MISTAKE)
_STOPS = re.compile(
    r"(?i)\W*(?:n/?a|not applicable|(?:i |so |we )*stop(?: here)?|"
    r"not (?:valid|possible)|cannot be (?:computed|calculated))\W*"
)


def has_links(question: Question) -> bool:
    return any(p.implies or p.needs or p.void or (isinstance(p, ConditionPart) and p.stop) for p in question.parts)


def apply_links(question: Question, results: dict[str, PartResult], fixed: set[str], graph: Graph) -> None:
    """Change `results` in place, except the parts in `fixed`, whose marks a person gave."""
    for part in question.parts:
        result = results[part.id]
        if result.verdict is Verdict.CORRECT:
            for other in part.implies:
                if results[other].verdict is Verdict.BLANK and other not in fixed:
                    results[other] = _awarded(
                        results[other], f"Left blank, but your right answer to {part.id} shows it."
                    )
        if isinstance(part, ConditionPart) and result.verdict is Verdict.CORRECT and _may_stop(part, result, graph):
            for other in part.stop:
                unanswered = results[other].verdict is Verdict.BLANK or _STOPS.fullmatch(results[other].answer[:80])
                if unanswered and other not in fixed:
                    reason = f"You found in {part.id} that the model does not hold, so stopping is right."
                    results[other] = _awarded(results[other], reason)
    # Against the verdicts as they stand, so that parts which need each other do not depend on their order.
    before = results | {part.id: _awarded(results[part.id], "") for part in question.parts if part.void}
    for part in question.parts:
        if part.void:
            results[part.id] = _withdrawn(part, results[part.id])
        elif part.needs and results[part.id].marks and part.id not in fixed:
            results[part.id] = _as_a_group(results[part.id], [before[other] for other in part.needs])


def _may_stop(part: ConditionPart, result: PartResult, graph: Graph) -> bool:
    return bool(part.stop) and result.read_as != HOLDS and False in truths(graph, part.relation, {})


def _awarded(result: PartResult, reason: str) -> PartResult:
    return result._replace(verdict=Verdict.CORRECT, marks=result.max, reason=reason, charges=(), mistake=None)


def _withdrawn(part: Part, result: PartResult) -> PartResult:
    effect = "does not count" if part.void is Void.DROP else "everyone gets its marks"
    return _awarded(result, f"This part was withdrawn for the whole class, and {effect}.")._replace(stale=False)


def _as_a_group(result: PartResult, others: list[PartResult]) -> PartResult:
    lacking = [other for other in others if other.verdict not in ACCEPTED]
    if not lacking:
        return result
    names = listed(other.part for other in lacking)
    if all(other.verdict is Verdict.REVIEW for other in lacking):
        verdict, rest = Verdict.REVIEW, f"also cover {names}, which a person will mark first"
    else:
        verdict, rest = Verdict.PARTIAL, f"are for a group of answers, which needs {names} to be right too"
    good = "This is right" if result.verdict is Verdict.CORRECT else "This is sound given your earlier work"
    reason = result.reason if result.verdict in (Verdict.MISTAKE, Verdict.PARTIAL) else f"{good}."
    return result._replace(verdict=verdict, marks=0.0, reason=f"{reason} But its marks {rest}.")
