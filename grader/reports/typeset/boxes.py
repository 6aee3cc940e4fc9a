"""Laid-out maths and text, which `typst_markup` and `html_markup` each write in their own language."""

from dataclasses import dataclass
from enum import Enum


@dataclass(frozen=True, slots=True)
class Letter:
    """One character of a variable, in italics."""

    text: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text: a unit, a label, a function's name."""

    text: str


@dataclass(frozen=True, slots=True)
class Digits:
    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """One character that is an operator, a relation or punctuation."""

    text: str


@dataclass(frozen=True, slots=True)
class Space:
    em: float


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Box"
    bottom: "Box"


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Box"
    below: "Box | None" = None
    above: "Box | None" = None


@dataclass(frozen=True, slots=True)
class Root:
    inside: "Box"
    index: "Box | None" = None


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with what they hold. Either may be empty."""

    inside: "Box"
    opening: str = "("
    closing: str = ")"


class Accent(Enum):
    """Each as a combining character, and as one that stands alone."""

    DOT = ("\u0307", "˙")
    DDOT = ("\u0308", "¨")
    BAR = ("\u0304", "¯")
    HAT = ("\u0302", "ˆ")
    TILDE = ("\u0303", "˜")
    VEC = ("\u20d7", "→")


@dataclass(frozen=True, slots=True)
class Accented:
    base: "Box"
    accent: Accent


Box = Letter | Word | Digits | Sign | Space | Row | Fraction | Scripts | Root | Fenced | Accented

THIN = Space(0.17)


@dataclass(frozen=True, slots=True)
class Prose:
    """Text with maths in it."""

    pieces: tuple[str | Box, ...] = ()

    def __bool__(self) -> bool:
        return any(self.pieces)


def row(*items: Box) -> Box:
    flat = tuple(inner for item in items for inner in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)


def joined(items: list[Box], *between: Box) -> Box:
    return row(*[box for item in items for box in (*between, item)][len(between) :])


def raised(base: Box, power: Box) -> Box:
    """A power, which stands over the base's subscript and not after it."""
    if isinstance(base, Scripts):
        return Scripts(base.base, base.below, power) if base.above is None else Scripts(Fenced(base), above=power)
    return Scripts(base, above=power)


def width(box: Box | None) -> float:
    """Roughly, in ems: enough to tell whether it fits on a line."""
    match box:
        case Letter():
            return 0.65
        case Word(text) | Digits(text):
            return 0.5 * len(text)
        case Sign(text):
            return 0.5 if text in ",/′" else 1.25
        case Space(em):
            return em
        case Row(items):
            return sum(map(width, items))
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.25
        case Scripts(base, below, above):
            return width(base) + 0.75 * max(width(below), width(above))
        case Root(inside) | Fenced(inside):
            return width(inside) + 1.1
        case Accented(base):
            return width(base)
    return 0.0
