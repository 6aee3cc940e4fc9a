"""Options that the commands for writing an exam share."""

from pathlib import Path
from typing import Annotated

import typer

Force = Annotated[bool, typer.Option("--force", help="Replace a file that is there already.")]
Student = Annotated[str | None, typer.Option(metavar="ID", help="Use this student's own numbers.")]
Roster = Annotated[
    Path | None, typer.Option(metavar="FILE", help="The class list, with any columns that givens are taken from.")
]
