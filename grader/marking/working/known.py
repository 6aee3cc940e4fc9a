"""The numbers that a right working holds besides its answers: givens, other steps, and pieces of formulas."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations, islice

from grader.marking.key import Key
from grader.marking.working.values import Value
from grader.notation.measure import Unit
from grader.notation.tree import Binary, Name, Node, Number, walk
from grader.solver.compute import Values, computer
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Fixed, trees_of
from grader.solver.function import Impossible

_CLOSE = 0.02  # a step that earns no marks only needs to be recognised
_PIECE = 0.002
_MOST_PRODUCTS = 40


class Known:
    def __init__(self, key: Key) -> None:
        self._key = key
        self._units = key.question.units

    def is_given(self, name: str) -> bool:
        return isinstance(self._key.graph.definitions[name], Fixed)

    def givens_like(self, value: Value) -> set[str]:
        """The givens of which this could be a copy. Nobody rounds a given far."""
        exact = value._replace(figures=max(value.figures, 3))
        givens = self._key.graph.givens
        units = {name: constant.unit for name, constant in CONSTANTS.items()} | dict(self._units)
        return {name for name, given in givens.items() if name in units and exact.is_near(given, units[name])}

    def is_like(self, value: Value, name: str, share: float = _CLOSE) -> bool:
        """Whether the value is about the key's for this given or step."""
        if self.is_given(name):
            return name in self.givens_like(value)
        return any(value.is_near(outcome.value, self._units[name], share) for outcome in self._key.expected(name))

    def is_a_piece(self, value: Value) -> bool:
        """Whether it is a piece of a formula, such as the W*H of rho*V*W*H."""
        unit = Unit("", value.dimension, difference=True)
        exact = value._replace(figures=max(value.figures, 3))
        return any(exact.is_near(piece, unit, _PIECE) for piece in self._pieces)

    @cached_property
    def _pieces(self) -> list[float]:
        graph = self._key.graph
        try:
            values = graph.values()
        except Impossible:
            return []
        trees = [tree for definition in graph.definitions.values() for tree in trees_of(definition)]
        whole = {id(tree) for tree in trees}
        pieces: set[float] = set()
        for node in (node for tree in trees for node in walk(tree) if not isinstance(node, Name | Number)):
            factors = [self._value(factor, values) for factor in _factors(node)]
            products = (some for size in range(2, len(factors)) for some in combinations(factors, size))
            pieces.update(map(math.prod, islice(products, _MOST_PRODUCTS)))
            if id(node) not in whole:
                pieces.add(self._value(node, values))
        return [abs(piece) for piece in pieces if piece and math.isfinite(piece)]

    def _value(self, node: Node, values: Values) -> float:
        try:
            return computer(node, self._key.graph.functions)(values)
        except (ValueError, ArithmeticError, KeyError):
            return math.nan


def _factors(node: Node) -> Iterator[Node]:
    if isinstance(node, Binary) and node.operator == "*":
        yield from _factors(node.left)
        yield from _factors(node.right)
    else:
        yield node
