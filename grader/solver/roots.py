"""Finding the unknowns of implicit steps."""

import math
from collections.abc import Callable, Iterator, Sequence

from grader.solver.function import Impossible

_SCAN = 24


def find_root(residual: Callable[[float], float], low: float, high: float, *, widen: bool) -> float:
    """The root in the bracket. `widen` looks outside it too, where a student's own values may have moved the root."""
    from scipy.optimize import brentq

    low, high = sorted((low, high))
    for start, at_start, end, at_end in _sign_changes(residual, low, high, widen):
        root = float(brentq(residual, start, end, xtol=1e-13 * (end - start), rtol=1e-13, maxiter=200, disp=False))
        # The sign also changes across a pole, where the residual is large.
        if abs(residual(root)) <= 1e-3 * max(abs(at_start), abs(at_end)):
            return root
    residual((low + high) / 2)  # If the equation cannot be computed at all, that is the cause to report.
    raise Impossible("the equation has no root in its bracket. Choose `between` so that the answer lies inside it")


def _sign_changes(
    residual: Callable[[float], float], low: float, high: float, widen: bool
) -> Iterator[tuple[float, float, float, float]]:
    width = high - low
    grids = [[low, high], [low + width * n / _SCAN for n in range(_SCAN + 1)]]
    if widen:
        grids.append([high, *(high + width * 2.0**n for n in range(-3, 12))])
        grids.append([low, *(low - width * 2.0**n for n in range(-3, 12))])
        grids.append([low / 2.0**n for n in range(12)])
    for grid in grids:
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
        return [low + share * (high - low) for share, (low, high) in zip(shares, brackets, strict=True)]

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
    import numpy as np

    here = misfits(start)
    moved = (misfits([*start[:n], start[n] + 0.25, *start[n + 1 :]]) for n in range(len(start)))
    slopes = [[4 * (there - base) for there, base in zip(column, here, strict=True)] for column in moved]
    steps = np.linalg.solve(np.array(slopes).T, here).tolist()
    return [share - step for share, step in zip(start, steps, strict=True)]


def _by_iteration(misfits: Callable[[Sequence[float]], list[float]], start: list[float]) -> list[float]:
    from scipy.optimize import root

    return [float(share) for share in root(lambda shares: misfits(shares.tolist()), start, tol=1e-12).x]
