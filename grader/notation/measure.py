"""Dimensions, units and quantities as plain values, so that marking needs only floats."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from grader.notation.tree import Comparison


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of base units (kg, m, s, K, A, mol, cd, or a currency code), sorted by base."""

    powers: tuple[tuple[str, float], ...] = ()

    @staticmethod
    def of(**powers: float) -> "Dimension":
        # Rounding lets (x^(1/3))^3 come back to x.
        snapped = {base: round(power) if abs(power - round(power)) < 1e-6 else power for base, power in powers.items()}
        return Dimension(tuple(sorted((base, round(power, 9)) for base, power in snapped.items() if power)))

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Dimension.of(**powers)

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension.of(**{base: power * exponent for base, power in self.powers})

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1


DIMENSIONLESS = Dimension()
TEMPERATURE = Dimension.of(K=1)


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit. `text` is its rubric spelling ("W/(m^2*K)"), and `factors` its symbols for display, with powers."""

    text: str
    dimension: Dimension
    scale: float = 1.0
    offset: float = 0.0
    difference: bool = False  # a temperature difference, such as delta_degC
    factors: tuple[tuple[str, float], ...] = ()

    def to_si(self, number: float) -> float:
        return number * self.scale + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.scale


NO_UNIT = Unit("", DIMENSIONLESS)


class DecimalMark(StrEnum):
    """How one student writes decimals, judged from all their answers."""

    POINT = "."
    COMMA = ","
    UNKNOWN = ""


class Reading(NamedTuple):
    """A typed quantity, as it was read."""

    number: float
    unit: Unit | None  # None where no unit was written
    figures: int | None  # significant figures typed (trailing zeros of "2300" count); None for arithmetic
    shown: str  # "5.64 W/(m²·K)", with the typed digits
    bound: Comparison | None = None  # "<" for both `h < 12000` and `12000 > h`
    other_number: float | None = None  # the reading of "1,234" that was not taken
    settled: bool = True  # False where the student's habit could not choose between the two
    fewest_figures: int | None = None  # 2 for "2300", whose zeros may only hold places
