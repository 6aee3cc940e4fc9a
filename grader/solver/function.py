"""What a function must declare to be callable from a formula."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass


class Impossible(ValueError):
    """A value that cannot be computed, or input that has no physical meaning."""


@dataclass(frozen=True)
class Table:
    """A property table as it was written."""

    name: str
    columns: tuple[tuple[str, str], ...]  # name and unit
    rows: tuple[tuple[float, ...], ...]  # in the columns' units


@dataclass(frozen=True)
class Function:
    """A function of SI floats (temperatures in kelvin). It raises Impossible for input with no meaning."""

    name: str
    call: Callable[..., float]
    arguments: Mapping[str, str]  # name to unit, in calling order; "" if dimensionless
    unit: str  # of the result; "K" for a temperature, "delta_degC" for a difference
    summary: str = ""
    formula: str = ""  # the relation over the arguments, in rubric notation, where it has a closed form
    valid: tuple[str, ...] = ()  # its range as conditions, such as "1e4 <= Ra <= 1e7"
    table: Table | None = None  # the one that it looks up
