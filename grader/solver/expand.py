"""Writing out the library's functions as the formulas that they stand for."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache

from grader.notation.formula import parse_formula
from grader.notation.tree import Binary, Call, Name, Negative, Node, names_in
from grader.solver.constants import CONSTANTS
from grader.solver.function import Function

_parsed = cache(parse_formula)


def shielded(functions: Mapping[str, Function], names: Collection[str]) -> Mapping[str, Function]:
    """Without the closed forms that would pick up a question's own `sigma` or `g` in place of the constant."""
    shadowed = CONSTANTS.keys() & set(names)
    if not shadowed:
        return functions
    return {
        name: replace(f, formula="")
        if f.formula and shadowed.difference(f.arguments).intersection(names_in(_parsed(f.formula)))
        else f
        for name, f in functions.items()
    }


def expanded(tree: Node, functions: Mapping[str, Function], arguments: Mapping[str, Node] | None = None) -> Node:
    """The tree with each call replaced by the function's closed form, where it has one."""
    match tree:
        case Name(name) if arguments:
            return arguments.get(name, tree)
        case Negative(operand):
            return Negative(expanded(operand, functions, arguments))
        case Binary(operator, left, right):
            return Binary(operator, expanded(left, functions, arguments), expanded(right, functions, arguments))
        case Call(name, given):
            given = tuple(expanded(argument, functions, arguments) for argument in given)
            if name in functions and (function := functions[name]).formula:
                return expanded(_parsed(function.formula), functions, dict(zip(function.arguments, given, strict=True)))
            return Call(name, given)
    return tree
