"""The main job: a rubric and an answer sheet in, a gradebook and feedback out."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from grader.audit.printed import printed_errata
from grader.errors import GraderError
from grader.jobs.marked import MarkedClass, Progress, mark_class
from grader.jobs.settings import Settings
from grader.marking.result import StudentResult
from grader.reports import sources
from grader.reports.cohort.doubts import key_doubts
from grader.reports.folder import publishing
from grader.reports.gradebook import write_gradebook
from grader.reports.marks_csv import write_marks
from grader.reports.moves import Move, moves_since, write_moves
from grader.reports.results_json import read_results, write_results


@dataclass(frozen=True)
class Graded:
    """What `grade` did."""

    title: str
    students: tuple[StudentResult, ...]
    max: float
    out: Path
    layout: str
    notes: tuple[str, ...]  # how the sheet was read
    warnings: tuple[str, ...]
    moves: tuple[Move, ...]  # since the results that were in `out`, falls first
    key_doubts: tuple[str, ...]  # printed figures that the key contradicts, and answers that many share but it rejects

    @property
    def mean(self) -> float:
        return sum(student.total for student in self.students) / len(self.students) if self.students else 0.0

    @property
    def open_reviews(self) -> Mapping[str, int]:
        """How many answers await a person, by part."""
        counts = Counter(part.part for student in self.students for part in student.open_reviews())
        return {part: counts[part] for student in self.students[:1] for part in student.parts if part in counts}


def grade(
    rubric: str | PathLike[str],
    answers: str | PathLike[str],
    out: str | PathLike[str] = "reports",
    *,
    reports: bool = True,
    combined: bool = False,
    jobs: int | None = None,
    settings: Settings | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Mark a class and write its outputs to `out`, as `grader grade` does. Raises GraderError for bad input."""
    if combined and not reports:
        raise GraderError("The combined PDF is made of the reports. Leave out --combined or --no-reports.")
    marked = mark_class(Path(rubric), Path(answers), settings or Settings(), progress)
    out = Path(out)
    exam, students = marked.exam, marked.students
    warnings = list(marked.warnings)
    try:
        moves = moves_since(read_results(out / "results.json"), exam, students)
    except GraderError:  # There is no earlier run to compare with.
        moves = ()
    with publishing(out, inputs=map(Path, marked.sources)) as folder:
        write_results(folder.stage("results.json"), exam, students)
        write_marks(folder.stage("marks.csv"), exam, students)
        write_gradebook(folder.stage("gradebook.xlsx"), exam, students)
        sources.write_sources(folder.stage(sources.NAME), marked.sources)
        if reports:
            # Only here, as they bring in sympy, pandas and the typesetter.
            from grader.reports.cohort.page import write_class_report
            from grader.reports.feedback.batch import write_reports

            write_class_report(folder.stage("class.html"), exam, students)
            warnings += write_reports(exam, students, folder, jobs=jobs, combined=combined, progress=progress)
        if moves:
            write_moves(folder.stage("changes.csv"), moves)
    warnings += folder.notes
    sheet = marked.sheet
    return Graded(
        exam.title, students, exam.max, out, sheet.layout, tuple(sheet.notes), tuple(warnings), moves, _doubts(marked)
    )


def _doubts(marked: MarkedClass) -> tuple[str, ...]:
    doubts = [str(doubt) for doubt in key_doubts(marked.exam, marked.students)]
    if errata := [erratum for question in marked.marker.questions.values() for erratum in printed_errata(question.key)]:
        doubts.append(
            f"The computed key, which is what counts, contradicts {len(errata)} of the rubric's printed figures, "
            f"first on line {errata[0].line}. `grader check` lists them."
        )
    return tuple(doubts)
