"""One question's key, for one set of givens, with all that is worth computing only once."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.marking.slips import Slip, Slipped
from grader.rubric.exam import Mistake, Question
from grader.solver.compute import Values
from grader.solver.function import Impossible
from grader.solver.graph import Graph, Plan

NO_PINS: Mapping[str, float] = {}


class Outcome(NamedTuple):
    """One way to arrive at a value for a step."""

    value: float
    graph: Graph
    plan: Plan
    pins: Mapping[str, float]  # the student's own values that it starts from
    values: Values


def outcomes(graph: Graph, step: str, pins: Mapping[str, float] = NO_PINS) -> list[Outcome]:
    """The step's value under each method that can be computed."""
    found = []
    try:
        plans = graph.plans(step, frozenset(pins))
    except Impossible:  # Two mistakes together can form a cycle.
        return []
    for plan in plans:
        try:
            values = graph.run(plan, pins)
        except Impossible:
            continue
        found.append(Outcome(values[step], graph, plan, pins, values))
    return found


@dataclass(frozen=True, eq=False)
class Key:
    question: Question
    graph: Graph
    givens: Mapping[str, float] = field(default_factory=dict)
    # These do not depend on the givens, so all students share them.
    mistaken_graphs: dict[tuple[Mistake, ...], Graph] = field(default_factory=dict)
    bearing: dict[str, tuple[Mistake, ...]] = field(default_factory=dict)
    slips: dict[object, list[Slipped]] = field(default_factory=dict)
    # These do.
    known: dict[tuple[str, tuple[Mistake, ...]], list[Outcome]] = field(default_factory=dict)
    showing: dict[tuple[str, Mistake], bool] = field(default_factory=dict)
    spreads: dict[object, float] = field(default_factory=dict)
    slipped: dict[object, list[tuple[Slip, float]]] = field(default_factory=dict)

    def for_givens(self, givens: Mapping[str, float]) -> "Key":
        if not givens:
            return self
        return Key(
            self.question, self.graph.with_givens(givens), givens, self.mistaken_graphs, self.bearing, self.slips
        )

    def expected(self, step: str, mistakes: tuple[Mistake, ...] = ()) -> list[Outcome]:
        """The step's value by each method, from the givens alone."""
        found = self.known.get((step, mistakes))
        if found is None:
            found = self.known[step, mistakes] = outcomes(self.mistaken(mistakes), step)
        return found

    def mistaken(self, mistakes: tuple[Mistake, ...]) -> Graph:
        """The solution of a student who makes these mistakes."""
        if not mistakes:
            return self.graph
        if mistakes not in self.mistaken_graphs:
            changes = {name: change for mistake in mistakes for name, change in mistake.instead.items()}
            self.mistaken_graphs[mistakes] = self.question.graph.replacing(changes)
        return self.mistaken_graphs[mistakes].with_givens(self.givens)

    def mistakes_on(self, step: str) -> tuple[Mistake, ...]:
        """The named mistakes that can change the step."""
        if step not in self.bearing:
            self.bearing[step] = tuple(
                mistake
                for mistake in self.question.mistakes
                if mistake.graph and not mistake.instead.keys().isdisjoint((step, *mistake.graph.upstream(step)))
            )
        return self.bearing[step]
