"""The share of a black surface's emission that lies in a band of wavelengths."""

import math

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import computed

_SECOND_RADIATION_CONSTANT = 1.438776877e-2  # h*c/k, in m K
# The integral of x^3/(e^x - 1) from 0 to z, as powers of z with their coefficients (from the Bernoulli numbers).
_POWER_SERIES = {3: 1 / 3, 4: -1 / 8, 5: 1 / 60, 7: -1 / 5040, 9: 1 / 272160, 11: -1 / 13305600, 13: 1 / 622702080}


@computed(q.FRACTION, wavelength=q.DISTANCE, T=q.positive("K"))
def blackbody_fraction(wavelength: float, T: float) -> float:
    """The share of black-body emission at wavelengths below this one."""
    if wavelength * T < 2e-5:  # The share is below 1e-300.
        return 0.0
    z = _SECOND_RADIATION_CONSTANT / (wavelength * T)
    # Each series is exact to a float's precision on its own side of 0.5.
    if z < 0.5:
        return 1 - 15 / math.pi**4 * sum(coefficient * z**power for power, coefficient in _POWER_SERIES.items())
    terms = range(1, math.ceil(37 / z) + 1)
    return 15 / math.pi**4 * sum(math.exp(-n * z) / n * (z**3 + 3 * z**2 / n + 6 * z / n**2 + 6 / n**3) for n in terms)


@computed(q.FRACTION, shortest=q.DISTANCE, longest=q.DISTANCE, T=q.positive("K"), requires=("shortest <= longest",))
def blackbody_band(shortest: float, longest: float, T: float) -> float:
    """The share of black-body emission between two wavelengths."""
    return max(blackbody_fraction.call(longest, T) - blackbody_fraction.call(shortest, T), 0.0)


FUNCTIONS = (blackbody_fraction, blackbody_band)
