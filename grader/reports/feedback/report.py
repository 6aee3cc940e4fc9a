"""What a student's report holds. Templates see only this, so what is withheld from it cannot leak."""

from dataclasses import dataclass
from functools import cached_property

from grader.marking.result import Verdict
from grader.reports.typeset.boxes import Prose
from grader.reports.typeset.solution import LONGEST_LABEL, WorkedSolution, gutter_for

VERDICTS = {
    Verdict.CORRECT: "Correct",
    Verdict.FOLLOW_THROUGH: "Follow-through",
    Verdict.MISTAKE: "Known mistake",
    Verdict.PARTIAL: "Partly right",
    Verdict.WRONG: "Not right",
    Verdict.BLANK: "No answer",
    Verdict.REVIEW: "Awaiting review",
}


@dataclass(frozen=True)
class Point:
    """An idea on a part's checklist."""

    text: Prose
    made: bool | None  # None: a person has yet to look, or gave marks without ticking
    marks: float


@dataclass(frozen=True)
class Calculation:
    """A follow-through, worked with the student's own values."""

    lead: Prose
    solution: WorkedSolution


@dataclass(frozen=True)
class PartReport:
    id: str
    prompt: Prose
    verdict: str  # as in results.json
    label: str  # the verdict in words
    marks: float
    max: float
    answer: str
    read_as: Prose  # empty where it would only repeat the answer
    reason: Prose
    points: tuple[Point, ...]
    calculation: Calculation | None
    expected: Prose
    comment: Prose

    @property
    def long_id(self) -> bool:
        return len(self.id) > LONGEST_LABEL

    @property
    def long(self) -> bool:
        """Whether it may run over the end of a page."""
        prose = (self.prompt, self.reason, self.expected, self.comment, *(point.text for point in self.points))
        texts = [self.answer, *(piece for each in prose for piece in each.pieces if isinstance(piece, str))]
        steps = len(self.calculation.solution.lines) if self.calculation else 0
        return sum(len(text) / 70 + text.count("\n") for text in texts) + len(self.points) + 3 * steps > 14


@dataclass(frozen=True)
class DeductionReport:
    title: str
    reason: Prose
    marks: float
    parts: tuple[str, ...]
    habit: bool  # a kind of deduction, such as units, and not a named mistake
    advice: Prose  # a named mistake's feedback


@dataclass(frozen=True)
class Stretch:
    """A piece of the student's working."""

    text: str
    marked: bool
    parts: tuple[str, ...]  # those whose statement ends here


@dataclass(frozen=True)
class QuestionReport:
    id: str
    number: int
    title: str  # its own, or else made from its id
    prompt: Prose
    working: tuple[Stretch, ...]
    parts: tuple[PartReport, ...]
    deductions: tuple[DeductionReport, ...]
    sum: str  # "1 + 2 + 0 − 0.5"
    total: float
    max: float
    open_reviews: int
    solution: WorkedSolution | None
    own_givens: bool

    @property
    def share(self) -> float:
        return round(self.total / self.max, 3) if self.max else 0.0

    @cached_property
    def gutter(self) -> float:
        return gutter_for(part.id for part in self.parts)


@dataclass(frozen=True)
class Loss:
    """One of the things that cost most."""

    marks: float
    where: str
    what: Prose


@dataclass(frozen=True)
class Report:
    title: str
    student: str
    name: str
    total: float
    max: float
    open_reviews: int
    open_marks: float  # how many marks those may still add
    open_deductions: bool  # whether they may still cost some
    losses: tuple[Loss, ...]
    questions: tuple[QuestionReport, ...]
    fingerprint: str
    paper: str

    @property
    def percent(self) -> int | None:
        """Never 100 unless nothing was lost."""
        if not self.max:
            return None
        return min(int(100 * self.total / self.max + 0.5), 99 + (self.total >= self.max))
