"""From a rubric and an answer sheet to a marked class, writing nothing."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from grader.decisions.log import Log, find_log, read_log
from grader.jobs.settings import Settings
from grader.marking.result import StudentResult
from grader.marking.script import ExamMarker
from grader.marking.suggestions import with_suggestions
from grader.reports.sources import state_of
from grader.rubric.exam import Exam
from grader.rubric.load import load_exam
from grader.sheets.answers import AnswerSheet, read_answers

Progress = Callable[[str, int, int], None]
"""Called with a stage's name, how much of it is done, and its size."""


@dataclass(frozen=True)
class MarkedClass:
    exam: Exam
    marker: ExamMarker
    sheet: AnswerSheet
    log_path: Path
    log: Log
    students: tuple[StudentResult, ...]  # in the order of `sheet.scripts`
    warnings: tuple[str, ...]
    sources: Mapping[str, str | None]  # the files that were read, with their hashes


def mark_class(rubric: Path, answers: Path, settings: Settings, progress: Progress | None = None) -> MarkedClass:
    exam = load_exam(rubric, allow_code=settings.allow_code)
    marker = ExamMarker(exam)
    sheet = read_answers(answers, exam, settings.sheet, lambda script: marker.mark(script).total)
    found = find_log(answers, exam, settings.decisions)
    log = read_log(found.path)
    sources = state_of(filter(None, (*exam.files, answers, settings.sheet.roster, found.path)))
    disputed: dict[str, list[str]] = {}
    for conflict in log.conflicts:
        disputed.setdefault(conflict.student, []).append(conflict.part)
    students = []
    for script in sheet.scripts:
        students.append(marker.mark(script, log.in_force.get(script.id), disputed.get(script.id, ())))
        if progress:
            progress("Marking", len(students), len(sheet.scripts))
    warnings = (*sheet.warnings, *found.notes, *log.warnings, *_unused(exam, sheet, found.path, log))
    return MarkedClass(exam, marker, sheet, found.path, log, with_suggestions(exam, students), warnings, sources)


def _unused(exam: Exam, sheet: AnswerSheet, path: Path, log: Log) -> list[str]:
    present = {script.id for script in sheet.scripts}
    missing = {
        "students who are not in this sheet": sorted(log.in_force.keys() - present),
        "parts that are not in the rubric": sorted(
            {p for parts in log.in_force.values() for p in parts} - {*exam.parts}
        ),
    }
    return [
        f"{path} holds decisions on {what}: {', '.join(names[:8])}{', ...' if names[8:] else ''}. "
        "They are kept, but not used. Check whether an id has changed."
        for what, names in missing.items()
        if names
    ]
