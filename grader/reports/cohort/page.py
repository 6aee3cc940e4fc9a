"""class.html."""

from collections.abc import Sequence
from pathlib import Path

from grader.marking.result import StudentResult
from grader.reports.typeset.theme import load_theme
from grader.rubric.exam import Exam

TEMPLATE = "class.html.j2"


def write_class_report(path: Path, exam: Exam, students: Sequence[StudentResult]) -> None:
    """Raises GraderError for a fault in a course's own template."""
    from grader.reports.cohort.summary import summarise  # It imports pandas.
    from grader.reports.feedback.report import VERDICTS
    from grader.reports.typeset.pages import Pages

    labels = {verdict.value: label for verdict, label in VERDICTS.items()}
    page = Pages(load_theme(exam.report)).html(TEMPLATE, summary=summarise(exam, students), verdicts=labels)
    path.write_bytes(page.encode())
