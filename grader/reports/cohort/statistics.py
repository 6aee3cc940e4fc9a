"""Classical test statistics, from a table of marks with a row per student and a column per part."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

FEWEST = 5
"""With fewer students, a correlation says nothing."""
_MOST_BINS = 20
_NO_SPREAD = 1e-12


@dataclass(frozen=True)
class Bin:
    low: float
    high: float  # not included, except in the last
    count: int


@dataclass(frozen=True)
class Spread:
    mean: float
    median: float
    deviation: float | None  # the sample's
    lowest: float
    quartiles: tuple[float, float]
    highest: float
    bins: tuple[Bin, ...]


def spread(totals: "pd.Series[float]", most: float) -> Spread:
    widths = (step * 10.0**power for power in range(-1, 9) for step in (1, 2, 2.5, 5) if step * 10.0**power >= 0.5)
    room = min(_MOST_BINS, max(10, round(2 * math.sqrt(len(totals)))))
    width = next(width for width in widths if most / width <= room)
    count = max(math.ceil(most / width - 1e-9), 1)
    counts = np.bincount(np.minimum((totals.to_numpy() / width + 1e-9).astype(int), count - 1), minlength=count)
    bins = tuple(Bin(n * width, min((n + 1) * width, most or width), int(found)) for n, found in enumerate(counts))
    return Spread(
        mean=float(totals.mean()),
        median=float(totals.median()),
        deviation=float(totals.std()) if len(totals) > 1 else None,
        lowest=float(totals.min()),
        quartiles=(float(totals.quantile(0.25)), float(totals.quantile(0.75))),
        highest=float(totals.max()),
        bins=bins,
    )


def discrimination(marks: "pd.Series[float]", totals: "pd.Series[float]") -> float | None:
    """The correlation of a part's marks with the marks for everything else. NaN marks are left out."""
    known = marks.dropna()
    rest = totals[known.index] - known
    if len(known) < FEWEST or known.var() < _NO_SPREAD or rest.var() < _NO_SPREAD:
        return None
    return float(known.corr(rest))


def reliability(marks: pd.DataFrame) -> float | None:
    """Cronbach's alpha, with the columns as items."""
    items = marks.shape[1]
    if items < 2 or len(marks) < FEWEST or (whole := float(marks.sum(axis=1).var())) < _NO_SPREAD:
        return None
    return items / (items - 1) * (1 - float(marks.var().sum()) / whole)
