"""Names that every formula knows, unless a given or step shadows them."""

import math

from grader.notation.measure import Dimension, Unit
from grader.solver.definitions import Fixed

CONSTANTS = {
    "pi": Fixed(math.pi),
    "e": Fixed(math.e),
    "g": Fixed(9.81, Unit("m/s^2", Dimension.of(m=1, s=-2), factors=(("m", 1), ("s", -2)))),
    "sigma": Fixed(
        5.670374419e-8,
        Unit("W/(m^2*K^4)", Dimension.of(kg=1, s=-3, K=-4), factors=(("W", 1), ("m", -2), ("K", -4))),
    ),
}
