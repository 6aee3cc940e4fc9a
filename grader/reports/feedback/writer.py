"""Writing one student's two files."""

from pathlib import Path
from typing import NamedTuple

from grader.marking.result import StudentResult
from grader.reports.feedback.compose import Composer
from grader.reports.typeset.pages import Pages
from grader.reports.typeset.theme import Theme
from grader.rubric.exam import Exam

PDF_TEMPLATE = "feedback.typ.j2"
HTML_TEMPLATE = "feedback.html.j2"


class Task(NamedTuple):
    student: StudentResult
    pdf: Path | None  # None where the file is up to date
    html: Path | None


class ReportWriter:
    def __init__(self, exam: Exam, theme: Theme) -> None:
        self._composer = Composer(exam)
        self._pages = Pages(theme)

    def pdf(self, student: StudentResult) -> bytes:
        return self._pages.pdf(PDF_TEMPLATE, report=self._composer.report(student))

    def html(self, student: StudentResult) -> str:
        return self._pages.html(HTML_TEMPLATE, report=self._composer.report(student))

    def write(self, task: Task) -> None:
        report = self._composer.report(task.student)
        if task.html:
            task.html.write_bytes(self._pages.html(HTML_TEMPLATE, report=report).encode())
        if task.pdf:
            task.pdf.write_bytes(self._pages.pdf(PDF_TEMPLATE, report=report))
