"""The structure of a written unit: its words and their powers, before the words are given a meaning."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from grader.notation.limits import MAX_UNIT_LENGTH, MAX_UNIT_POWER, quoted
from grader.notation.measure import Dimension, Unit
from grader.notation.tree import Unreadable
from grader.notation.unit_table import PREFIXES

WORD = r"[cm]mH2O|[kM]?[€$£¥₹¢]|[%‰]|(?:[^\W\d]|°)+"
_MOST_TERMS = 10
_DECIMAL = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_TOKEN = re.compile(
    rf"(?P<word>{WORD})"
    rf"|\s*(?:\^|\*\*)\s*(?:\(\s*(?P<top>{_DECIMAL})(?:/(?P<bottom>[1-9][0-9]*))?\s*\)|(?P<power>{_DECIMAL}))"
    r"|(?<=[^\s0-9(/*·.-])(?P<bare>-?[1-9])(?![0-9])"
    r"|\S"
)
_DEGREES = r"(?:°|(?<![a-z])deg(?:ree)?s?\.?)"
_SPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (rf"{_DEGREES}[ _]?(?:(c)(?:el[sc]ius|entigrade)?|(f)(?:ah?renheit)?|(r)(?:ankine)?)(?![a-z])", r"°\1\2\3"),
        (rf"{_DEGREES} ?k(?:elvin)?\b", "K"),
        (r"(?<![a-z])(?:o ?([cf])\b|([cf]) ?°(?![a-z]))", r"°\1\2"),
        (r"\bper ?cent\b", "%"),
        (r"\bper\b", "/"),
        (r" x (?=[a-z°])", "*"),
        (rf"\b({'|'.join(name for _, name, _ in PREFIXES)})[ -](?=[a-z]{{3}})", r"\1"),
        (r"\b(?:square|sq\.?) ([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu\.?) ([a-z]+)", r"\1^3"),
        (r" squared?\b", "^2"),
        (r" cubed\b", "^3"),
        (r"\b(light|nautical|metric|pound)s?[ -](year|mile|ton|force)(?:ne)?", r"\1_\2"),
        (r"(?<![a-z])(mm|in) Hg", r"\1Hg"),
        (r"(μ|^(?-i:[kMG])) (?=(?-i:[WJNVA]|Pa|Hz|Ω)|(?<=μ )[a-z])", r"\1"),
    )
]


class Term(NamedTuple):
    word: str
    power: float  # written on the word itself: in `ms^-1` it may belong to the last letter alone
    outer: float  # from brackets and slashes
    trailing: str = ""  # for K in `W/m*K`, the sign that joins it to the divisor


def terms_of(text: str) -> list[Term]:
    """Whatever follows a slash is taken as a divisor, as in `W/m K`; `trailing` says where that was assumed."""
    if len(text) > MAX_UNIT_LENGTH:
        raise _not_a_unit(text)
    spelt = text
    for pattern, plain in _SPELLINGS:
        spelt = pattern.sub(plain, spelt)
    spelt = re.sub("°[cfr](?![a-z])", lambda degrees: degrees[0].upper(), spelt)
    tokens = list(_TOKEN.finditer(spelt))[::-1]
    try:
        terms = _product(tokens)
    except IndexError:
        raise _not_a_unit(text) from None
    powers = (abs(term.power * term.outer) for term in terms)
    if tokens or not 0 < len(terms) <= _MOST_TERMS or not all(0 < power <= MAX_UNIT_POWER for power in powers):
        raise _not_a_unit(text)
    return terms


def _not_a_unit(text: str) -> Unreadable:
    return Unreadable(f"{quoted(text)} could not be read as a unit.")


def _product(tokens: list[re.Match[str]]) -> list[Term]:
    """`tokens` is a stack. Raises IndexError where they do not make a product."""
    terms: list[Term] = []
    divided = False
    while tokens and tokens[-1][0] not in ")]":
        sign = tokens.pop()[0] if tokens[-1][0] in "/*·.-" else " "
        if sign in ".-" and not terms:
            raise IndexError
        trailing = sign if divided and sign != "/" else ""
        divided = divided or sign == "/"
        closed = bool(terms) and sign == "*" and tokens[-1][0] == "1"  # kg/s*1/m
        divided = divided and not closed
        terms += [
            term._replace(outer=-term.outer if divided else term.outer, trailing=trailing or term.trailing)
            for term in _factor(tokens)
        ]
    return terms


def _factor(tokens: list[re.Match[str]]) -> list[Term]:
    token = tokens.pop()
    if token["word"]:
        return [Term(token[0], _power(tokens), 1)]
    if token[0] == "1" and tokens[-1][0] == "/":
        return []
    if token[0] not in "([":
        raise IndexError
    terms = _product(tokens)
    tokens.pop()
    power = _power(tokens)
    return [term._replace(outer=term.outer * power) for term in terms]


def _power(tokens: list[re.Match[str]]) -> float:
    if not tokens or tokens[-1].lastgroup in (None, "word"):
        return 1
    token = tokens.pop()
    return float(token["top"] or token["power"] or token["bare"]) / float(token["bottom"] or 1)


def multiplied(powers: Iterable[tuple[Unit, float]]) -> Unit:
    """A product of single units. Only a lone °C or °F keeps its zero: in a compound it is a difference."""
    powers = list(powers)
    if len(powers) == 1 and powers[0][1] == 1:
        return powers[0][0]
    bases: dict[str, float] = {}
    scale = 1.0
    for unit, power in powers:
        for base, exponent in unit.dimension.powers:
            bases[base] = bases.get(base, 0) + exponent * power
        try:
            scale *= unit.scale**power
        except OverflowError:
            scale = 0.0
    if not 1e-100 < scale < 1e100:
        raise Unreadable("The unit is too large or too small to work with.")
    factors = tuple((unit.factors[0][0], power) for unit, power in powers)
    return Unit(written(factors, "*", plain=True), Dimension.of(**bases), scale, factors=factors)


_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def raised(power: int) -> str:
    return str(power).translate(_RAISED)


@lru_cache(maxsize=4096)
def written(factors: tuple[tuple[str, float], ...], times: str, plain: bool) -> str:
    """Factors as one fraction, such as W/(m²·K)."""

    def shown(symbol: str, power: float) -> str:
        if power == 1:
            return symbol
        return symbol + (f"^{power:.9g}" if plain or power != round(power) else raised(round(power)))

    above = times.join(shown(symbol, power) for symbol, power in factors if power > 0)
    below = [shown(symbol, -power) for symbol, power in factors if power < 0]
    if not below:
        return above
    return f"{above or 1}/{below[0]}" if len(below) == 1 else f"{above or 1}/({times.join(below)})"
