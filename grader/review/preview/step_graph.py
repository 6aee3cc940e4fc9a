"""A question's givens and steps as boxes and arrows, for the page to draw."""

from collections.abc import Iterator, Mapping
from typing import Any

from grader.notation.show import show_quantity
from grader.notation.tree import names_in
from grader.reports.typeset.boxes import Box, width
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.quantities import AS_GIVEN
from grader.reports.typeset.symbols import symbol
from grader.review.model_answer import typeset
from grader.review.preview.layout import Edge, lay_out
from grader.rubric.exam import Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.definitions import Fixed, Methods, Solve, names_used
from grader.solver.graph import Route

# In pixels, to suit preview.css.
_EM, _CHARACTER, _PADDING, _LINE, _METHOD = 16.0, 6.6, 16.0, 18.0, 21.0


def step_graph(question: Question, givens: Mapping[str, float], route: Route) -> dict[str, Any]:
    nodes = dict(_nodes(question, givens, route))
    down, back = _arrows(question)
    sizes = {name: (node["width"], node["height"]) for name, node in nodes.items()}
    layout = lay_out(sizes, list(dict.fromkeys([*down, *((b, a) for a, b in back)])))

    def kind(used: str, name: str) -> str:
        definition = question.graph.definitions.get(name)
        idle = isinstance(definition, Methods) and used not in names_used(definition.chosen(dict(route).get(name)))
        return "idle" if idle else "used"

    return {
        "width": layout.width,
        "height": layout.height,
        "nodes": [node | {"name": name, "at": layout.corners[name]} for name, node in nodes.items()],
        "edges": [
            *({"from": a, "to": b, "points": layout.paths[a, b], "kind": kind(a, b)} for a, b in down),
            *({"from": a, "to": b, "points": layout.paths[b, a][::-1], "kind": "loop"} for a, b in back),
        ],
    }


def _conditions(question: Question) -> dict[str, ConditionPart]:
    """By a name that no step can have."""
    return {f"part {part.id}": part for part in question.parts if isinstance(part, ConditionPart)}


def _arrows(question: Question) -> tuple[list[Edge], list[Edge]]:
    """Those that can point down, and those that close the loop of an implicit step."""
    definitions = question.graph.definitions
    uses = {name: names_used(definition) for name, definition in definitions.items()}
    uses |= {name: tuple(dict.fromkeys(names_in(part.relation))) for name, part in _conditions(question).items()}
    down: list[Edge] = []
    back: list[Edge] = []
    after: dict[str, list[str]] = {name: [] for name in uses}
    # Implicit steps last: all others are free of cycles, so only their arrows are ever turned round.
    for name in sorted(uses, key=lambda name: isinstance(definitions.get(name), Solve)):
        below = [name]
        for step in below:
            below += [other for other in after[step] if other not in below]
        for used in (used for used in uses[name] if used != name and used in definitions):
            if used in below:
                back.append((used, name))
            else:
                down.append((used, name))
                after[used].append(name)
    return down, back


def _nodes(question: Question, givens: Mapping[str, float], route: Route) -> Iterator[tuple[str, dict[str, Any]]]:
    values = question.graph.with_givens(givens).values(route)
    for name, definition in question.graph.definitions.items():
        methods = [method for method, _ in definition.options] if isinstance(definition, Methods) else []
        given = isinstance(definition, Fixed)
        node = _node(
            symbol(name),
            kind="given" if given else "solved" if isinstance(definition, Solve) else "step",
            value=show_quantity(values[name], question.units[name], AS_GIVEN if given else 4),
            parts=[part.id for part in question.parts if isinstance(part, ValuePart) and part.step == name],
            methods=methods,
        )
        method = dict(route).get(name, methods[0]) if methods else None
        yield name, node | {"method": method, "line": question.places[name].line}
    for name, part in _conditions(question).items():
        node = _node(formula(part.relation), kind="condition", value="", parts=[part.id], methods=[])
        yield name, node | {"method": None, "line": part.place.line}


def _node(label: Box, *, kind: str, value: str, parts: list[str], methods: list[str]) -> dict[str, Any]:
    head = _EM * width(label) + sum(_CHARACTER * len(part) + 14 for part in parts)
    widest = max(head, _CHARACTER * len(value), *(_CHARACTER * len(method) + 14 for method in methods))
    return {
        "label": typeset(label),
        "kind": kind,
        "value": value,
        "parts": parts,
        "methods": methods,
        "width": round(max(widest + _PADDING, 44)),
        "height": 11 + 2 * _LINE + _METHOD * len(methods),
    }
