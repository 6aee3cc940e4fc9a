"""The step graph: a worked solution that can be evaluated under any methods, with any values put in."""

import copy
import math
from collections.abc import Callable, Collection, Container, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice, product

from grader.notation.tree import Name
from grader.solver.compute import Values
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Definition, Fixed, Formula, Methods, names_used, swapped
from grader.solver.function import Function, Impossible
from grader.solver.plan import Compiled, Operation, Planner

Route = tuple[tuple[str, str], ...]
"""A choice of methods, as (step, method) pairs. A step that is not named takes its first method."""

MAX_ROUTES = 512
_MAX_PLANS = 5_000


class StepFailed(Impossible):
    def __init__(self, step: str, cause: Exception) -> None:
        self.step = step
        if isinstance(cause, Impossible):
            super().__init__(str(cause).rstrip("."))
        elif isinstance(cause, ZeroDivisionError):
            super().__init__("it divides by zero")
        elif isinstance(cause, OverflowError):
            super().__init__("it is too large to compute")
        else:
            super().__init__("it takes a root, power or logarithm that has no real value")


@dataclass(frozen=True, slots=True)
class Plan:
    route: Route
    operations: tuple[Operation, ...]
    computed: tuple[str, ...]
    used: frozenset[str]  # the givens and pinned values that the target depends on

    @property
    def effort(self) -> int:
        """Roughly how many steps a run computes: a search goes round its loop a dozen times."""
        return sum(12 * (len(o.outputs) + 1) if o.searches else 1 for o in self.operations)


def route_name(route: Route) -> str:
    return "+".join(dict.fromkeys(method for _, method in route))


def original(name: str) -> str:
    """Where `Graph.replacing` keeps a replaced definition. No formula can spell this name."""
    return f"{name}′"


class Graph:
    """Definitions by name, all values in SI. It never changes; it only remembers the plans that it has made."""

    def __init__(self, definitions: Mapping[str, Definition], functions: Mapping[str, Function]) -> None:
        self.definitions = definitions
        self.functions = functions
        self.altered = False
        everything: dict[str, Definition] = {**CONSTANTS, **definitions}
        self.givens: Values = {name: d.value for name, d in everything.items() if isinstance(d, Fixed)}
        self._plans: dict[tuple[str, frozenset[str]], tuple[Plan, ...]] = {}
        self._single: dict[tuple[str, Route, frozenset[str]], Plan] = {}
        self._compiled = Compiled()
        self._used: dict[str, tuple[str, ...]] = {}
        self._upstream: dict[str, tuple[str, ...]] = {}
        self._routes: dict[str, tuple[Route, ...]] = {}

    def with_givens(self, givens: Mapping[str, float]) -> "Graph":
        """The same solution with one student's givens."""
        if not givens:
            return self
        other = copy.copy(self)
        other.givens = self.givens | {
            original(name) if original(name) in self.definitions else name: value for name, value in givens.items()
        }
        return other

    def replacing(self, changes: Mapping[str, Definition]) -> "Graph":
        """The solution with other definitions. A formula that uses its own name (`D: D/2`) means the old value."""
        definitions = dict(self.definitions)
        for name, definition in changes.items():
            old = self.definitions.get(name) or CONSTANTS[name]
            if isinstance(old, Fixed) or (isinstance(definition, Formula) and name in names_used(definition)):
                definitions[original(name)] = old
            if isinstance(definition, Formula):
                definition = Formula(swapped(definition.tree, Name(name), Name(original(name))))
            definitions[name] = definition
        other = Graph(definitions, self.functions)
        other.altered = True
        other._compiled = self._compiled
        if changes.keys() <= self.definitions.keys():  # A replaced constant is a new name for the steps that use it.
            other._used = {name: uses for name, uses in self._used.items() if name not in changes}
        return other

    def upstream(self, name: str) -> tuple[str, ...]:
        """The givens and steps that `name` depends on under any method, nearest first."""
        if name not in self._upstream:
            found = [name]
            for current in found:
                found += [used for used in self._uses(current) if used not in found]
            self._upstream[name] = tuple(found[1:])
        return self._upstream[name]

    def choices(self, names: Iterable[str]) -> list[list[tuple[str, str]]]:
        """For each of these steps that has methods, its (step, method) pairs."""
        wanted = set(names)
        return [
            [(name, method) for method, _ in definition.options]
            for name, definition in self.definitions.items()
            if name in wanted and isinstance(definition, Methods)
        ]

    def combinations(self, names: Iterable[str], most: int | None = None) -> tuple[Route, ...]:
        """Every choice of methods for these steps, or the first `most`; the default comes first."""
        choices = self.choices(names)
        leader = {step: getattr(self.definitions[step], "like", None) or step for (step, _), *_ in choices}
        free = {leader[choice[0][0]]: [method for _, method in choice] for choice in choices}
        picks = (dict(zip(free, methods, strict=True)) for methods in islice(product(*free.values()), most))
        return tuple(tuple((step, pick[leader[step]]) for step in leader) for pick in picks)

    def routes(self, name: str) -> tuple[Route, ...]:
        """Every choice of methods that bears on `name`, the default first."""
        if name not in self._routes:
            self._routes[name] = self.combinations((name, *self.upstream(name)))
        return self._routes[name]

    def frontier(self, target: str, known: Container[str]) -> frozenset[str]:
        """The known values that `target` is computed from: those that no other known value stands in front of."""
        seen, stack, found = {target}, [target], list[str]()
        while stack:
            for name in self._uses(stack.pop()):
                if name not in seen:
                    seen.add(name)
                    (found if name in known else stack).append(name)
        return frozenset(found)

    def plans(self, target: str, pinned: frozenset[str] = frozenset()) -> tuple[Plan, ...]:
        """One plan per choice of methods that still matters once `pinned` are known, the default first."""
        plans = self._plans.get((target, pinned))
        if plans is None:
            every = (self.plan(target, route, pinned) for route in self.routes(target))
            if len(self._plans) > _MAX_PLANS:
                self._plans.clear()
            plans = self._plans[target, pinned] = tuple({plan.route: plan for plan in every}.values())
        return plans

    def plan(self, target: str, route: Route, pinned: frozenset[str]) -> Plan:
        """The plan for one choice of methods."""
        plan = self._single.get((target, route, pinned))
        if plan is None:
            if len(self._single) > _MAX_PLANS:
                self._single.clear()
            plan = self._single[target, route, pinned] = self._plan([target], route, pinned)
        return plan

    def _plan(self, targets: Iterable[str], route: Route, pinned: Collection[str]) -> Plan:
        planner = Planner(self.definitions, self.functions, dict(route), self.altered or bool(pinned), self._compiled)
        operations = tuple(planner.plan(targets, [*self.givens, *pinned]))
        computed = tuple(output for operation in operations for output in operation.outputs)
        used = frozenset(targets).union(*(operation.inputs for operation in operations)).difference(computed)
        return Plan(tuple(pair for pair in route if pair[0] in computed), operations, computed, used)

    def _uses(self, name: str) -> tuple[str, ...]:
        uses = self._used.get(name)
        if uses is None:
            uses = self._used[name] = tuple(n for n in names_used(self.definitions[name]) if n in self.definitions)
        return uses

    def run(self, plan: Plan, pins: Mapping[str, float], adjust: Callable[[str, float], float] | None = None) -> Values:
        """The givens, the pins and all that the plan computes. `adjust` may change each result, as rounding would."""
        values = {**self.givens, **pins}
        for operation in plan.operations:
            try:
                value = operation.compute(values)
                if not math.isfinite(value):
                    raise OverflowError
            except (ValueError, ArithmeticError) as error:
                raise StepFailed(operation.name, error) from None
            values[operation.name] = adjust(operation.name, value) if adjust else value
        return values

    def value(self, target: str, route: Route = (), pins: Mapping[str, float] | None = None) -> float:
        """One step, taking `pins` as they are instead of computing them. Raises Impossible."""
        return self.run(self.plan(target, route, frozenset(pins or ())), pins or {})[target]

    def values(self, route: Route = (), pins: Mapping[str, float] | None = None) -> Values:
        """Every given and step, and the constants. Raises Impossible."""
        return self.run(self._plan(self.definitions, route, pins or {}), pins or {})

    def order(self, route: Route = ()) -> tuple[str, ...]:
        """The steps, each after those that it uses; an implicit step comes before the steps of its loop."""
        return self._plan(self.definitions, route, ()).computed
