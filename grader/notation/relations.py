"""Whether two equations or inequalities say the same.

One symbol at a time is swept along a line, with the others fixed. The two must be true and false together: on a grid,
at each place where a side of either crosses the other, and just before and after it.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise
from typing import Any

from grader.notation.evaluate import BITS, Point, TooLarge, compiled, is_real, precisely
from grader.notation.expression import Statement
from grader.notation.sampling import DIFFERENT, ROUNDED, SAME, UNDECIDED, Outcome, Sameness, points, rounding_in
from grader.notation.sign_changes import along, sign_changes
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
        self._holds_for = self._cases[0][0][1] if len(self.gaps) == 1 else ()
        self.is_equation = all(c == "=" for relation in statement.relations for c in relation.comparisons)

    def holds(self, gaps: Sequence[Any]) -> bool:
        """Where a side has no value, its comparison is false."""
        signs = [(gap > 0) - (gap < 0) if gap == gap else None for gap in gaps]
        return any(all(signs[n] in allowed for n, allowed in case) for case in self._cases)

    def _one(self, gap: float) -> bool:
        return gap == gap and (gap > 0) - (gap < 0) in self._holds_for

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
        if self._holds_for and not precise:  # the usual case, and the inner loop
            low, middle, high = map(self.gaps[0], place.points)
            return self._one(low), self._one(_at_crossing(low, middle, high)), self._one(high)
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
        # Probes cannot see a constant that is tiny or huge beside them, but the outermost crossings do.
        if self._proportional(answer) and all(_agrees(answer, crossing) for crossing in self._outermost):
            return SAME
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

    @cached_property
    def _outermost(self) -> list[_Crossing]:
        ordered = sorted(self._crossings, key=lambda crossing: abs(crossing.at))
        return ordered[:1] + ordered[1:][-1:]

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
        may_share = self._positive and answer.is_equation
        shares = may_share and any(answer.around(crossing) == (False, True, False) for crossing in crossings[:12])
        return _SOME_SOLUTIONS if shares else DIFFERENT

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
                zeros = sorted(sign_changes(along(gap, base, symbol), grid), key=lambda x: abs(math.log(abs(x) or 1)))
                for at in zeros[:_MOST_CROSSINGS]:
                    crossing = _Crossing(base, symbol, at, claim, n)
                    if not claim.is_equation or _vanishes(*map(gap, crossing.points)):
                        yield crossing

    def _proportional(self, answer: _Claim) -> bool:
        """The short way for most right answers: terms moved, and both sides multiplied by a number or by symbols.

        A product of powers of positive symbols is known by its value at the geometric mean of two points.
        """
        if len(answer.gaps) > 1 or len(self._key.gaps) > 1 or not self._probes:
            return False
        gap, sign = answer.gaps[0], 0.0
        for triple in self._probes:
            first, second, between = (gap(point) / key for point, key in triple)
            sign = sign or first
            if not (first * sign > 0 and second * sign > 0 and between * sign > 0):
                return False
            misfit = (first / between) * (second / between) - 1 if self._positive else first / sign - 1
            if not abs(misfit) + (0 if self._positive else abs(second / sign - 1)) < 1e-9:
                return False
        return all(answer.holds([side * sign]) == self._key.holds([side]) for side in (-1, 0, 1))

    @cached_property
    def _probes(self) -> list[list[tuple[Point, float]]]:
        """Pairs of points and their geometric mean, each with the key's gap."""
        probes: list[list[tuple[Point, float]]] = []
        for decades in (1, 1, 3, 8):
            tried = list(islice(points(self._symbols, self._positive, decades), 2 * len(probes), 2 * len(probes) + 4))
            for first, second in (tried[:2], tried[2:]):
                mean = {name: math.copysign(math.sqrt(abs(x * second[name])), x) for name, x in first.items()}
                probes.append([(point, self._key.gaps[0](point)) for point in (first, second, mean)])
        usable = [triple for triple in probes if all(abs(gap) > 0 for _, gap in triple)]
        return usable if len(usable) == len(probes) or (self._key.is_equation and len(usable) > 2) else []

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
        if truths is None:
            return None
        if truths == crossing.truths and all(_smooth(*map(gap, crossing.points)) for gap in other.gaps):
            return False
        return truths == other.around(crossing, precise=True)
    except TooLarge:
        return None


def _smooth(before: float, at: float, after: float) -> bool:
    """Whether three neighbouring values lie on a gentle slope away from zero, as rounding noise never does."""
    return abs(before + after - 2 * at) * 100 < abs(after - before) < abs(at)


def _crosses_near(answer: _Claim, key: _Claim, crossing: _Crossing, share: float) -> bool:
    ends = [crossing.moved(steps * share / _STEP) for steps in (-1, 1)]
    if answer.is_equation:
        return any(gap(ends[0]) * gap(ends[1]) < 0 for gap in answer.gaps)
    return all(answer.holds(answer.rough(end)) == key.holds(key.rough(end)) for end in ends)
