"""The table of air. Its columns are related by physics, so a mistyped cell shows."""

from itertools import pairwise

import pytest

from grader.solver.physics import library
from grader.solver.physics.air import ROWS


def air(column, celsius):
    return library()[f"air_{column}"].call(celsius + 273.15)


@pytest.mark.parametrize("T", [row[0] for row in ROWS])
def test_each_row_agrees_with_itself(T):
    assert air("Pr", T) == pytest.approx(air("nu", T) / air("alpha", T), rel=1e-3)
    assert air("nu", T) == pytest.approx(air("mu", T) / air("rho", T), rel=2e-3)
    assert air("alpha", T) == pytest.approx(air("k", T) / air("rho", T) / air("cp", T), rel=1.5e-3)
    assert air("rho", T) == pytest.approx(101325 / 287.05 / (T + 273.15), rel=1e-3)


@pytest.mark.parametrize("column", ["k", "alpha", "mu", "nu"])
def test_the_transport_properties_rise_smoothly(column):
    slopes = [(air(column, b[0]) - air(column, a[0])) / (b[0] - a[0]) for a, b in pairwise(ROWS[2:])]
    assert min(slopes) > 0
    assert all(0.85 < later / earlier < 1.15 for earlier, later in pairwise(slopes))


def test_a_row_and_a_temperature_between_rows():
    assert [air(column, 45) for column in ("k", "nu", "Pr")] == pytest.approx([0.02699, 1.750e-5, 0.7241])
    assert air("nu", 7.5) == pytest.approx(1.404e-5)


def test_the_nearest_row():
    assert [air("row", T) - 273.15 for T in (-1.6, 40.6, 112.5)] == pytest.approx([0, 40, 120])
