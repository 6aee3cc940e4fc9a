"""The order in which to compute steps, for one choice of methods and of values that are already known."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from grader.notation.tree import names_in
from grader.solver.compute import Compute, Values, computer, explicit_computer
from grader.solver.definitions import Definition, Explicit, Methods, Solve, bracket_trees, names_used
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


Compiled = dict[tuple[str, int], tuple[Explicit, Operation]]
"""By name and identity of definition. It holds the definition, so that the identity is not used again."""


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
            first = [used for tree in bracket_trees(definition) for used in names_in(tree)]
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
        if key not in self.compiled:
            compute = explicit_computer(definition, self.functions)
            self.compiled[key] = definition, Operation(name, compute, names_used(definition), (name,))
        return self.compiled[key][1]

    def _implicit(self, solve: Solve, done: set[str]) -> list[Operation]:
        """What the equations need that does not depend on the unknowns, and then the search itself."""
        # An unknown whose value is known (a student's own) takes its equation out of the system.
        free = [
            n for n, unknown in enumerate(solve.unknowns) if unknown not in done and self.definitions[unknown] is solve
        ]
        unknowns = [solve.unknowns[n] for n in free]
        needed = [name for n in free for name in names_in(solve.equations[n])]
        before: list[Operation] = []
        loop: list[Operation] = []
        varying = set(unknowns)
        for operation in self.plan(needed, done | varying):
            if not varying.isdisjoint(operation.inputs):
                loop.append(operation)
                varying.update(operation.outputs)
            else:
                before.append(operation)
        sides = [[computer(side, self.functions) for side in solve.equations[n].sides] for n in free]
        ends = [[explicit_computer(end, self.functions) for end in solve.brackets[n]] for n in free]
        inputs = {*needed, *(name for operation in loop for name in operation.inputs)}
        inputs.update(name for tree in bracket_trees(solve) for name in names_in(tree))
        outputs = (*unknowns, *(output for operation in loop for output in operation.outputs))
        search = _search(unknowns, loop, sides, ends, self.widen)
        return [*before, Operation(unknowns[0], search, tuple(sorted(inputs - varying)), outputs, searches=True)]


def _search(
    unknowns: list[str], loop: list[Operation], sides: list[list[Compute]], ends: list[list[Compute]], widen: bool
) -> Callable[[Values], float]:
    steps = [(operation.name, operation.compute) for operation in loop]

    def search(values: Values) -> float:
        def trial(guesses: Sequence[float]) -> list[tuple[float, float]]:
            values.update(zip(unknowns, guesses, strict=True))
            for name, compute in steps:
                values[name] = compute(values)
            return [(left(values), right(values)) for left, right in sides]

        def residual(guess: float) -> float:
            [(left, right)] = trial((guess,))
            return left - right

        brackets = [(low(values), high(values)) for low, high in ends]
        if len(unknowns) == 1:
            roots = [find_root(residual, *brackets[0], widen=widen)]
        else:
            roots = find_roots(trial, brackets, widen=widen)
        trial(roots)
        return roots[0]

    return search
