from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import plural, say, warn


def command(
    download: Annotated[
        Path | None, typer.Argument(help="The gradebook as downloaded from the LMS.", show_default=False)
    ] = None,
    out: Annotated[Path, typer.Option(help="The folder that `grader grade` wrote.")] = Path("reports"),
    column: Annotated[str | None, typer.Option(help="The gradebook's column for this exam.")] = None,
    out_of: Annotated[float | None, typer.Option(help="Scale the marks to this maximum.")] = None,
    allow_open_reviews: Annotated[
        bool, typer.Option("--allow-open-reviews", help="Export even though some answers await review.")
    ] = False,
) -> None:
    """Fill in the LMS's gradebook for upload, or zip the PDFs with a mail-merge sheet."""
    from grader.jobs.export import export

    done = export(download, out, column=column, out_of=out_of, allow_open_reviews=allow_open_reviews)
    warn(done.warnings)
    say(f"Exported {plural(done.students, 'student')}.", bold=True)
    for line in (*done.notes, *(f"Wrote {path}" for path in done.files)):
        say(line)
