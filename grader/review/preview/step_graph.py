"""A question's givens and steps as boxes and arrows, for the page to draw."""

from collections.abc import Mapping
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
    graph = question.graph.with_givens(givens)
    values, chosen = graph.values(route), dict(route)
    nodes: dict[str, dict[str, Any]] = {}
    edges: list[Edge] = []
    loops: list[Edge] = []
    idle: set[Edge] = set()
    for name, definition in graph.definitions.items():
        methods = [method for method, _ in definition.options] if isinstance(definition, Methods) else []
        given = isinstance(definition, Fixed)
        nodes[name] = _node(
            symbol(name),
            kind="given" if given else "solved" if isinstance(definition, Solve) else "step",
            value=show_quantity(values[name], question.units[name], AS_GIVEN if given else 4),
            parts=[part.id for part in question.parts if isinstance(part, ValuePart) and part.step == name],
            methods=methods,
        ) | {"method": chosen.get(name, methods[0]) if methods else None, "line": question.places[name].line}
        in_use = names_used(definition.chosen(chosen.get(name)) if isinstance(definition, Methods) else definition)
        for used in names_used(definition):
            if used == name or used not in graph.definitions:
                continue
            if isinstance(definition, Solve) and name in graph.upstream(used):
                loops.append((used, name))
            else:
                edges.append((used, name))
            if used not in in_use:
                idle.add((used, name))
    for part in question.parts:
        if isinstance(part, ConditionPart):
            name = f"part {part.id}"  # No step can be called this.
            nodes[name] = _node(formula(part.relation), kind="condition", value="", parts=[part.id], methods=[])
            nodes[name] |= {"method": None, "line": part.place.line}
            edges += [(used, name) for used in dict.fromkeys(names_in(part.relation)) if used in graph.definitions]
    layout = lay_out({name: (node["width"], node["height"]) for name, node in nodes.items()}, edges)
    return {
        "width": layout.width,
        "height": layout.height,
        "nodes": [node | {"name": name, "at": layout.corners[name]} for name, node in nodes.items()],
        "edges": [{"from": a, "to": b, "points": layout.paths[a, b], "idle": (a, b) in idle} for a, b in edges],
        "loops": [{"from": a, "to": b} for a, b in loops],
    }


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
