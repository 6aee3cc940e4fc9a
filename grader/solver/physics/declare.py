"""Declaring a function of the library: by its formula, or in Python where it has no closed form."""

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache

from grader.notation.formula import parse_formula, parse_relation
from grader.solver.compute import Compute, computer, holds
from grader.solver.constants import CONSTANTS
from grader.solver.function import Function, Impossible
from grader.solver.physics.quantities import Quantity

_CONSTANTS = {name: constant.value for name, constant in CONSTANTS.items()}
_relation = cache(parse_relation)


def closed_form(
    name: str,
    formula: str,
    result: Quantity,
    summary: str,
    /,
    *,
    requires: tuple[str, ...] = (),
    valid: tuple[str, ...] = (),
    **arguments: Quantity,
) -> Function:
    """A function that computes `formula`. Input that breaks `requires` is refused; `valid` is only reported."""

    def evaluate(*values: float) -> float:
        return _compiled(formula)(_CONSTANTS | dict(zip(arguments, values, strict=True)))

    return replace(_guarded(name, evaluate, result, summary, requires, arguments), formula=formula, valid=valid)


def computed(
    result: Quantity, /, *, requires: tuple[str, ...] = (), **arguments: Quantity
) -> Callable[[Callable[..., float]], Function]:
    """A decorator for a function that no formula can state. Its docstring is the summary."""

    def declare(function: Callable[..., float]) -> Function:
        ordered = {name: arguments[name] for name in inspect.signature(function).parameters}
        return _guarded(function.__name__, function, result, inspect.getdoc(function) or "", requires, ordered)

    return declare


@cache
def _compiled(formula: str) -> Compute:
    """On first use, since every rubric loads the library and calls little of it."""
    return computer(parse_formula(formula), {})


def _guarded(
    name: str,
    evaluate: Callable[..., float],
    result: Quantity,
    summary: str,
    requires: tuple[str, ...],
    arguments: Mapping[str, Quantity],
) -> Function:
    signature = f"{name}({', '.join(arguments)})"

    def call(*values: float) -> float:
        for (argument, kind), value in zip(arguments.items(), values, strict=True):
            if not kind.low <= value <= kind.high:
                raise Impossible(f"in {signature}, {argument} must be {kind.demand}, but is {_shown(value, kind)}")
        try:
            for condition in requires:
                if not holds(_relation(condition), dict(zip(arguments, values, strict=True)), {}):
                    raise Impossible(f"{signature} has a meaning only where {condition}")
            value = evaluate(*values)
        except Impossible:
            raise
        except (ValueError, ArithmeticError):
            value = math.nan
        if not math.isfinite(value):
            raise Impossible(f"{signature} has no value for this input")
        if not result.low <= value <= result.high:
            raise Impossible(f"{signature} must be {result.demand}, but this input makes it {_shown(value, result)}")
        return value

    return Function(name, call, {argument: kind.unit for argument, kind in arguments.items()}, result.unit, summary)


def _shown(value: float, kind: Quantity) -> str:
    return f"{value:.4g} {kind.unit}".strip()
