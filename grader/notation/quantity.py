"""A number with its unit."""

import re

from grader.notation.limits import check_length, quoted
from grader.notation.measure import DecimalMark, Reading
from grader.notation.numerals import NUMERAL, read_numeral
from grader.notation.plain import to_plain
from grader.notation.show import show_number, with_unit
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit

_GIVEN = re.compile(rf"{NUMERAL}(?:/(?P<divisor>[1-9][0-9]*))?[ *]?(?P<unit>.*)")


def parse_given(text: str) -> Reading:
    """A quantity in a rubric."""
    check_length(text)
    match = _GIVEN.fullmatch(to_plain(text))
    if not match:
        raise Unreadable(f"{quoted(text)} is not a number with a unit. Write it like `1.10 kg/m^3`.")
    numeral = read_numeral(match, DecimalMark.UNKNOWN)
    if not numeral.settled:
        raise Unreadable(
            f"`{match['digits']}` may be {numeral.number:g} or {numeral.other_number:g}. Write one of those."
        )
    unit = parse_unit(match["unit"])
    if match["divisor"]:
        number = numeral.number / float(match["divisor"])
        return Reading(number, unit, None, with_unit(show_number(number), unit))
    return Reading(
        numeral.number, unit, numeral.figures, with_unit(numeral.shown, unit), fewest_figures=numeral.fewest_figures
    )
