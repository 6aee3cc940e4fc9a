"""Marks calculation-heavy engineering exams from a worked solution.

The names in `__all__` are the public API, which later releases keep. All else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from grader.errors import Finding, GraderError, RubricError
from grader.version import __version__

if TYPE_CHECKING:
    from grader.jobs.check import Checked, check
    from grader.jobs.decide import Decided, decide
    from grader.jobs.export import Exported, export
    from grader.jobs.grade import Graded, grade
    from grader.jobs.settings import Settings
    from grader.jobs.solve import KeyValue, solve
    from grader.marking.result import Deduction, PartResult, QuestionResult, StudentResult, UnitVerdict, Verdict
    from grader.rubric.code import formula_function
    from grader.sheets.options import Attempt, SheetOptions

__all__ = [
    "Attempt",
    "Checked",
    "Decided",
    "Deduction",
    "Exported",
    "Finding",
    "Graded",
    "GraderError",
    "KeyValue",
    "PartResult",
    "QuestionResult",
    "RubricError",
    "Settings",
    "SheetOptions",
    "StudentResult",
    "UnitVerdict",
    "Verdict",
    "__version__",
    "check",
    "decide",
    "export",
    "formula_function",
    "grade",
    "solve",
]

# Imported on first use, so that `grader --help` does not wait for them.
_HOMES = {
    "jobs.check": ("Checked", "check"),
    "jobs.decide": ("Decided", "decide"),
    "jobs.export": ("Exported", "export"),
    "jobs.grade": ("Graded", "grade"),
    "jobs.settings": ("Settings",),
    "jobs.solve": ("KeyValue", "solve"),
    "marking.result": ("Deduction", "PartResult", "QuestionResult", "StudentResult", "UnitVerdict", "Verdict"),
    "rubric.code": ("formula_function",),
    "sheets.options": ("Attempt", "SheetOptions"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"grader.{module}"), name)
        raise AttributeError(f"module 'grader' has no attribute {name!r}")
