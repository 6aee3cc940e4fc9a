"""The order in which to compute steps, for one choice of methods and of values that are already known."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.notation.tree import names_in
from grader.solver.compute import Compute, Values, computer, explicit_computer
from grader.solver.definitions import Definition, Explicit, Methods, Solve, names_used
from grader.solver.function import Function, Impossible
from grader.solver.roots import find_root, find_roots


@dataclass(frozen=True, slots=True)
class Operation:
    """Computes `name`. For an implicit step, `compute` also leaves the other `outputs` in the values."""

    name: str
    compute: Compute
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    searches: bool = False


class Equation(NamedTuple):
    """One unknown's equation and bracket, ready to compute."""

    left: Compute
    right: Compute
    low: Compute
    high: Compute
    inputs: tuple[str, ...]
    bracket_inputs: tuple[str, ...]


@dataclass(frozen=True)
class Compiled:
    """Shared by related graphs. Each entry is found by its definition's identity, and holds it to keep that unique."""

    explicit: dict[tuple[str, int], tuple[Explicit, Operation]] = field(default_factory=dict)
    implicit: dict[int, tuple[Solve, list[Equation]]] = field(default_factory=dict)


@dataclass(frozen=True)
class Planner:
    definitions: Mapping[str, Definition]
    functions: Mapping[str, Function]
    methods: Mapping[str, str]
    widen: bool
    compiled: Compiled

    def plan(self, targets: Iterable[str], known: Iterable[str]) -> list[Operation]:
        operations: list[Operation] = []
        done = set(known)
        for target in targets:
            self._visit(target, done, operations, ())
        return operations

    def _visit(self, name: str, done: set[str], operations: list[Operation], path: tuple[str, ...]) -> None:
        if name in done:
            return
        if name in path:
            raise Impossible(f"`{name}` depends on itself")
        definition = self.definitions[name]
        if isinstance(definition, Methods):
            definition = definition.chosen(self.methods.get(name))
        if isinstance(definition, Solve):
            first = [used for equation in self._equations(definition) for used in equation.bracket_inputs]
        else:
            first = list(self._explicit(name, definition).inputs)
        for used in first:
            self._visit(used, done, operations, (*path, name))
        if name in done:  # It lies in the loop of an implicit step that was just planned.
            return
        added = (
            self._implicit(definition, done) if isinstance(definition, Solve) else [self._explicit(name, definition)]
        )
        operations += added
        done.update(output for operation in added for output in operation.outputs)

    def _explicit(self, name: str, definition: Explicit) -> Operation:
        key = (name, id(definition))
        if key not in self.compiled.explicit:
            compute = explicit_computer(definition, self.functions)
            self.compiled.explicit[key] = definition, Operation(name, compute, names_used(definition), (name,))
        return self.compiled.explicit[key][1]

    def _equations(self, solve: Solve) -> list[Equation]:
        if id(solve) not in self.compiled.implicit:
            equations = []
            for equation, (low, high) in zip(solve.equations, solve.brackets, strict=True):
                left, right = (computer(side, self.functions) for side in equation.sides)
                lowest, highest = (explicit_computer(end, self.functions) for end in (low, high))
                ends = names_used(low) + names_used(high)
                equations.append(Equation(left, right, lowest, highest, names_in(equation), ends))
            self.compiled.implicit[id(solve)] = solve, equations
        return self.compiled.implicit[id(solve)][1]

    def _implicit(self, solve: Solve, done: set[str]) -> list[Operation]:
        """What the equations need that does not depend on the unknowns, and then the search itself."""
        # An unknown whose value is known (a student's own) takes its equation out of the system.
        free = [
            n for n, unknown in enumerate(solve.unknowns) if unknown not in done and self.definitions[unknown] is solve
        ]
        unknowns = [solve.unknowns[n] for n in free]
        equations = [self._equations(solve)[n] for n in free]
        needed = [name for equation in equations for name in equation.inputs]
        before: list[Operation] = []
        loop: list[Operation] = []
        varying = set(unknowns)
        for operation in self.plan(needed, done | varying):
            if not varying.isdisjoint(operation.inputs):
                loop.append(operation)
                varying.update(operation.outputs)
            else:
                before.append(operation)
        inputs = {*needed, *(name for operation in loop for name in operation.inputs)}
        inputs.update(name for equation in equations for name in equation.bracket_inputs)
        outputs = (*unknowns, *(output for operation in loop for output in operation.outputs))
        search = _search(unknowns, loop, equations, self.widen)
        return [*before, Operation(unknowns[0], search, tuple(sorted(inputs - varying)), outputs, searches=True)]


def _search(unknowns: list[str], loop: list[Operation], equations: list[Equation], widen: bool) -> Compute:
    steps = [(operation.name, operation.compute) for operation in loop]
    unknown, left, right = unknowns[0], equations[0].left, equations[0].right

    def one(values: Values) -> float:
        def residual(guess: float) -> float:
            values[unknown] = guess
            for name, compute in steps:
                values[name] = compute(values)
            return left(values) - right(values)

        return find_root(residual, equations[0].low(values), equations[0].high(values), widen=widen)

    def several(values: Values) -> float:
        def sides(guesses: Sequence[float]) -> list[tuple[float, float]]:
            values.update(zip(unknowns, guesses, strict=True))
            for name, compute in steps:
                values[name] = compute(values)
            return [(equation.left(values), equation.right(values)) for equation in equations]

        return find_roots(sides, [(e.low(values), e.high(values)) for e in equations], widen=widen)[0]

    # Both finders try the root last, which leaves the loop's steps at their values there.
    return one if len(unknowns) == 1 else several
