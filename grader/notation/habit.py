"""How one student writes decimals."""

import re
from collections.abc import Iterable

from grader.notation.limits import MAX_LENGTH
from grader.notation.measure import DecimalMark
from grader.notation.numerals import decimal_mark_in, has_two_readings

# Not the 1,2 of T_1,2 or T_{1,2}, and no list such as 1,2,3.
_SEPARATED = re.compile(r"(?<![\w.,])(?<!_[{(])[0-9]+(?:[.,][0-9]{3})*[.,][0-9]+(?![.,]?[0-9])")
_CLEAR_MAJORITY = 3  # to one


def decimal_mark_of(texts: Iterable[str]) -> DecimalMark:
    """Every number with only one reading is a vote: 0,25 and 1.234,5 for the comma, and 1,234 for neither."""
    joined = "\n".join(text[:MAX_LENGTH] for text in texts).replace("{,}", ",")
    votes = [decimal_mark_in(digits) for digits in _SEPARATED.findall(joined) if not has_two_readings(digits)]
    points, commas = votes.count("."), votes.count(",")
    if points and points >= _CLEAR_MAJORITY * commas:
        return DecimalMark.POINT
    return DecimalMark.COMMA if commas and commas >= _CLEAR_MAJORITY * points else DecimalMark.UNKNOWN
