"""A unit that stands apart from its number: in the header, or in a column of its own."""

import re

from grader.notation.measure import NO_UNIT
from grader.notation.quantity import read_quantity
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit
from grader.sheets.cells import Doubtful, Number
from grader.sheets.headers import is_admin

_NOTE = re.compile(r"\s*[(\[]\s*(?:\d+(?:[.,]\d+)?\s*(?:marks?|points?|pts?)|/\s*\d+)\s*[)\]]", re.IGNORECASE)
_SQUARE = re.compile(r"(.*\S)\s*\[(?:in )?([^\[\]]{1,40})\][\s.:?]*")
_OTHERWISE = re.compile(r"(.*?\S)(?:\s*\((?:in )?((?:[^()]|\([^()]*\))+)\)|(?:\s+/|,?\s+in\s|,)\s*(\S+))[\s.:?]*")
_UNIT_COLUMN = re.compile(r"(?:(.*?)[\s_(\[:-]+)?units?[)\]]?|units?[\s_:-]+(?:(?:of|for)\s+)?(.+)", re.IGNORECASE)


def is_unit(text: str) -> bool:
    if re.fullmatch(r"[a-f]|[ivx]+|.{41,}|\s*", text):  # the letter of a part
        return False
    try:
        parse_unit(text)
    except Unreadable:
        # Such as W/mK, which a rubric may not use but the reader of answers can settle.
        return re.fullmatch(r"[^\s/]*[A-Z°][^\s/]*/\S+|1/\S+|deg ?[CF]", text) is not None
    return True


def split_unit(header: str) -> tuple[str, str]:
    """`1a [W]` as `1a` and `W`. A note such as `(2 marks)` is dropped."""
    header = _NOTE.sub("", header)
    if len(header) <= 500:
        if (match := _SQUARE.fullmatch(header)) and not (is_admin(match[2]) or re.fullmatch("[a-f]", match[2])):
            return match[1], match[2].strip()
        if (match := _OTHERWISE.fullmatch(header)) and is_unit(unit := (match[2] or match[3]).strip()):
            return match[1], unit
    return header, ""


def unit_column_of(header: str) -> str | None:
    """`1a` for a column headed `1a unit`; empty for one headed only `unit`."""
    match = _UNIT_COLUMN.fullmatch(header[:500])
    return match and (match[1] or match[2] or "")


def with_unit(answer: str, unit: str, *, typed: bool) -> str:
    """The answer with its unit. A header's unit gives way to the student's own; one that they `typed` does not."""
    if isinstance(answer, Doubtful) or unit in ("", "-", "1"):
        return answer
    joined = f"{answer} {unit}"
    if re.fullmatch(r"-?[\d.,]+", answer):
        return Number(joined) if isinstance(answer, Number) else joined
    own = _has_unit(answer)
    if own is False and _has_unit(joined):
        return joined
    if own is not False and (not typed or re.search(rf"[\d\s]{re.escape(unit)}$", answer)):
        return answer
    return Doubtful(joined, "The sheet gives a unit apart from this answer, and the two could not be put together.")


def _has_unit(answer: str) -> bool | None:
    """None where it cannot be read at all."""
    try:
        return read_quantity(answer, NO_UNIT).unit is not None
    except Unreadable:
        return None
