"""marks.csv: a row per student, in which the parts less the deductions give the total."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.marking.result import StudentResult
from grader.reports.csv_file import write_csv
from grader.rubric.exam import Exam


def write_marks(path: Path, exam: Exam, students: Sequence[StudentResult]) -> None:
    write_csv(path, _rows(exam, students))


def _rows(exam: Exam, students: Sequence[StudentResult]) -> Iterator[list[str | float]]:
    yield ["student", "name", "email", "total", "max", "to review", *exam.parts, "deductions"]
    for student in students:
        yield [
            student.id,
            student.name,
            student.email,
            student.total,
            student.max,
            sum(1 for _ in student.open_reviews()),
            *(part.marks for question in student.questions for part in question.parts),
            sum(deduction.marks for deduction in student.deductions),
        ]
