"""Whether two expressions are equal, by their values at seeded points.

Floats pass the points where both clearly agree. Every other point, and one that agrees, is settled in high precision,
so neither cancellation nor a tiny term decides a mark.
"""

import math
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import cached_property
from itertools import islice
from statistics import median

from grader.notation.evaluate import BITS, FAR, NEAR, Point, Precise, TooLarge, compiled, is_real, precisely
from grader.notation.sampling import (
    DIFFERENT,
    ROUNDED,
    SAME,
    UNDECIDED,
    Outcome,
    Sameness,
    points,
    rounding_in,
    scaled_points,
)
from grader.notation.tree import Node

_PLAN = ((1, 12), (3, 5), (12, 4))  # powers of ten either side of 1, and the points wanted there
_TRIES = 400
_CLOSE = 1e-9
_OTHER_DOMAIN = Outcome(Sameness.UNSURE, "Whether it is right depends on the range of the symbols.")


class _AtPoint(Enum):
    EQUAL = auto()
    UNEQUAL = auto()
    NOT_REAL = auto()  # only one of the two has a real value
    UNKNOWN = auto()


class ExpressionKey:
    """An expression that answers are compared with. It keeps its own values, which a whole class shares."""

    def __init__(self, tree: Node, symbols: Sequence[str], positive: bool) -> None:
        self._tree = tree
        self._symbols = symbols
        self._positive = positive
        self._function = compiled(tree)
        self._precise: dict[tuple[int, int, float], Precise | None] = {}

    @cached_property
    def _samples(self) -> list[tuple[Point, float]]:
        """Points with the key's value, the moderate ones first. The value is NaN outside the key's domain."""
        if not self._symbols:
            return [({}, self._function({}))]
        inside = [s for decades, wanted in _PLAN for s in islice(self._defined(decades), wanted)]
        inside += [
            (p, v) for p in scaled_points(self._symbols, self._positive) if not math.isnan(v := self._function(p))
        ]
        # With symbols of either sign, an answer that has values where the key has none is another function.
        tried = () if self._positive else islice(points(self._symbols, False, 1), 24)
        return inside + [(point, math.nan) for point in tried if math.isnan(self._function(point))]

    def _defined(self, decades: int) -> Iterator[tuple[Point, float]]:
        for point in islice(points(self._symbols, self._positive, decades), _TRIES):
            if not math.isnan(value := self._function(point)):
                yield point, value

    @property
    def has_values(self) -> bool:
        return any(not math.isnan(value) for _, value in self._samples)

    def compare(self, answer: Node) -> Outcome:
        if answer == self._tree:
            return SAME
        outcome = self._within(NEAR, answer)
        return self._within(FAR, answer) if outcome is UNDECIDED else outcome

    def _within(self, reach: float, answer: Node) -> Outcome:
        function = compiled(answer)
        seen = set()
        for n, (point, expected) in enumerate(self._samples):
            value = function(point)
            if math.isnan(expected) and math.isnan(value):
                continue
            # A zero may be an underflow, so at the first few points it proves nothing.
            if _AtPoint.EQUAL in seen and abs(value - expected) <= _CLOSE * abs(expected) and (expected or n > 5):
                continue
            found = self._at(n, answer, value, reach)
            if found is _AtPoint.UNEQUAL:
                return ROUNDED if self._only_rounded(answer) else DIFFERENT
            seen.add(found)
        if _AtPoint.NOT_REAL in seen:
            return _OTHER_DOMAIN if _AtPoint.EQUAL in seen else DIFFERENT
        return SAME if _AtPoint.EQUAL in seen else UNDECIDED

    def _key_at(self, n: int, bits: int, reach: float) -> Precise | None:
        if (n, bits, reach) not in self._precise:
            self._precise[n, bits, reach] = precisely(self._tree, self._samples[n][0], bits, reach)
        return self._precise[n, bits, reach]

    def _at(self, n: int, answer: Node, rough: float, reach: float) -> _AtPoint:
        point, rough_key = self._samples[n]
        try:
            expected, value = self._key_at(n, BITS, reach), precisely(answer, point, BITS, reach)
            if expected is None or value is None:
                return _AtPoint.UNKNOWN if expected is None else _AtPoint.NOT_REAL
            gap = value - expected
            if abs(gap) * 2 ** (BITS - 40) <= abs(expected):
                return _AtPoint.EQUAL
            unequal = _AtPoint.UNEQUAL if is_real(value) and is_real(expected) else _AtPoint.NOT_REAL
            if abs(gap - (rough - rough_key)) < 1e-3 * abs(rough - rough_key):
                return unequal
            # A true gap stays as it is when the precision doubles, and one made by rounding vanishes.
            expected, value = self._key_at(n, 2 * BITS, reach), precisely(answer, point, 2 * BITS, reach)
        except TooLarge:
            return _AtPoint.UNKNOWN
        if expected is None or value is None:
            return _AtPoint.UNKNOWN
        if abs(value - expected) * 2**40 < abs(gap):
            return _AtPoint.EQUAL
        return unequal if abs(value - expected - gap) * 2**20 < abs(gap) else _AtPoint.UNKNOWN

    def _only_rounded(self, answer: Node) -> bool:
        allowed = rounding_in(answer, self._tree)
        if not allowed:
            return False
        function = compiled(answer)
        gaps = [abs(function(point) / value - 1) for point, value in self._samples[: _PLAN[0][1]] if value]
        gaps = [gap for gap in gaps if not math.isnan(gap)]
        return bool(gaps) and median(gaps) <= allowed
