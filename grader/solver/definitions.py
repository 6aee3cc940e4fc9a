"""The ways in which a name of the step graph can be defined."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.notation.measure import NO_UNIT, Unit
from grader.notation.tree import Binary, Call, Name, Negative, Node, Relation, names_in


@dataclass(frozen=True)
class Fixed:
    """A given, or any other stated quantity."""

    value: float  # in SI
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Formula:
    tree: Node


Explicit = Fixed | Formula


@dataclass(frozen=True)
class Methods:
    """Alternatives, any of which is accepted. The first is the default."""

    options: tuple[tuple[str, Explicit], ...]
    like: str | None = None  # the step whose choice this one shares

    def chosen(self, method: str | None) -> Explicit:
        return next((option for name, option in self.options if name == method), self.options[0][1])


@dataclass(frozen=True)
class Solve:
    """Unknowns with one equation and one bracket each. Every unknown of a system has this same definition."""

    unknowns: tuple[str, ...]
    equations: tuple[Relation, ...]
    brackets: tuple[tuple[Explicit, Explicit], ...]


Definition = Fixed | Formula | Methods | Solve


def trees_of(definition: Definition) -> Iterator[Node]:
    """Every formula in the definition: all methods, both sides of equations, and brackets."""
    match definition:
        case Formula(tree):
            yield tree
        case Methods(options):
            for _, option in options:
                yield from trees_of(option)
        case Solve(_, equations):
            for equation in equations:
                yield from equation.sides
            yield from bracket_trees(definition)


def bracket_trees(solve: Solve) -> Iterator[Node]:
    return (end.tree for bracket in solve.brackets for end in bracket if isinstance(end, Formula))


def names_used(definition: Definition) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for tree in trees_of(definition) for name in names_in(tree)))


def swapped(tree: Node, old: Node, new: Node) -> Node:
    """The tree with `new` in place of one node (that very object) or, for a name, of every use of it."""
    if tree is old or (isinstance(old, Name) and tree == old):
        return new
    match tree:
        case Negative(operand):
            return Negative(swapped(operand, old, new))
        case Binary(operator, left, right):
            return Binary(operator, swapped(left, old, new), swapped(right, old, new))
        case Call(function, arguments):
            return Call(function, tuple(swapped(argument, old, new) for argument in arguments))
    return tree
