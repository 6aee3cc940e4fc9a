"""Numbers and units as maths."""

import re
import unicodedata
from functools import lru_cache

from grader.notation.measure import Unit
from grader.notation.show import show_number, show_quantity
from grader.reports.typeset.boxes import THIN, Box, Digits, Row, Scripts, Sign, Space, Word, row

AS_GIVEN = 7
"""Figures that show a given in full, without the noise of a round trip through SI."""

_NUMBER = re.compile(r"(-?)([0-9.]+)(?:×10([⁰¹²³⁴-⁹⁻]+))?")
_LITERAL = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,4})?")
_RECIPROCAL = re.compile(r" 1/([^\W\d²³⁴]+)([²³⁴]?)")
_POWER = re.compile(r"([⁰¹²³⁴-⁹⁻]+|\^[0-9.]+)")


def number(value: float, figures: int = 4) -> Box:
    return _set(show_number(value, figures))


def quantity(si_value: float, unit: Unit, figures: int = 4) -> Box:
    return _set(show_quantity(si_value, unit, figures))


def literal(text: str) -> Box:
    """A number with the author's own digits; only `1e-5` is written out."""
    if not _LITERAL.fullmatch(text):
        return Word(text)
    mantissa, _, exponent = text.lower().partition("e")
    digits = Digits(f"0{mantissa}" if mantissa.startswith(".") else mantissa.rstrip("."))
    if not exponent:
        return digits
    power = _power_of_ten(str(int(exponent)))
    return power if mantissa == "1" else row(digits, Sign("×"), power)


def is_negative(box: Box) -> bool:
    return isinstance(box, Row) and box.items[:1] == (Sign("−"),)


@lru_cache(maxsize=4096)
def _set(shown: str) -> Box:
    found = _NUMBER.match(shown)
    if found is None:
        return Word(shown)
    items: list[Box] = [Sign("−")] if found[1] else []
    items.append(Digits(found[2]))
    if found[3]:
        items += [Sign("×"), _power_of_ten(_lowered(found[3]))]
    unit = shown[found.end() :]
    if per := _RECIPROCAL.fullmatch(unit):  # "7.5 1/m" runs two numbers together
        unit = f" {per[1]}⁻{per[2] or '¹'}"
    if unit.startswith(" "):
        items.append(Space(0.25))
    elif unit == "%":
        items.append(THIN)
    pieces = _POWER.split(unit.strip())
    for text, power in zip(pieces[::2], [*pieces[1::2], ""], strict=True):
        if power:
            items += [Word(text[:-1])] if text[:-1] else []
            items.append(Scripts(Word(text[-1:]), above=_exponent(_lowered(power))))
        elif text:
            items.append(Word(text))
    return row(*items)


def _lowered(power: str) -> str:
    return unicodedata.normalize("NFKC", power).replace("−", "-").lstrip("^")


def _exponent(text: str) -> Box:
    return row(Sign("−"), Digits(text[1:])) if text.startswith("-") else Digits(text)


def _power_of_ten(exponent: str) -> Box:
    return Scripts(Digits("10"), above=_exponent(exponent))
