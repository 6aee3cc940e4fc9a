"""Checking a graph's dimensions, once, so that it can then be evaluated in floats."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import cast

from grader.notation.measure import DIMENSIONLESS, TEMPERATURE, Dimension, Unit
from grader.notation.tree import Binary, Call, Name, Negative, Node, Number, Relation, names_in
from grader.notation.units import parse_unit, show_unit, si_unit
from grader.solver.compute import computer, explicit_computer
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Definition, Explicit, Fixed, Formula, Methods, Solve, names_used
from grader.solver.function import Function

_PLAINLY_A_DIFFERENCE = re.compile(r"d_?T|DT|[dD]elta|Δ|(?i:(T_?)?(rise|drop|diff|difference|lmtd)(_|$))")
NAMED_LIKE_A_DIFFERENCE = re.compile(rf"{_PLAINLY_A_DIFFERENCE.pattern}|[tT]heta|θ")  # θ can be a temperature too
COLDEST_LIKELY = 200  # in kelvin; a smaller value may as well be a difference
_KEEP_DIMENSION = {"abs", "min", "max"}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


class Temperature(Enum):
    ABSOLUTE = "absolute"
    DIFFERENCE = "difference"
    EITHER = "either"  # the formula cannot tell: Q*R is a difference, and p*V/(n*R) is not


@dataclass(frozen=True)
class Typed:
    dimension: Dimension
    # For a temperature, how far it moves when the scale's zero moves by one: 1 for T, 0 for T1 - T2, None if unknown.
    shift: float | None = None

    @property
    def temperature(self) -> Temperature | None:
        if self.dimension != TEMPERATURE:
            return None
        if self.shift is None:
            return Temperature.EITHER
        return Temperature.DIFFERENCE if abs(self.shift) < 1e-9 else Temperature.ABSOLUTE


class Mismatch(ValueError):
    """Dimensions that do not fit. The message says which."""


class _FaultUpstream(Exception):
    """A name whose own fault has been reported already."""


def describe(dimension: Dimension) -> str:
    return "a pure number" if dimension == DIMENSIONLESS else f"a value in {show_unit(si_unit(dimension))}"


def _of_unit(unit: Unit) -> Typed:
    return Typed(unit.dimension, 0 if unit.difference else 1)


class Dimensions:
    """The type of every name in an acyclic graph, and the faults of those that have none."""

    def __init__(self, definitions: Mapping[str, Definition], functions: Mapping[str, Function]) -> None:
        self._definitions: dict[str, Definition] = {**CONSTANTS, **definitions}
        self._functions = functions
        self.types: dict[str, Typed] = {}
        self.faults: dict[str, str] = {}
        for name, definition in definitions.items():
            try:
                self._named(name)
                if isinstance(definition, Solve):
                    self._check(definition.equations[definition.unknowns.index(name)])
            except Mismatch as error:
                self.faults[name] = f"{error} An unknown takes its unit from `between`."
            except _FaultUpstream:
                continue

    def fault_in(self, relation: Relation) -> str | None:
        try:
            self._check(relation)
        except Mismatch as error:
            return str(error)
        except _FaultUpstream:
            pass
        return None

    def _check(self, relation: Relation) -> None:
        self._common([self._of(side) for side in relation.sides if not _is_zero(side)], "It compares")

    def _named(self, name: str) -> Typed:
        if name in self.faults or name not in self._definitions:
            raise _FaultUpstream
        if name not in self.types:
            try:
                self.types[name] = self._defined(name, self._definitions[name])
            except Mismatch as error:
                self.faults[name] = str(error)
                raise _FaultUpstream from None
        return self.types[name]

    def _defined(self, name: str, definition: Definition) -> Typed:
        match definition:
            case Fixed(value, unit):
                if unit.dimension != TEMPERATURE or unit.offset or unit.difference:
                    return _of_unit(unit)
                # Kelvin serves for both kinds.
                by_size = 1 if value >= COLDEST_LIKELY else None
                return Typed(TEMPERATURE, 0 if NAMED_LIKE_A_DIFFERENCE.match(name) else by_size)
            case Formula(tree):
                typed = self._of(tree)
                # Q*R and T*(r - 1) do not show their kind, but a name like dT does.
                unsure = typed.temperature is not None and typed.shift != 1
                return Typed(TEMPERATURE, 0) if unsure and _PLAINLY_A_DIFFERENCE.match(name) else typed
            case Methods(options):
                return self._alternatives(name, [option for _, option in options], "Its methods mix")
            case Solve(unknowns, _, brackets):
                return self._alternatives(name, list(brackets[unknowns.index(name)]), "Its bracket mixes")

    def _alternatives(self, name: str, options: list[Explicit], action: str) -> Typed:
        typed = [self._defined(name, o) for o in options if not (isinstance(o, Formula) and _is_zero(o.tree))]
        return self._common(typed, action)

    @staticmethod
    def _common(types: list[Typed], action: str) -> Typed:
        for other in types[1:]:
            if other.dimension != types[0].dimension:
                pair = {other.dimension, types[0].dimension}
                if pair == {TEMPERATURE, DIMENSIONLESS}:
                    cure = "Temperatures enter formulas in kelvin already; a fixed one must be a given with its unit."
                elif DIMENSIONLESS in pair:
                    cure = "A number that has a unit must be a given."
                else:
                    cure = "Check the formula and the units of its givens."
                raise Mismatch(f"{action} {describe(types[0].dimension)} and {describe(other.dimension)}. {cure}")
        return next((t for t in types if t.shift is not None), types[0]) if types else Typed(DIMENSIONLESS)

    def _of(self, tree: Node) -> Typed:
        match tree:
            case Number():
                return Typed(DIMENSIONLESS)
            case Name(name):
                return self._named(name)
            case Negative(operand):
                inner = self._of(operand)
                return Typed(inner.dimension, None if inner.shift is None else -inner.shift)
            case Binary("+" | "-"):
                return self._sum(tree)
            case Binary("^", base, exponent):
                return self._power(self._of(base), exponent)
            case Binary():
                return self._product(tree)
            case Call():
                return self._call(tree)

    def _sum(self, tree: Binary) -> Typed:
        if _is_zero(tree.left) or _is_zero(tree.right):
            return self._of(tree.right if _is_zero(tree.left) else tree.left)
        left, right = self._of(tree.left), self._of(tree.right)
        dimension = self._common([left, right], "It adds" if tree.operator == "+" else "It subtracts").dimension
        if left.shift is not None and right.shift is not None:
            return Typed(dimension, left.shift + right.shift if tree.operator == "+" else left.shift - right.shift)
        return Typed(dimension, (left.shift or right.shift or None) if tree.operator == "+" else None)

    def _product(self, tree: Binary) -> Typed:
        left, right = self._of(tree.left), self._of(tree.right)
        divides = tree.operator == "/"
        dimension = left.dimension / right.dimension if divides else left.dimension * right.dimension
        scaled, factor = (left, tree.right) if left.dimension == TEMPERATURE or divides else (right, tree.left)
        if dimension != TEMPERATURE or scaled.dimension != TEMPERATURE or scaled.shift is None:
            return Typed(dimension)
        if scaled.shift == 0:
            return scaled
        by = self._constant(factor)
        return Typed(dimension, None if not by else scaled.shift / by if divides else scaled.shift * by)

    def _power(self, base: Typed, exponent: Node) -> Typed:
        if (dimension := self._of(exponent).dimension) != DIMENSIONLESS:
            raise Mismatch(f"An exponent must be a pure number, but this is {describe(dimension)}. Check its brackets.")
        if base.dimension == DIMENSIONLESS:
            return base
        if (power := self._constant(exponent, through_steps=True)) is None:
            raise Mismatch(f"It raises {describe(base.dimension)} to a power that varies. Raise a ratio instead.")
        return Typed(base.dimension**power)

    def _constant(self, tree: Node, *, through_steps: bool = False) -> float | None:
        """The tree's value, if it uses only givens or, `through_steps`, plain formulas of those."""
        names, values = list(names_in(tree)), dict[str, float]()
        for name in names:
            definition = self._definitions[name]
            if not isinstance(definition, Fixed | Formula if through_steps else Fixed):
                return None
            names += [used for used in names_used(definition) if used not in names]
        try:
            for name in (name for name in self.types if name in names):  # Each was typed after those that it uses.
                values[name] = explicit_computer(cast(Explicit, self._definitions[name]), self._functions)(values)
            return computer(tree, self._functions)(values)
        except (ValueError, ArithmeticError):
            return None

    def _call(self, call: Call) -> Typed:
        arguments = [self._of(argument) for argument in call.arguments]
        if function := self._functions.get(call.function):
            for (name, unit), argument in zip(function.arguments.items(), arguments, strict=True):
                if (wanted := parse_unit(unit).dimension) != argument.dimension:
                    raise Mismatch(
                        f"The argument {name} of {call.function}({', '.join(function.arguments)}) must be "
                        f"{describe(wanted)}, but is {describe(argument.dimension)}. Check the order of the arguments."
                    )
            return _of_unit(parse_unit(function.unit))
        if call.function in _ROOTS:
            return Typed(arguments[0].dimension ** _ROOTS[call.function])
        if call.function in _KEEP_DIMENSION:
            typed = [t for t, tree in zip(arguments, call.arguments, strict=True) if not _is_zero(tree)]
            return self._common(typed, f"{call.function} compares")
        if call.function == "atan2":
            self._common(arguments, "atan2 compares")
        elif found := [a.dimension for a in arguments if a.dimension != DIMENSIONLESS]:
            raise Mismatch(f"{call.function} needs a pure number, but gets {describe(found[0])}. Give it a ratio.")
        return Typed(DIMENSIONLESS)


def _is_zero(tree: Node) -> bool:
    """A bare 0 fits any dimension."""
    return isinstance(tree, Number) and tree.value == 0
