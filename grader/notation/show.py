"""Numbers and quantities as a lecturer would write them."""

import math

from grader.notation.measure import Unit
from grader.notation.unit_terms import raised
from grader.notation.units import show_unit


def show_number(value: float, figures: int = 4) -> str:
    """Rounded to `figures`, with no padding zeros: 2970, 0.308, 8.861×10⁶."""
    if not math.isfinite(value):
        return str(value).replace("inf", "∞").replace("nan", "undefined")
    mantissa, _, exponent = f"{value + 0.0:.{figures - 1}e}".partition("e")
    power = int(exponent)
    if -4 < power < 6:
        return _trimmed(f"{float(f'{mantissa}e{power}'):.{max(figures - 1 - power, 0)}f}")
    return f"{_trimmed(mantissa)}×10{raised(power)}"


def show_quantity(si_value: float, unit: Unit, figures: int = 4) -> str:
    number = unit.from_si(si_value)
    if abs(number) < 1e-12 * unit.offset:  # what is left of 0 °F after the round trip through kelvin
        number = 0.0
    return with_unit(show_number(number, figures), unit)


def with_unit(number: str, unit: Unit | None) -> str:
    shown = show_unit(unit) if unit else ""
    return number + shown if shown in ("", "%", "°") else f"{number} {shown}"


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits
