"""Units as a rubric spells them. A spelling with two meanings is refused, as nothing here can choose between them."""

from dataclasses import replace
from functools import lru_cache

from grader.errors import did_you_mean
from grader.notation.measure import DIMENSIONLESS, NO_UNIT, Dimension, Unit
from grader.notation.plain import to_plain
from grader.notation.tree import Unreadable
from grader.notation.unit_names import (
    difference_unit,
    exact_unit,
    in_any_case,
    known_spellings,
    pint_unit,
    products,
    symbol_of,
)
from grader.notation.unit_table import ENERGY, POWER
from grader.notation.unit_terms import Term, multiplied, terms_of, written

_TWO_MEANINGS = {
    "ton": "`ton` has several sizes. Write `tonne`, `short_ton` or `long_ton`.",
    "tons": "`tons` has several sizes. Write `tonne`, `short_ton` or `long_ton`.",
    "R": "`R` may be degrees Rankine or the gas constant. Write `degR`, or give the constant's value.",
    "k": "`k` alone is not a unit. Write `K` for kelvin.",
}
_ELECTRIC = {"C": "coulomb", "F": "farad"}
_USUAL_SI = (
    "m m^2 m^3 kg s K A mol cd N J W Pa V C F H T Wb ohm S 1/s 1/m 1/K m/s m/s^2 m^2/s m^3/s m^3/kg kg/s kg/m^3 "
    "W/m W/m^2 W/m^3 W/K K/W W/kg W/(m*K) W/(m^2*K) W/(m^2*K^4) m*K/W m^2*K/W J/K J/kg J/(kg*K) J/(m^3*K) J/(m^2*K) "
    "J/mol J/(mol*K) N/m Pa*s Pa/m V/m F/m H/m ohm*m S/m W/m^4 W/(m^3*K) W^2"
)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    text = text.strip()
    if text in ("", "1", "-", "[-]", "dimensionless"):
        return NO_UNIT
    try:
        terms = terms_of(to_plain(text[:200]))
    except Unreadable as error:
        raise Unreadable(f"{error} Write it like `kg/m^3` or `W/(m^2*K)`.") from None
    powers = [power for term in terms for power in _powers(term, text, alone=len(terms) == 1)]
    unit = multiplied(powers)
    if any(term.trailing == "*" for term in terms):
        raise Unreadable(
            f"In `{text}` it is not clear how much the `/` divides. Write `{unit.text}`, or put the `/` last."
        )
    _refuse_bare_degrees(terms, {unit.dimension for unit, _ in powers}, text)
    return replace(unit, text=text)


def _powers(term: Term, text: str, alone: bool) -> list[tuple[Unit, float]]:
    word = term.word
    if word in _TWO_MEANINGS:
        raise Unreadable(_TWO_MEANINGS[word])
    if (word == "mK" and not alone) or (word == "ms" and term.power * term.outer < 0):
        milli = "millikelvin" if word == "mK" else "millisecond"
        raise Unreadable(
            f"In `{text}`, `{word}` may be m*{word[1]} or a {milli}. "
            f"Write `m*{word[1]}` (in brackets after a `/`), or `{milli}`."
        )
    if unit := exact_unit(word) or difference_unit(word):
        return [(unit, term.power * term.outer)]
    miscased = [symbol_of(meaning[0]) for meaning in in_any_case(word) if len(meaning) == 1]
    if (meanings := products(word)) and not (miscased and word[0] == "K"):
        *others, last = meanings[0]
        return [*((other, term.outer) for other in others), (last, term.power * term.outer)]
    if not miscased and (unit := pint_unit(word)):
        return [(unit, term.power * term.outer)]
    cure = f"Did you mean {' or '.join(miscased)}?" if miscased else did_you_mean(word, known_spellings())
    raise Unreadable(f"`{word}` is not a known unit. {cure or 'Write it like `kg/m^3` or `W/(m^2*K)`.'}")


def _refuse_bare_degrees(terms: list[Term], dimensions: set[Dimension], text: str) -> None:
    """C and F are the coulomb and the farad, but hardly beside a heat flow, in a specific heat, or in `1/C`."""
    for term in terms:
        letter = term.word[-1]
        bare = term.word in ("C", "F") or (letter in "CF" and not exact_unit(term.word) and products(term.word))
        divides = term.power * term.outer < 0
        thermal = POWER in dimensions or (
            divides and (len(dimensions) == 1 or (ENERGY in dimensions and len(dimensions) > 2))
        )
        if bare and thermal and not term.word.endswith((f"°{letter}", f"deg{letter}")):
            name = _ELECTRIC[letter]
            raise Unreadable(f"In `{text}`, `{letter}` is the {name}. Write `deg{letter}`, or else `{name}`.")


def doubt_about(unit: Unit) -> str | None:
    """A warning for a valid unit that is often written for another one."""
    name = (_ELECTRIC | {"c": "speed_of_light"}).get(unit.text)
    scale = unit.text.upper()
    return name and f"`{unit.text}` is the {name}. Write `deg{scale}` for a temperature, or `{name}` to confirm it."


@lru_cache(maxsize=1024)
def si_unit(dimension: Dimension) -> Unit:
    if dimension == DIMENSIONLESS:
        return NO_UNIT
    for text in _USUAL_SI.split():
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    # A price reads best per joule, and anything else in base units.
    money = tuple((base, power) for base, power in dimension.powers if len(base) == 3 and base.isupper())
    factors = (*money, ("J", -1)) if money and Dimension(money) / ENERGY == dimension else dimension.powers
    order = ("kg", "m", "s", "K", "A", "mol", "cd")
    factors = tuple(sorted(factors, key=lambda factor: order.index(factor[0]) if factor[0] in order else -1))
    shown = tuple((symbol_of(unit) if (unit := exact_unit(base)) else base, power) for base, power in factors)
    return Unit(written(factors, "*", plain=True), dimension, factors=shown)


def show_unit(unit: Unit) -> str:
    return written(unit.factors, "·", plain=False)
