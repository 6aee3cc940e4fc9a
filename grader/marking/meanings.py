"""What a typed number can mean. Value and unit are judged apart."""

import math
import re

from grader.marking.closeness import Meant
from grader.marking.key import Key
from grader.marking.result import UnitVerdict
from grader.notation.measure import NO_UNIT, Reading, Unit
from grader.rubric.kinds.value import ValuePart
from grader.solver.dimensions import COLDEST_LIKELY, Temperature

_NEEDS_NO_UNIT = ("", "percent", "%")
_NUMBER = re.compile(r"(?<![\w^.])-?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?")
_NAMED_LIKE_A_TEMPERATURE = re.compile(r"T(_\w+|\d\w*|[a-z]{1,3})?")


def as_written(part: ValuePart, reading: Reading) -> Meant | None:
    """The quantity converted, where its unit has the right dimension."""
    unit = reading.unit
    if unit is None:
        return _meant(reading, NO_UNIT, None) if not part.unit.text else None
    if unit.dimension != part.unit.dimension:
        return None
    return _meant(reading, unit, UnitVerdict.OK if part.unit.text or unit.text else None)


def despite_unit(part: ValuePart, reading: Reading) -> list[Meant]:
    """The bare number in the part's unit and in SI, for an answer whose unit is missing or wrong."""
    written = reading.unit
    verdict = UnitVerdict.MISSING if written is None else UnitVerdict.WRONG
    # A share needs no unit: 0.5 is 50%.
    plain = UnitVerdict.OK if written is None and part.unit.text in _NEEDS_NO_UNIT else verdict
    found = [_meant(reading, part.unit, verdict)]
    if (part.unit.scale, part.unit.offset) != (1, 0):
        found.append(_meant(reading, Unit("", part.unit.dimension), plain))
    if written and written.dimension != part.unit.dimension and _is_prefix(written.scale):
        found.append(_meant(reading, Unit("", part.unit.dimension, written.scale), verdict))  # 2.97 kJ for 2970 W
    converted = as_written(part, reading)
    return [meant for meant in found if converted is None or meant.value != converted.value]


def likeliest(meanings: list[Meant], expected: float) -> Meant:
    """For a wrong number with no usable unit: the meaning that is nearest the key, which is the one to carry."""

    def distance(meant: Meant) -> float:
        return abs(math.log(abs(meant.value)) - math.log(abs(expected))) if meant.value and expected else 0.0

    return min(meanings, key=distance)


def possible_values(part: ValuePart, answer: str) -> list[Meant]:
    """Every number in an answer that could not be settled, with either decimal mark, in the part's unit and in SI."""
    texts = (re.sub(r"(?<=\d),", mark, text) for text in _NUMBER.findall(answer)[:4] for mark in (".", ""))
    numbers = [number for number in dict.fromkeys(map(float, texts)) if number and math.isfinite(number)]
    units = dict.fromkeys([part.unit, Unit("", part.unit.dimension)])
    found = (Meant(unit.to_si(number), number, unit, None, None) for unit in units for number in numbers)
    return list({meant.value: meant for meant in found}.values())


def may_be_a_difference(part: ValuePart, key: Key) -> bool:
    """Where the formula cannot tell, a hot value that is named like `T_2` is a temperature."""
    if part.temperature is not Temperature.EITHER:
        return False
    return key.expected(part.step)[0].value < COLDEST_LIKELY or not _NAMED_LIKE_A_TEMPERATURE.fullmatch(part.step)


def _meant(reading: Reading, unit: Unit, verdict: UnitVerdict | None) -> Meant:
    number = reading.number
    return Meant(number * unit.scale + unit.offset, number, unit, reading.fewest_figures or reading.figures, verdict)


def _is_prefix(scale: float) -> bool:
    return any(math.isclose(scale, prefix) for prefix in (1e3, 1e6, 1e9))
