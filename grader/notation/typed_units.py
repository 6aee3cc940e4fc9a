"""A unit as a student types it. Of its possible readings, the one with the expected dimension is taken."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice, product

from grader.notation.limits import quoted
from grader.notation.measure import TEMPERATURE, Dimension, Unit
from grader.notation.tree import Unreadable
from grader.notation.unit_names import Meaning, difference_unit, exact_unit, in_any_case, pint_unit, products, symbol_of
from grader.notation.unit_terms import Term, multiplied, terms_of
from grader.notation.units import doubt_about, show_unit

_MOST_READINGS = 64
# What else a word is used for. Each counts only where it gives the expected dimension.
_ALSO = {
    "C": "°C",
    "F": "°F",
    "R": "°R",
    "c": "°C",
    "f": "°F",
    "M": "m",
    "a": "yr",
    "y": "yr",
    "lb": "lbf",
    "lbs": "lbf",
    "pound": "lbf £",
    "pounds": "lbf £",
    "kgs": "kg",
    "kilo": "kg",
    "kilos": "kg",
    "kms": "km",
    "cms": "cm",
    "kmh": "kph",
    "r": "rev",
    "bhp": "hp",
    "bara": "bar",
    "VAC": "V",
    "VDC": "V",
    "megohm": "MΩ",
    "megohms": "MΩ",
    "kilohm": "kΩ",
    "kilohms": "kΩ",
    "$": "CAD AUD NZD SGD HKD",
    "dollar": "CAD AUD NZD SGD HKD",
    "dollars": "CAD AUD NZD SGD HKD",
}
_CENTS = frozenset({"cent", "cents", "c", "ct", "cts", "¢", "eurocent", "eurocents", "p", "pence"})


def read_unit(text: str, expected: Unit) -> Unit:
    unit = _read(text, expected)
    if isinstance(unit, str):
        raise Unreadable(unit)
    return unit


def unit_if_any(text: str, expected: Unit) -> Unit | None:
    unit = _read(text, expected)
    return None if isinstance(unit, str) else unit


@lru_cache(maxsize=4096)
def _read(text: str, expected: Unit) -> Unit | str:
    """The unit, or why there is none. A class writes few distinct units, so both are remembered."""
    try:
        unit = _best(terms_of(text), text, expected)
    except Unreadable as error:
        return str(error)
    if unit.dimension == TEMPERATURE and doubt_about(expected):
        return f"The answer is a temperature, but the rubric's unit {expected.text} is not one."
    if unit.dimension == expected.dimension and {_counts(unit), _counts(expected)} == {"cycles", "angle"}:
        return f"Whether {show_unit(unit)} fits here depends on a factor of 2π."
    if unit.dimension == TEMPERATURE and expected.difference:
        return replace(unit, offset=0.0, difference=True)
    return unit


def _counts(unit: Unit) -> str:
    """Hz and rad/s have one dimension, yet 1 Hz is 2π rad/s."""
    symbols = [symbol for symbol, _ in unit.factors]
    if any(symbol.endswith("Hz") for symbol in symbols):
        return "cycles"
    return "angle" if any(symbol.endswith(("rad", "rev", "rpm", "°")) for symbol in symbols) else ""


def _best(terms: list[Term], text: str, expected: Unit) -> Unit:
    as_written = [_meanings(term.word, expected, alone=len(terms) == 1) for term in terms]
    first = None
    for unit in _readings(terms, as_written):
        if unit.dimension == expected.dimension:
            return unit
        first = first or unit
    # Case is forgiven only in a word that is not itself a unit, and only if one size is left: mw is mW or MW.
    forgiven = [
        meanings if exact_unit(term.word) or term.word == "Nm" else [*meanings, *in_any_case(term.word)]
        for term, meanings in zip(terms, as_written, strict=True)
    ]
    fitting = [unit for unit in _readings(terms, forgiven) if unit.dimension == expected.dimension]
    if fitting:
        return _only_size(fitting, text)
    likely = [sorted((m for m in meanings if len(m) <= 2), key=len) for meanings in forgiven]
    others = list(_readings(terms, likely))
    found = others[0] if others else first
    if found is None or any(term.word in ("k", "M", "G", "c") for term in terms[:1]):  # 2.3k may be 2300
        unknown = next((term.word for term, meanings in zip(terms, likely, strict=True) if not meanings), text)
        raise Unreadable(f"{quoted(unknown)} was not recognised as a unit.")
    if len(terms) == 1 and found != first and len(found.factors) > 1:  # nearly any letters spell a product in some case
        raise Unreadable(f"{quoted(text)} was not recognised as a unit.")
    return found if found == first else _only_size([u for u in others if u.dimension == found.dimension], text)


def _only_size(units: list[Unit], text: str) -> Unit:
    for unit in units:
        if not math.isclose(unit.scale, units[0].scale):
            both = f"{show_unit(units[0])} or {show_unit(unit)}"
            raise Unreadable(f"The unit {quoted(text)} could be {both}, depending on its capitals.")
    return units[0]


def _meanings(word: str, expected: Unit, alone: bool) -> list[Meaning]:
    own = [symbol for symbol, _ in expected.factors]
    if difference := difference_unit(word):
        return [(difference,)]
    units = [exact_unit(word)] if word != "mK" or alone or word in own else []
    also = [exact_unit(other) for other in _ALSO.get(word, "").split()]
    thermal = any(base == "K" for base, _ in expected.dimension.powers)
    units = [*also, *units] if thermal and word in "CF" else [*units, *also]
    if word.lower() in _CENTS:
        money = [Dimension.of(**{base: 1}) for base, _ in expected.dimension.powers if len(base) == 3 and base != "mol"]
        units += [Unit("cent", currency, 0.01, factors=(("cent", 1),)) for currency in money]
    # A rare unit is known to students once the rubric uses it.
    units += [pint_unit(name) for name in own if word in (name, name + "s") and not exact_unit(name)]
    meanings: list[Meaning] = [(unit,) for unit in units if unit]
    for meaning in products(word):
        degrees = exact_unit("°" + symbol_of(meaning[-1]))
        meanings += [(*meaning[:-1], degrees), meaning] if degrees and degrees.offset else [meaning]
    return meanings


def _readings(terms: list[Term], meanings: list[list[Meaning]]) -> Iterator[Unit]:
    """Likeliest first: `kg/m s` is kg/(m·s) before it is (kg/m)·s."""
    for strict in (False, True) if any(term.trailing for term in terms) else (False,):
        for choice in islice(product(*meanings), _MOST_READINGS):
            powers = []
            for term, (*others, last) in zip(terms, choice, strict=True):
                outer = -term.outer if strict and term.trailing else term.outer
                powers += [*((other, outer) for other in others), (last, outer * term.power)]
            yield multiplied(powers)
