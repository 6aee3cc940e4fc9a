"""Whether a typed number is close enough to a value."""

import math
from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from grader.marking.key import NO_PINS, Key, Outcome
from grader.marking.result import UnitVerdict
from grader.notation.measure import Unit
from grader.rubric.kinds.value import ValuePart
from grader.rubric.tolerance import Tolerance
from grader.solver.function import Impossible

DEFAULT = 0.01
WIDEST = 0.05


class Meant(NamedTuple):
    """A typed number, taken in one unit."""

    value: float  # in SI
    number: float
    unit: Unit
    figures: int | None  # those that are certainly significant; None for arithmetic
    verdict: UnitVerdict | None

    def play(self, at_least: int) -> float:
        """Half a unit of the last digit in SI, supposing that at least so many figures were kept."""
        return 0.0 if self.figures is None else half_unit(self.number, max(self.figures, at_least)) * self.unit.scale


def half_unit(number: float, figures: int) -> float:
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(number))) - figures + 1) if number else 0.0


def rounded(number: float, figures: int) -> float:
    """As people round: halves go up."""
    exact = Decimal(f"{number:.12e}")
    return float(exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP))


def within(tolerance: Tolerance, value: float, expected: float, unit: Unit) -> bool:
    # The last term keeps an answer that lies exactly on the edge inside, whatever floats make of it.
    return abs(value - expected) <= tolerance.width(expected, unit) + 1e-12 * abs(expected)


def fits(part: ValuePart, meant: Meant, outcome: Outcome, key: Key, plays: Mapping[str, float] = NO_PINS) -> bool:
    """`plays` holds how far each of the student's own values may be from the one in their calculator."""
    if part.tolerance is None:
        return fits_by_default(part.step, part.unit, meant, outcome, key, plays, part.figures)
    if within(part.tolerance, meant.value, outcome.value, part.unit):
        return True
    return part.figures is not None and _rightly_rounded(part.unit, meant, outcome.value, part.figures)


def fits_by_default(
    step: str,
    unit: Unit,
    meant: Meant,
    outcome: Outcome,
    key: Key,
    plays: Mapping[str, float] = NO_PINS,
    figures: int | None = None,
) -> bool:
    """Within 1%, or rightly rounded, or within what rounding on the way can cause."""
    expected = outcome.value
    gap = abs(meant.value - expected) - 1e-12 * abs(expected)
    size = abs(expected - unit.offset)
    if gap <= DEFAULT * size:
        return True
    if meant.figures is not None and _rightly_rounded(unit, meant, expected, figures or max(meant.figures, 2)):
        return True
    return gap <= WIDEST * size and gap <= _rounding_spread(step, unit, outcome, key, plays)


def accepted_width(part: ValuePart, outcome: Outcome, key: Key) -> float:
    """How far, in SI, any answer may be from the key. One that is rightly rounded may be further."""
    if part.tolerance is not None:
        return part.tolerance.width(outcome.value, part.unit)
    size = abs(outcome.value - part.unit.offset)
    return max(DEFAULT * size, min(WIDEST * size, _rounding_spread(part.step, part.unit, outcome, key, NO_PINS)))


def _rightly_rounded(unit: Unit, meant: Meant, expected: float, figures: int) -> bool:
    number = meant.unit.from_si(expected)
    if abs(meant.number - number) > 0.51 * abs(number):
        return False
    play = half_unit(number, figures)
    if not play or abs(meant.number - number) > play * (1 + 1e-9):
        return False
    if meant.unit.offset != unit.offset and play * meant.unit.scale > 0.51:
        return False  # 310 K is 41 °C to two figures, but another scale must not widen the tolerance.
    last_digits = meant.number / (2 * play)
    return abs(last_digits - round(last_digits)) < 1e-6


def _rounding_spread(step: str, unit: Unit, outcome: Outcome, key: Key, plays: Mapping[str, float]) -> float:
    """How far the value moves if any of the intermediates, and then the result, are rounded to three figures."""
    last = half_unit(unit.from_si(outcome.value), 3) * unit.scale
    if outcome.pins or outcome.graph is not key.graph:
        return _spread(step, outcome, key, plays) + last
    name = (step, outcome.plan.route)
    if name not in key.spreads:
        key.spreads[name] = _spread(step, outcome, key, plays)
    return key.spreads[name] + last


def _spread(step: str, outcome: Outcome, key: Key, plays: Mapping[str, float]) -> float:
    graph, plan, pins, units = outcome.graph, outcome.plan, outcome.pins, key.question.units

    def three_figures(name: str, value: float) -> float:
        unit = units.get(name)
        return value if unit is None or name == step else unit.to_si(rounded(unit.from_si(value), 3))

    def moved(pins: Mapping[str, float]) -> float:
        try:
            return graph.value(step, plan.route, pins) - outcome.value
        except Impossible:
            return 0.0

    alone = [
        moved({**pins, name: short})
        for name in plan.computed
        if (short := three_figures(name, outcome.values[name])) != outcome.values[name]
    ]
    try:
        together = abs(graph.run(plan, pins, three_figures)[step] - outcome.value)
    except Impossible:
        together = 0.0
    own = sum(abs(moved({**pins, name: value + plays[name]})) for name, value in pins.items() if plays.get(name))
    steps = max(together, sum(move for move in alone if move > 0), -sum(move for move in alone if move < 0))
    return steps + own
