"""How a synthetic student calculates. It uses the solver alone, so what it is owed is known apart from the marking."""

import math
from dataclasses import dataclass
from random import Random

from grader.rubric.exam import Question
from grader.rubric.kinds.value import ValuePart
from grader.solver.function import Impossible
from grader.solver.graph import Graph, Route


@dataclass(frozen=True)
class Worked:
    value: float  # in SI, already rounded
    figures: int
    slipped: bool


def value_parts(question: Question) -> list[ValuePart]:
    """Each after those that it is computed from."""
    parts = [part for part in question.parts if isinstance(part, ValuePart)]
    return sorted(parts, key=lambda part: len({part.step, *question.graph.upstream(part.step)}))


def work(question: Question, graph: Graph, rng: Random, slip_rate: float, blank_rate: float) -> dict[str, Worked]:
    """An honest script: any method, some slips, and every later value computed rightly from the student's own."""
    route = tuple(rng.choice(choice) for choice in graph.choices(graph.definitions))
    parts = value_parts(question)
    figures = rng.choice((3, 3, 4, 5))
    carries_rounded = rng.random() < 0.5
    slips: dict[str, float] = {}
    for part in parts:
        if rng.random() < slip_rate and (slipped := _slip(part, question, graph, route, slips, rng)) is not None:
            slips[part.step] = _rounded(part, slipped, _figures(part, slipped, figures))
    pins = dict(slips)
    worked = {}
    for part in parts:
        try:
            value = graph.value(part.step, route, pins)
        except Impossible:
            continue
        if part.step in slips or rng.random() >= blank_rate:
            digits = _figures(part, value, figures)
            worked[part.id] = Worked(_rounded(part, value, digits), digits, part.step in slips)
            in_a_loop = any(part.step in graph.upstream(step) for step in graph.upstream(part.step))
            if carries_rounded and not in_a_loop:
                pins[part.step] = worked[part.id].value
    return worked


def guess(question: Question, rng: Random, spread: float) -> dict[str, Worked]:
    """Three figures, anywhere within a factor of `spread` of the key."""
    guesses = {}
    for part in value_parts(question):
        number = part.unit.from_si(question.graph.value(part.step)) * spread ** rng.uniform(-1, 1)
        guesses[part.id] = Worked(_rounded(part, part.unit.to_si(number), 3), 3, True)
    return guesses


def _slip(
    part: ValuePart, question: Question, graph: Graph, route: Route, slips: dict[str, float], rng: Random
) -> float | None:
    """A value that is plainly wrong, yet lets the student go on. One that another reading makes right is no slip."""
    try:
        number = part.unit.from_si(graph.value(part.step, route, slips)) * rng.uniform(1.2, 2.5) ** rng.choice((-1, 1))
        value = part.unit.to_si(number)
        values = graph.values(route, {**slips, part.step: value})
        graphs = [graph, *(mistake.graph for mistake in question.mistakes if mistake.graph)]
        others = [g.value(part.step, r, pins) for g in graphs for r in g.routes(part.step) for pins in ({}, slips)]
    except Impossible:
        return None
    width = part.tolerance.width(value, part.unit) if part.tolerance else 0.0
    below_zero = any(typed.shift and typed.temperature and values[name] <= 0 for name, typed in question.types.items())
    near = any(abs(value - other) <= 0.12 * abs(value - part.unit.offset) + 2 * width for other in others)
    return None if near or below_zero else value


def _figures(part: ValuePart, value: float, figures: int) -> int:
    """As many as the student likes, or as the part's stated tolerance calls for."""
    while part.tolerance and figures < 8:
        if abs(_rounded(part, value, figures) - value) <= part.tolerance.width(value, part.unit) / 3:
            break
        figures += 1
    return part.figures or figures


def _rounded(part: ValuePart, value: float, figures: int) -> float:
    number = part.unit.from_si(value)
    return part.unit.to_si(float(f"{number:.{figures}g}")) if math.isfinite(number) else value
