"""The value of a tree at a point: quickly in floats, and to hundreds of bits where floats cannot decide."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from grader.notation.maths import CONSTANTS, FUNCTIONS
from grader.notation.tree import Binary, Call, Name, Negative, Node, Number

Point = Mapping[str, float]
Function = Callable[[Point], float]
Precise = Any  # an mpmath number, real or complex

BITS = 320
NEAR = 200.0  # within it, no term is lost in a sum such as sinh x + cosh x
FAR = 1e6  # past it, the work would no longer be bounded
_EXACT: Mapping[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_GROWS_FAST = frozenset({"exp", "sinh", "cosh", "tanh", "sech", "csch", "coth", "erf", "erfc", "factorial"})
_REAL_ONLY = frozenset({"min", "max", "floor", "ceil", "atan2", "erf", "erfc", "cbrt", "sign", "factorial"})


class TooLarge(ArithmeticError):
    """The value exists, but is out of reach."""


def compiled(tree: Node) -> Function:
    """A function that gives NaN where the tree has no real value that a float can hold."""
    function = _compiled(tree)

    def guarded(point: Point) -> float:
        try:
            value = function(point)
        except (ArithmeticError, ValueError):
            return math.nan
        return value if value - value == 0 else math.nan

    return guarded


def _compiled(node: Node) -> Function:
    match node:
        case Binary(sign, left, right):
            return _combined(sign, _compiled(left), _compiled(right))
        case Name(name):
            if name in CONSTANTS:  # unless the part declares a symbol of that name
                return lambda point: point.get(name, CONSTANTS[name])
            return operator.itemgetter(name)
        case Number(value):
            return lambda point: value
        case Negative(operand):
            inner = _compiled(operand)
            return lambda point: -inner(point)
        case Call(name, arguments):
            function, (first, *others) = FUNCTIONS[name], [_compiled(argument) for argument in arguments]
            if others:
                return lambda point: function(first(point), *(other(point) for other in others))
            return lambda point: function(first(point))


def _combined(sign: str, left: Function, right: Function) -> Function:
    if sign == "*":
        return lambda point: left(point) * right(point)
    if sign == "+":
        return lambda point: left(point) + right(point)
    if sign == "-":
        return lambda point: left(point) - right(point)
    if sign == "/":
        return lambda point: left(point) / right(point)
    return lambda point: math.pow(left(point), right(point))


@cache
def _context(bits: int) -> Any:
    import mpmath

    context = mpmath.MPContext()
    context.prec = bits
    return context


def precisely(tree: Node, point: Point, bits: int = BITS, reach: float = FAR) -> Precise | None:
    """The value, which may be complex; None where there is none. Decimals are taken as typed, not as floats.

    Raises TooLarge where a number, a power or an exponential goes past 2^reach, or below its inverse.
    """
    try:
        return _precise(tree, point, _context(bits), reach)
    except (ZeroDivisionError, ValueError):
        return None


def _precise(node: Node, point: Point, mp: Any, reach: float) -> Precise:
    if isinstance(node, Binary):
        left, right = _precise(node.left, point, mp, reach), _precise(node.right, point, mp, reach)
        if node.operator != "^":
            return _EXACT[node.operator](left, right)
        if not left and not right.real > 0:
            raise ValueError
        if left and right and (mp.mag(right) > 20 or (abs(mp.mag(left)) + 1) * abs(complex(right)) > reach):
            raise TooLarge
        return left**right
    if isinstance(node, Name):
        return mp.mpf(point[node.name]) if node.name in point else +getattr(mp, node.name)
    if isinstance(node, Number):
        if node.value and abs(math.log2(node.value)) > reach:
            raise TooLarge
        whole = not node.value or (node.text.isdigit() and node.value < 1e15)
        return mp.mpf(int(node.value) if whole else node.text)
    if isinstance(node, Negative):
        return -_precise(node.operand, point, mp, reach)
    return _called(node.function, [_precise(argument, point, mp, reach) for argument in node.arguments], mp, reach)


def _called(name: str, values: list[Precise], mp: Any, reach: float) -> Precise:
    first = values[0]
    if name in _REAL_ONLY and any(value.imag for value in values):
        raise ValueError
    if first and (abs(mp.mag(first)) > 4000 or ((name in _GROWS_FAST or first.imag) and 3 * abs(first) > reach)):
        raise TooLarge
    if name in ("erf", "erfc") and 2 * first**2 > reach:
        raise TooLarge
    if name in ("min", "max"):
        return (min if name == "min" else max)(value.real for value in values)
    if name == "cbrt":
        return mp.sign(first.real) * mp.cbrt(abs(first))
    if name == "log2":
        value = mp.log(first, 2)
    else:
        value = getattr(mp, "fabs" if name == "abs" else name)(*(v.real if name in _REAL_ONLY else v for v in values))
    if not mp.isfinite(value):
        raise ValueError
    return value


def is_real(value: Precise) -> bool:
    return not value.imag or bool(abs(value.imag) * 2 ** (BITS // 2) < abs(value.real))
