"""A number with its unit, as a rubric gives it and as a student answers it."""

import math
import re

from grader.notation.arithmetic import read_phrase, simple_reading
from grader.notation.limits import check_length, quoted
from grader.notation.measure import DIMENSIONLESS, TEMPERATURE, DecimalMark, Dimension, Reading, Unit
from grader.notation.numerals import NUMERAL, read_numeral
from grader.notation.plain import to_plain
from grader.notation.prose import Clause, Role, clauses_in
from grader.notation.show import show_number, with_unit
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit

_GIVEN = re.compile(rf"{NUMERAL}(?:/(?P<divisor>[1-9][0-9]{{0,15}}))?[ *]?(?P<unit>.*)")
# What most answers have before their value: a name, a sum that is worked out, or "about".
_USUAL_START = re.compile(
    r"(?:(?!(?i:not?|half|twice)\b)[^\W\d][\w∞']*(?:\(\w\))? ?[=≈] ?)?(?:[-+*/^().0-9 ]+[=≈] ?)?(?:[≈~] ?|about )?"
)
_DIMENSIONLESS_GROUP = re.compile(r"(?:Re|Pr|Nu|Ra|Gr|Bi|Fo|NTU)(?:_?\w)?")
_A_CHANGE = re.compile(r"[0-9][^=,;(]{0,20} (higher|more|rise|increase|drop|difference)\.?$")
_MOST_VALUES = 20


def parse_given(text: str) -> Reading:
    """A quantity in a rubric. Its unit is never None."""
    check_length(text)
    match = _GIVEN.fullmatch(to_plain(text))
    if not match:
        raise Unreadable(f"{quoted(text)} is not a number with a unit. Write it like `1.10 kg/m^3`.")
    number, shown, figures, fewest, other, settled = read_numeral(match, DecimalMark.UNKNOWN)
    if not settled:
        raise Unreadable(f"`{match['digits']}` may be {number:g} or {other:g}. Write one of those.")
    unit = parse_unit(match["unit"])
    if match["divisor"]:
        number /= float(match["divisor"])
        return Reading(number, unit, None, with_unit(show_number(number), unit))
    return Reading(number, unit, figures, with_unit(shown, unit), fewest_figures=fewest)


def read_quantity(text: str, expected: Unit, mark: DecimalMark = DecimalMark.UNKNOWN) -> Reading:
    """The one value that a student's answer claims. `expected` only guides the reading of the unit.

    Raises Unreadable, with a sentence for the student, where a person should look.
    """
    check_length(text)
    text = to_plain(text)
    if reading := simple_reading(_USUAL_START.sub("", text, count=1), expected, mark):
        return reading
    if expected.dimension == TEMPERATURE and not expected.difference and (change := _A_CHANGE.search(text)):
        raise Unreadable(f"{quoted(change[1])} makes this a change of temperature, and a temperature is needed.")
    clauses = clauses_in(text)
    if not clauses:
        raise Unreadable("No number was found in the answer.")
    if len(clauses) > _MOST_VALUES:
        raise Unreadable("The answer holds many values, and one is needed.")
    values = [(clause, read_phrase(clause.value, expected, mark)) for clause in clauses]
    clause, reading = _claim(values, expected.dimension)
    if (previous := simple_reading(clause.previous, expected, mark)) and _badly_converted(previous, reading):
        raise Unreadable(f"The answer sets {previous.shown} equal to {reading.shown}, and they are not the same.")
    if clause.bound is None:
        return reading
    return reading._replace(
        bound=clause.bound, shown=f"{clause.bound.replace('<=', '≤').replace('>=', '≥')} {reading.shown}"
    )


def _dimension(reading: Reading) -> Dimension:
    return reading.unit.dimension if reading.unit else DIMENSIONLESS


def _claim(values: list[tuple[Clause, Reading]], expected: Dimension) -> tuple[Clause, Reading]:
    """The value that is the answer. Each of the others must say the same, or plainly be about something else."""
    stated = [value for value in values if value[0].role is not Role.CONDITION] or values
    clause, reading = next((value for value in stated if _dimension(value[1]) == expected), stated[0])
    hedged = any(other.role is Role.ALTERNATIVE for other, _ in values)
    for other, second in values:
        if other is clause or (other.bound == clause.bound and _agree(reading, second, hedged)):
            continue
        aside = other.role is Role.CONDITION
        if second.unit is None:  # it may be the answer, with its unit forgotten
            apart = other.label not in ("", clause.label) and (
                aside or (reading.unit is not None and _DIMENSIONLESS_GROUP.fullmatch(other.label) is not None)
            )
        else:
            apart = _dimension(second) not in (expected, _dimension(reading)) and (
                aside or _dimension(reading) == expected
            )
        if hedged or not apart:
            raise Unreadable(f"The answer gives both {reading.shown} and {second.shown}, and one value is needed.")
    return clause, reading


def _agree(first: Reading, second: Reading, hedged: bool) -> bool:
    """Whether two values are one, written twice: 41 °C and 314 K. Alternatives may differ only in their unit."""
    if first.unit and second.unit and first.unit.dimension != second.unit.dimension:
        return False
    both_have_units = first.unit and second.unit
    pair = [
        (r, r.unit if r.unit and (both_have_units or not r.unit.dimension.powers) else None) for r in (first, second)
    ]
    a, b = (unit.to_si(r.number) if unit else r.number for r, unit in pair)
    if hedged and pair[0][1] == pair[1][1]:
        return a == b
    return abs(a - b) <= sum(_rounding(r) * (unit.scale if unit else 1) for r, unit in pair)


def _badly_converted(first: Reading, second: Reading) -> bool:
    """Whether a change of unit has changed the value by more than any rounding would."""
    if not first.unit or not second.unit or first.unit == second.unit or first.unit.dimension != second.unit.dimension:
        return False
    close = math.isclose(first.unit.to_si(first.number), second.unit.to_si(second.number), rel_tol=0.05)
    return first.settled and second.settled and not close and not _agree(first, second, hedged=False)


def _rounding(reading: Reading) -> float:
    """Half a unit of the last figure that was typed."""
    if not reading.number:
        return 0.5 if reading.unit and reading.unit.offset else 0.0
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(reading.number))) + 1 - max(reading.figures or 6, 2))
