"""The tree that formulas and typed expressions are read into. It keeps the writer's order."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

Operator = Literal["+", "-", "*", "/", "^"]
Comparison = Literal["=", "<", "<=", ">", ">="]


class Unreadable(ValueError):
    """Text that the grammar does not accept. The message is a plain sentence that says why."""


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Negative:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    operator: Operator
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


Node = Number | Name | Negative | Binary | Call


@dataclass(frozen=True, slots=True)
class Relation:
    """An equation or a chain of inequalities: one more side than comparisons."""

    sides: tuple[Node, ...]
    comparisons: tuple[Comparison, ...]


def children(node: Node | Relation) -> tuple[Node, ...]:
    match node:
        case Negative(operand):
            return (operand,)
        case Binary(_, left, right):
            return (left, right)
        case Call(_, arguments):
            return arguments
        case Relation(sides):
            return sides
    return ()


def walk(node: Node | Relation) -> Iterator[Node]:
    """Every node of the tree, parents first, from left to right."""
    stack = list(reversed(node.sides)) if isinstance(node, Relation) else [node]
    while stack:
        current = stack.pop()
        yield current
        if type(current) is Binary:  # by far the commonest, and this is called often
            stack += (current.right, current.left)
        elif type(current) is not Name:
            stack.extend(reversed(children(current)))


def names_in(node: Node | Relation) -> tuple[str, ...]:
    """The names that the tree uses, each once, in order of appearance."""
    return tuple({n.name: None for n in walk(node) if type(n) is Name})


def rewritten(node: Node, change: Callable[[Node], Node]) -> Node:
    """The tree with `change` applied to every node, children first."""
    match node:
        case Negative(operand):
            node = Negative(rewritten(operand, change))
        case Binary(operator, left, right):
            node = Binary(operator, rewritten(left, change), rewritten(right, change))
        case Call(function, arguments):
            node = Call(function, tuple(rewritten(argument, change) for argument in arguments))
    return change(node)


def rewritten_relation(relation: Relation, change: Callable[[Node], Node]) -> Relation:
    return Relation(tuple(rewritten(side, change) for side in relation.sides), relation.comparisons)
