"""Boxes, prose and text as Typst markup. Text is always written as a string, so it can never be markup or code."""

import re

from grader.reports.typeset.boxes import (
    Accented,
    Box,
    Digits,
    Fenced,
    Fraction,
    Letter,
    Prose,
    Root,
    Row,
    Scripts,
    Sign,
    Space,
    Word,
    width,
)
from grader.reports.typeset.characters import printable

# More than a string needs, so that text stays harmless even where a template puts it in quotes or a comment.
_SPECIAL = re.compile(r"[\"\\\n#$`*()\[\]{}]")
_LONG_WORD = re.compile(r"\S{24}(?=\S{8})")
_LINE = 36.0  # ems that fit beside a symbol on either size of paper


class Typst(str):
    """Source that is passed on as it is."""


def to_typst(value: object, *, display: bool = False) -> Typst:
    """Anything but prose and maths is text. `display` gives fractions their full size."""
    if isinstance(value, Typst):
        return value
    if isinstance(value, Prose):
        return Typst("".join(to_typst(piece, display=display and len(value.pieces) == 1) for piece in value.pieces))
    if isinstance(value, Box):
        maths = f"${_maths(value)}$"
        if display and "frac(" in maths:  # With its bounds as edges, a fraction pushes the lines around it away.
            maths = f'#text(top-edge: "bounds", bottom-edge: "bounds", $display({maths[1:-1]})$);'
        # A line can break between the items of a row, but not inside one.
        widest = max(map(width, value.items), default=0) if isinstance(value, Row) else width(value)
        if widest > _LINE:
            return Typst(f"#text(size: {_LINE / widest:.2f}em)[{maths}];")
        return Typst(f"#box[{maths}];" if display and width(value) < _LINE else maths)
    text = "" if value is None else str(value)
    return Typst(f"#{typst_string(_breakable(text))};" if text else "")


def typst_string(value: object) -> Typst:
    """Text as a string, for where Typst expects code."""
    text = printable(str(value)).replace("\t", "    ")
    return Typst('"' + _SPECIAL.sub(lambda found: _escaped(found[0]), text) + '"')


def typst_number(value: float | bool | None) -> Typst:
    """A number, `true`, `false` or `none`, for where Typst expects code."""
    return Typst(str(value).lower() if value is None or isinstance(value, bool) else f"{float(value):g}")


def _breakable(text: str) -> str:
    """Typst lets a word that is longer than the line run off the page."""
    return _LONG_WORD.sub("\\g<0>\u200b", printable(text)) if len(text) > 31 else text


def _escaped(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _maths(box: Box) -> str:
    match box:
        case Letter(text) | Digits(text):
            return text
        case Word(text):
            return f"upright({typst_string(text)})" if len(text) == 1 and text.isalpha() else typst_string(text)
        case Sign(text):
            return _escaped(text)
        case Space(em):
            return f"#h({em:g}em);"
        case Row(items):
            return _run([_maths(item) for item in items]) or '""'
        case Fraction(top, bottom):
            return f"frac({_maths(top)},{_maths(bottom)})"
        case Scripts(base, below, Sign("′" | "″" | "‴" as primes)):
            lower = f",b:{_maths(below)}" if below else ""
            return f"attach({_maths(base)}{lower},tr:primes(#{' ′″‴'.index(primes)}))"
        case Scripts(base, below, above):
            scripts = "".join(f",{side}:{_maths(part)}" for side, part in (("b", below), ("t", above)) if part)
            return f"attach({_maths(base)}{scripts})"
        case Root(inside, index):
            return f"root({_maths(index)},{_maths(inside)})" if index else f"sqrt({_maths(inside)})"
        case Fenced(inside, opening, closing):
            return f"lr({_run([*map(_escaped, opening), _maths(inside), *map(_escaped, closing)])})"
        case Accented(base, accent):
            return f"std.math.accent({_maths(base)},{_escaped(accent.value[0])})"
    raise AssertionError(box)


def _run(sources: list[str]) -> str:
    """A space only where two names would run together, as Typst keeps one that stands beside text."""
    run = ""
    for source in sources:
        run += f" {source}" if run[-1:].isalnum() and source[0].isalnum() else source
    return run
