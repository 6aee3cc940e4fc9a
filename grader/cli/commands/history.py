from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import say, warn


def command(
    decisions: Annotated[Path, typer.Argument(help="The decisions file, beside the answer sheet.", show_default=False)],
    student: Annotated[str | None, typer.Option(help="List every decision on this student.")] = None,
    undo: Annotated[str | None, typer.Option(metavar="ID", help="Take back the batch with this id.")] = None,
    who: Annotated[str, typer.Option(help="Who takes it back. The default is your login name.")] = "",
) -> None:
    """Show who decided what, when and why, or take a batch of decisions back."""
    from grader.jobs.history import history, history_lines

    log = history(decisions, undoing=undo, who=who)
    warn(log.warnings)
    if undo is None:
        say("\n".join(history_lines(log, student)) or "No decisions.")
    else:
        say(f"Took back {undo}. Run `grader grade` again to update the gradebook and reports.")
