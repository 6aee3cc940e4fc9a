"""From a rubric to the empty answer workbook."""

from dataclasses import dataclass
from pathlib import Path

from grader.jobs.class_list import read_class
from grader.jobs.new_files import claim, write_whole
from grader.reports.handouts.answer_workbook import answer_workbook, columns_for
from grader.rubric.load import load_exam


@dataclass(frozen=True)
class Template:
    headers: tuple[str, ...]
    students: int
    warnings: tuple[str, ...]


def write_template(
    rubric: Path,
    out: Path,
    *,
    roster: Path | None = None,
    working: bool = False,
    force: bool = False,
    allow_code: bool = False,
) -> Template:
    exam = load_exam(rubric, allow_code=allow_code)
    claim([out], (".xlsx",), force=force, inputs=[rubric, roster])
    warnings: list[str] = []
    students = read_class(exam, roster, warnings) if roster else []
    columns = columns_for(exam, working=working)
    write_whole(out, answer_workbook(columns, students))
    return Template(tuple(column.header for column in columns), len(students), tuple(warnings))
