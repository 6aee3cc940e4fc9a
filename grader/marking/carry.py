"""The ways in which a student may have carried their own values forward. Their number is bounded."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import combinations, islice
from typing import NamedTuple

from grader.marking.key import Key, Outcome
from grader.notation.tree import walk
from grader.rubric.kinds.value import ValuePart
from grader.solver.compute import Values, computer
from grader.solver.definitions import trees_of
from grader.solver.dimensions import Temperature
from grader.solver.graph import Graph

_MOST_MIXES = 14
_MOST_OMISSIONS = 7
_VANISHING = 0.01


class Own(NamedTuple):
    """A student's value for a step."""

    part: str
    typed: float
    exact: float  # the unrounded value that it matched; as typed if it matched none
    right: bool  # it is the key's, or comes from the key's by rounding alone
    slip: bool  # it matched nothing, so a new line of working starts here
    play: float  # how far a slip's own unrounded value may be from the typed one
    rests_on: frozenset[str]  # the steps that it follows from
    mistakes: frozenset[str]  # the named mistakes that are in it


def pass_on_sources(own: dict[str, Own], step: str) -> None:
    """What follows from `step` also rests on all that it was found to follow from, and so cannot vouch for those."""
    for name, value in own.items():
        if step in value.rests_on:
            own[name] = value._replace(rests_on=value.rests_on | own[step].rests_on)


def likely_pins(graph: Graph, step: str, own: Mapping[str, Own]) -> Iterator[dict[str, float]]:
    """The student used their latest values: each either as typed, or with the digits that their calculator kept."""
    nearest = sorted(graph.frontier(step, own))
    if not nearest:
        return
    typed = {name: own[name].typed for name in nearest}
    yield typed
    shortened = [name for name in nearest if abs(own[name].exact - own[name].typed) > 1e-9 * abs(own[name].typed)]
    mixes = (mix for count in range(len(shortened), 0, -1) for mix in combinations(shortened, count))
    for mix in islice(mixes, 1 + _MOST_MIXES):
        yield typed | {name: own[name].exact for name in mix}
    slips = graph.frontier(step, {name for name, value in own.items() if value.slip})
    if slips and slips != typed.keys():
        yield {name: own[name].typed for name in sorted(slips)}


def unlikely_pins(graph: Graph, step: str, own: Mapping[str, Own]) -> Iterator[dict[str, float]]:
    """The student went round a loop again with their slips, or miscopied some wrong values but carried others."""
    slips = [name for name in graph.upstream(step) if name in own and own[name].slip]
    if any(step in graph.upstream(name) for name in slips):
        yield {name: own[name].typed for name in sorted(graph.frontier(step, slips))}
    omissions = (omitted for count in range(1, len(slips)) for omitted in combinations(slips, count))
    seen = {graph.frontier(step, own)}
    for omitted in islice(omissions, _MOST_OMISSIONS):
        kept = {name for name, value in own.items() if name not in omitted and value.rests_on.isdisjoint(omitted)}
        nearest = graph.frontier(step, kept)
        if nearest and nearest not in seen:
            seen.add(nearest)
            yield {name: own[name].typed for name in sorted(nearest)}


def trivial(outcome: Outcome, part: ValuePart, key: Key) -> bool:
    """Whether the student's values leave nothing to calculate, or lead below absolute zero."""
    step = part.step
    expected = key.expected(step)
    right = next((o for o in expected if o.plan.route == outcome.plan.route), expected[0]).values
    values, types = outcome.values, key.question.types
    if any(values[name] == 0 != right.get(name, 0) for name in outcome.plan.computed):
        return True
    if part.temperature is Temperature.ABSOLUTE and outcome.value <= 0:
        return True
    dimension = types[step].dimension
    for name in (*outcome.plan.used, *outcome.plan.computed):
        # The answer merely repeats one of its inputs, which the key does not.
        share = 1e-4 if name in key.graph.givens else 1e-9
        repeats = abs(outcome.value - values[name]) < share * abs(right[step] - right.get(name, right[step]))
        if repeats and name in types and types[name].dimension == dimension and (dimension.powers or share < 1e-4):
            return _loses_a_term(outcome, right)
    return False


def _loses_a_term(outcome: Outcome, right: Values) -> bool:
    """Whether a piece of a formula all but vanishes. If none does, a repeat is chance, as in 10 - 5 = 5."""
    graph = outcome.graph
    trees = (tree for step in outcome.plan.computed for tree in trees_of(graph.definitions[step]))
    for node in (node for tree in trees for node in walk(tree)):
        compute = computer(node, graph.functions)
        with suppress(KeyError, ValueError, ArithmeticError):  # It belongs to a method that was not taken.
            if abs(compute(outcome.values)) < _VANISHING * abs(compute(right)):
                return True
    return False
