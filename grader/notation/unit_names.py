"""What one word of a unit can mean: `kW`, `kilowatts`, `KW`, or units run together, as in `kgK`."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from grader.notation.measure import TEMPERATURE, Dimension, Unit
from grader.notation.unit_table import GAUSS, MONEY, PREFIXED, PREFIXES, UNPREFIXED, Entry

Meaning = tuple[Unit, ...]  # the units that are multiplied

_ENTRIES = (*PREFIXED, *UNPREFIXED, GAUSS, *MONEY)
_USUAL_PREFIXES = ("", "G", "M", "k", "c", "m", "μ", "u", "n")
_RUN_TOGETHER = (
    "m g s A K mol N J W Pa Hz V Ω C F T L Wh cal h hr min in ft lb lbm lbf Btu BTU sr rad °C °F °R degC degF"
)
_MOST_PIECES = 4
_PINT_BASES = {
    "[length]": "m",
    "[mass]": "kg",
    "[time]": "s",
    "[temperature]": "K",
    "[current]": "A",
    "[substance]": "mol",
    "[luminosity]": "cd",
}


def symbol_of(unit: Unit) -> str:
    return unit.factors[0][0]


def _unit(entry: Entry, prefix: str = "", size: float = 1.0) -> Unit:
    symbol = prefix + entry.symbols.split()[0]
    return Unit(symbol, entry.dimension, entry.scale * size, 0.0 if prefix else entry.offset, False, ((symbol, 1),))


@cache
def _symbols() -> dict[str, Unit]:
    found = {}
    for entry in PREFIXED:
        for prefix, _, size in PREFIXES:
            unit = _unit(entry, prefix, size)
            for symbol in entry.symbols.split():
                found[prefix + symbol] = found[prefix.replace("μ", "u") + symbol] = unit
    for entry in MONEY:
        for prefix, size in (("k", 1e3), ("M", 1e6)):
            found |= dict.fromkeys((prefix + symbol for symbol in entry.symbols.split()), _unit(entry, prefix, size))
    for entry in _ENTRIES:
        found |= dict.fromkeys(entry.symbols.split(), _unit(entry))
    for word in ("as", "am", "al", "aM", "PM", "AM", "MM", "PA"):  # far likelier words or capitals than units
        found.pop(word, None)
    return found


@cache
def _names() -> dict[str, Entry]:
    return {name.lower(): entry for entry in _ENTRIES for name in entry.names.split()}


def exact_unit(word: str) -> Unit | None:
    """The unit that has this symbol, or this name."""
    if unit := _symbols().get(word):
        return unit
    if word.startswith("micro") and (unit := _symbols().get("μ" + word.removeprefix("micro"))):
        return unit
    word = word.lower()
    for name in (word, word.removesuffix("s")):
        if entry := _names().get(name):
            return _unit(entry)
        for prefix, spelt, size in PREFIXES:
            if name.startswith(spelt) and (entry := _names().get(name.removeprefix(spelt))):
                return _unit(entry, prefix, size)
    if short := re.fullmatch("([mμun])secs?|(k)(?:watt|joule)s?", word):
        return _symbols()[f"{short[1]}s" if short[1] else f"k{word[1].upper()}"]
    return None


def difference_unit(word: str) -> Unit | None:
    """A temperature difference that says so: delta_degC, or Δ°C."""
    base = word.removeprefix("delta_").removeprefix("Δ")
    unit = exact_unit(base) if base != word else None
    return replace(unit, offset=0.0, difference=True) if unit and unit.dimension == TEMPERATURE else None


@cache
def _pieces() -> dict[str, Unit]:
    words = _RUN_TOGETHER.split()
    prefixed = [prefix + word for word in words[: words.index("h")] for prefix in _USUAL_PREFIXES]
    found = {word: unit for word in (*prefixed, *words) if (unit := exact_unit(word))}
    del found["mK"]
    return found


@cache
def _folded() -> dict[str, list[Unit]]:
    usual = [p + s for entry in PREFIXED for s in entry.symbols.split() for p in (*_USUAL_PREFIXES, "p", "P", "T", "h")]
    others = [symbol for entry in (*UNPREFIXED, *MONEY) for symbol in entry.symbols.split()]
    return _by_lower_case({word: _symbols()[word] for word in (*usual, *others) if word in _symbols()})


@cache
def _folded_pieces() -> dict[str, list[Unit]]:
    return _by_lower_case(_pieces())


def _by_lower_case(units: dict[str, Unit]) -> dict[str, list[Unit]]:
    folded: dict[str, list[Unit]] = {}
    for word, unit in units.items():
        folded.setdefault(word.lower(), []).append(unit)
    return folded


def products(word: str) -> list[Meaning]:
    """The ways to read a word as several units, those with the fewest first."""
    return _products(word, lambda piece: [_pieces()[piece]] if piece in _pieces() else [])


def in_any_case(word: str) -> list[Meaning]:
    """What a word could mean if its capitals are not to be trusted."""
    meanings: list[Meaning] = [(unit,) for unit in _folded().get(word.lower(), ())]
    meanings += _products(word.lower(), lambda piece: _folded_pieces().get(piece, ()))
    if word[0] in "mMpP" and not word.islower() and not word.isupper():  # in `Mpa`, the M was chosen
        return [meaning for meaning in meanings if symbol_of(meaning[0])[0] != word[0].swapcase()] or meanings
    return meanings


def _products(word: str, units_of: Callable[[str], Iterable[Unit]]) -> list[Meaning]:
    def split(rest: str, before: Meaning) -> Iterator[Meaning]:
        if not rest:
            yield before
        elif len(before) < _MOST_PIECES:
            for end in range(min(len(rest), 4), 0, -1):
                for unit in units_of(rest[:end]):
                    if all(unit.dimension != other.dimension for other in before):  # mm is never m·m
                        yield from split(rest[end:], (*before, unit))

    return sorted((meaning for meaning in split(word, ()) if len(meaning) > 1), key=len)


@lru_cache(maxsize=256)
def pint_unit(name: str) -> Unit | None:
    """A rarer unit that a rubric names. Logarithmic units have no fixed size, and count as unknown."""
    if not re.fullmatch(r"[^\W\d]\w{1,60}", name) or not _registry().parse_unit_name(name):
        return None
    try:
        zero, one, two = (_registry().Quantity(x, _registry().get_name(name)).to_base_units() for x in (0.0, 1.0, 2.0))
    except (TypeError, ValueError, AttributeError):  # pint's own errors derive from these
        return None
    scale = float(one.magnitude - zero.magnitude)
    if abs(two.magnitude - one.magnitude - scale) > 1e-9 * abs(scale) or set(one.dimensionality) - set(_PINT_BASES):
        return None
    dimension = Dimension.of(**{_PINT_BASES[base]: power for base, power in one.dimensionality.items()})
    return Unit(name, dimension, scale, float(zero.magnitude), False, ((name, 1),))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def known_spellings() -> list[str]:
    """For suggestions."""
    return [word for entry in _ENTRIES for word in f"{entry.symbols} {entry.names}".split()]
