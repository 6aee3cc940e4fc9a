"""The real functions that formulas and answers may call. Each raises ValueError or ArithmeticError off its domain."""

import math
from collections.abc import Callable, Mapping

FUNCTIONS: Mapping[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": lambda x: math.log(x),
    "log": lambda x: math.log(x),
    "log10": math.log10,
    "log2": math.log2,
    "abs": math.fabs,
    "min": lambda first, *others: min((first, *others)),
    "max": lambda first, *others: max((first, *others)),
    "sign": lambda x: math.copysign(1, x) if x else 0.0,
    "floor": lambda x: float(math.floor(x)),
    "ceil": lambda x: float(math.ceil(x)),
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "cot": lambda x: math.cos(x) / math.sin(x),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "atan2": math.atan2,
    "asec": lambda x: math.acos(1 / x),
    "acsc": lambda x: math.asin(1 / x),
    "acot": lambda x: math.atan(1 / x) if x else math.pi / 2,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "sech": lambda x: 1 / math.cosh(x),
    "csch": lambda x: 1 / math.sinh(x),
    "coth": lambda x: 1 / math.tanh(x),
    "asinh": math.asinh,
    "acosh": math.acosh,
    "atanh": math.atanh,
    "asech": lambda x: math.acosh(1 / x),
    "acsch": lambda x: math.asinh(1 / x),
    "acoth": lambda x: math.atanh(1 / x),
    "erf": math.erf,
    "erfc": math.erfc,
    "factorial": lambda x: math.gamma(x + 1),
}
CONSTANTS: Mapping[str, float] = {"pi": math.pi, "e": math.e}


def takes(function: str, count: int) -> bool:
    """Whether the function can be called with that many arguments."""
    if function in ("min", "max"):
        return count >= 2
    return count == (2 if function == "atan2" else 1)
