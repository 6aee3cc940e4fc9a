"""Marking a part that asks whether a condition holds."""

from collections.abc import Iterator, Mapping

from grader.marking.conclusion import says_it_holds
from grader.marking.progress import Progress
from grader.marking.result import Carried, PartResult, Verdict
from grader.marking.wording import follows_from, for_review
from grader.notation.tree import Number, Relation, Unreadable, names_in
from grader.rubric.kinds.condition import ConditionPart
from grader.solver.compute import holds
from grader.solver.function import Impossible
from grader.solver.graph import Graph

HOLDS = "the condition holds"
FAILS = "the condition does not hold"


def mark_condition(part: ConditionPart, answer: str, progress: Progress) -> PartResult:
    match part.relation:
        case Relation((_, Number(value)), (direction,)):
            limit: tuple[str, float] | None = (direction, value)
        case _:
            limit = None
    try:
        claim = says_it_holds(answer, limit)
    except Unreadable as error:
        return for_review(part, answer, str(error))
    result = PartResult(part.id, answer, Verdict.CORRECT, part.max, part.max, "Correct.", HOLDS if claim else FAILS)
    graph, own = progress.key.graph, progress.own
    on_key = set(truths(graph, part.relation, {}))
    if claim in on_key:
        return result
    if not on_key:
        return for_review(part, answer, "The solution cannot be computed with your givens.")
    names = [name for name in names_in(part.relation) if name in graph.definitions]
    used = sorted({step for name in names for step in ([name] if name in own else graph.frontier(name, own))})
    if part.follow_through and used and claim in truths(graph, part.relation, {s: own[s].typed for s in used}):
        return result._replace(
            verdict=Verdict.FOLLOW_THROUGH,
            marks=round(part.max * part.follow_through, 6),
            reason=follows_from([own[step].part for step in used], rounding=False, share=part.follow_through),
            carried=tuple(Carried(own[step].part, step, own[step].typed) for step in used),
        )
    return result._replace(verdict=Verdict.WRONG, marks=0.0, reason="The numbers do not support this conclusion.")


def truths(graph: Graph, relation: Relation, pins: Mapping[str, float]) -> Iterator[bool]:
    """Whether the relation holds, under each choice of methods that can be computed."""
    names = [name for name in names_in(relation) if name in graph.definitions]
    bearing = {*names, *(step for name in names for step in graph.upstream(name))}
    for route in graph.combinations(bearing):
        try:
            values = graph.givens | {name: graph.value(name, route, pins) for name in names}
            yield holds(relation, values, graph.functions)
        except (Impossible, ValueError, ArithmeticError):
            continue
