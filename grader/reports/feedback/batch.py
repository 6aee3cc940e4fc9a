"""Writing a class's reports: only those that have changed, on every core."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from grader.marking.result import StudentResult
from grader.reports.feedback.combined import write_combined
from grader.reports.feedback.crew import write_all
from grader.reports.feedback.working import MOST_CHARACTERS
from grader.reports.feedback.writer import Task
from grader.reports.folder import Folder
from grader.reports.names import file_stems
from grader.reports.typeset.pdf import without_font
from grader.reports.typeset.theme import load_theme
from grader.rubric.exam import Exam
from grader.version import __version__

COMBINED = "all-students.pdf"
_MOST_NAMED = 5


def write_reports(
    exam: Exam,
    students: Sequence[StudentResult],
    folder: Folder,
    *,
    jobs: int | None = None,
    combined: bool = False,
    progress: Callable[[str, int, int], None] | None = None,
) -> list[str]:
    """Stage `students/ID.pdf` and `.html`, and return warnings. Raises GraderError for a course's faulty template."""
    theme = load_theme(exam.report)
    in_rubric = without_font(line for question in exam.questions[:1] for line in question.place.source.lines)
    shared = (__version__, version("typst"), exam.fingerprint, exam.title, theme.digest, in_rubric)
    stems = file_stems(student.id for student in students)
    tasks, pdfs, digests = [], [], []
    unshown: dict[str, str] = {}
    for student in students:
        # Part of the digest, so that installing a font mends the reports that needed it.
        if missing := without_font(_texts(student)):
            unshown[student.id] = missing
        digests.append(digest := _digest(shared, _as_reported(student), missing))
        pdf, html = (f"students/{stems[student.id]}.{ending}" for ending in ("pdf", "html"))
        task = Task(student, _unless_kept(folder, pdf, digest), _unless_kept(folder, html, digest))
        tasks += [task] if task.pdf or task.html else []
        pdfs.append((f"{student.id} {student.name}"[:100].strip(), task.pdf or folder.out / pdf))

    def advance(stage: str, total: int) -> Callable[[int], None]:
        return lambda done: progress(stage, done, total) if progress and done < total else None

    warnings = write_all(exam, theme, tasks, jobs, advance("Reports", len(tasks))) if tasks else []
    if progress and tasks:
        progress("Reports", len(tasks), len(tasks))
    if combined and students and (path := _unless_kept(folder, COMBINED, _digest(digests))):
        write_combined(path, pdfs, advance("Combined PDF", len(pdfs)))
        if progress:
            progress("Combined PDF", len(pdfs), len(pdfs))
    return warnings + _font_warnings(exam, in_rubric, unshown)


def _unless_kept(folder: Folder, name: str, digest: str) -> Path | None:
    return None if folder.keep(name, digest) else folder.stage(name, digest)


def _digest(*sources: object) -> str:
    return hashlib.sha256(ascii(sources).encode()).hexdigest()[:32]


def _as_reported(student: StudentResult) -> StudentResult:
    """Suggestions move whenever another student's answer is decided, and no report shows them."""
    questions = tuple(
        replace(question, parts=tuple(part._replace(suggested=None, confidence=None) for part in question.parts))
        for question in student.questions
    )
    return replace(student, questions=questions)


def _texts(student: StudentResult) -> Iterator[str]:
    yield from (student.id, student.name)
    for question in student.questions:
        yield question.working[: 2 * MOST_CHARACTERS]
        for part in question.parts:
            yield from (part.answer[:MOST_CHARACTERS], part.comment)


def _font_warnings(exam: Exam, in_rubric: str, unshown: dict[str, str]) -> list[str]:
    def warning(characters: str, where: str) -> str:
        some = ", ".join(f"{c} (U+{ord(c):04X})" for c in sorted(set(characters))[:_MOST_NAMED])
        return (
            f"No font on this machine has {some}{', ...' * (len(set(characters)) > _MOST_NAMED)}, so the PDFs show "
            f"a box for each, in {where}. Install a font that has them, such as one of the Noto family, and run "
            "again. The HTML reports are not affected."
        )

    warnings = [warning(in_rubric, f"text from {exam.path}")] if in_rubric else []
    if unshown:
        ids = ", ".join(student[:40] for student in list(unshown)[:_MOST_NAMED])
        more = f" and {len(unshown) - _MOST_NAMED} more" if len(unshown) > _MOST_NAMED else ""
        warnings.append(warning("".join(unshown.values()), f"the name or answers of {ids}{more}"))
    return warnings
