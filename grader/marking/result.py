"""What marking gives back. Scores are the sum of the reasons held here."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from grader.solver.graph import Route


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    MISTAKE = "mistake"
    PARTIAL = "partial"
    WRONG = "wrong"
    BLANK = "blank"
    REVIEW = "review"


class UnitVerdict(StrEnum):
    OK = "ok"
    MISSING = "missing"
    WRONG = "wrong"


@dataclass(frozen=True, slots=True)
class Carried:
    """An earlier answer of the student's that a later one follows from."""

    part: str
    step: str
    value: float  # in SI


class PartResult(NamedTuple):
    """A named tuple, as a class makes millions of these and a frozen dataclass is five times slower to build."""

    part: str
    answer: str  # as typed; from a working, the statement that was marked
    verdict: Verdict
    marks: float
    max: float
    reason: str  # plain text for the student. It never gives the key away, which the lecturer may withhold
    read_as: str = ""
    unit: UnitVerdict | None = None
    mistake: str | None = None  # a named mistake's id, or a diagnosis such as "sign"
    value: float | None = None  # in SI, as the student meant it
    route: Route = ()  # the methods that the value fits
    carried: tuple[Carried, ...] = ()
    charges: tuple[str, ...] = ()  # kinds of deduction and mistake ids, once per occurrence, before caps
    ideas: tuple[str, ...] = ()  # those found or ticked
    seen: str = ""  # what a decision is tied to: the part's cell or, failing that, the question's working
    span: tuple[int, int] | None = None  # where `answer` stands in the question's working
    comment: str = ""
    decided_by: str | None = None  # set where a person's decision is in force
    automatic: float | None = None  # the marks without that decision
    stale: bool = False  # a decision exists, but the answer or the part has changed since
    suggested: float | None = None
    confidence: float | None = None


@dataclass(frozen=True, slots=True)
class Deduction:
    question: str
    kind: str  # a declared kind, or a named mistake's id
    marks: float  # what was taken, after the cap and the floor of zero
    each: float
    cap: float
    parts: tuple[str, ...]  # once per occurrence
    reason: str


@dataclass(frozen=True, slots=True)
class QuestionResult:
    id: str
    parts: tuple[PartResult, ...]
    deductions: tuple[Deduction, ...]
    total: float  # the parts' marks less the deductions, exactly
    max: float
    givens: Mapping[str, float]  # in SI: only those that are this student's own
    working: str = ""


@dataclass(frozen=True, slots=True)
class StudentResult:
    id: str
    name: str
    email: str
    questions: tuple[QuestionResult, ...]
    total: float
    max: float

    @property
    def parts(self) -> dict[str, PartResult]:
        return {part.part: part for question in self.questions for part in question.parts}

    @property
    def deductions(self) -> tuple[Deduction, ...]:
        return tuple(deduction for question in self.questions for deduction in question.deductions)

    def open_reviews(self) -> Iterator[PartResult]:
        return (part for question in self.questions for part in question.parts if part.verdict is Verdict.REVIEW)
