"""A part that asks for the value of a step or given."""

from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from grader.errors import did_you_mean
from grader.notation.measure import Unit
from grader.rubric import schema
from grader.rubric.exam import Part
from grader.rubric.kinds.kind import Common, Kind, Setting
from grader.rubric.step_units import unit_for_step
from grader.rubric.tolerance import Tolerance, inherited_tolerance, read_share, read_tolerance
from grader.solver.dimensions import Temperature


class BandKeys(schema.Keys):
    within: schema.Text
    """A wider tolerance, such as `5%`."""
    marks: schema.Marks
    """What a value inside it earns."""


class ValueKeys(schema.PartKeys):
    value: schema.Text
    """The step or given that is asked for."""
    unit: schema.Text | None = None
    """Such as `kW`, `percent` or `EUR`. A temperature difference is `delta_degC`. Leave it out for a pure number."""
    tolerance: schema.Tolerance = None
    follow_through: schema.FollowThrough = None
    bands: list[BandKeys] = []
    """Partial credit for values near the key."""
    figures: int | None = Field(None, ge=1, le=15)
    """The significant figures required. Any other number costs one `figures` deduction."""
    unit_marks: schema.Marks = 0
    """How many of the part's marks are for the unit. They are lost in place of a `units` deduction."""
    bound: Literal["upper", "lower"] | None = None
    """The value is a limit, so `h < 12000 W/m2K` answers an `upper` one."""


@dataclass(frozen=True)
class Band:
    within: Tolerance
    marks: float


@dataclass(frozen=True, kw_only=True, eq=False)
class ValuePart(Part):
    step: str
    unit: Unit  # `difference` is set for any temperature difference, even one in K
    temperature: Temperature | None
    tolerance: Tolerance | None  # None: the default, which allows for rounding
    follow_through: float  # the share of the marks that it earns
    bands: tuple[Band, ...]  # best first
    figures: int | None
    unit_marks: float
    bound: Literal["upper", "lower"] | None


def build(keys: ValueKeys, common: Common, setting: Setting) -> ValuePart | None:
    place = common["place"]
    if keys.value not in setting.names:
        cure = did_you_mean(keys.value, setting.names, "Define it under `given` or `steps`.")
        if not keys.value.isidentifier():
            cure = f"`value` takes the name of one: {', '.join(setting.names) or 'add a step first'}."
        (place / "value").fault(f"`{keys.value}` is not a step or given of this question. {cure}")
    typed = setting.dimensions.types.get(keys.value) if keys.value in setting.names else None
    if typed is None or (found := unit_for_step(keys.value, keys.unit or "", typed, place / "unit")) is None:
        return None
    unit, temperature = found
    if keys.unit_marks > common["marks"]:
        (place / "unit_marks").fault("`unit_marks` is more than the part's marks, of which it is a share. Lower it.")
    bands = []
    for n, band in enumerate(keys.bands):
        if band.marks > common["marks"]:
            (place / "bands" / n / "marks").fault("A band cannot earn more than the part's marks. Lower it.")
        if within := read_tolerance(band.within, place / "bands" / n / "within", unit):
            bands.append(Band(within, band.marks))
    own = read_tolerance(keys.tolerance, place / "tolerance", unit)
    return ValuePart(
        **common,
        step=keys.value,
        unit=unit,
        temperature=temperature,
        tolerance=own or inherited_tolerance(setting.tolerances, unit),
        follow_through=read_share(keys.follow_through, place / "follow_through", setting.follow_through),
        bands=tuple(sorted(bands, key=lambda band: -band.marks)),
        figures=keys.figures,
        unit_marks=keys.unit_marks,
        bound=keys.bound,
    )


KIND = Kind("value", ValueKeys, build, judged_by=("value",))
