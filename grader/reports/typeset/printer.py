"""A sympy printer that lays an expression out as boxes."""

import re
from collections.abc import Mapping
from itertools import pairwise

from sympy.printing.printer import Printer

from grader.notation.maths import FUNCTIONS
from grader.reports.typeset.boxes import (
    THIN,
    Box,
    Digits,
    Fenced,
    Fraction,
    Letter,
    Root,
    Row,
    Scripts,
    Sign,
    Word,
    joined,
    raised,
    row,
    width,
)
from grader.reports.typeset.quantities import is_negative, literal
from grader.reports.typeset.symbolic import Expression, Numeral, divisor_of, negated_part
from grader.reports.typeset.symbols import is_word, symbol

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_INVERSE = re.compile(r"a((?:sin|cos|tan|sec|csc|cot)h?)")
_ARC = re.compile(r"arc?(?:sin|cos|tan|sec|csc|cot)h?")
_LONGEST_EXPONENT = 5.0


class BoxPrinter(Printer):  # type: ignore[misc]
    """Puts `numbers` in place of those names. sympy's own printers would reorder terms and merge fractions."""

    def __init__(self, numbers: Mapping[str, Box]) -> None:
        super().__init__()
        self._numbers = numbers
        self._in_exponent = self._in_fraction = False

    def box(self, expression: Expression) -> Box:
        printed: Box = self._print(expression)
        return printed

    def _print_Numeral(self, numeral: Expression) -> Box:
        return literal(numeral.name)

    def _print_Symbol(self, name: Expression) -> Box:
        return self._numbers.get(name.name) or symbol(name.name)

    def _print_Add(self, total: Expression) -> Box:
        items = [self.box(total.args[0])]
        for term in total.args[1:]:
            taken = negated_part(term)
            items += [Sign("+"), _signless(self.box(term))] if taken is None else [Sign("−"), self._operand(taken)]
        return row(*items)

    def _print_Mul(self, product: Expression) -> Box:
        if (taken := negated_part(product)) is not None:
            return row(Sign("−"), self._operand(taken))
        # Each run of divisors goes under the factors since the last fraction: a*b/c*d is (ab/c) d.
        groups: list[tuple[list[Expression], list[Expression]]] = []
        for factor in product.args:
            if (divisor := divisor_of(factor)) is not None:
                groups[-1][1].append(divisor)
            elif groups and not groups[-1][1]:
                groups[-1][0].append(factor)
            else:
                groups.append(([factor], []))
        boxes = [self._quotient(top, bottom, alone=len(groups) == 1) for top, bottom in groups]
        return self._multiplied([boxes[0], *map(_signless, boxes[1:])])

    def _quotient(self, top: list[Expression], bottom: list[Expression], alone: bool) -> Box:
        if not bottom:
            return self._product(top)
        if self._in_exponent:
            under = self._product(bottom)
            simple = len(bottom) == 1 and not bottom[0].is_Mul and not self._is_compound(bottom[0], under)
            slashed = row(self._product(top), Word("/"), under if simple else _fenced(under))
            return slashed if alone else Fenced(slashed)
        before, self._in_fraction = self._in_fraction, True
        above, below = (self.box(side[0]) if len(side) == 1 else self._product(side) for side in (top, bottom))
        self._in_fraction = before
        return Fraction(above, below)

    def _bracketed(self, expression: Expression) -> Box:
        """For inside brackets. Within a fraction, ln(a/b) reads better than a second storey."""
        if self._in_fraction and expression.is_Mul and all(f.is_Symbol for f in expression.args[:-1]):
            divisor = divisor_of(expression.args[-1])
            if divisor is not None and divisor.is_Symbol:
                return self._exponent(expression)
        return self.box(expression)

    def _product(self, factors: list[Expression]) -> Box:
        first = Fenced(self.box(factors[0])) if factors[0].is_Add else self.box(factors[0])
        return self._multiplied([first, *map(self._factor, factors[1:])])

    def _factor(self, factor: Expression) -> Box:
        box = self._operand(factor)
        return _fenced(box) if self._in_exponent and factor.is_Mul else box

    def _multiplied(self, boxes: list[Box]) -> Box:
        items = [boxes[0]]
        for left, right in pairwise(boxes):
            before, after = _edge(left, -1), _edge(right, 0)
            coefficient = isinstance(left, Digits) and len(left.text) == 1 and isinstance(after, Letter)  # 2π
            in_words = any(isinstance(edge, Word) and _is_name_in_words(edge) for edge in (before, after))
            like_a_mixed_number = isinstance(before, Digits) and isinstance(after, Fraction)
            if isinstance(after, Digits) or (self._numbers and not coefficient):
                items.append(Sign("×"))
            elif in_words or like_a_mixed_number:
                items.append(Sign("⋅"))
            elif not (isinstance(left, Letter | Digits) and isinstance(after, Letter | Fenced)):
                items.append(THIN)
            items.append(right)
        return row(*items)

    def _operand(self, expression: Expression) -> Box:
        box = self.box(expression)
        return Fenced(box) if expression.is_Add else _signless(box)

    def _is_compound(self, expression: Expression, box: Box) -> bool:
        """A number with a sign or a power of ten."""
        numeric = isinstance(expression, Numeral) or (expression.is_Symbol and expression.name in self._numbers)
        return numeric and not isinstance(box, Digits)

    def _print_Pow(self, power: Expression) -> Box:
        base = self._bracketed(power.base)
        bare = power.base.is_Symbol and not isinstance(base, Row) and not self._is_compound(power.base, base)
        return raised(base if bare else _fenced(base), self._exponent(power.exp))

    def _exponent(self, exponent: Expression) -> Box:
        before, self._in_exponent = self._in_exponent, True
        box = self.box(exponent)
        self._in_exponent = before
        return box

    def _print_Function(self, call: Expression) -> Box:
        name = call.func.__name__
        inside = joined([self._bracketed(argument) for argument in call.args], Sign(","))
        if name in ("sqrt", "cbrt"):
            return Root(inside, Digits("3") if name == "cbrt" else None)
        if name in _FENCES:
            return Fenced(inside, *_FENCES[name])
        if name == "exp" and len(call.args) == 1 and width(power := self._exponent(call.args[0])) < _LONGEST_EXPONENT:
            return Scripts(Word("e"), above=power)
        return row(_function(name), Fenced(inside))


def _function(name: str) -> Box:
    if name in ("log10", "log2"):
        return Scripts(Word("log"), Digits(name[3:]))
    if inverse := _INVERSE.fullmatch(name):
        return Word(f"ar{'' if name.endswith('h') else 'c'}{inverse[1]}")
    if name in FUNCTIONS or all(map(is_word, name.split("_"))):
        return Word("ln" if name == "log" else name.replace("_", " "))
    return symbol(name)


def _is_name_in_words(word: Word) -> bool:
    return (" " in word.text or is_word(word.text)) and word.text not in FUNCTIONS and not _ARC.fullmatch(word.text)


def _fenced(box: Box) -> Box:
    return box if isinstance(box, Fenced) else Fenced(box)


def _signless(box: Box) -> Box:
    return Fenced(box) if is_negative(box) else box


def _edge(box: Box, side: int) -> Box:
    """What stands first (0) or last (-1)."""
    while isinstance(box, Row | Scripts):
        box = box.items[side] if isinstance(box, Row) else box.base
    return box
