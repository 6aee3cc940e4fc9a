"""A question's deductions, from what its parts are charged."""

from collections.abc import Mapping, Sequence

from grader.marking.result import Deduction, PartResult, Verdict
from grader.marking.wording import listed, named_mistake
from grader.rubric.exam import DeductionRule, Question

_WHAT = {"units": "A missing or wrong unit", "figures": "The wrong number of significant figures"}


def deductions_for(
    question: Question,
    results: Sequence[PartResult],
    affected: Mapping[str, Sequence[str]],
    rules: Mapping[str, DeductionRule],
) -> tuple[Deduction, ...]:
    """Each within its cap, and together no more than the parts earned."""
    charged: dict[str, list[str]] = {}
    for result in results:
        for kind in result.charges if result.verdict is not Verdict.REVIEW else ():
            if kind not in _WHAT or result.marks or result.decided_by is not None:
                charged.setdefault(kind, []).append(result.part)
    if not charged:
        return ()
    earned = {result.part: result.marks for result in results}
    remaining = sum(earned.values())
    found = []
    for mistake in question.mistakes:
        if parts := charged.get(mistake.id):
            # Taken from the affected parts themselves, so that two mistakes cannot both take the same marks.
            # Where a person charged it, the parts that it affects are not known.
            owed = mistake.deduct
            for part in dict.fromkeys([*parts, *affected.get(mistake.id, earned)]):
                taken = min(owed, earned[part])
                earned[part] -= taken
                owed -= taken
            marks = round(mistake.deduct - owed, 6)
            remaining -= marks
            limited = " It takes no more than the parts with this mistake earned." if owed > 1e-9 else ""
            reason = f"{named_mistake(mistake)} This is charged once, in {parts[0]}.{limited}"
            found.append(Deduction(question.id, mistake.id, marks, mistake.deduct, mistake.deduct, (parts[0],), reason))
    for kind, rule in rules.items():
        if parts := charged.get(kind):
            due = min(rule.each * len(parts), rule.cap)
            marks = round(min(due, remaining), 6)
            remaining -= marks
            what = _WHAT.get(kind, f"Missing or faulty {kind.replace('-', ' ')}")
            reason = f"{what} in {listed(parts)}: {len(parts)} × {rule.each:g}, at most {rule.cap:g} per question."
            if marks < due - 1e-9:
                reason += " A question never totals below zero."
            found.append(Deduction(question.id, kind, marks, rule.each, rule.cap, tuple(parts), reason))
    return tuple(deduction for deduction in found if deduction.marks > 0)
