"""Where a function of one symbol changes sign, over many powers of ten."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from grader.notation.evaluate import Point


def along(function: Callable[[Point], float], base: Point, symbol: str) -> Callable[[float], float]:
    point = dict(base)

    def value(x: float) -> float:
        point[symbol] = x
        return function(point)

    return value


def sign_changes(function: Callable[[float], float], grid: list[float]) -> Iterator[float]:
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
