"""Formulas as plain functions of a table of floats."""

import math
import operator
from collections.abc import Callable, Mapping
from itertools import pairwise

from grader.notation.maths import FUNCTIONS as MATHS
from grader.notation.tree import Binary, Call, Name, Negative, Node, Number, Relation
from grader.solver.definitions import Explicit, Fixed
from grader.solver.function import Function

Values = dict[str, float]
Compute = Callable[[Values], float]

COMPARISONS: Mapping[str, Callable[[float, float], bool]] = {
    "=": math.isclose,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def _exact_at_zero(wave: Callable[[float], float]) -> Callable[[float], float]:
    """The cosine of 90° is zero, not 6e-17."""
    return lambda angle: 0.0 if abs(value := wave(angle)) < 1e-14 * abs(angle) else value


_EXACT_AT_ZERO = {name: _exact_at_zero(MATHS[name]) for name in ("sin", "cos", "tan")}


def computer(tree: Node, functions: Mapping[str, Function]) -> Compute:
    """The result raises ValueError or ArithmeticError where the formula has no real value."""
    match tree:
        case Number(value):
            return lambda _: value
        case Name(name):
            return operator.itemgetter(name)
        case Negative(operand):
            inner = computer(operand, functions)
            return lambda values: -inner(values)
        case Binary(symbol, left, right):
            return _binary(symbol, computer(left, functions), computer(right, functions))
        case Call(name, arguments):
            call = functions[name].call if name in functions else _EXACT_AT_ZERO.get(name, MATHS[name])
            parts = [computer(argument, functions) for argument in arguments]
            if len(parts) == 1:
                only = parts[0]
                return lambda values: call(only(values))
            return lambda values: call(*[part(values) for part in parts])


def explicit_computer(definition: Explicit, functions: Mapping[str, Function]) -> Compute:
    return computer(Number(definition.value, "") if isinstance(definition, Fixed) else definition.tree, functions)


def _binary(symbol: str, left: Compute, right: Compute) -> Compute:
    if symbol == "*":
        return lambda values: left(values) * right(values)
    if symbol == "/":
        return lambda values: left(values) / right(values)
    if symbol == "^":
        return lambda values: math.pow(left(values), right(values))
    sign = 1.0 if symbol == "+" else -1.0

    def add(values: Values) -> float:
        first = left(values)
        total = first + sign * right(values)
        # What cancels is zero, not 1e-17: no relative tolerance around that would accept a student's 0.
        return 0.0 if abs(total) < 1e-14 * abs(first) else total

    return add


def holds(relation: Relation, values: Values, functions: Mapping[str, Function]) -> bool:
    sides = [computer(side, functions)(values) for side in relation.sides]
    return all(COMPARISONS[sign](*pair) for sign, pair in zip(relation.comparisons, pairwise(sides), strict=True))
