"""Reading the figures of the lecturer's own solution."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.errors import did_you_mean
from grader.notation.measure import NO_UNIT, Unit
from grader.notation.quantity import parse_given
from grader.notation.tree import Unreadable
from grader.rubric.exam import Printed
from grader.rubric.kinds.kind import Setting
from grader.rubric.source import Place
from grader.solver.dimensions import Temperature, describe
from grader.solver.function import Impossible
from grader.solver.graph import Graph, Route


def read_printed(entries: Mapping[str, str | dict[str, str]], place: Place, setting: Setting) -> Iterator[Printed]:
    for step, entry in entries.items():
        setting.check_name(step, place / step)
        if step not in setting.graph.definitions:
            continue
        typed = setting.dimensions.types[step]
        for methods, text in entry.items() if isinstance(entry, dict) else [("", entry)]:
            with (at := place / step / methods).reading():
                reading = parse_given(text)
                unit = reading.unit or NO_UNIT
                if unit.dimension != typed.dimension:
                    raise Unreadable(f"`{step}` is {describe(typed.dimension)}, but `{text}` is not. Check its unit.")
                if typed.temperature is Temperature.DIFFERENCE or (
                    typed.temperature is Temperature.EITHER
                    and _nearer_as_a_difference(reading.number, unit, step, setting)
                ):
                    unit = replace(unit, offset=0.0, difference=True)
                # The zeros of 100 may only hold places, but nobody means 140 by it.
                figures = 1 if reading.figures == 1 else max(reading.fewest_figures or reading.figures or 15, 2)
                route = _route(methods, step, setting.graph)
                yield Printed(
                    step,
                    route,
                    text,
                    unit.to_si(reading.number),
                    unit,
                    figures,
                    at,
                )


def _nearer_as_a_difference(number: float, unit: Unit, step: str, setting: Setting) -> bool:
    try:
        value = setting.graph.value(step)
    except Impossible:
        return False
    return abs(number * unit.scale - value) < abs(unit.to_si(number) - value)


def _route(methods: str, step: str, graph: Graph) -> Route:
    names = [name.strip() for name in methods.split("+") if name.strip()]
    offered = [pair for choice in graph.choices(graph.definitions) for pair in choice]
    known = list(dict.fromkeys(method for _, method in offered))
    for name in names:
        if name not in known:
            raise Unreadable(
                f"`{name}` is not a method of this question. {did_you_mean(name, known, 'Check its name.')}"
            )
    bearing = {step, *graph.upstream(step)}
    return tuple((choosing, method) for choosing, method in offered if method in names and choosing in bearing)
