from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import progress_bars, say
from grader.cli.options import Jobs, NoReports, Out
from grader.cli.summary import quoted, summarise


def command(
    exam: Annotated[str, typer.Argument(help="One of the bundled exams.")] = "quiz-2021",
    out: Out = Path("reports"),
    no_reports: NoReports = False,
    jobs: Jobs = None,
) -> None:
    """Grade a synthetic class on a bundled exam."""
    from grader.jobs.demo import demo_files
    from grader.jobs.grade import grade

    rubric, answers = demo_files(exam, out / "demo")
    say(f"Grading a synthetic class: grader grade {quoted(rubric)} {quoted(answers)} --out {quoted(out)}")
    with progress_bars() as progress:
        graded = grade(rubric, answers, out, reports=not no_reports, jobs=jobs, progress=progress)
    summarise(graded, rubric, answers, reports=not no_reports)
