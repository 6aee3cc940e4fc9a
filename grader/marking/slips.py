"""Typical slips, each as a changed solution with a sentence that teaches."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from grader.notation.measure import Dimension
from grader.notation.tree import Binary, Call, Name, Negative, Node, Number, Relation, names_in, walk
from grader.notation.units import show_unit, si_unit
from grader.rubric.exam import Question
from grader.solver.definitions import Definition, Fixed, Formula, Methods, Solve, swapped, trees_of
from grader.solver.dimensions import Temperature
from grader.solver.expand import expanded
from grader.solver.graph import Graph, Plan

# Likeliest first. Where slips crowd together only the first few may claim an answer, and those of the common kinds
# in the part's own step come before all others.
KINDS = (
    "celsius-for-kelvin",
    "log-base",
    "missing-root",
    "unit-not-converted",
    "radius-diameter",
    "missing-term",
    "sign",
    "kelvin-added-to-difference",
    "missing-power",
    "missing-factor",
)
_RADIUS_OR_DIAMETER = re.compile(
    r"[dDrR]([_\d]\w*|[ehiop]|in|out)?|\w+_[dDrR]|[IO]D|(?i:.*(diam|radius).*|(dia|bore)(_\w+)?)"
)
DIAGNOSIS = "Your value is what results from "
_COMMON = 7
_LENGTH = Dimension.of(m=1)
_ZERO_CELSIUS = Number(273.15, "273.15")

Change = tuple[str, str, Node]
"""A kind, what the student did, and the formula that results."""


class Slip(NamedTuple):
    kind: str
    did: str

    @property
    def sentence(self) -> str:
        return f"{DIAGNOSIS}{self.did}."


@dataclass(frozen=True, eq=False)
class Slipped:
    """The solution with one slip made."""

    slip: Slip
    right: Graph
    changes: Mapping[str, Definition]

    @cached_property
    def graph(self) -> Graph:
        return self.right.replacing(self.changes)


def slips_in(question: Question, plan: Plan, pinned: frozenset[str]) -> list[Slipped]:
    """The slips that a student can make in the steps of a plan, likeliest first."""
    methods = dict(plan.route)
    found = list(_given_slips(question, sorted(plan.used - pinned)))
    for step in reversed(plan.computed):
        found += _step_slips(question, step, methods.get(step))
    last = plan.computed[-1:]
    return sorted(
        found, key=lambda s: (s.slip.kind in KINDS[_COMMON:], tuple(s.changes) != last, KINDS.index(s.slip.kind))
    )


@lru_cache(maxsize=2048)
def _step_slips(question: Question, step: str, method: str | None) -> list[Slipped]:
    graph = question.graph
    definition = graph.definitions[step]
    definition = definition.chosen(method) if isinstance(definition, Methods) else definition
    if isinstance(definition, Formula):
        changes = _changes(expanded(definition.tree, graph.functions), step, question)
        return [Slipped(Slip(kind, did), graph, {step: Formula(tree)}) for kind, did, tree in changes]
    if isinstance(definition, Solve) and step == definition.unknowns[0]:
        return list(_equation_slips(definition, question))
    return []


def _equation_slips(solve: Solve, question: Question) -> Iterator[Slipped]:
    for n, (unknown, equation) in enumerate(zip(solve.unknowns, solve.equations, strict=True)):
        for side in (0, 1):
            tree = expanded(equation.sides[side], question.graph.functions)
            for kind, did, changed in _changes(tree, f"the equation for {unknown}", question):
                sides = (changed, equation.sides[1]) if side == 0 else (equation.sides[0], changed)
                equations = (*solve.equations[:n], Relation(sides, ("=",)), *solve.equations[n + 1 :])
                changes = dict.fromkeys(solve.unknowns, replace(solve, equations=equations))
                yield Slipped(Slip(kind, did), question.graph, changes)


def _given_slips(question: Question, names: list[str]) -> Iterator[Slipped]:
    """A given that is misread once, and so is wrong in every step."""
    same_unit: dict[str, dict[str, Definition]] = {}
    for name in names:
        for kind, did, tree in _misreadings(name, question):
            yield Slipped(Slip(kind, did), question.graph, {name: Formula(tree)})
            if kind == "unit-not-converted":
                same_unit.setdefault(show_unit(question.units[name]), {})[name] = Formula(tree)
    for unit, changes in same_unit.items():
        if len(changes) > 1:
            did = f"leaving {' and '.join(changes)} in {unit}; convert to SI first"
            yield Slipped(Slip("unit-not-converted", did), question.graph, changes)


def _misreadings(name: str, question: Question) -> Iterator[Change]:
    definition = question.graph.definitions.get(name)
    if isinstance(definition, Fixed) and abs(definition.unit.scale - 1) > 1e-9 and not definition.unit.offset:
        si = show_unit(si_unit(definition.unit.dimension)) or "a plain number"
        did = f"leaving {name} in {show_unit(definition.unit)}; convert it to {si} first"
        yield "unit-not-converted", did, Binary("/", Name(name), Number(definition.unit.scale, ""))
    if definition and question.types[name].dimension == _LENGTH and _is_round(name, question):
        for factor, used, needed in ((2.0, "diameter", "radius"), (0.5, "radius", "diameter")):
            did = f"using a {used} where a {needed} is needed; check {name}"
            yield "radius-diameter", did, Binary("*", Name(name), Number(factor, ""))


@lru_cache(maxsize=2048)
def _is_round(length: str, question: Question) -> bool:
    """A radius or a diameter, by its name or by its place in a formula such as π*x^2."""
    trees = (tree for definition in question.graph.definitions.values() for tree in trees_of(definition))
    raised = (
        node.right.left
        for tree in trees
        for node in walk(tree)
        if isinstance(node, Binary) and node.operator == "*" and "pi" in names_in(node.left)
        if isinstance(node.right, Binary) and _power(node.right) in (2, 3, 4)
    )
    return bool(_RADIUS_OR_DIAMETER.fullmatch(length)) or Name(length) in raised


def _changes(tree: Node, step: str, question: Question) -> Iterator[Change]:
    types = question.types
    absolute = [Name(n) for n in names_in(tree) if n in types and types[n].temperature is Temperature.ABSOLUTE]
    if absolute and not (step in types and types[step].temperature is Temperature.ABSOLUTE):
        celsius = tree
        for name in absolute:
            celsius = swapped(celsius, name, Binary("-", name, _ZERO_CELSIUS))
        if any(isinstance(n, Binary) and n.left in absolute and _power(n) == 4 for n in walk(tree)):
            yield "celsius-for-kelvin", "using °C in T⁴; radiation needs kelvin", celsius
        else:
            yield "celsius-for-kelvin", f"using °C in {step}, which needs the absolute temperature in kelvin", celsius
    for used in names_in(tree):
        for kind, did, misread in _misreadings(used, question):
            yield kind, did, swapped(tree, Name(used), misread)
    for node in walk(tree):
        for kind, did, changed in _node_changes(node, step, absolute):
            yield kind, did, swapped(tree, node, changed)


def _power(node: Binary) -> float | None:
    match node:
        case Binary("^", _, Number(value)):
            return value
        case Binary("^", _, Binary("/", Number(top), Number(bottom))) if bottom:
            return top / bottom
    return None


def _node_changes(node: Node, step: str, absolute: list[Name]) -> Iterator[Change]:
    match node:
        case Call("ln" | "log", arguments):
            did = f"using the base-10 logarithm in {step}, which needs the natural one, ln"
            yield "log-base", did, Call("log10", arguments)
        case Call("log10", arguments):
            yield "log-base", f"using the natural logarithm in {step}, which needs base 10", Call("ln", arguments)
        case Call("sqrt" | "cbrt", (inner,)):
            yield "missing-root", f"not taking the root in {step}", inner
        case Binary("^", base) if power := _power(node):
            if 0 < power < 1:
                yield "missing-root", f"not taking the root in {step}", base
            elif power in (2, 3, 4):
                yield "missing-power", f"leaving out the power {power:g} in {step}", base
        case Negative(operand):
            yield "sign", f"dropping a minus sign in {step}", operand
        case Binary("-", left, right) if left in absolute and right in absolute:
            yield "sign", f"subtracting the temperatures in {step} the wrong way round", Binary("-", right, left)
            did = f"adding 273 to a temperature difference in {step}; a difference is the same in K and in °C"
            yield "kelvin-added-to-difference", did, Binary("+", node, _ZERO_CELSIUS)
            yield "missing-term", _leaving_out(right, step), Binary("-", left, _ZERO_CELSIUS)
            yield "missing-term", _leaving_out(right, step), left
        case Binary("+" | "-" as sign, left, right):
            yield "missing-term", _leaving_out(right, step), left
            if sign == "+":
                rest = Binary("+", right, _ZERO_CELSIUS) if left in absolute and right not in absolute else right
                yield "missing-term", _leaving_out(left, step), rest
            did = f"{'subtracting' if sign == '+' else 'adding'} {_term(right)} in {step}; check its sign"
            yield "sign", did, Binary("-" if sign == "+" else "+", left, right)
        case Binary("*" | "/", kept, Number(_, text) | Name("pi" as text)) | Binary(
            "*", Number(_, text) | Name("pi" as text), kept
        ):
            yield "missing-factor", f"leaving out the factor {text.replace('pi', 'π')} in {step}", kept


def _term(node: Node) -> str:
    if isinstance(node, Name):
        return node.name
    names = [name for name in names_in(node) if name != "pi"]
    return f"the term with {', '.join(names[:3])}" if names else "a constant term"


def _leaving_out(node: Node, step: str) -> str:
    return f"leaving {_term(node)} out of {step}"
