"""One typed number: its decimal mark, its thousands separators, its power of ten and its significant figures."""

import re
from typing import NamedTuple

from grader.notation.limits import literal_value, quoted
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable
from grader.notation.unit_terms import raised

DIGITS = (
    r"(?:[0-9]{1,3}(?:[ '][0-9]{3}(?![0-9]))+|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]+)*"
    r"(?:(?<=[.,][0-9]{3})(?: [0-9]{3})+\b)?"
)
NUMERAL = (
    rf"(?P<sign>[-+]?) ?(?P<digits>{DIGITS})(?:\.(?![0-9.]))?"
    r"(?:(?: ?[eE] ?|(?: ?[*xX·] ?| )10 ?(?:\^|\*\*) ?)"
    r"(?P<power>[-+]? ?[0-9]+|\( ?[-+]? ?[0-9]+ ?\))(?![0-9]|[.,][0-9]| ?\^))?"
)
_GROUPED = {
    separator: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{separator}[0-9]{{3}})+|[1-9][0-9]?(?:,[0-9]{{2}})+,[0-9]{{3}}")
    for separator in ",."
}


class Numeral(NamedTuple):
    number: float
    shown: str
    figures: int
    fewest_figures: int
    other_number: float | None = None
    settled: bool = True


def read_numeral(match: re.Match[str], mark: DecimalMark) -> Numeral:
    """From a match of NUMERAL."""
    sign, digits, power = match.group("sign", "digits", "power")
    # Nobody groups thousands in front of a power of ten.
    digits, other, settled = (
        (digits.replace(",", "."), None, True) if power and has_two_readings(digits) else plain_digits(digits, mark)
    )
    sign = sign.strip("+")
    shown = sign + ("0" + digits if digits[0] == "." else digits)
    if power:
        exponent = int(power.strip("()").replace(" ", ""))
        number, shown = literal_value(f"{shown}e{exponent}"), f"{shown}×10{raised(exponent)}"
    else:
        number = literal_value(shown)
    significant = digits.replace(".", "").lstrip("0")
    figures = len(significant) or 1
    fewest = figures if "." in digits else len(significant.rstrip("0")) or 1
    return Numeral(number, shown, figures, fewest, float(sign + other) if other else None, settled)


def has_two_readings(digits: str) -> bool:
    """Whether the one separator could be either a decimal mark or a thousands separator, as in 1,234."""
    return (
        4 < len(digits) < 8
        and digits[-4] in ".,"
        and digits[0] != "0"
        and digits[:-4].isdigit()
        and digits[-3:].isdigit()
    )


def plain_digits(digits: str, mark: DecimalMark) -> tuple[str, str | None, bool]:
    """The digits as Python writes them; the reading that was not taken, if any; and whether that choice is sure."""
    if digits.isdigit():
        return digits, None, True
    if has_two_readings(digits):
        decimal, whole = f"{digits[:-4]}.{digits[-3:]}", digits[:-4] + digits[-3:]
        if digits[-4] == ".":
            return (whole, decimal, True) if mark is DecimalMark.COMMA else (digits, None, True)
        if mark is DecimalMark.COMMA:
            return decimal, whole, True
        return whole, decimal, mark is DecimalMark.POINT
    digits = digits.replace(" ", "").replace("'", "")
    decimal_mark = decimal_mark_in(digits)
    whole, _, fraction = digits.rpartition(decimal_mark) if decimal_mark in (*digits,) else (digits, "", "")
    separator = "." if decimal_mark == "," else ","
    if separator in fraction or (whole and not whole.isdigit() and not _GROUPED[separator].fullmatch(whole)):
        raise Unreadable(f"The points and commas in {quoted(digits)} do not make one number.")
    return whole.replace(separator, "") + (f".{fraction}" if fraction else ""), None, True


def decimal_mark_in(digits: str) -> str:
    """The decimal mark that digits with one reading imply: in 1,234,567 it is the point. Empty if there is none."""
    at = max(digits.rfind("."), digits.rfind(","))
    if at < 0:
        return ""
    last = digits[at]
    return last if digits.count(last) == 1 else ",."[last == ","]
