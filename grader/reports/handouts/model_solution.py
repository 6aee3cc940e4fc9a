"""The model solution as data: the terminal, the PDF and the preview all show this."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from grader.marking.key import Key
from grader.marking.wording import named_mistake
from grader.reports.handouts.accepted import PartKey, part_key
from grader.reports.typeset.boxes import Box, Prose
from grader.reports.typeset.expected import figures_for
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import quantity
from grader.reports.typeset.solution import WorkedSolution, gutter_for, worked_solution
from grader.rubric.exam import Mistake, Question
from grader.rubric.kinds.value import ValuePart
from grader.solver.definitions import Methods
from grader.solver.graph import Graph, Route


@dataclass(frozen=True)
class KnownMistake:
    id: str
    deduct: float
    feedback: Prose
    gives: Prose  # the answers that show it


@dataclass(frozen=True)
class ModelQuestion:
    number: int
    id: str
    title: str
    marks: float
    prompt: Prose
    solution: WorkedSolution
    alternatives: tuple[WorkedSolution, ...]
    parts: tuple[PartKey, ...]
    mistakes: tuple[KnownMistake, ...]

    @property
    def gutter(self) -> float:
        return gutter_for(part.id for part in self.parts)


@dataclass(frozen=True)
class ModelSolution:
    title: str
    student: str  # whose numbers it uses; empty for the model's own
    marks: float
    questions: tuple[ModelQuestion, ...]
    fingerprint: str
    paper: str


def model_question(number: int, question: Question, givens: Mapping[str, float], route: Route = ()) -> ModelQuestion:
    """Worked by the methods of `route`, with one student's `givens`."""
    key = Key(question, question.graph).for_givens(givens)
    solution = worked_solution(question, givens, route)
    return ModelQuestion(
        number=number,
        id=question.id,
        title=question.title,
        marks=question.max,
        prompt=prose(question.prompt, question, givens),
        solution=solution,
        alternatives=tuple(_alternatives(key, route, solution)),
        parts=tuple(part_key(key, part, route) for part in question.parts),
        mistakes=tuple(_mistake(key, mistake, route) for mistake in question.mistakes),
    )


def route_for(graph: Graph, picks: Iterable[tuple[str, str]]) -> Route:
    """A method for every step that has several: the last that is picked for it or a step `like` it, else its first."""
    methods = {step: definition for step, definition in graph.definitions.items() if isinstance(definition, Methods)}
    picked = {
        methods[step].like or step: method
        for step, method in picks
        if step in methods and method in dict(methods[step].options)
    }
    return tuple((step, picked.get(each.like or step, each.options[0][0])) for step, each in methods.items())


def _alternatives(key: Key, route: Route, shown: WorkedSolution) -> Iterator[WorkedSolution]:
    """For each other method, the lines in which it differs. Steps that share a choice are shown together."""
    route, steps = route_for(key.graph, route), [line.step for line in shown.lines]
    others = (route_for(key.graph, (*route, pair)) for choice in key.graph.choices(steps) for pair in choice)
    for other in dict.fromkeys(other for other in others if other != route):
        changed = [step for step, method in other if (step, method) not in route and step in steps]
        worked = worked_solution(key.question, key.givens, other, steps=changed)
        givens = tuple(given for given in worked.givens if given not in shown.givens)
        # Inside a loop every number moves a little, which is no other way of working.
        lines = tuple(line for line in worked.lines if line.step in changed or line.step not in ("", *steps))
        yield WorkedSolution(givens, lines)


def _mistake(key: Key, mistake: Mistake, route: Route) -> KnownMistake:
    pieces: list[str | Box] = []
    for part in key.question.parts:
        if part.id in mistake.answers:
            pieces += ["; ", f"{part.id}: {mistake.answers[part.id]}"]
        elif isinstance(part, ValuePart) and mistake in key.mistakes_on(part.step):
            outcomes = sorted(key.expected(part.step, (mistake,)), key=lambda o: -len({*o.plan.route} & {*route}))
            for outcome in outcomes[:1]:
                pieces += ["; ", f"{part.id}: ", quantity(outcome.value, part.unit, figures_for(part, outcome.value))]
    feedback = prose(named_mistake(mistake), key.question, key.givens)
    return KnownMistake(mistake.id, mistake.deduct, feedback, Prose(tuple(pieces[1:])))
