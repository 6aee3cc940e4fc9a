"""Finding the unknowns of implicit steps.

Importing scipy's solvers takes longer than marking a class of 100, so only systems that are not linear use them.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from grader.solver.function import Impossible

_SCAN = 24
# A root this near zero, as a share of its bracket, may be zero. No relative tolerance would accept 0 for 1e-17.
_NOISE = 1e-13


def find_root(residual: Callable[[float], float], low: float, high: float, *, widen: bool) -> float:
    """The root in the bracket. `widen` looks outside it too, where a student's own values may have moved the root."""
    low, high = sorted((low, high))
    for start, at_start, end, at_end in _sign_changes(residual, low, high, widen):
        root = _narrowed(residual, start, at_start, end, at_end)
        if start < 0 < end and abs(root) < _NOISE * (end - start) and _balances_at_zero(residual):
            return 0.0
        # The sign also changes across a pole, where the residual is large.
        if abs(residual(root)) <= 1e-3 * max(abs(at_start), abs(at_end)):
            return root
    residual((low + high) / 2)  # If the equation cannot be computed at all, that is the cause to report.
    raise Impossible("the equation has no root in its bracket. Choose `between` so that the answer lies inside it")


def _balances_at_zero(residual: Callable[[float], float]) -> bool:
    try:
        return residual(0.0) == 0
    except (ValueError, ArithmeticError):
        return False


def _narrowed(residual: Callable[[float], float], a: float, at_a: float, b: float, at_b: float) -> float:
    """Chandrupatla's method: inverse quadratic interpolation where that is safe, and else bisection."""
    least = 1e-14 * (b - a)
    share = at_a / (at_a - at_b) if at_a and at_b else 0.0
    while at_a and at_b:
        new = a + share * (b - a)
        at_new = residual(new)
        if (at_new < 0) == (at_a < 0):
            c, at_c = a, at_a
        else:
            c, at_c, b, at_b = b, at_b, a, at_a
        a, at_a = new, at_new
        margin = (1e-13 * abs(a) + least) / abs(b - a) if a != b else 1.0
        if not margin < 0.5:
            break
        along, rise = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        share = 0.5
        if rise * rise < along and (1 - rise) ** 2 < 1 - along:
            share = at_a / (at_b - at_a) * at_c / (at_b - at_c)
            share += (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (at_c - at_b)
        share = min(max(share, margin), 1 - margin)
    return a if abs(at_a) <= abs(at_b) else b


def _grids(low: float, high: float, widen: bool) -> Iterator[list[float]]:
    width = high - low
    yield [low, high]
    yield [low + width * n / _SCAN for n in range(_SCAN + 1)]
    # An end may be a pole, as 0 is for a friction factor, with the root close beside it.
    shares = [4.0**-n / _SCAN for n in range(16)]
    yield [low + width * share for share in shares]
    yield [high - width * share for share in shares]
    if widen:
        yield [high, *(high + width * 2.0**n for n in range(-3, 12))]
        yield [low, *(low - width * 2.0**n for n in range(-3, 12))]
        yield [low / 2.0**n for n in range(12)]


def _sign_changes(
    residual: Callable[[float], float], low: float, high: float, widen: bool
) -> Iterator[tuple[float, float, float, float]]:
    for grid in _grids(low, high, widen):
        previous: tuple[float, float] | None = None
        for x in grid:
            try:
                y = residual(x)
            except (ValueError, ArithmeticError):
                continue
            if not math.isfinite(y):
                continue
            if previous and x != previous[0] and (y == 0 or previous[1] == 0 or (y < 0) != (previous[1] < 0)):
                first, second = sorted((previous, (x, y)))
                yield (*first, *second)
            previous = (x, y)


def find_roots(
    sides: Callable[[Sequence[float]], list[tuple[float, float]]],
    brackets: Sequence[tuple[float, float]],
    *,
    widen: bool,
) -> list[float]:
    """The solution of a system, given the two sides of each equation. It is sought in units of the brackets."""

    def unknowns(shares: Sequence[float]) -> list[float]:
        found = ((low + share * (high - low), low) for share, (low, high) in zip(shares, brackets, strict=True))
        return [0.0 if abs(value) < _NOISE * abs(low) else value for value, low in found]

    for centre in (0.5, 0.1, 0.9, 0.01):
        # Distinct starts, as unknowns are often subtracted from each other.
        start = [centre * (1 + 0.01 * n) for n in range(len(brackets))]
        try:
            first = sides(unknowns(start))
        except (ValueError, ArithmeticError):
            continue
        sizes = [max(abs(left), abs(right)) or 1.0 for left, right in first]

        def misfits(shares: Sequence[float], sizes: list[float] = sizes) -> list[float]:
            return [(left - right) / size for (left, right), size in zip(sides(unknowns(shares)), sizes, strict=True)]

        for method in (_as_if_linear, _by_iteration):
            try:
                shares = method(misfits, start)
                solved = max(map(abs, misfits(shares))) < 1e-9
            except (ValueError, ArithmeticError):
                continue
            if solved and (widen or all(-1e-9 <= share <= 1 + 1e-9 for share in shares)):
                return unknowns(shares)
    raise Impossible("the equations have no solution in their brackets. Choose `between` so that it lies inside them")


def _as_if_linear(misfits: Callable[[Sequence[float]], list[float]], start: list[float]) -> list[float]:
    """Exact for a network of resistances, as most systems are, in a fifth of the trials."""
    here = misfits(start)
    moved = [misfits([*start[:n], start[n] + 0.25, *start[n + 1 :]]) for n in range(len(start))]
    rows = [[*(4 * (column[n] - base) for column in moved), base] for n, base in enumerate(here)]
    for n in range(len(rows)):  # Gauss-Jordan, with the largest pivot
        best = max((abs(row[n]), m) for m, row in enumerate(rows[n:], n))[1]
        pivot = [entry / rows[best][n] for entry in rows[best]]
        rows[best] = rows[n]
        rows = [[entry - row[n] * other for entry, other in zip(row, pivot, strict=True)] for row in rows]
        rows[n] = pivot
    return [share - row[-1] for share, row in zip(start, rows, strict=True)]


def _by_iteration(misfits: Callable[[Sequence[float]], list[float]], start: list[float]) -> list[float]:
    from scipy.optimize import root

    def of_array(shares: Iterable[float]) -> list[float]:
        return misfits([float(share) for share in shares])

    return [float(share) for share in root(of_array, start, tol=1e-12).x]
