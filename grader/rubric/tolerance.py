"""Stated tolerances, and the share of marks that follow-through earns."""

from collections.abc import Iterable
from dataclasses import dataclass

from grader.notation.measure import DIMENSIONLESS, Dimension, Unit
from grader.notation.quantity import parse_given
from grader.notation.tree import Unreadable
from grader.rubric.source import Place
from grader.solver.dimensions import describe


@dataclass(frozen=True)
class Tolerance:
    text: str
    amount: float  # a fraction if relative, else in SI
    dimension: Dimension | None  # None if relative

    def width(self, expected: float, unit: Unit) -> float:
        """How far, in SI, an answer may be from `expected`. A relative tolerance is taken in the part's unit."""
        return self.amount * abs(expected - unit.offset) if self.dimension is None else self.amount


def read_tolerance(text: str | None, place: Place, unit: Unit | None = None) -> Tolerance | None:
    """`unit` is the part's; it is None for a tolerance that a whole question or exam shares."""
    if text is None:
        return None
    with place.reading():
        stated = text.strip().removeprefix("±").removeprefix("+-").removeprefix("+/-")
        reading = parse_given(stated)
        own = reading.unit or Unit("", DIMENSIONLESS)
        if reading.number < 0:
            raise Unreadable("A tolerance cannot be negative. Write it as `2%` or `0.5 K`.")
        if stated.endswith(("%", "percent")):
            return Tolerance(text, reading.number / 100, None)
        if reading.number == 0:
            return Tolerance(text, 0, None)
        if not own.text and (unit is None or unit.text):
            raise Unreadable(f"The tolerance `{text}` could be relative or absolute. Add `%` or a unit.")
        if unit is not None and own.dimension != unit.dimension:
            raise Unreadable(
                f"The tolerance is {describe(own.dimension)}, but the part is {describe(unit.dimension)}. "
                "Use the part's unit, or `%`."
            )
        return Tolerance(text, reading.number * own.scale, own.dimension)
    return None


def inherited_tolerance(stated: Iterable[Tolerance], unit: Unit) -> Tolerance | None:
    """The nearest stated tolerance that can apply: `0.5 K` on a question is for its temperatures only."""
    return next((t for t in stated if t.dimension in (None, unit.dimension)), None)


def read_share(text: str | None, place: Place, inherited: float) -> float:
    if text is None:
        return inherited
    word = text.strip().lower()
    if word in ("true", "yes", "on", "false", "no", "off"):
        return float(word in ("true", "yes", "on"))
    try:
        share = float(word[:-1]) / 100 if word.endswith("%") else float(word)
    except ValueError:
        share = -1
    if 0 <= share <= 1:
        return share
    place.fault(f"`follow_through` cannot be `{text}`. Write `true`, `false` or a share of the marks, such as `50%`.")
    return inherited
