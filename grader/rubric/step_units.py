"""Checking a unit that the rubric names for a step."""

from dataclasses import replace

from grader.notation.measure import Unit
from grader.notation.tree import Unreadable
from grader.notation.units import doubt_about, parse_unit, si_unit
from grader.rubric.source import Place
from grader.solver.dimensions import Temperature, Typed, describe


def default_unit(typed: Typed) -> Unit:
    return replace(si_unit(typed.dimension), difference=typed.temperature is Temperature.DIFFERENCE)


def unit_for_step(step: str, text: str, typed: Typed, place: Place) -> tuple[Unit, Temperature | None] | None:
    """The unit, and the kind of temperature that it and the formula imply. None after noting a fault."""
    with place.reading():
        unit = parse_unit(text)
        if unit.dimension != typed.dimension:
            usual = si_unit(typed.dimension).text
            cure = f"write `unit: {usual}`" if usual else "remove the unit"
            stated = f"`{text}` does not fit it" if text else "no unit is stated for it"
            if text and any(power != round(power) for _, power in typed.dimension.powers):
                lacking = si_unit(unit.dimension / typed.dimension).text
                cure = f"and empirical, make its constant a given in `{lacking}`"
            raise Unreadable(
                f"`{step}` comes out as {describe(typed.dimension)}, but {stated}. "
                + (doubt_about(unit) or f"Check the formula and its brackets; if it is right, {cure}.")
            )
        if typed.temperature is None:
            return unit, None
        if unit.offset and typed.temperature is Temperature.DIFFERENCE:
            raise Unreadable(f"`{step}` is a temperature difference, but `{text}` is a scale. Use `delta_degC` or `K`.")
        if unit.offset:
            return unit, Temperature.ABSOLUTE
        if unit.difference or typed.temperature is Temperature.DIFFERENCE:
            return replace(unit, difference=True), Temperature.DIFFERENCE
        return unit, typed.temperature
    return None
