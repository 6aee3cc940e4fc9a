import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from grader.solver.function import Impossible
from grader.solver.roots import find_root, find_roots

SHAPES = [lambda x: x, lambda x: x**3, lambda x: x**9, math.expm1, math.cbrt, lambda x: math.atan(1e4 * x)]


@given(st.sampled_from(SHAPES), st.floats(-20, 20), st.floats(0.01, 30), st.floats(0.01, 30), st.floats(-12, 12))
def test_a_root_is_where_scipy_finds_it(shape, root, below, above, power):
    trials = []

    def residual(x):
        trials.append(x)
        return 10**power * shape(x - root)

    found = find_root(residual, root - below, root + above, widen=False)
    assert len(trials) < 120
    assert trials[-1] == found
    assert found == pytest.approx(brentq(residual, root - below, root + above, maxiter=999), abs=1e-9)


def test_a_pole_is_no_root():
    with pytest.raises(Impossible):
        find_root(lambda x: 1 / (x - math.pi), 0, 5, widen=False)


@pytest.mark.parametrize("size", [2, 3, 8])
def test_a_linear_system_is_solved_as_numpy_solves_it(size):
    rng = np.random.default_rng(size)
    matrix, right = rng.normal(size=(size, size)), rng.normal(size=size)
    matrix[0, 0] = 0
    trials = []

    def sides(x):
        trials.append(x)
        return list(zip((matrix @ x).tolist(), right.tolist(), strict=True))

    assert find_roots(sides, [(-99, 99)] * size, widen=False) == pytest.approx(np.linalg.solve(matrix, right))
    assert len(trials) == size + 3
