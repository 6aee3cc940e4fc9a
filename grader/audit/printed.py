"""Comparing the figures of the lecturer's own solution with the computed ones."""

import math
from collections.abc import Iterator, Sequence

from grader.errors import Finding
from grader.marking.closeness import DEFAULT, WIDEST, Meant, fits_by_default
from grader.marking.key import Key, Outcome, outcomes
from grader.marking.wording import listed
from grader.notation.show import show_quantity
from grader.rubric.exam import Printed
from grader.solver.compute import computer
from grader.solver.definitions import Solve
from grader.solver.function import Impossible
from grader.solver.graph import Route, route_name


def printed_errata(key: Key) -> Iterator[Finding]:
    """Each figure that neither rounding nor a hand iteration explains."""
    figures = key.question.printed
    sound = [f for f in figures if _agrees(f, key, key.expected(f.step)) or _is_a_fair_trial(f, key)]
    while more := [f for f in figures if f not in sound and _follows(f, key, sound)]:
        sound += more
    for figure in figures:
        if figure in sound:
            continue
        candidates = _on_route(figure, key.expected(figure.step))
        nearest = min(candidates, key=lambda outcome: abs(outcome.value - figure.value))
        size = abs(nearest.value - figure.unit.offset)
        off = f" ({abs(figure.value - nearest.value) / size:.1%} off)" if size else ""
        by = f" by {route_name(nearest.plan.route)}" if nearest.plan.route else ""
        sources = [
            step for step in _follows(figure, key, figures) if any(f.step == step and f not in sound for f in figures)
        ]
        cure = f"It follows from the printed {listed(sources)}." if sources else "Check your solution, and this step."
        yield figure.place.finding(
            f"`{figure.step}` is printed as {figure.text}, but comes to "
            f"{show_quantity(nearest.value, figure.unit)}{by}{off}. {cure}"
        )


def _compatible(first: Route, second: Route) -> bool:
    chosen = dict(first)
    return all(chosen.get(step, method) == method for step, method in second)


def _on_route(figure: Printed, found: list[Outcome]) -> list[Outcome]:
    return [outcome for outcome in found if _compatible(figure.route, outcome.plan.route)]


def _agrees(figure: Printed, key: Key, found: list[Outcome]) -> bool:
    meant = Meant(figure.value, figure.unit.from_si(figure.value), figure.unit, figure.figures, None)
    return any(
        fits_by_default(figure.step, figure.unit, meant, outcome, key, figures=figure.figures)
        for outcome in _on_route(figure, found)
    )


def _follows(figure: Printed, key: Key, others: Sequence[Printed]) -> list[str]:
    """The printed steps from which the figure follows, if it does."""
    known = {f.step: f.value for f in others if f.step != figure.step and _compatible(figure.route, f.route)}
    trials = {step for step in known if isinstance(key.graph.definitions[step], Solve)}
    for steps in (known, trials):
        pins = {step: known[step] for step in sorted(key.graph.frontier(figure.step, steps))}
        if pins and _agrees(figure, key, outcomes(key.graph, figure.step, pins)):
            return list(pins)
    return []


def _is_a_fair_trial(figure: Printed, key: Key) -> bool:
    """A hand iteration stops once the equation nearly balances."""
    solve = key.graph.definitions[figure.step]
    if not isinstance(solve, Solve) or len(solve.unknowns) > 1:
        return False
    for outcome in _on_route(figure, key.expected(figure.step)):
        try:
            values = key.graph.values(outcome.plan.route, {figure.step: figure.value})
        except Impossible:
            continue
        left, right = (computer(side, key.graph.functions)(values) for side in solve.equations[0].sides)
        if math.isclose(figure.value, outcome.value, rel_tol=DEFAULT) and math.isclose(left, right, rel_tol=WIDEST):
            return True
    return False
