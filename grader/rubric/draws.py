"""Givens that differ between students: drawn by id and seed, or taken from a column of the sheet."""

import hashlib
import json
from dataclasses import dataclass
from decimal import Decimal

from grader.notation.measure import NO_UNIT, Unit
from grader.notation.quantity import parse_given
from grader.notation.tree import Unreadable
from grader.rubric.schema import GivenKeys
from grader.solver.definitions import Fixed

MAX_VALUES = 100_000


@dataclass(frozen=True)
class Draw:
    unit: Unit
    values: tuple[float, ...] = ()  # in SI; none for a column
    column: str | None = None

    def drawn(self, seed: str, student: str, question: str, name: str) -> float:
        """Printed papers depend on this recipe, so it must never change."""
        digest = hashlib.sha256(json.dumps([seed, student, question, name]).encode("ascii")).digest()
        return self.values[int.from_bytes(digest, "big") % len(self.values)]


def read_fixed(text: str) -> Fixed:
    reading = parse_given(text)
    unit = reading.unit or NO_UNIT
    if unit.offset and unit.to_si(reading.number) < 0:
        raise Unreadable(f"`{text}` is below absolute zero. Check the number and its unit.")
    return Fixed(unit.to_si(reading.number), unit)


def read_given(keys: GivenKeys) -> tuple[Fixed, Draw | None]:
    """The value in the model solution, and how a student's own is found."""
    ranged = (keys.start, keys.to, keys.step) != (None, None, None)
    if ranged + (keys.choose is not None) + (keys.column is not None) > 1:
        raise Unreadable("A given comes from a range, `choose` or `column`. Keep one of them.")
    model = None if keys.value is None else read_fixed(keys.value)
    if not ranged and keys.choose is None:
        if model is None:
            raise Unreadable("This given needs a `value`: a number with its unit, which the model solution uses.")
        return model, None if keys.column is None else Draw(model.unit, column=keys.column)
    options = _range(keys) if keys.choose is None else [read_fixed(text) for text in keys.choose]
    model = model or options[0]
    if any(option.unit.dimension != model.unit.dimension for option in options):
        raise Unreadable("The values of this given have different dimensions. Give each the same unit.")
    return model, Draw(model.unit, tuple(option.value for option in options))


def _range(keys: GivenKeys) -> list[Fixed]:
    if keys.start is None or keys.to is None or keys.step is None:
        raise Unreadable("A range needs all of `from`, `to` and `step`, as in {from: 10 m, to: 20 m, step: 0.5 m}.")
    start, end, step = (read_fixed(text) for text in (keys.start, keys.to, keys.step))
    unit = start.unit
    if end.unit.dimension != unit.dimension or step.unit.dimension != unit.dimension:
        raise Unreadable("`from`, `to` and `step` have different dimensions. Give each the same unit.")
    # Decimals, so that 0.1 + 2*0.1 is 0.3 on every machine.
    numbers = (unit.from_si(start.value), unit.from_si(end.value), (step.value - step.unit.offset) / unit.scale)
    low, high, spacing = (Decimal(f"{number:.10g}") for number in numbers)
    if spacing <= 0 or high < low:
        raise Unreadable("A range must rise: make `to` larger than `from`, and `step` larger than zero.")
    count = int((high - low) / spacing) + 1
    if count > MAX_VALUES:
        raise Unreadable(f"A range may hold at most {MAX_VALUES:,} values. Use a larger `step`.")
    return [Fixed(unit.to_si(float(low + n * spacing)), unit) for n in range(count)]
