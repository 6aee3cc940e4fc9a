"""The key of a rubric, as data."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from grader.rubric.exam import Question
from grader.rubric.load import load_exam
from grader.solver.graph import MAX_ROUTES, Route, route_name


@dataclass(frozen=True)
class KeyValue:
    """A given or step under one choice of methods. `method` is None where the question offers no choice."""

    question: str
    step: str
    method: str | None
    value: float
    unit: str


def solve(rubric: str | PathLike[str], *, allow_code: bool = False) -> list[KeyValue]:
    """Every given and step under each choice of methods, as `grader solve --json` prints them."""
    rows = []
    for question in load_exam(Path(rubric), allow_code=allow_code).questions:
        for route in _routes(question):
            values = question.graph.values(route)
            for step in question.graph.definitions:
                unit = question.units[step]
                value = float(f"{unit.from_si(values[step]):.12g}")
                rows.append(KeyValue(question.id, step, _name(route) or None, value, unit.text))
    return rows


def _routes(question: Question) -> list[Route]:
    graph = question.graph
    routes = graph.combinations(graph.definitions, MAX_ROUTES + 1)
    if len(routes) <= MAX_ROUTES:
        return list(routes)
    # Choices that never meet in one step need not be listed in every combination.
    default = dict(routes[0])
    return list(
        dict.fromkeys(tuple((default | dict(r)).items()) for step in graph.definitions for r in graph.routes(step))
    )


def _name(route: Route) -> str:
    methods = [method for _, method in route]
    return route_name(route) if len(set(methods)) in (1, len(methods)) else "+".join(methods)
