"""The bundled rubrics, and marking a few answers against one."""

from functools import cache
from pathlib import Path

from grader.marking.script import ExamMarker
from grader.rubric.load import load_exam
from grader.sheets.script import Script

RUBRICS = Path(__file__).parents[2] / "rubrics"
EXAMS = ["fins-tutorial", "quiz-2021", "midterm", "final-2005", "eht-2020", "eht-2021", "eht-2022"]

# The printed figures that are wrong, as (question, step, a method of the figure or None for all).
ERRATA = {
    "eht-2020": [
        *(("open1", step, "churchill-chu") for step in ("Nu", "h", "Q_conv", "Q_loss", "cost_day")),
        ("open2", "Q_b", None),
    ],
    "eht-2021": [
        ("open1", "R23", None),
        ("open1", "Ra", "simple-nusselt"),
        *(("open1", step, "churchill-chu") for step in ("Nu", "h", "Q_conv")),
        ("open1", "Q_cond", None),
        ("open2", "Q_conv", None),
    ],
}


@cache
def marker(name):
    return ExamMarker(load_exam(RUBRICS / f"{name}.yaml"))


def mark(name, answers, decisions=None, student="1"):
    return marker(name).mark(Script(student, answers=answers), decisions)


def is_erratum(name, question, figure):
    methods = {None, *(method for _, method in figure.route)}
    return any((question.id, figure.step, method) in ERRATA.get(name, ()) for method in methods)
