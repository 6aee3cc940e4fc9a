"""The order in which a question's parts are marked."""

from grader.notation.tree import names_in
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart


def marking_order(question: Question) -> tuple[Part, ...]:
    """The rubric's order, except that a part waits for those whose values it is computed from."""
    graph = question.graph

    def sources(part: Part) -> set[str]:
        if isinstance(part, ValuePart):
            return {step for step in graph.upstream(part.step) if part.step not in graph.upstream(step)}
        if isinstance(part, ConditionPart):
            names = [name for name in names_in(part.relation) if name in graph.definitions]
            return {*names, *(step for name in names for step in graph.upstream(name))}
        return set()

    ordered: dict[str, Part] = {}

    def place(part: Part) -> None:
        if part.id not in ordered:
            needed = sources(part)
            for other in question.parts:
                if isinstance(other, ValuePart) and other.step in needed:
                    place(other)
            ordered[part.id] = part

    for part in question.parts:
        place(part)
    return tuple(ordered.values())


def looping_parts(question: Question) -> tuple[ValuePart, ...]:
    """Those in the loop of an implicit step, where a value can follow from one that is marked after it."""
    upstream = question.graph.upstream
    values = [part for part in question.parts if isinstance(part, ValuePart)]
    return tuple(p for p in values if any(o.step in upstream(p.step) and p.step in upstream(o.step) for o in values))
