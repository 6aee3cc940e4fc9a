"""Boxes as MathML, and prose as HTML. Browsers set MathML themselves, so a page needs no script and no font."""

from html import escape

from markupsafe import Markup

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

_PHONE = 17.0  # ems


def to_html(value: object, *, display: bool = False) -> Markup:
    """Anything but prose and maths is text. `display` gives fractions their full size."""
    if isinstance(value, Markup):
        return value
    if isinstance(value, Prose):
        return Markup("".join(to_html(piece, display=display and len(value.pieces) == 1) for piece in value.pieces))
    if isinstance(value, Box):
        style = ' displaystyle="true"' if display else ""
        return Markup("<wbr/>".join(f"<math{style}>{piece}</math>" for piece in _breakable(value)))
    return Markup(_text("" if value is None else str(value)))


def _breakable(box: Box) -> list[str]:
    """Browsers break no line inside maths, so a long row is cut before its signs."""
    if not isinstance(box, Row) or width(box) < _PHONE:
        return [_mathml(box)]
    pieces = [""]
    for n, item in enumerate(box.items):
        follows_operand = n and not isinstance(box.items[n - 1], Sign)
        if isinstance(item, Sign) and item.text in "=+−×⋅<>≤≥" and follows_operand and not _is_power_of_ten(box, n + 1):
            pieces.append(f'<mo form="infix">{_text(item.text)}</mo>')
        else:
            pieces[-1] += _item(box.items, n)
    return pieces


def _is_power_of_ten(box: Row, n: int) -> bool:
    return any(isinstance(item, Scripts) and item.base == Digits("10") for item in box.items[n : n + 1])


def _text(text: str) -> str:
    return escape(printable(text))


def _mathml(box: Box) -> str:
    """Always one element."""
    match box:
        case Letter(text):
            return f"<mi>{_text(text)}</mi>"
        case Word(text):
            return f"<mtext>{_text(text).replace(' ', '&#160;')}</mtext>"
        case Digits(text):
            return f"<mn>{_text(text)}</mn>"
        case Sign(text):
            rigid = ' stretchy="false"' if text in "()[]|⟨⟩" else ""
            return f"<mo{rigid}>{_text(text)}</mo>"
        case Space(em):
            return f'<mspace width="{em:g}em"></mspace>'
        case Row(items):
            return f"<mrow>{''.join(_item(items, n) for n in range(len(items)))}</mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{_mathml(top)}{_mathml(bottom)}</mfrac>"
        case Scripts(base, below, above):
            tag = "m" + "sub" * (below is not None) + "sup" * (above is not None)
            return f"<{tag}>{''.join(_mathml(part) for part in (base, below, above) if part)}</{tag}>"
        case Root(inside, index):
            return f"<mroot>{_mathml(inside)}{_mathml(index)}</mroot>" if index else f"<msqrt>{_mathml(inside)}</msqrt>"
        case Fenced(inside, opening, closing):
            left, right = (f"<mo>{_text(fence)}</mo>" if fence else "" for fence in (opening, closing))
            return f"<mrow>{left}{_mathml(inside)}{right}</mrow>"
        case Accented(base, accent):
            return f'<mover accent="true">{_mathml(base)}<mo stretchy="false">{accent.value[1]}</mo></mover>'


def _item(items: tuple[Box, ...], n: int) -> str:
    # MathML takes any minus inside a row for a subtraction, even the one in `x = −5`.
    if n and items[n] == Sign("−") and isinstance(items[n - 1], Sign):
        return '<mo form="prefix">−</mo>'
    return _mathml(items[n])
