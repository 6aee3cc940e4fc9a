"""The order in which a question's parts are marked."""

from collections.abc import Iterator, Mapping, Sequence

from grader.marking.result import PartResult, Verdict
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


def other_orders(
    order: Sequence[Part], looping: Sequence[ValuePart], results: Mapping[str, PartResult]
) -> Iterator[list[Part]]:
    """A loop has no first step. Where several of its values seem wrong, all may follow from one that seemed to follow
    from them, so each of those is tried as the place where the slip was made."""
    wrong = {part.id for part in looping if results[part.id].verdict is Verdict.WRONG}
    for part in looping if len(wrong) > 1 else ():
        if not wrong.isdisjoint(carried.part for carried in results[part.id].carried):
            others = [other for other in order if other is not part]
            start = min(n for n, other in enumerate(others) if other.id in wrong)
            yield [*others[:start], part, *others[start:]]
