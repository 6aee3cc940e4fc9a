"""Checking a rubric before any student is marked."""

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from grader.audit.examples import failed_examples
from grader.audit.printed import printed_errata
from grader.audit.validity import breaches, variant_findings
from grader.audit.weak import weaknesses
from grader.errors import Finding, RubricError
from grader.marking.script import ExamMarker
from grader.rubric.load import load_exam


@dataclass(frozen=True)
class Checked:
    """What `check` found. The counts are 0 for a rubric that does not load."""

    faults: tuple[Finding, ...]
    warnings: tuple[Finding, ...] = ()
    questions: int = 0
    parts: int = 0
    max: float = 0
    printed: int = 0
    examples: int = 0


def check(rubric: str | PathLike[str], *, allow_code: bool = False) -> Checked:
    """A rubric's faults and warnings, as `grader check` prints them. Raises GraderError if it cannot be opened."""
    try:
        return audit(ExamMarker(load_exam(Path(rubric), allow_code=allow_code)))
    except RubricError as error:
        return Checked(error.faults)


def audit(marker: ExamMarker) -> Checked:
    exam = marker.exam
    faults = list(failed_examples(marker))
    warnings: list[Finding] = []
    for key in (question.key for question in marker.questions.values()):
        failing, straying = variant_findings(exam, key)
        faults += failing
        warnings += [
            *printed_errata(key),
            *(at.finding(text) for at, text in breaches(key)),
            *weaknesses(key),
            *straying,
        ]
    return Checked(
        _by_line(faults),
        _by_line(warnings),
        len(exam.questions),
        len(exam.parts),
        exam.max,
        sum(len(question.printed) for question in exam.questions),
        sum(len(question.examples) for question in exam.questions),
    )


def _by_line(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda finding: finding.line))
