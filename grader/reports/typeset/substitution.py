"""A formula with its numbers put in, such that a student with a calculator gets the result that follows it."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from grader.notation.maths import CONSTANTS
from grader.notation.tree import Binary, Call, Name, Negative, Node, names_in, walk
from grader.reports.typeset.boxes import Box
from grader.reports.typeset.quantities import AS_GIVEN, number
from grader.rubric.exam import Question
from grader.solver.compute import Values, computer
from grader.solver.definitions import Fixed, swapped
from grader.solver.dimensions import Temperature
from grader.solver.expand import expanded
from grader.solver.function import Function

FIGURES = 4
_ZERO_CELSIUS = 273.15
_CLOSE = 6e-4  # about a unit of the fourth figure
_MOST_NODES = 60


class Numbers(NamedTuple):
    boxes: Mapping[str, Box]
    celsius: bool  # temperatures are in °C, which this formula allows


def written_out(tree: Node, values: Values, functions: Mapping[str, Function]) -> Node:
    """With the library's closed forms in place of its calls, unless that is too long or a given shadows a constant."""
    full = expanded(tree, functions)
    if full == tree or sum(1 for _ in walk(full)) > _MOST_NODES:
        return tree
    return full if math.isclose(_value(full, values, functions), _value(tree, values, functions)) else tree


def with_tables_named(tree: Node, functions: Mapping[str, Function]) -> Node:
    """`air_k(T)` as `k_air(T)`, which reads as a symbol."""
    match tree:
        case Negative(operand):
            return Negative(with_tables_named(operand, functions))
        case Binary(operator, left, right):
            return Binary(operator, with_tables_named(left, functions), with_tables_named(right, functions))
        case Call(name, arguments):
            if name in functions and (table := functions[name].table):
                column = name.removeprefix(f"{table.name}_")
                # With a single underscore, `mass_section` would be set as two words.
                name = "nearest_row" if column == "row" else f"{column}__{table.name}"
            return Call(name, tuple(with_tables_named(argument, functions) for argument in arguments))
    return tree


def looked_up(tree: Node, values: Values, functions: Mapping[str, Function]) -> tuple[Node, Values]:
    """The tree with a name for each look-up in a table, and the values with those names' among them."""
    for node in walk(tree):
        if isinstance(node, Call) and node.function in functions and functions[node.function].table:
            name = f"look-up {len(values)}"
            return looked_up(
                swapped(tree, node, Name(name)), values | {name: _value(node, values, functions)}, functions
            )
    return tree, values


def numbers_for(tree: Node, values: Values, question: Question, absolute: bool | None) -> Numbers:
    """In SI, with as many figures as the result needs. `absolute`: the result is a temperature; None: use kelvin."""
    functions, definitions = question.graph.functions, question.graph.definitions
    names = [name for name in names_in(tree) if name not in CONSTANTS or name in definitions]
    shown = {name: values[name] for name in names}
    result = _value(tree, values, functions)
    temperatures = [name for name in names if is_absolute(name, question)]
    celsius = False
    if absolute is not None and temperatures and all(in_celsius(name, question) for name in temperatures):
        shifted = shown | {name: round(shown[name] - _ZERO_CELSIUS, 10) for name in temperatures}
        aim = result - _ZERO_CELSIUS * absolute
        if celsius := math.isclose(_value(tree, values | shifted, functions), aim, rel_tol=1e-7, abs_tol=1e-9):
            shown, result = shifted, aim

    def figures(name: str, least: int) -> int:
        if isinstance(definitions.get(name), Fixed) and is_exact(shown[name]):
            return max(least, AS_GIVEN)
        return least + (name in temperatures and not celsius)

    for least in range(FIGURES, 10):
        short = {name: float(f"{value:.{figures(name, least)}g}") for name, value in shown.items()}
        if not result or abs(_value(tree, values | short, functions) - result) <= _CLOSE * abs(result):
            break
    return Numbers({name: number(value, figures(name, least)) for name, value in shown.items()}, celsius)


def is_exact(value: float) -> bool:
    """Whether its digits end soon, as those of 350 mm do in SI, and those of 105 km/h do not."""
    return math.isclose(float(f"{value:.{AS_GIVEN}g}"), value, rel_tol=1e-12)


def is_absolute(name: str, question: Question) -> bool:
    if name not in question.units:
        return False
    return bool(question.units[name].offset) or question.types[name].temperature is Temperature.ABSOLUTE


def in_celsius(name: str, question: Question) -> bool:
    unit = question.units[name]
    return unit.scale == 1 and math.isclose(unit.offset, _ZERO_CELSIUS)


def _value(tree: Node, values: Values, functions: Mapping[str, Function]) -> float:
    with suppress(ValueError, ArithmeticError):
        return computer(tree, functions)(values)
    return math.nan
