"""The names that students give to functions."""

from grader.notation.maths import FUNCTIONS

_CIRCULAR = ("sin", "cos", "tan", "sec", "csc", "cot")
FUNCTION_SPELLINGS = (
    {name: name for name in FUNCTIONS}
    | {f"arc{name}{h}": f"a{name}{h}" for name in _CIRCULAR for h in ("", "h")}
    | {f"ar{name}h": f"a{name}h" for name in _CIRCULAR}
    | {"cosec": "csc", "cosech": "csch", "acosec": "acsc", "arccosec": "acsc", "acosech": "acsch", "cotan": "cot"}
    | {"arccosech": "acsch", "arctg": "atan", "ceiling": "ceil", "sgn": "sign", "lg": "log10"}
    | {"log_10": "log10", "log_2": "log2", "log_e": "ln", "signum": "sign", "binomial": "binomial", "binom": "binomial"}
)
FUNCTION_SPELLINGS |= {
    spelt: name for lower, name in FUNCTION_SPELLINGS.items() for spelt in (lower.capitalize(), lower.upper())
}
