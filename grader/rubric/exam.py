"""An exam, typed and validated: what every later stage works from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path

from grader.notation.measure import Unit
from grader.notation.tree import Relation
from grader.rubric.draws import Draw
from grader.rubric.source import Place
from grader.solver.definitions import Definition
from grader.solver.dimensions import Typed
from grader.solver.graph import Graph, Route


class Void(StrEnum):
    """What becomes of a part that is withdrawn for the whole class."""

    DROP = "drop"
    FULL = "full"


@dataclass(frozen=True, kw_only=True, eq=False)
class Part:
    """What all kinds of part share. The kinds are in `grader.rubric.kinds`."""

    id: str
    prompt: str
    marks: float
    void: Void | None
    needs: tuple[str, ...]
    implies: tuple[str, ...]
    fingerprint: str  # changes with what a person judges by (kind, marks, checklist), not with the key's value
    place: Place

    @property
    def max(self) -> float:
        return 0.0 if self.void is Void.DROP else self.marks


@dataclass(frozen=True)
class DeductionRule:
    each: float
    cap: float


@dataclass(frozen=True, eq=False)
class Mistake:
    id: str
    graph: Graph | None  # the solution with the mistake made; None where `instead` is not given
    instead: Mapping[str, Definition]
    answers: Mapping[str, str]  # part id to the choice or expression that shows the mistake
    deduct: float
    feedback: str
    place: Place


@dataclass(frozen=True)
class Printed:
    """A figure in the lecturer's own solution."""

    step: str
    route: Route  # only the methods that it names
    text: str
    value: float
    unit: Unit
    figures: int
    place: Place


@dataclass(frozen=True)
class Condition:
    """A condition that the solution relies on."""

    text: str
    relation: Relation
    place: Place


@dataclass(frozen=True)
class Example:
    """Answers to one question, with what the lecturer says they should get."""

    name: str
    answers: Mapping[str, str]
    total: float | None
    marks: Mapping[str, float]
    verdicts: Mapping[str, str]
    place: Place


@dataclass(frozen=True, eq=False)
class Question:
    id: str
    title: str
    prompt: str
    graph: Graph
    units: Mapping[str, Unit]  # for every given and step: its part's unit, else the one named for it, else SI
    types: Mapping[str, Typed]
    aliases: Mapping[str, tuple[str, ...]]
    draws: Mapping[str, Draw]  # the givens that differ between students
    parts: tuple[Part, ...]
    mistakes: tuple[Mistake, ...]
    printed: tuple[Printed, ...]
    valid: tuple[Condition, ...]
    examples: tuple[Example, ...]
    places: Mapping[str, Place]  # of every given and step
    place: Place

    @cached_property
    def max(self) -> float:
        return round(sum(part.max for part in self.parts), 6)


class Show(StrEnum):
    """How much of the key a student's report gives away."""

    SOLUTIONS = "solutions"
    ANSWERS = "answers"
    MARKS = "marks"


@dataclass(frozen=True)
class ReportStyle:
    show: Show = Show.SOLUTIONS
    paper: str = "a4"
    logo: Path | None = None
    templates: Path | None = None


@dataclass(frozen=True, eq=False)
class Exam:
    """A loaded rubric. It holds compiled formulas, so it does not pickle: a worker process loads `path` again."""

    path: Path
    title: str
    questions: tuple[Question, ...]
    deductions: Mapping[str, DeductionRule]
    seed: str
    report: ReportStyle
    fingerprint: str
    runs_code: bool
    files: tuple[Path, ...]  # the rubric, and the tables and code beside it

    @cached_property
    def max(self) -> float:
        return round(sum(question.max for question in self.questions), 6)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        return {part.id: part for _, part in self.questions_and_parts()}

    @cached_property
    def columns(self) -> tuple[str, ...]:
        """Headers of the answer sheet's columns that givens are taken from."""
        return tuple(dict.fromkeys(d.column for q in self.questions for d in q.draws.values() if d.column))

    def questions_and_parts(self) -> Iterator[tuple[Question, Part]]:
        return ((question, part) for question in self.questions for part in question.parts)
