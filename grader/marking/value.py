"""Marking a part that asks for a value."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice, product

from grader.marking.carry import Own
from grader.marking.closeness import Meant, within
from grader.marking.diagnosis import diagnose
from grader.marking.explain import Account, by_conversion, by_key, by_working, evident_methods
from grader.marking.meanings import as_written, despite_unit, likeliest, may_be_a_difference, possible_values
from grader.marking.progress import Progress
from grader.marking.result import Carried, PartResult, UnitVerdict, Verdict
from grader.marking.wording import follows_from, for_review, listed, named_mistake
from grader.notation.measure import DecimalMark, Reading
from grader.notation.quantity import read_quantity
from grader.notation.show import show_number
from grader.notation.tree import Unreadable
from grader.rubric.exam import Question
from grader.rubric.kinds.value import ValuePart
from grader.solver.dimensions import Temperature

_NONE: frozenset[str] = frozenset()
_MOST_READINGS = 16
_DIRECTION = {"<": "upper", "<=": "upper", ">": "lower", ">=": "lower"}


def mark_value(part: ValuePart, answer: str, progress: Progress) -> PartResult:
    """Also notes the student's value in `progress`, for later parts to follow from."""
    result = _marked(part, answer, progress)
    if result.verdict is Verdict.REVIEW and progress.diagnoses and part.step not in progress.own:
        progress.unread[part.step] = part, answer
    return result


def _marked(part: ValuePart, answer: str, progress: Progress) -> PartResult:
    try:
        reading = read_quantity(answer, part.unit, DecimalMark.POINT if part.id in progress.numeric else progress.mark)
    except Unreadable as error:
        return for_review(part, answer, str(error))
    if doubt := _doubt(part, reading, progress):
        return for_review(part, answer, doubt, reading.shown)
    # Values that themselves follow from this step cannot vouch for it.
    own = {s: value for s, value in progress.own.items() if s != part.step and part.step not in value.rests_on}
    account = _account(part, reading, progress, own)
    if doubt := _second_thought(part, reading, account, progress, own):
        return for_review(part, answer, doubt, reading.shown)
    if account is None:
        result = _unexplained(part, answer, reading, progress, own)
        if sources := _unread_sources(part, reading, progress, own):
            doubt = f"This may follow from your answer to {listed(sources)}, which could not be read as one value."
            return for_review(part, answer, doubt, reading.shown)
        return result
    result = _explained(part, answer, reading, account, progress)
    if reading.bound and _DIRECTION.get(reading.bound, part.bound) != part.bound:
        reason = "The limit has the right value, but the inequality points the wrong way."
        return result._replace(verdict=Verdict.WRONG, marks=0.0, reason=reason, charges=(), mistake=None, carried=())
    return result


def _doubt(part: ValuePart, reading: Reading, progress: Progress) -> str | None:
    if not progress.key.expected(part.step):
        return "The solution cannot be computed with your givens."
    if reading.other_number is not None and not reading.settled and part.id not in progress.numeric:
        return f"This could be {_both_numbers(reading)}, and your other answers do not show which."
    if reading.bound in _DIRECTION and part.bound is None:
        return "This is a limit, where a value was asked for."
    return None


def _both_numbers(reading: Reading) -> str:
    return f"{show_number(reading.number, 10)} or {show_number(reading.other_number or 0, 10)}"


def _account(part: ValuePart, reading: Reading, progress: Progress, own: Mapping[str, Own]) -> Account | None:
    key = progress.key
    converted = as_written(part, reading)
    if converted and (found := by_key(part, converted, key) or by_working(part, converted, key, own, progress.shown)):
        return found
    meanings = despite_unit(part, reading)
    for meant in meanings:
        if found := by_key(part, meant, key):
            return found
    for meant in meanings:
        if found := by_working(part, meant, key, own, progress.shown):
            return found
    earlier = progress.own.get(part.step)
    if earlier and converted and part.follow_through and _asked_in_another_unit(part, earlier, key.question):
        return by_conversion(part, converted, key, earlier)
    return None


def _asked_in_another_unit(part: ValuePart, earlier: Own, question: Question) -> bool:
    return any(p.id == earlier.part and isinstance(p, ValuePart) and p.unit != part.unit for p in question.parts)


def _unread_sources(part: ValuePart, reading: Reading, progress: Progress, own: Mapping[str, Own]) -> list[str]:
    """The answers left for review that hold numbers from which this one would follow."""
    if not progress.unread or not part.follow_through:
        return []
    steps = sorted(progress.key.graph.frontier(part.step, {*own, *progress.unread}).intersection(progress.unread))
    for values in islice(product(*(possible_values(*progress.unread[step]) for step in steps)), _MOST_READINGS):
        supposed = {step: _slip(progress.unread[step][0], meant) for step, meant in zip(steps, values, strict=True)}
        if supposed and _account(part, reading, progress, {**own, **supposed}):
            return [value.part for value in supposed.values()]
    return []


def _slip(part: ValuePart, meant: Meant) -> Own:
    return Own(part.id, meant.value, meant.value, False, True, meant.play(3), _NONE, _NONE)


def _second_thought(
    part: ValuePart, reading: Reading, account: Account | None, progress: Progress, own: Mapping[str, Own]
) -> str | None:
    """Where the reading that was taken loses marks and another would not, a person chooses."""
    if account and account.meant.verdict is not UnitVerdict.WRONG:
        return None
    if reading.other_number is not None and part.id not in progress.numeric:
        other = _account(part, reading._replace(number=reading.other_number), progress, own)
        if other and (account is None or other.meant.verdict is not UnitVerdict.WRONG):
            return f"This could be {_both_numbers(reading)}; your other answers suggest the first."
    if reading.unit and reading.unit.offset and may_be_a_difference(part, progress.key):
        other = _account(part, reading._replace(unit=replace(reading.unit, offset=0.0)), progress, own)
        if other and other.meant.verdict is UnitVerdict.OK:
            return "The rubric does not say whether this is a temperature or a difference, and it matters here."
    return None


def _explained(part: ValuePart, answer: str, reading: Reading, account: Account, progress: Progress) -> PartResult:
    meant, outcome, new, continued = account
    verdict, marks, reason = Verdict.CORRECT, part.max, "Correct."
    carried: tuple[Carried, ...] = ()
    rests_on = mistakes = _NONE
    right = True
    if outcome.pins or new or continued:
        used = {step: progress.own[step] for step in outcome.pins if step in outcome.plan.used}
        carried = tuple(Carried(used[step].part, step, outcome.pins[step]) for step in used)
        rests_on = frozenset(used).union(*(value.rests_on for value in used.values()))
        mistakes = frozenset(m.id for m in (*new, *continued)).union(*(value.mistakes for value in used.values()))
        slipped = [value.part for value in used.values() if not value.right]
        right = not (slipped or new or continued)
        share = part.follow_through if slipped or continued else 1.0
        marks = round(marks * share, 6)
        earlier = slipped + [progress.affected[mistake.id][0] for mistake in continued]
        reason = follows_from(earlier or [value.part for value in used.values()], rounding=right, share=share)
        verdict = Verdict.FOLLOW_THROUGH
        if new:
            verdict = Verdict.MISTAKE
            reason = " ".join([*map(named_mistake, new), *([reason] if earlier else [])])
            progress.shown += new
        for mistake in mistakes:
            progress.affected.setdefault(mistake, []).append(part.id)
    elif outcome.plan.route and (methods := evident_methods(part, account, progress.key)):
        reason = f"Correct ({listed(method for _, method in methods)})."
    if meant.value:
        progress.own[part.step] = Own(part.id, meant.value, outcome.value, right, False, 0.0, rests_on, mistakes)
    result = PartResult(
        part.id,
        answer,
        verdict,
        marks,
        part.max,
        reason,
        reading.shown,
        meant.verdict,
        new[0].id if new else None,
        meant.value,
        outcome.plan.route,
        carried,
        tuple(mistake.id for mistake in new),
        seen=answer,
    )
    return _with_presentation(part, result, reading, progress)


def _unexplained(
    part: ValuePart, answer: str, reading: Reading, progress: Progress, own: Mapping[str, Own]
) -> PartResult:
    key = progress.key
    expected = key.expected(part.step)
    meant = as_written(part, reading) or likeliest(despite_unit(part, reading), expected[0].value)
    if _can_be_carried(part, meant):
        progress.own[part.step] = _slip(part, meant)
    slip = diagnose(part, meant, key, own) if progress.diagnoses else None
    verdict, marks, reason = Verdict.WRONG, 0.0, "This is not the expected value."
    if part.follow_through and any(not own[step].right for step in key.graph.frontier(part.step, own)):
        reason = "This is not the expected value, and it does not follow from your earlier answers."
    for band in part.bands if _DIRECTION.get(reading.bound or "", part.bound) == part.bound else ():
        if any(within(band.within, meant.value, outcome.value, part.unit) for outcome in expected):
            verdict, marks = Verdict.PARTIAL, min(band.marks, part.max)
            reason = f"This is within {band.within.text} of the expected value, which earns part of the marks."
            break
    if slip:
        reason = f"{reason} {slip.sentence}"
    kind = slip.kind if slip else None
    result = PartResult(
        part.id, answer, verdict, marks, part.max, reason, reading.shown, meant.verdict, kind, meant.value, seen=answer
    )
    return _with_presentation(part, result, reading, progress) if marks else result


def _can_be_carried(part: ValuePart, meant: Meant) -> bool:
    below_absolute_zero = part.temperature is Temperature.ABSOLUTE and meant.value < 0
    return meant.value != 0 and math.isfinite(meant.value) and not below_absolute_zero


def _with_presentation(part: ValuePart, result: PartResult, reading: Reading, progress: Progress) -> PartResult:
    """Charge for the unit and for significant figures."""
    if result.unit in (UnitVerdict.MISSING, UnitVerdict.WRONG):
        fault = "The unit is missing" if result.unit is UnitVerdict.MISSING else "The unit does not fit this number"
        reason = result.reason.replace("Correct", "The number is right", 1)
        if part.unit_marks:
            result = result._replace(
                verdict=Verdict.PARTIAL if result.verdict is Verdict.CORRECT else result.verdict,
                marks=max(round(result.marks - part.unit_marks, 6), 0.0),
                reason=f"{reason} {fault}, and it carries {part.unit_marks:g} of this part's marks.",
            )
        else:
            result = result._replace(reason=f"{reason} {fault}.", charges=(*result.charges, "units"))
    if part.figures is not None:
        # A spreadsheet drops the trailing zeros of a number.
        most = 15 if part.id in progress.numeric else reading.figures or 0
        if not (reading.fewest_figures or reading.figures or 0) <= part.figures <= most:
            reason = f"{result.reason} It should be given to {part.figures} significant figures."
            result = result._replace(reason=reason, charges=(*result.charges, "figures"))
    return result
