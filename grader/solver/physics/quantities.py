"""The kinds of quantity that the library's functions take and return, with the values that have a meaning."""

import math
from typing import NamedTuple

_LARGEST = math.nextafter(math.inf, 0)
_SMALLEST = math.nextafter(0, 1)


class Quantity(NamedTuple):
    unit: str
    low: float
    high: float
    demand: str  # completes "x must be ..."


def positive(unit: str) -> Quantity:
    return Quantity(unit, _SMALLEST, _LARGEST, "above zero")


def not_negative(unit: str) -> Quantity:
    return Quantity(unit, 0, _LARGEST, "zero or more")


def signed(unit: str) -> Quantity:
    return Quantity(unit, -_LARGEST, _LARGEST, "a finite number")


NUMBER = not_negative("")
PRANDTL = positive("")
FRACTION = Quantity("", 0, 1, "from 0 to 1")
NONZERO_FRACTION = Quantity("", _SMALLEST, 1, "above 0 and at most 1")

LENGTH = positive("m")
DISTANCE = not_negative("m")
AREA = positive("m^2")
VOLUME = positive("m^3")
TIME = not_negative("s")
SPEED = not_negative("m/s")

TEMPERATURE = Quantity("K", 0, _LARGEST, "at or above absolute zero")
DIFFERENCE = signed("delta_degC")
HEAT_RATE = signed("W")
FLUX = not_negative("W/m^2")
RESISTANCE = not_negative("K/W")
COEFFICIENT = positive("W/(m^2*K)")

CONDUCTIVITY = positive("W/(m*K)")
DENSITY = positive("kg/m^3")
SPECIFIC_HEAT = positive("J/(kg*K)")
DIFFUSIVITY = positive("m^2/s")
