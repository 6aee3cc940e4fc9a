"""A worked solution as data: for each step its symbol, its formula, the numbers put in, and the result."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from grader.notation.maths import CONSTANTS as PURE
from grader.notation.measure import Unit
from grader.notation.tree import Call, Name, Node, Number, Relation, names_in, walk
from grader.notation.units import parse_unit, si_unit
from grader.reports.typeset.boxes import Box, Prose, Sign, Space, Word, joined, row, width
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.quantities import AS_GIVEN, quantity
from grader.reports.typeset.substitution import (
    FIGURES,
    is_absolute,
    is_exact,
    looked_up,
    numbers_for,
    with_tables_named,
    written_out,
)
from grader.reports.typeset.symbols import symbol
from grader.rubric.exam import Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.compute import Values, holds
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Fixed, Formula, Methods, Solve
from grader.solver.graph import Graph, Route

_EQUALS = Sign("=")
_WIDEST_HEAD = 6.0
LONGEST_LABEL = 5
# A fuel's MJ/m³ has the dimension of a pressure, and a moment that of an energy.
_LOOK_ALIKES = {"Pa": ("J|Wh|cal|Btu", "J/m^3"), "J": ("N|lbf|kip", "N*m")}


@dataclass(frozen=True)
class Line:
    """`head`, then `pieces`, each of which starts with its sign. A line may break before any piece."""

    head: Box
    pieces: tuple[Box, ...]
    note: Prose = field(default_factory=Prose)  # what a lecturer would say before it
    step: str = ""  # the step whose value it ends with
    parts: tuple[str, ...] = ()  # those that ask for this
    solves: bool = False  # it is an equation of an implicit step, or its root

    @cached_property
    def whole(self) -> Box:
        return row(self.head, *self.pieces)

    @property
    def label(self) -> str:
        return ", ".join(self.parts)

    @property
    def long_label(self) -> bool:
        return len(self.label) > LONGEST_LABEL

    @cached_property
    def head_width(self) -> float:
        return round(width(self.head), 1)


@dataclass(frozen=True)
class WorkedSolution:
    givens: tuple[Line, ...]  # those that the lines use, and the constants
    lines: tuple[Line, ...]

    @cached_property
    def indent(self) -> float:
        """The room in ems that lines up the first `=` of most lines."""
        return max((line.head_width for line in self.lines if line.head_width <= _WIDEST_HEAD), default=1.0) + 0.4

    @property
    def gutter(self) -> float:
        return gutter_for(line.label for line in self.lines)


def gutter_for(labels: Iterable[str]) -> float:
    """The room in ems for a column of part ids. A long one is not given room, and runs into the text after it."""
    return round(1.2 + 0.56 * max((len(label) for label in labels if len(label) <= LONGEST_LABEL), default=2), 1)


def worked_solution(
    question: Question,
    givens: Mapping[str, float] | None = None,
    route: Route = (),
    carried: Mapping[str, float] | None = None,
    *,
    steps: Iterable[str] | None = None,
    graph: Graph | None = None,
) -> WorkedSolution:
    """The way to `steps`, or else to all that the parts and `valid` ask for. Raises Impossible.

    `givens` are a student's own and `carried` are values taken as they are, both in SI. `graph` may be the
    question's solution with a mistake in it.
    """
    writer = _Writer(question, (graph or question.graph).with_givens(givens or {}), route, carried or {})
    for step in steps or ():
        writer.reach(step)
    if steps is None:
        checks = {condition.relation: "" for condition in question.valid}
        checks |= {part.relation: part.id for part in question.parts if isinstance(part, ConditionPart)}
        for part in question.parts:
            if isinstance(part, ValuePart):
                writer.reach(part.step)
            elif isinstance(part, ConditionPart):
                writer.check(part.relation, checks.pop(part.relation, part.id))
            for relation in [r for r, asked in checks.items() if not asked and writer.knows(r)]:
                writer.check(relation, checks.pop(relation))
        for relation in checks:
            writer.check(relation, "")
    return WorkedSolution(writer.givens(), tuple(writer.lines))


class _Writer:
    def __init__(self, question: Question, graph: Graph, route: Route, carried: Mapping[str, float]) -> None:
        self._question, self._graph, self._route, self._carried = question, graph, route, carried
        self._values: Values = {**graph.givens, **carried}
        self._done = set(self._values)
        self._used: set[str] = set()
        self.lines: list[Line] = []

    def reach(self, target: str) -> None:
        plan = self._graph.plan(target, self._route, frozenset(self._carried))
        self._values |= self._graph.run(plan, self._carried)
        self._used.add(target)
        for operation in plan.operations:
            for name in operation.outputs:
                if name not in self._done:
                    self._write(name, operation.outputs)

    def knows(self, relation: Relation) -> bool:
        return self._done.issuperset(names_in(relation))

    def check(self, relation: Relation, part: str) -> None:
        names = [name for name in names_in(relation) if name in self._question.units]
        for name in names:
            self.reach(name)
        shown = {name: self._quantity(name, self._si(name)) for name in names}
        for n, side in enumerate(relation.sides):
            if isinstance(side, Name) and side.name in shown and n in (0, len(relation.sides) - 2):
                shown[side.name] = row(symbol(side.name), _EQUALS, shown[side.name])
        true = holds(relation, self._values, self._graph.functions)
        if true and all(isinstance(side, Name | Number) for side in relation.sides):
            head, note = row(formula(relation, shown), Word(", so the condition holds.")), Prose()
        else:
            values = [row(symbol(name), _EQUALS, self._quantity(name, self._unit(name))) for name in names]
            said = (" holds" if true else " does not hold") + (", with:" if values else ".")
            head, note = joined(values, Space(1.5)), Prose(("The condition ", formula(relation), said))
        self.lines.append(Line(head, (), note, parts=(part,) if part else ()))

    def givens(self) -> tuple[Line, ...]:
        fixed = {name: d for name, d in self._graph.definitions.items() if isinstance(d, Fixed)}
        constants = [name for name in CONSTANTS if name not in PURE and name not in self._graph.definitions]
        return tuple(
            Line(symbol(name), _chain(self._stated(name, self._unit(name))), step=name, parts=self._parts(name))
            for name in (*fixed, *constants)
            if name in self._used and name not in self._carried
        )

    def _write(self, name: str, together: tuple[str, ...]) -> None:
        self._done.add(name)
        definition, notes = self._graph.definitions[name], []
        if isinstance(definition, Solve):
            self._solve(definition, together)
            return
        if isinstance(definition, Methods):
            method = dict(self._route).get(name, definition.options[0][0])
            others = [other for other, _ in definition.options if other != method]
            notes.append(f"Method: {method}" + (f" (also accepted: {', '.join(others)})." if others else "."))
            definition = definition.chosen(method)
        if isinstance(definition, Formula):
            sides = self._calculation(name, definition.tree)
            notes += dict.fromkeys(self._remarks(definition.tree))
        else:
            sides = self._stated(name, self._unit(name))
        self.lines.append(Line(symbol(name), _chain(sides), Prose((" ".join(notes),)), name, self._parts(name)))

    def _calculation(self, name: str, tree: Node) -> list[Box]:
        functions, unit = self._graph.functions, self._unit(name)
        tree = written_out(tree, self._values, functions)
        self._used.update(names_in(tree))
        shown = with_tables_named(tree, functions)
        if isinstance(tree, Name | Number):
            return [formula(shown)] * isinstance(tree, Name) + [self._quantity(name, unit)]
        if isinstance(tree, Call) and tree.function in functions and all(isinstance(a, Name) for a in tree.arguments):
            with_units = {used: self._quantity(used, self._unit(used)) for used in names_in(tree)}
            return [formula(shown), formula(shown, with_units), self._quantity(name, unit)]
        absolute = is_absolute(name, self._question)
        tree, values = looked_up(tree, self._values, functions)
        numbers = numbers_for(tree, values, self._question, absolute)
        # The numbers give SI, so that comes first where the result is wanted in another unit.
        natural = parse_unit("degC") if numbers.celsius and absolute else self._si(name)
        results = [natural] * ((natural.scale, natural.offset) != (unit.scale, unit.offset)) + [unit]
        return [formula(shown), formula(tree, numbers.boxes), *(self._quantity(name, u) for u in results)]

    def _remarks(self, tree: Node) -> Iterator[str]:
        functions = self._graph.functions
        for node in walk(tree):
            if isinstance(node, Call) and node.function in functions:
                function = functions[node.function]
                if function.table:
                    yield f"With the {function.table.name} table."
                elif function.valid or not function.formula:  # a correlation, which a lecturer would name
                    yield function.summary

    def _solve(self, solve: Solve, together: tuple[str, ...]) -> None:
        unknowns = [name for name in solve.unknowns if name in together and self._graph.definitions[name] is solve]
        loop = [name for name in together if name not in unknowns and name not in self._done]
        self._done.update(unknowns)
        these = "this equation" if len(unknowns) == 1 else "these equations together"
        note = Prose((f"Solve {these} for ", *_listed(unknowns), ":"))
        equations = []
        for unknown in unknowns:
            sides = solve.equations[solve.unknowns.index(unknown)].sides
            left, right = (written_out(side, self._values, self._graph.functions) for side in sides)
            self._used.update(names_in(left), names_in(right))
            equations.append((left, right))
            self.lines.append(Line(self._shown(left), _chain([self._shown(right)]), note, solves=True))
            note = Prose()
        if loop:
            on = "it" if len(unknowns) == 1 else "them"
            depend = f"depend{'s' * (len(loop) == 1)} on {on}"
            note = Prose(("As ", *_listed(loop), f" {depend}, this takes iteration. It settles at:"))
        else:
            for left, right in equations:
                first, second = (self._with_numbers(side, unknowns) for side in (left, right))
                self.lines.append(Line(first, _chain([second]), solves=True))
        for name in unknowns:
            self.lines.append(Line(symbol(name), _chain(self._found(name)), note, name, self._parts(name), True))
            note = Prose()

    def _shown(self, tree: Node, numbers: Mapping[str, Box] | None = None) -> Box:
        return formula(with_tables_named(tree, self._graph.functions), numbers)

    def _with_numbers(self, side: Node, unknowns: list[str]) -> Box:
        if set(unknowns).isdisjoint(names_in(side)):
            side, values = looked_up(side, self._values, self._graph.functions)
        else:
            values = self._values
        numbers = numbers_for(side, values, self._question, None).boxes
        return self._shown(side, {name: box for name, box in numbers.items() if name not in unknowns})

    def _found(self, name: str) -> list[Box]:
        return [self._quantity(name, self._si(name)), self._quantity(name, self._unit(name))]

    def _stated(self, name: str, unit: Unit) -> list[Box]:
        """As it was given, then in SI."""
        value = self._values[name]
        units = [unit] + [self._si(name)] * (unit.scale != 1 or bool(unit.offset))
        return [quantity(value, each, AS_GIVEN if is_exact(each.from_si(value)) else FIGURES) for each in units]

    def _quantity(self, name: str, unit: Unit) -> Box:
        kelvin = not unit.offset and is_absolute(name, self._question)
        return quantity(self._values[name], unit, FIGURES + kelvin)

    def _unit(self, name: str) -> Unit:
        name = name.removesuffix("′")
        return self._question.units.get(name) or CONSTANTS[name].unit

    def _si(self, name: str) -> Unit:
        unit = self._unit(name)
        usual = si_unit(unit.dimension)
        sign, instead = _LOOK_ALIKES.get(usual.text, ("", ""))
        return parse_unit(instead) if instead and re.search(sign, unit.text) else usual

    def _parts(self, name: str) -> tuple[str, ...]:
        return tuple(part.id for part in self._question.parts if isinstance(part, ValuePart) and part.step == name)


def _chain(sides: list[Box]) -> tuple[Box, ...]:
    """Each side after an equals sign, but none twice."""
    return tuple(row(_EQUALS, side) for side in dict.fromkeys(sides))


def _listed(names: list[str]) -> list[str | Box]:
    pieces = [piece for name in names for piece in (", ", symbol(name))][1:]
    if len(names) > 1:
        pieces[-2] = " and "
    return pieces
