"""Our trees as sympy expressions. Nothing is parsed or evaluated, so the author's order and digits survive."""

from functools import lru_cache
from typing import Any

import sympy

from grader.notation.tree import Binary, Call, Name, Negative, Node, Number

Expression = Any  # sympy carries no annotations


class Numeral(sympy.Symbol):  # type: ignore[misc]
    """A number as the author typed it. sympy's own -1 is then free to stand for a minus sign or a division."""


@lru_cache(maxsize=4096)
def to_sympy(tree: Node) -> Expression:
    match tree:
        case Number(value, text):
            return Numeral(text or f"{value:.12g}")
        case Name(name):
            return sympy.Symbol(name)
        case Negative(operand):
            return _negated(to_sympy(operand))
        case Call(function, arguments):
            return sympy.Function(function)(*map(to_sympy, arguments))
        case Binary("^", base, exponent):
            return sympy.Pow(to_sympy(base), to_sympy(exponent), evaluate=False)
    # A chain is walked, not recursed into, as a long sum is as deep as it is long.
    chain = ("+", "-") if tree.operator in "+-" else ("*", "/")
    items = []
    while isinstance(tree, Binary) and tree.operator in chain:
        item = to_sympy(tree.right)
        if tree.operator in "-/":
            item = _negated(item) if tree.operator == "-" else sympy.Pow(item, -1, evaluate=False)
        items.append(item)
        tree = tree.left
    return (sympy.Add if "+" in chain else sympy.Mul)(to_sympy(tree), *reversed(items), evaluate=False)


def _negated(expression: Expression) -> Expression:
    return sympy.Mul(-1, expression, evaluate=False)


def negated_part(expression: Expression) -> Expression | None:
    """x, of -x."""
    return expression.args[1] if expression.is_Mul and expression.args[0] is sympy.S.NegativeOne else None


def divisor_of(expression: Expression) -> Expression | None:
    """x, of the factor that stands for `/x`."""
    return expression.base if expression.is_Pow and expression.exp is sympy.S.NegativeOne else None
