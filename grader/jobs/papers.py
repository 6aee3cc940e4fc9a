"""From a rubric and a roster to each student's question paper."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import GraderError, RubricError
from grader.jobs.class_list import find_student, own_givens, read_class
from grader.jobs.marked import Progress
from grader.jobs.new_files import claim, write_whole
from grader.notation.show import show_quantity
from grader.reports.csv_file import write_csv
from grader.reports.feedback.combined import write_combined
from grader.reports.handouts.needed import data_names, doubts, give_aways, set_parts
from grader.reports.handouts.pages import PAPER, handout_pages
from grader.reports.handouts.paper import MOST_ROWS, exam_tables, paper_for
from grader.reports.names import file_stems
from grader.reports.typeset.pdf import without_font
from grader.reports.typeset.quantities import AS_GIVEN
from grader.rubric.exam import Exam
from grader.rubric.load import load_exam
from grader.sheets.people import listed
from grader.sheets.script import Script

Givens = Sequence[Mapping[str, float]]


@dataclass(frozen=True)
class Papers:
    files: tuple[Path, ...]
    combined: Path | None
    numbers: Path | None  # the record of who was given which numbers
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def write_papers(
    rubric: Path,
    out: Path,
    *,
    roster: Path | None = None,
    student: str | None = None,
    combined: bool = False,
    force: bool = False,
    allow_code: bool = False,
    progress: Progress = lambda stage, done, total: None,
) -> Papers:
    """One for `student`, else one for each on the `roster`, else one for all."""
    exam = load_exam(rubric, allow_code=allow_code)
    if faults := [fault for question in exam.questions for fault in give_aways(question)]:
        raise RubricError(faults)
    warnings = [str(doubt) for question in exam.questions for doubt in doubts(question)]
    one = find_student(exam, student, roster)
    students = [one] if one else read_class(exam, roster, warnings) if roster else []
    differ = any(question.draws for question in exam.questions)
    if differ and not students:
        raise GraderError(
            f"{rubric}: each student has their own numbers, so each needs their own paper. "
            "Name the class list with --roster, or one student with --student ID."
        )
    stems = file_stems(script.id for script in students)
    readers: dict[Path, Script | None] = {out / "students" / f"{stems[s.id]}.pdf": s for s in students}
    readers = readers or {out / "paper.pdf": None}
    givens = {path: [own_givens(exam, q, script) for q in exam.questions] for path, script in readers.items()}
    whole_class = bool(students) and one is None
    together = out / "combined.pdf" if combined and whole_class else None
    numbers = out / "givens.csv" if differ and whole_class else None
    targets = [*readers, *filter(None, (together, numbers))]
    claim(targets, (".pdf", ".csv"), force=force, inputs=[rubric, roster])

    pages = handout_pages(exam.report)
    for done, (path, script) in enumerate(readers.items(), 1):
        write_whole(path, pages.pdf(PAPER, paper=paper_for(exam, script, givens[path])))
        progress("Papers", done, len(readers))
    if together:
        titles = [(f"{script.name} {script.id}".strip(), path) for path, script in readers.items() if script]
        write_combined(together, titles, lambda done: progress("Combining", done, len(titles)))
    if numbers:
        write_csv(numbers, _record(exam, students, list(givens.values())))
    warnings += _gaps(exam, students)
    if one is None and (old := sorted({*out.glob("students/*.pdf"), *out.glob("combined.pdf")} - {*targets})):
        warnings.append(f"{out} still holds {listed((path.name for path in old), 5)} from an earlier run.")
    return Papers(tuple(readers), together, numbers, tuple(_notes(exam)), tuple(warnings))


def _record(exam: Exam, students: Sequence[Script], givens: Sequence[Givens]) -> Iterator[list[str]]:
    drawn = [(n, question, name) for n, question in enumerate(exam.questions) for name in question.draws]
    yield ["student", "name", *(f"{question.id} {name}" for _, question, name in drawn)]
    for student, own in zip(students, givens, strict=True):
        yield [
            student.id,
            student.name,
            *(show_quantity(own[n][name], q.units[name], AS_GIVEN) for n, q, name in drawn),
        ]


def _notes(exam: Exam) -> Iterator[str]:
    for question in exam.questions:
        if set_parts(question) and (names := data_names(question)):
            yield f"{question.id}: listed as data, since no prompt shows them: {listed(names)}"
    if tables := [table.name for table in exam_tables(exam) if len(table.rows) <= MOST_ROWS]:
        yield f"Tables printed at the end: {listed(tables)}"


def _gaps(exam: Exam, students: Sequence[Script]) -> Iterator[str]:
    for table in exam_tables(exam):
        if len(table.rows) > MOST_ROWS:
            yield f"The table {table.name} has more than {MOST_ROWS} rows, so it is not printed. Hand it out yourself."
    prompts = (text for q, part in exam.questions_and_parts() for text in (q.title, q.prompt, part.prompt))
    if missing := without_font([exam.title, *prompts, *(student.name + student.id for student in students)]):
        yield f"No font on this machine has {missing[:20]}, which print as empty boxes. Install one that has them."
