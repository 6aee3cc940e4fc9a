"""Whether the solution stays where its models hold, for the model's givens and for students' own."""

from collections.abc import Iterator, Mapping

from grader.errors import Finding
from grader.marking.condition import truths
from grader.marking.key import Key
from grader.notation.formula import parse_relation
from grader.notation.show import show_number, show_quantity
from grader.notation.tree import Call, Relation, names_in, walk
from grader.rubric.exam import Exam, Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.rubric.source import Place
from grader.rubric.steps import failures
from grader.solver.compute import computer, holds
from grader.solver.definitions import Methods, Solve, trees_of
from grader.solver.graph import route_name

VARIANTS = 40

Breach = tuple[Place, str]


def breaches(key: Key) -> Iterator[Breach]:
    question = key.question
    for condition in question.valid:
        if False in truths(key.graph, condition.relation, {}):
            yield condition.place, f"The solution relies on `{condition.text}`, but {_values(key, condition.relation)}."
    for n, part in enumerate(question.parts):
        # As the last word of a question, "it does not hold" is just the answer.
        goes_on = any(isinstance(later, ValuePart) for later in question.parts[n:])
        if (
            isinstance(part, ConditionPart)
            and goes_on
            and not part.stop
            and False in truths(key.graph, part.relation, {})
        ):
            yield (
                part.place / "condition",
                f"`{part.text}` does not hold: {_values(key, part.relation)}. If students may stop here, "
                "list the later parts under `stop`.",
            )
    for step in key.graph.definitions:
        if breach := next(_out_of_range(key, step), None):
            yield question.places[step], breach


def _values(key: Key, relation: Relation) -> str:
    units = key.question.units
    return ", ".join(
        f"{name} is {' or '.join(dict.fromkeys(show_quantity(o.value, units[name]) for o in key.expected(name)))}"
        for name in names_in(relation)
        if name in units
    )


def _out_of_range(key: Key, step: str) -> Iterator[str]:
    functions, definition = key.graph.functions, key.graph.definitions[step]
    for outcome in key.expected(step):
        chosen = (
            definition.chosen(dict(outcome.plan.route).get(step)) if isinstance(definition, Methods) else definition
        )
        trees = [side for e in chosen.equations for side in e.sides] if isinstance(chosen, Solve) else trees_of(chosen)
        for call in (node for tree in trees for node in walk(tree) if isinstance(node, Call)):
            if (function := functions.get(call.function)) is None or not function.valid:
                continue
            values = [computer(argument, functions)(outcome.values) for argument in call.arguments]
            arguments = dict(zip(function.arguments, values, strict=True))
            for text in function.valid:
                relation = parse_relation(text)
                if not holds(relation, key.graph.givens | arguments, functions):
                    found = ", ".join(
                        f"{n} = {show_number(arguments[n])}" for n in names_in(relation) if n in arguments
                    )
                    by = f" by {route_name(outcome.plan.route)}" if outcome.plan.route else ""
                    yield f"{function.name} holds for {text}, but `{step}` has {found}{by}. Check that it applies."


def variant_findings(exam: Exam, key: Key) -> tuple[list[Finding], list[Finding]]:
    """Faults and warnings from a sample of the givens that students can draw; each place is reported once."""
    question = key.question
    variants = _variants(exam, question)
    known = {place.keys for place, _ in breaches(key)}
    failed: dict[Place, list[str]] = {}
    strayed: dict[Place, list[str]] = {}
    for givens in variants:
        varied = key.for_givens(givens)
        shown = ", ".join(f"{name} = {show_quantity(value, question.units[name])}" for name, value in givens.items())
        faults = [(question.places[step], fault) for step, fault in failures(varied.graph)]
        for place, message in faults or breaches(varied):
            if faults or place.keys not in known:
                (failed if faults else strayed).setdefault(place, []).append(f"{shown}: {message}")

    def findings(found: Mapping[Place, list[str]]) -> list[Finding]:
        return [
            place.finding(f"In {len(cases)} of {len(variants)} sampled variants, such as {cases[0]}")
            for place, cases in found.items()
        ]

    return findings(failed), findings(strayed)


def _variants(exam: Exam, question: Question) -> list[dict[str, float]]:
    """The extremes, where faults gather, and then what imaginary students would draw."""
    draws = {name: draw for name, draw in question.draws.items() if draw.values}
    if not draws:
        return []
    low, high = ({name: end(draw.values) for name, draw in draws.items()} for end in (min, max))
    variants = [low, high, *({**low, n: high[n]} for n in draws), *({**high, n: low[n]} for n in draws)]
    variants += [
        {name: draw.drawn(exam.seed, f"sample {n}", question.id, name) for name, draw in draws.items()}
        for n in range(VARIANTS)
    ]
    return list({tuple(variant.values()): variant for variant in variants}.values())
