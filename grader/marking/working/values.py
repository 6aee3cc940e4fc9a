"""A number and its unit, found in running text."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from grader.marking.closeness import half_unit
from grader.marking.working.cues import SHORT
from grader.notation.arithmetic import CURRENCY, read_phrase
from grader.notation.measure import DIMENSIONLESS, NO_UNIT, DecimalMark, Dimension, Unit
from grader.notation.numerals import NUMERAL, read_numeral
from grader.notation.tree import Unreadable
from grader.notation.typed_units import unit_if_any
from grader.notation.unit_names import exact_unit

_START = re.compile(rf"(?:(?P<minus>-?)(?P<currency>{CURRENCY}) ?)?(?P<numeral>{NUMERAL})")
_UNIT_WORD = re.compile(r"(?:[^\W\d_]|[°%€$£])+")
_NEXT_MARKER = re.compile(r" \([a-h]\)")  # after a unit, (d) is the next part and not a day
_UNIT_RUN = re.compile(
    r"(?: ?(?:(?:[^\W\d_]|[°%€$£])++(?:-?[1-4](?![0-9]|[.,][0-9]))?|[/*·()\[\]]"
    r"|(?:\^|\*\*) ?\(?-?[0-9](?:\.5)?|1(?= ?/))|[.-](?=[^\W\d]|°)){1,24}"
)
_UNIT_END = re.compile(r"(?<=[\w)\]°%€$£])(?![\w'∞^°]| ?\^|\*\*|-[0-9])")
_UNIT_GLUE = frozenset({"per", "square", "squared", "sq", "cubic", "cubed", "deg", "degc", "degk", "cent", "kwh"})
_SECOND_PIECE = re.compile(r",?(?: and)? [0-9]{1,2}(?:\.[0-9]+)? ?(?:s|secs?|seconds?|mins?|minutes?)\b")
# A resistance for any length L is written 0.27/L K/W.
_PER = re.compile(r" ?/ ?([LA])(?![\w^(])\)?")
_PER_UNIT = {"L": "m", "A": "m^2"}

Units = tuple[Unit, ...]  # those of a question, which guide the reading of `C` and `w/mk`


class Value(NamedTuple):
    text: str  # for `read_quantity`
    number: float | None  # None where the digits make no number
    unit: Unit | None
    figures: int

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension if self.unit else DIMENSIONLESS

    def is_near(self, value: float, unit: Unit, share: float = 0.0) -> bool:
        """Whether it could be `value` (in SI), rounded. A bare number may be in `unit` or in SI."""
        if self.number is None or (self.unit and self.unit.dimension != unit.dimension):
            return False
        if self.unit is None:
            meant = [value, unit.from_si(value)]
        else:
            meant = [value / self.unit.scale if unit.difference else self.unit.from_si(value)]
        play = half_unit(self.number, max(self.figures, 2)) * (1 + 1e-9)
        if self.unit and self.unit.offset != unit.offset and not unit.difference:
            play = min(play, 0.5) + 0.151  # 273 for 273.15
        size = abs(value - unit.offset) / (self.unit.scale if self.unit else 1)
        return any(abs(self.number - other) <= play + share * min(abs(other), size) for other in meant)

    def agrees(self, other: "Value") -> bool:
        """Whether the two are one value, written twice."""
        return self._rounds(other) or other._rounds(self)

    def _rounds(self, other: "Value") -> bool:
        if other.number is None:
            return self.text == other.text
        unit = other.unit or self.unit or NO_UNIT
        if self.is_near(unit.to_si(other.number), unit):
            return True
        # 17 K is 17 °C as a difference, and 0.5 is 50%.
        return self.unit is not None and self.dimension == other.dimension and self._in_steps(other)

    def _in_steps(self, other: "Value") -> bool:
        assert self.unit and other.number is not None
        bare = self._replace(unit=None, number=None if self.number is None else self.number * self.unit.scale)
        return bare.is_near(other.number * (other.unit.scale if other.unit else 1), NO_UNIT)


def values_at(text: str, start: int, units: Units, mark: DecimalMark) -> Iterator[tuple[Value, int]]:
    """The readings of the number that starts here, each with its end: the longest unit first, and last no unit."""
    match = _START.match(text, start)
    if not match:
        return
    end = match.end() - match[0].endswith(".")
    written = (match["minus"] or "") + text[match.start("numeral") : end]
    try:
        numeral = read_numeral(match, mark)
        bare = Value(written, -numeral.number if match["minus"] else numeral.number, None, numeral.fewest_figures)
    except Unreadable:
        bare = Value(written, None, None, 0)
    if match["currency"]:
        currency = match["currency"].removeprefix("US")
        yield bare._replace(text=f"{written} {currency}", unit=unit_for(currency, units)), end
        return
    if (per := _PER.match(text, end)) and (value := _per(text, per, bare, start, units)):
        yield value
    run = _UNIT_RUN.match(text, end)
    if run and (marker := _NEXT_MARKER.search(text, end + 1, run.end() + 1)):
        run = _UNIT_RUN.match(text, end, marker.start())
    for length, unit in _units_in(run[0], text[run.end() : run.end() + 1], units) if run else ():
        unit_text = text[end : end + length].strip()
        value_end = end + length
        if unit_text[0] == "/" and all(unit.dimension != known.dimension for known in units):
            continue  # 1/hA is a formula
        if unit.text == "°":  # "41 degrees" names no scale
            yield bare._replace(text=f"{written} {unit_text}"), value_end
            continue
        if (more := _SECOND_PIECE.match(text, value_end)) and (whole := _in_pieces(text[start : more.end()], mark)):
            yield whole, more.end()
        yield bare._replace(text=f"{written} {unit_text}", unit=unit), value_end
    yield bare, end


def _per(text: str, per: re.Match[str], bare: Value, start: int, units: Units) -> tuple[Value, int] | None:
    if per[0].endswith(")") != (text[start - 1 : start] == "("):
        return None
    run = _UNIT_RUN.match(text, per.end())
    for length, unit in _units_in(run[0], text[run.end() : run.end() + 1], ()) if run else ():
        written = f"{_PER_UNIT[per[1]]}*{unit.text}" if unit.text[0] != "1" else _PER_UNIT[per[1]] + unit.text[1:]
        whole = unit_for(written, units)
        if whole and any(whole.dimension == known.dimension for known in units):
            return bare._replace(text=f"{bare.text} {written}", unit=whole), per.end() + length
    return None


def _in_pieces(text: str, mark: DecimalMark) -> Value | None:
    text = re.sub(r",? and |, ", " ", text)
    try:
        reading = read_phrase(text, exact_unit("s") or NO_UNIT, mark)
    except Unreadable:
        return None
    return Value(text, reading.number, reading.unit, 3)


@lru_cache(maxsize=4096)
def _units_in(run: str, following: str, units: Units) -> list[tuple[int, Unit]]:
    """Each length of the run that is a unit, longest first."""
    limit = next((word.start() for word in _UNIT_WORD.finditer(run) if not _may_be_unit(word)), len(run))
    ends = [end.start() for end in _UNIT_END.finditer(run + following) if end.start() <= limit]
    return [(end, unit) for end in reversed(ends[:12]) if (unit := unit_for(run[:end].strip(), units))]


def _may_be_unit(match: re.Match[str]) -> bool:
    word, before, after = match[0], match.string[: match.start()], match.string[match.end() :]
    if word == "in":
        return not before.strip() and not re.match(r" [^\W\d]", after)
    next_marker = before.endswith(" ") and "(" not in before and after.startswith((")", ".)"))
    if (next_marker and word in "abcdef") or (word in ("a", "A") and re.match(" [a-z]{3}", after)):
        return False
    if word.lower() in SHORT and not word.isupper():
        return False
    if len(word) <= 2 or not word.isalpha() or word.lower() in _UNIT_GLUE or exact_unit(word):
        return True
    return not word[1:].islower() or before.rstrip("( ").endswith("/") or after.startswith("/") or len(word) == 3


@lru_cache(maxsize=4096)
def unit_for(text: str, units: Units) -> Unit | None:
    """The reading that has the dimension of one of the question's quantities, if there is one."""
    if not text or text[-1] in "*·/(":
        return None
    for expected in units:
        if (unit := unit_if_any(text, expected)) and unit.dimension == expected.dimension:
            return unit
    return unit_if_any(text, NO_UNIT)
