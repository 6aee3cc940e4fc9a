from pathlib import Path
from typing import Annotated

import typer

from grader.cli.authoring import Force, Roster, Student
from grader.cli.console import plural, progress_bars, say, warn
from grader.cli.options import AllowCode, Rubric


def command(
    rubric: Rubric,
    roster: Roster = None,
    student: Student = None,
    out: Annotated[Path, typer.Option(metavar="FOLDER", help="The folder for the papers.")] = Path("papers"),
    combined: Annotated[bool, typer.Option("--combined", help="Also write the roster's papers as one PDF.")] = False,
    force: Force = False,
    allow_code: AllowCode = False,
) -> None:
    """Write the question paper as a PDF; with a roster, each student's, with their own numbers."""
    from grader.jobs.papers import write_papers

    with progress_bars() as progress:
        papers = write_papers(
            rubric,
            out,
            roster=roster,
            student=student,
            combined=combined,
            force=force,
            allow_code=allow_code,
            progress=progress,
        )
    warn(papers.warnings)
    first, *others = papers.files
    say(f"Wrote {plural(len(papers.files), 'paper')}: {first.parent if others else first}", bold=True)
    for note in papers.notes:
        say(f"  {note}")
    if papers.combined:
        say(f"For printing: {papers.combined}")
    if papers.numbers:
        say(f"Who has which numbers: {papers.numbers}")
        say("Once papers are out, keep the rubric's seed, its ranges, and the ids of questions and names of givens.")
