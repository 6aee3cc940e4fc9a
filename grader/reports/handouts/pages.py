"""The handouts' templates, on top of the reports' own. A course's templates replace these as they do those."""

from dataclasses import replace
from pathlib import Path

from grader.reports.typeset.pages import Pages
from grader.reports.typeset.theme import load_theme
from grader.rubric.exam import ReportStyle

MODEL_SOLUTION = "model-solution.typ.j2"
PAPER = "paper.typ.j2"


def handout_pages(style: ReportStyle) -> Pages:
    theme = load_theme(style)
    ours = {
        prefix + path.name: path.read_bytes()
        for path in (Path(__file__).parent / "templates").iterdir()
        for prefix in ("", "built-in/")
    }
    return Pages(replace(theme, files={**ours, **theme.files}))
