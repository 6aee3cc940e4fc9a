"""Typeset maths on one line of plain text, for a terminal or a spreadsheet's note."""

import re

from grader.notation.unit_terms import raised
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
)

_TIGHT = "/′″‴∗()[]|"


def to_text(value: Prose | Box | str) -> str:
    if isinstance(value, Prose):
        return "".join(map(to_text, value.pieces))
    return value if isinstance(value, str) else " ".join(_text(value).split())


def _text(box: Box) -> str:
    match box:
        case Letter(text) | Word(text) | Digits(text) | Sign(text):
            return text
        case Space():
            return " "
        case Row(items):
            return "".join(_item(items, n) for n in range(len(items)))
        case Fraction(top, bottom):
            return f"{_grouped(top) if _is_sum(top) else _text(top)}/{_grouped(bottom)}"
        case Scripts(base, below, above):
            return _grouped(base) + (f"_{_text(below)}" if below else "") + (_power(above) if above else "")
        case Root(inside, index):
            return f"({_text(inside)})^(1/{_text(index)})" if index else f"√({_text(inside)})"
        case Fenced(inside, opening, closing):
            return f"{opening}{_text(inside)}{closing}"
        case Accented(base, accent):
            return _text(base) + accent.value[0]


def _item(items: tuple[Box, ...], n: int) -> str:
    item, before = items[n], items[n - 1] if n else None
    if isinstance(item, Sign):
        unary = item.text in "−+" and (before is None or isinstance(before, Sign))
        return item.text if unary or item.text in _TIGHT else ", " if item.text == "," else f" {item.text} "
    text = _text(item)
    beside = (box for box in (before, *items[n + 1 : n + 2]) if box is not None)
    if isinstance(item, Fraction) and any(not isinstance(box, Sign) or box.text in "×·/" for box in beside):
        text = f"({text})"
    # On one line nothing shows where a subscript ends, nor that `hA` is a product.
    apart = isinstance(before, Letter | Scripts | Accented | Digits) and not isinstance(item, Word | Space)
    of_a_unit = isinstance(item, Scripts) and isinstance(item.base, Word) and item.below is None
    return f" {text}" if apart and not of_a_unit else text


def _is_sum(box: Box) -> bool:
    return isinstance(box, Fraction) or (isinstance(box, Row) and any(i in (Sign("+"), Sign("−")) for i in box.items))


def _grouped(box: Box) -> str:
    return f"({_text(box)})" if isinstance(box, Row | Fraction) else _text(box)


def _power(box: Box) -> str:
    text = _text(box).replace("−", "-")
    if re.fullmatch(r"-?[0-9]+", text):
        return raised(int(text)) or "¹"
    return text if isinstance(box, Sign) else f"^{_grouped(box)}"
