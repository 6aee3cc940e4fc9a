from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import progress_bars
from grader.cli.options import Answers, Jobs, NoReports, Out, Rubric, with_settings
from grader.cli.summary import summarise
from grader.jobs.settings import Settings


@with_settings
def command(
    rubric: Rubric,
    answers: Answers,
    out: Out = Path("reports"),
    no_reports: NoReports = False,
    combined: Annotated[bool, typer.Option("--combined", help="Also write all reports as one PDF.")] = False,
    jobs: Jobs = None,
    *,
    settings: Settings,
) -> None:
    """Mark a class: a gradebook, and feedback for each student."""
    from grader.jobs.grade import grade

    with progress_bars() as progress:
        graded = grade(
            rubric,
            answers,
            out,
            reports=not no_reports,
            combined=combined,
            jobs=jobs,
            settings=settings,
            progress=progress,
        )
    summarise(graded, rubric, answers, reports=not no_reports)
