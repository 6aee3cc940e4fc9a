"""Marking a part that asks for an expression, an equation or an inequality."""

from functools import lru_cache
from typing import NamedTuple

from grader.marking.result import PartResult, UnitVerdict, Verdict
from grader.marking.wording import for_review
from grader.notation.form import shape, show_expression
from grader.notation.key import Key, Written
from grader.notation.measure import DecimalMark, Reading
from grader.notation.quantity import read_quantity
from grader.notation.sampling import SAME, Sameness
from grader.notation.tree import Unreadable
from grader.rubric.kinds.expression import ExpressionPart, Limit, read_limit


class _Judged(NamedTuple):
    verdict: Verdict
    marks: float
    reason: str


NOT_EQUIVALENT = "This is not equivalent to the expected answer."
_WRONG = _Judged(Verdict.WRONG, 0.0, NOT_EQUIVALENT)


@lru_cache(maxsize=4096)
def mark_expression(part: ExpressionPart, answer: str, mark: DecimalMark = DecimalMark.UNKNOWN) -> PartResult:
    """`mark` matters only for a bound with units."""
    try:
        return _mark_limit(part, part.limit, answer, mark) if part.limit else _mark(part, answer)
    except Unreadable as error:
        return for_review(part, answer, str(error))


def same_expression(part: ExpressionPart, answer: str, other: str) -> bool:
    """Whether the answer is, in every reading, the lecturer's `other`. Raises Unreadable only for `other`."""
    known = _known(part, other)
    try:
        if isinstance(known, Limit):
            return _mark_limit(part, known, answer, DecimalMark.UNKNOWN).verdict is Verdict.CORRECT
        return all(known.compare(reading) == SAME for reading in known.read(answer))
    except Unreadable:
        return False


@lru_cache(maxsize=256)
def _known(part: ExpressionPart, text: str) -> Key | Limit:
    if not part.limit:
        return part.key_for(text)
    if limit := read_limit(text):
        return limit
    raise Unreadable(f"Write a bound with its unit, like the key `{part.text}`.")


def _mark(part: ExpressionPart, answer: str) -> PartResult:
    """By the key that serves the student best."""
    results, failure = [], None
    for key in part.keys:
        try:
            results.append(_by_key(part, key, answer))
        except Unreadable as error:
            failure = failure or error
            continue
        if results[-1].verdict is Verdict.CORRECT:
            return results[-1]
    if failure:
        raise failure
    return max(results, key=lambda result: (result.verdict is Verdict.REVIEW, result.marks))


def _by_key(part: ExpressionPart, key: Key, answer: str) -> PartResult:
    first, *others = key.read(answer)
    shown = show_expression(first)
    verdict, marks, reason = _judge(part, key, first)
    for other in others:
        if _judge(part, key, other)[:2] != (verdict, marks):
            return for_review(part, answer, f"This could mean {shown} or {show_expression(other)}.", shown)
    if verdict is Verdict.REVIEW:
        return for_review(part, answer, reason, shown)
    return PartResult(part.id, answer, verdict, marks, part.max, reason, shown, seen=answer)


def _judge(part: ExpressionPart, key: Key, reading: Written) -> _Judged:
    if part.rejected and shape(reading) in part.rejected:
        return _Judged(Verdict.WRONG, 0.0, "This only repeats the question.")
    outcome = key.compare(reading)
    if outcome.sameness is Sameness.UNSURE:
        return _Judged(Verdict.REVIEW, 0.0, outcome.doubt)
    if outcome.sameness is Sameness.DIFFERENT:
        return _WRONG
    # An answer under `accept` need not have the form that the lecturer's own version of it lacks.
    if (fault := part.form.fault(reading)) and not part.form.fault(key.meaning):
        marks = min(part.form.marks, part.max)
        return _Judged(Verdict.PARTIAL if marks else Verdict.WRONG, marks, f"This is true, but {fault}.")
    return _Judged(Verdict.CORRECT, part.max, "Correct.")


def _mark_limit(part: ExpressionPart, limit: Limit, answer: str, mark: DecimalMark) -> PartResult:
    reading = read_quantity(answer, limit.unit, mark)
    shown = f"{limit.symbol} {reading.shown}" if reading.bound else reading.shown
    unit = _unit_verdict(part, limit, reading, reading.number)
    if reading.other_number is not None and (
        not reading.settled or (unit is None and _unit_verdict(part, limit, reading, reading.other_number))
    ):
        return for_review(part, answer, f"This could be {reading.number:g} or {reading.other_number:g}.", shown)
    if unit and not reading.bound:
        return for_review(part, answer, "A limit was asked for, and this does not say if it is upper or lower.", shown)
    wrong = PartResult(
        part.id, answer, Verdict.WRONG, 0.0, part.max, "This is not the expected limit.", shown, seen=answer
    )
    if unit is None:
        return wrong
    if (reading.bound in ("<", "<=")) != limit.upper:
        return wrong._replace(reason="The limit has the right value, but the inequality points the wrong way.")
    right = wrong._replace(verdict=Verdict.CORRECT, marks=part.max, reason="Correct.", unit=unit)
    if unit is UnitVerdict.OK:
        return right
    fault = "is missing" if unit is UnitVerdict.MISSING else "does not fit this number"
    return right._replace(reason=f"The number is right. The unit {fault}.", charges=("units",))


def _unit_verdict(part: ExpressionPart, limit: Limit, reading: Reading, number: float) -> UnitVerdict | None:
    """None where the number is wrong. Value and unit are judged apart, as in a value part."""
    width = part.tolerance.width(limit.value, limit.unit) * (1 + 1e-9)
    unit = reading.unit
    if unit and unit.dimension == limit.unit.dimension and abs(unit.to_si(number) - limit.value) <= width:
        return UnitVerdict.OK
    if min(abs(value - limit.value) for value in (limit.unit.to_si(number), number)) <= width:
        return UnitVerdict.WRONG if unit else UnitVerdict.MISSING
    return None
