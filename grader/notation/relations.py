"""Whether two equations or inequalities say the same.

One symbol at a time is swept along a line, with the others fixed. The two must be true and false together: on a grid,
at each place where a side of either crosses the other, and just before and after it.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise
from typing import Any

from grader.notation.evaluate import BITS, Point, TooLarge, compiled, is_real, precisely
from grader.notation.expression import Statement
from grader.notation.sampling import DIFFERENT, ROUNDED, SAME, UNDECIDED, Outcome, Sameness, points, rounding_in
from grader.notation.tree import Binary, Number, names_in, walk

_GRID = (
    *(0.15, 0.25, 0.35, 0.5, 0.7, 1.0, 1.4, 2.0, 2.5, 3.0, 4.0, 5.0, 7.0, 15.0, 30.0),
    *(float(f"1e{sign * power}") for power in (1, 2, 3, 5, 8, 12, 20, 50, 150) for sign in (1, -1)),
)
_LINES_PER_SYMBOL = 3
_MOST_CROSSINGS = 6
_STEP = 1e-6  # from a crossing to its neighbours, relative to it
_ZERO = 1e-4  # of the gap at the neighbours: two crossings are one if they agree to ten figures
_HOLDS = {"=": (0,), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
_SOME_SOLUTIONS = Outcome(Sameness.UNSURE, "Whether it is right depends on which solutions count.")

Truths = tuple[bool, ...]


class _Claim:
    """A statement, as the gaps between its neighbouring sides."""

    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.sides = [pair for relation in statement.relations for pair in pairwise(relation.sides)]
        self.gaps = [compiled(Binary("-", *pair)) for pair in self.sides]
        place = iter(range(len(self.gaps)))
        self._cases = [[(next(place), _HOLDS[c]) for r in case for c in r.comparisons] for case in statement.cases]
        self.is_equation = all(c == "=" for relation in statement.relations for c in relation.comparisons)

    def holds(self, gaps: Sequence[Any]) -> bool:
        """Where a side has no value, its comparison is false."""
        signs = [(gap > 0) - (gap < 0) if gap == gap else None for gap in gaps]
        return any(all(signs[n] in allowed for n, allowed in case) for case in self._cases)

    def rough(self, point: Point) -> list[Any]:
        return [gap(point) for gap in self.gaps]

    def precise(self, point: Point) -> list[Any]:
        gaps = []
        for sides in self.sides:
            left, right = (precisely(side, point) for side in sides)
            if left is None or right is None or not is_real(left) or not is_real(right):
                gaps.append(math.nan)
            else:
                gap = (left - right).real
                gaps.append(gap if abs(gap) * 2 ** (BITS - 40) > abs(left) else 0)
        return gaps

    def around(self, place: "_Crossing", precise: bool = False) -> Truths:
        """The truth just before a crossing, at it, and just after."""
        before, at, after = map(self.precise if precise else self.rough, place.points)
        snapped = [_at_crossing(*gaps) for gaps in zip(before, at, after, strict=True)]
        return self.holds(before), self.holds(snapped), self.holds(after)


def _vanishes(before: Any, at: Any, after: Any) -> bool:
    return bool(abs(at) <= _ZERO * abs(before) or abs(at) <= _ZERO * abs(after))


def _at_crossing(before: Any, at: Any, after: Any) -> Any:
    """A float only comes near a root or a pole, so its neighbours say which it stands for."""
    if _vanishes(before, at, after):
        return 0
    return math.nan if before * after < 0 and _ZERO * abs(at) > max(abs(before), abs(after)) else at


@dataclass(eq=False)
class _Crossing:
    base: Point
    symbol: str
    at: float
    claim: _Claim
    gap: int  # which of the claim's gaps is zero here

    def moved(self, steps: float) -> Point:
        return {**self.base, self.symbol: self.at + steps * _STEP * (abs(self.at) or 1e-30)}

    @cached_property
    def points(self) -> list[Point]:
        return [self.moved(steps) for steps in (-1, 0, 1)]

    @cached_property
    def truths(self) -> Truths:
        return self.claim.around(self)

    @cached_property
    def precise_truths(self) -> Truths | None:
        """None where the crossing was only an effect of rounding."""
        before, at, after = (self.claim.precise(point)[self.gap] for point in self.points)
        real = before * after < 0 or ((before or after) and _vanishes(before, at, after))
        return self.claim.around(self, precise=True) if real else None


class RelationKey:
    """An equation or inequality that answers are compared with."""

    def __init__(self, statement: Statement, symbols: Sequence[str], positive: bool) -> None:
        self._key = _Claim(statement)
        self._symbols = symbols
        self._positive = positive
        self._crossings = list(self._crossings_of(self._key))
        # `0 <= x <= 1` is about the sign of x, so it is judged over all numbers even where symbols are positive.
        if positive and len({crossing.gap for crossing in self._crossings}) < len(self._key.gaps):
            self._positive = False
            self._crossings = list(self._crossings_of(self._key))

    @property
    def has_values(self) -> bool:
        tried = (
            point for decades in (1, 3, 12) for point in islice(points(self._symbols, self._positive, decades), 400)
        )
        return any(not any(map(math.isnan, self._key.rough(point))) for point in tried)

    def compare(self, statement: Statement) -> Outcome:
        if statement == self._key.statement:
            return SAME
        answer = _Claim(statement)
        if answer.is_equation != self._key.is_equation:
            return DIFFERENT
        shared = 0
        for crossing in self._crossings:
            agrees = _agrees(answer, crossing)
            if agrees is False:
                return self._difference(answer)
            shared += bool(agrees)
        if self._proportional(answer):
            return SAME
        if any(_agrees(self._key, crossing) is False for crossing in self._crossings_of(answer)):
            return self._difference(answer)
        if not answer.is_equation and self._differs_on_grid(answer):
            return self._difference(answer)
        if 2 * shared <= len(self._crossings):
            return UNDECIDED
        return _SOME_SOLUTIONS if answer.is_equation and self._repeats_a_root(answer) else SAME

    def _difference(self, answer: _Claim) -> Outcome:
        """The two differ. Say whether that is plain, or a matter of rounding or of range."""
        crossings = self._crossings
        if len(answer.statement.cases) > 1:
            return Outcome(Sameness.UNSURE, "It offers alternatives.")
        if allowed := rounding_in(*answer.statement.relations, *self._key.statement.relations):
            near = [_crosses_near(answer, self._key, crossing, allowed) for crossing in crossings]
            exact = all(answer.around(crossing)[::2] == crossing.truths[::2] for crossing in crossings)
            if sum(near) * 2 > len(near) and (answer.is_equation or not exact):
                return ROUNDED
        # tan x = a and x = atan a part only where a physical quantity may never go.
        shares = answer.is_equation and any(answer.around(crossing) == (False, True, False) for crossing in crossings)
        return _SOME_SOLUTIONS if self._positive and shares else DIFFERENT

    def _lines(self, answer: _Claim) -> Iterator[tuple[Point, str, list[float]]]:
        relations = [*self._key.statement.relations, *answer.statement.relations]
        used = [name for name in self._symbols if any(name in names_in(relation) for relation in relations)]
        typed = {node.value for relation in relations for node in walk(relation) if isinstance(node, Number)}
        grid = sorted({*_GRID, *sorted(typed - {0})[:20]})
        grid = grid if self._positive else [*(-x for x in reversed(grid)), 0.0, *grid]
        bases = points(self._symbols, self._positive, 1)
        for _ in range(_LINES_PER_SYMBOL if len(used) > 1 else 1):
            for symbol in used:
                yield next(bases), symbol, grid

    def _crossings_of(self, claim: _Claim) -> Iterator[_Crossing]:
        for base, symbol, grid in self._lines(claim):
            for n, gap in enumerate(claim.gaps):
                zeros = sorted(_changes(_along(gap, base, symbol), grid), key=lambda x: abs(math.log(abs(x) or 1)))
                for at in zeros[:_MOST_CROSSINGS]:
                    crossing = _Crossing(base, symbol, at, claim, n)
                    if not claim.is_equation or _vanishes(*map(gap, crossing.points)):
                        yield crossing

    def _proportional(self, answer: _Claim) -> bool:
        """The short way for most right answers: the same comparison, with terms moved and a constant factor."""
        if len(answer.gaps) > 1 or len(self._key.gaps) > 1:
            return False
        ratios = []
        for point, key in self._probes:
            ratios.append(answer.gaps[0](point) / key)
            if not ratios[0] or not abs(ratios[-1] - ratios[0]) <= 1e-9 * abs(ratios[0]):
                return False
        return bool(ratios) and all(answer.holds([gap * ratios[0]]) == self._key.holds([gap]) for gap in (-1, 0, 1))

    @cached_property
    def _probes(self) -> list[tuple[Point, float]]:
        tried = (p for decades in (1, 3, 8) for p in islice(points(self._symbols, self._positive, decades), 8))
        probes = [(point, gap) for point in tried if (gap := self._key.gaps[0](point))]
        return (
            []
            if any(math.isnan(gap) for _, gap in probes) and not self._key.is_equation
            else [(point, gap) for point, gap in probes if not math.isnan(gap)]
        )

    def _differs_on_grid(self, answer: _Claim) -> bool:
        for base, symbol, grid in self._lines(answer):
            for x in grid:
                point = {**base, symbol: x * 1.0371}  # off the round numbers, where the crossings are
                if answer.holds(answer.rough(point)) != self._key.holds(self._key.rough(point)):
                    try:
                        ours, theirs = self._key.precise(point), answer.precise(point)
                    except TooLarge:
                        continue
                    if (not x or 1e-9 < abs(x) < 1e9 or 0 not in (*ours, *theirs)) and (
                        answer.holds(theirs) != self._key.holds(ours)
                    ):
                        return True
        return False

    def _repeats_a_root(self, answer: _Claim) -> bool:
        """(x - 1)² = 0 has the solution of x = 1, but is not a rearrangement of it."""
        if len(answer.gaps) > 1 or len(self._key.gaps) > 1:
            return False
        for crossing in self._crossings:
            near, far = ([claim.gaps[0](crossing.moved(steps)) for claim in (self._key, answer)] for steps in (1, 4))
            if crossing.at and all((*near, *far)) and abs(abs(far[0] / near[0] * near[1] / far[1]) - 1) > 0.4:
                return True
        return False


def _agrees(other: _Claim, crossing: _Crossing) -> bool | None:
    """None where it cannot be told."""
    if other.around(crossing) == crossing.truths:
        return True
    try:
        truths = crossing.precise_truths
        return None if truths is None else truths == other.around(crossing, precise=True)
    except TooLarge:
        return None


def _crosses_near(answer: _Claim, key: _Claim, crossing: _Crossing, share: float) -> bool:
    ends = [crossing.moved(steps * share / _STEP) for steps in (-1, 1)]
    if answer.is_equation:
        return any(gap(ends[0]) * gap(ends[1]) < 0 for gap in answer.gaps)
    return all(answer.holds(answer.rough(end)) == key.holds(key.rough(end)) for end in ends)


def _along(function: Callable[[Point], float], base: Point, symbol: str) -> Callable[[float], float]:
    point = dict(base)

    def value(x: float) -> float:
        point[symbol] = x
        return function(point)

    return value


def _changes(function: Callable[[float], float], grid: list[float]) -> Iterator[float]:
    """Where the function is zero or changes sign, through zero or through a pole."""
    samples = []
    for x in grid:
        value = function(x)
        beside = (x - abs(x) * 1e-9 - 1e-200, x + abs(x) * 1e-9 + 1e-200) if math.isnan(value) else ()
        samples += [(near, function(near)) for near in beside] or [(x, value)]
    for n, (x, value) in enumerate(samples):
        if not value and all(other for _, other in samples[max(n - 1, 0) : n] + samples[n + 1 : n + 2]):
            yield x
    for (low, at_low), (high, at_high) in pairwise(samples):
        if at_low < 0 < at_high or at_high < 0 < at_low:
            yield _bisected(function, low, high, at_low < 0)


def _bisected(function: Callable[[float], float], low: float, high: float, rising: bool) -> float:
    for _ in range(80):
        wide = low * high > 0 and not 0.25 < low / high < 4
        middle = math.copysign(math.sqrt(abs(low)) * math.sqrt(abs(high)), low) if wide else (low + high) / 2
        value = function(middle)
        if not value or math.isnan(value) or middle in (low, high):
            break
        low, high = (middle, high) if (value < 0) == rising else (low, middle)
    return middle
