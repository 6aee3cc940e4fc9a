"""What the class report holds. It names no student."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import pandas as pd

from grader.marking.result import PartResult, StudentResult, Verdict
from grader.reports.cohort.agreement import Column, columns, groups
from grader.reports.cohort.doubts import KeyDoubt, key_doubts
from grader.reports.cohort.statistics import Spread, discrimination, reliability, spread
from grader.reports.typeset.boxes import Prose
from grader.reports.typeset.expected import expected_answer
from grader.reports.typeset.prose import heading_of, prose
from grader.reports.typeset.readings import reading
from grader.reports.typeset.reasons import diagnosis_in, reason_prose
from grader.rubric.exam import Exam, Question
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart

MOST_ERRORS = 4
_RARE = 0.005
_CHANCE = 0.02


@dataclass(frozen=True)
class Error:
    """A wrong answer that several students share, or an idea that they missed."""

    answer: Prose
    students: int
    kind: str  # a named mistake's id, or a diagnosis
    explanation: Prose


@dataclass(frozen=True)
class PartSummary:
    id: str
    prompt: Prose
    max: float
    void: bool
    facility: float | None  # the mean share of its marks, among answers that are not awaiting review
    discrimination: float | None
    verdicts: Mapping[str, int]
    expected: Prose
    errors: tuple[Error, ...]


@dataclass(frozen=True)
class QuestionSummary:
    id: str
    number: int
    title: str
    max: float
    mean: float
    parts: tuple[PartSummary, ...]


@dataclass(frozen=True)
class DeductionSummary:
    kind: str
    question: str  # for a named mistake, its question's heading
    students: int
    marks: float


@dataclass(frozen=True)
class ClassSummary:
    title: str
    fingerprint: str
    rubric: str
    students: int
    max: float
    open_reviews: int
    doubts: tuple[KeyDoubt, ...]
    spread: Spread | None  # None for an empty class
    alpha: float | None  # with parts as items
    alpha_by_question: float | None
    questions: tuple[QuestionSummary, ...]
    deductions: tuple[DeductionSummary, ...]

    @property
    def standard_error(self) -> float | None:
        """Of one student's total."""
        if self.alpha is None or self.alpha < 0 or not (self.spread and self.spread.deviation):
            return None
        return self.spread.deviation * math.sqrt(max(1 - self.alpha, 0))


def summarise(exam: Exam, students: Sequence[StudentResult]) -> ClassSummary:
    totals = pd.Series([student.total for student in students], dtype=float)
    by_question = pd.DataFrame(
        {n: [student.questions[n].total for student in students] for n in range(len(exam.questions))}, dtype=float
    )
    by_part = {}
    parts: dict[int, list[PartSummary]] = {}
    for column in columns(exam, students):
        marks = pd.Series(_marks(column), dtype=float)
        if column.part.max and not column.part.void:
            by_part[column.part.id] = marks
        parts.setdefault(column.number, []).append(_part(column, marks, totals))
    return ClassSummary(
        title=exam.title,
        fingerprint=exam.fingerprint,
        rubric=exam.path.name,
        students=len(students),
        max=exam.max,
        open_reviews=sum(part.verdicts[Verdict.REVIEW] for found in parts.values() for part in found),
        doubts=key_doubts(exam, students),
        spread=spread(totals, exam.max) if students else None,
        alpha=reliability(pd.DataFrame(by_part)),
        alpha_by_question=reliability(by_question[[n for n, question in enumerate(exam.questions) if question.max]]),
        questions=tuple(
            QuestionSummary(q.id, n + 1, heading_of(q), q.max, float(by_question[n].mean()), tuple(parts[n]))
            for n, q in enumerate(exam.questions)
        ),
        deductions=_deductions(exam, students),
    )


def _marks(column: Column) -> list[float]:
    """A named mistake is paid for by a deduction. It counts against its part, or that would pass for easy."""
    marks = [result.marks for result in column.results]
    for n, result in enumerate(column.results):
        if result.verdict is Verdict.MISTAKE:
            deductions = column.students[n].questions[column.number].deductions
            marks[n] = max(marks[n] - sum(d.marks for d in deductions if d.kind == result.mistake), 0.0)
    return marks


def _part(column: Column, marks: "pd.Series[float]", totals: "pd.Series[float]") -> PartSummary:
    part, question = column.part, column.question
    verdicts = Counter(result.verdict for result in column.results)
    settled = marks.mask(pd.Series([result.verdict is Verdict.REVIEW for result in column.results], dtype=bool))
    counts = bool(part.max and not part.void and settled.count())
    errors = [] if part.void else [error for error in _errors(column) if _is_common(error, column)]
    return PartSummary(
        id=part.id,
        prompt=prose(part.prompt, question),
        max=part.max,
        void=part.void is not None,
        facility=float(settled.mean()) / part.max if counts else None,
        discrimination=discrimination(settled, totals) if counts else None,
        verdicts={verdict.value: verdicts[verdict] for verdict in Verdict},
        expected=Prose() if column.personal or isinstance(part, TextPart) else expected_answer(question, part),
        errors=tuple(sorted(errors, key=lambda error: -error.students)[:MOST_ERRORS]),
    )


def _is_common(error: Error, column: Column) -> bool:
    """Two unexplained numbers can agree by chance."""
    by_chance = isinstance(column.part, ValuePart) and not error.kind
    return error.students >= max(2 + by_chance, len(column.results) * (_CHANCE if by_chance else _RARE))


def _errors(column: Column) -> Iterator[Error]:
    question, part, results = column.question, column.part, column.results
    if isinstance(part, TextPart | ManualPart):
        judged = [r for r in results if r.verdict is Verdict.WRONG or (r.verdict is Verdict.PARTIAL and r.ideas)]
        for idea in part.ideas:
            missed = sum(idea.text not in result.ideas for result in judged)
            yield Error(prose(idea.text, question), missed, "", Prose(("This point was not made.",)))
        return
    # Those who made one slip are one group, although their own earlier values give them different numbers.
    kinds: dict[tuple[str, str], list[int]] = {}
    for n in column.rejected():
        kind = results[n].mistake or ""
        kinds.setdefault((kind, diagnosis_in(results[n].reason) if kind else ""), []).append(n)
    for n, result in enumerate(results):
        if result.verdict is Verdict.MISTAKE:
            kinds.setdefault((result.mistake or "", ""), []).append(n)
    for (kind, said), members in kinds.items():
        for group in islice(groups(column, members), 1 if kind else MOST_ERRORS):
            shown = reading(question, part, group.typical) if group.value is None else Prose((group.shown,))
            if kind and len(group.members) < len(members):
                shown = Prose((*shown.pieces, " and others"))
            count = len(members if kind else group.members)
            yield Error(shown, count, kind, _explanation(question, group.typical, said))


def _explanation(question: Question, result: PartResult, said: str) -> Prose:
    if mistake := next((mistake for mistake in question.mistakes if mistake.id == result.mistake), None):
        return prose(mistake.feedback, question)
    pieces = reason_prose(said, question, {}).pieces
    return Prose(tuple(p.replace("Your value", "This", 1) if isinstance(p, str) else p for p in pieces))


def _deductions(exam: Exam, students: Sequence[StudentResult]) -> tuple[DeductionSummary, ...]:
    people: Counter[tuple[str, str]] = Counter()
    marks: dict[tuple[str, str], float] = {}
    headings = [heading_of(question) for question in exam.questions]
    for student in students:
        seen = set()
        for heading, question in zip(headings, student.questions, strict=True):
            for deduction in question.deductions:
                seen.add(key := (deduction.kind, "" if deduction.kind in exam.deductions else heading))
                marks[key] = marks.get(key, 0.0) + deduction.marks
        people.update(seen)
    found = (DeductionSummary(*key, people[key], round(taken, 6)) for key, taken in marks.items())
    return tuple(sorted(found, key=lambda deduction: (-deduction.marks, deduction.kind)))
