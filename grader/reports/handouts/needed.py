"""What a question paper must tell the student, and what it must not."""

from collections.abc import Iterator

from grader.errors import Finding
from grader.notation.maths import CONSTANTS as PURE
from grader.notation.tree import Call, Node, names_in, walk
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.rubric.questions import PLACEHOLDER
from grader.rubric.source import Place
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Fixed, Solve, names_used, trees_of
from grader.solver.expand import expanded
from grader.solver.function import Table


def set_parts(question: Question) -> list[Part]:
    """A withdrawn part is not put to students."""
    return [part for part in question.parts if not part.void]


def data_names(question: Question) -> list[str]:
    """The givens and constants that no prompt shows: all but the answers, and those that only marking uses."""
    graph = question.graph
    used = {name for tree in _trees(question) for name in names_in(expanded(tree, graph.functions))}
    used.update(name for tree in _trees(question) for name in names_in(tree))
    changes = (change for mistake in question.mistakes for change in mistake.instead.values())
    named = {name for definition in (*graph.definitions.values(), *changes) for name in names_used(definition)}
    shown = {name for text, _ in _texts(question) for name in PLACEHOLDER.findall(text)}
    left_out = shown | _asked(question).keys() | (named - used)
    givens = [name for name, definition in graph.definitions.items() if isinstance(definition, Fixed)]
    constants = [name for name in CONSTANTS if name in used and name not in PURE and name not in graph.definitions]
    return [name for name in (*givens, *constants) if name not in left_out]


def tables_used(question: Question) -> Iterator[Table]:
    functions = question.graph.functions
    for node in (node for tree in _trees(question) for node in walk(tree)):
        if isinstance(node, Call) and node.function in functions and (table := functions[node.function].table):
            yield table


def give_aways(question: Question) -> Iterator[Finding]:
    """Where a paper would have to print a given that is itself an answer."""
    asked = {name: part for name, part in _asked(question).items() if name in question.graph.givens}
    for name, place in _shown(question):
        if name in asked:
            yield place.finding(
                f"The paper would show `{name}` here, and part {asked[name]} asks for it. Take {{{{{name}}}}} out, "
                f"or let the part ask for a step of its own, such as `{name}_asked: {name}`."
            )
    for name in asked.keys() & question.draws.keys():
        yield question.places[name].finding(
            f"Part {asked[name]} asks for `{name}`, which differs between students: a paper can neither show it nor "
            f"leave it out. Let the part ask for a step of its own, such as `{name}_asked: {name}`."
        )


def doubts(question: Question) -> Iterator[Finding]:
    asked = _asked(question)
    for name, place in _shown(question):
        if name in asked and name not in question.graph.givens:
            yield place.finding(f"The paper shows the answer to part {asked[name]} here. Check that you mean it to.")
    for part in set_parts(question):
        if not part.prompt and not isinstance(part, ValuePart | ConditionPart) and not question.prompt:
            yield part.place.finding(f"Part {part.id} has no `prompt`, so the paper does not say what it asks.")


def _asked(question: Question) -> dict[str, str]:
    return {part.step: part.id for part in set_parts(question) if isinstance(part, ValuePart)}


def _texts(question: Question) -> Iterator[tuple[str, Place]]:
    yield question.prompt, question.place / "prompt"
    for part in set_parts(question):
        yield part.prompt, part.place / "prompt"


def _shown(question: Question) -> Iterator[tuple[str, Place]]:
    options = (
        (text, part.place / "options")
        for part in set_parts(question)
        if isinstance(part, ChoicePart)
        for text in part.options.values()
    )
    return ((name, place) for text, place in (*_texts(question), *options) for name in PLACEHOLDER.findall(text))


def _trees(question: Question) -> Iterator[Node]:
    """What a student works with: not the bracket round a root, which would only hint at it."""
    for definition in question.graph.definitions.values():
        if isinstance(definition, Solve):
            yield from (side for equation in definition.equations for side in equation.sides)
        else:
            yield from trees_of(definition)
    for condition in question.valid:
        yield from condition.relation.sides
    for part in question.parts:
        yield from part.relation.sides if isinstance(part, ConditionPart) else ()
