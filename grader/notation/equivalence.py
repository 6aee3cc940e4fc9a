"""Whether two expressions are equal, by their values at seeded points.

Floats pass the points where both clearly agree. Every other point, and one that agrees, is settled in high precision,
so neither cancellation nor a tiny term decides a mark.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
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
from grader.notation.tree import Binary, Negative, Node, Number, names_in, walk

_PLAN = ((1, 12), (3, 5), (12, 4))  # powers of ten either side of 1, and the points wanted there
_TRIES = 400
_FAR_POINTS, _FAR_BITS = 8, 1500  # for the rare answer that is huge or tiny everywhere
_CLOSE = 1e-9
OTHER_DOMAIN = Outcome(Sameness.UNSURE, "Whether it is right depends on the range of the symbols.")


class _AtPoint(Enum):
    EQUAL = auto()
    UNEQUAL = auto()
    NOT_REAL = auto()  # only one of the two has a real value
    UNKNOWN = auto()


class ExpressionKey:
    """An expression that answers are compared with. It keeps its own values, which a whole class shares."""

    def __init__(self, tree: Node, symbols: Sequence[str], positive: bool, imaginary: bool = False) -> None:
        """With `imaginary`, the tree may have complex values."""
        self._tree = tree
        self._imaginary = imaginary
        self._whole = _counters(tree)
        self._symbols = symbols
        self._positive = positive
        self._function = compiled(tree)
        self._precise: dict[tuple[int, int], Precise | None] = {}

    @cached_property
    def _samples(self) -> list[tuple[Point, float]]:
        """Points with the key's value, the moderate ones first.

        The value is NaN outside the key's domain, and infinite where it is too large for a float.
        """
        inside: list[tuple[Point, float]] = []
        for decades, wanted in _PLAN if self._symbols else [(1, 1)]:
            inside += islice(self._defined(decades), wanted)
        if not inside:
            tried = islice(self._points(1), _FAR_POINTS if self._symbols else 1)
            return [(point, math.inf) for point in tried if self._has_value_at(point)]
        if not self._symbols:
            return inside
        extremes = () if self._whole else scaled_points(self._symbols, self._positive)
        scaled = ((point, self._function(point)) for point in extremes)
        inside += [(point, value) for point, value in scaled if not math.isnan(value)]
        # With symbols of either sign, an answer that has values where the key has none is another function.
        tried = islice(self._points(1), 0 if self._positive else 24)
        return inside + [(point, math.nan) for point in tried if math.isnan(self._function(point))]

    def _points(self, decades: int) -> Iterator[Point]:
        for n, point in enumerate(points(self._symbols, self._positive, decades)):
            yield {name: 1.0 + (n + int(abs(x) * 7)) % 12 if name in self._whole else x for name, x in point.items()}

    def _has_value_at(self, point: Point) -> bool:
        try:
            value = precisely(self._tree, point)
        except TooLarge:
            return False
        return value is not None and (self._imaginary or is_real(value))

    def _defined(self, decades: int) -> Iterator[tuple[Point, float]]:
        for point in islice(self._points(decades), _TRIES):
            if not math.isnan(value := self._function(point)):
                yield point, value

    @property
    def has_values(self) -> bool:
        return bool(self._samples)

    def compare(self, answer: Node) -> Outcome:
        if answer == self._tree:
            return SAME
        outcome = self._compared(answer, self._samples, BITS, NEAR)
        return self._compared(answer, self._samples[:_FAR_POINTS], _FAR_BITS, FAR) if outcome is UNDECIDED else outcome

    def _compared(self, answer: Node, samples: list[tuple[Point, float]], bits: int, reach: float) -> Outcome:
        function = compiled(answer)
        confirmed = other_domain = False
        for n, (point, expected) in enumerate(samples):
            value = function(point)
            # A zero may be an underflow, so at the first few points it proves nothing.
            if confirmed and abs(value - expected) <= _CLOSE * abs(value) and (expected or n > 5):
                continue
            if math.isnan(expected) and math.isnan(value):
                continue
            found = self._at(n, answer, value, bits, reach)
            if found is _AtPoint.UNKNOWN and reach == NEAR:  # ask again further out, where a term may be lost in a sum
                apart = abs(value - expected) > _CLOSE * abs(value) > 0
                found = self._at(n, answer, value, _FAR_BITS, _FAR_BITS - 100) if apart else found
            if found is _AtPoint.UNEQUAL:
                return ROUNDED if self._only_rounded(answer) else DIFFERENT
            confirmed = confirmed or found is _AtPoint.EQUAL
            other_domain = other_domain or found is _AtPoint.NOT_REAL
        if other_domain:
            return OTHER_DOMAIN if confirmed else DIFFERENT
        return SAME if confirmed else UNDECIDED

    def _key_at(self, n: int, bits: int, reach: float) -> Precise | None:
        if (n, bits) not in self._precise:
            self._precise[n, bits] = precisely(self._tree, self._samples[n][0], bits, reach)
        return self._precise[n, bits]

    def _at(self, n: int, answer: Node, rough: float, bits: int, reach: float) -> _AtPoint:
        point, rough_key = self._samples[n]
        try:
            expected, value = self._key_at(n, bits, reach), precisely(answer, point, bits, reach)
            if expected is None or value is None:
                return _AtPoint.UNKNOWN if expected is None else _AtPoint.NOT_REAL
            gap = value - expected
            if not gap or abs(gap) * 2 ** (bits - 40) <= abs(expected):
                return _AtPoint.EQUAL
            comparable = self._imaginary or (is_real(value) and not math.isnan(rough_key))
            unequal = _AtPoint.UNEQUAL if comparable else _AtPoint.NOT_REAL
            if abs(gap - (rough - rough_key)) < 1e-3 * abs(rough - rough_key):
                return unequal
            # A true gap stays as it is when the precision doubles, and one made by rounding vanishes.
            expected, value = self._key_at(n, 2 * bits, reach), precisely(answer, point, 2 * bits, reach)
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
        if self._imaginary:
            gaps = list(self._complex_gaps(answer))
        gaps = [gap for gap in gaps if not math.isnan(gap)]
        return bool(gaps) and median(gaps) <= allowed

    def _complex_gaps(self, answer: Node) -> Iterator[float]:
        for n, (point, _) in enumerate(self._samples[:_FAR_POINTS]):
            with suppress(TooLarge):
                expected, value = self._key_at(n, BITS, NEAR), precisely(answer, point, BITS, NEAR)
                if expected and value is not None:
                    yield float(abs(value / expected - 1))


def _counters(tree: Node) -> set[str]:
    """The symbols that can only be whole numbers: the n of (-1)^n."""
    powers = (node for node in walk(tree) if isinstance(node, Binary) and node.operator == "^")
    alternating = (p for p in powers if isinstance(p.left, Negative) and isinstance(p.left.operand, Number))
    return {name for power in alternating for name in names_in(power.right)}
