"""The `grader` command: its subcommands, and how errors reach the user."""

import gc
import sys
from typing import Annotated

import typer

from grader.cli.commands import (
    check,
    decide,
    demo,
    export,
    grade,
    history,
    merge,
    new,
    papers,
    preview,
    review,
    schema,
    solve,
    template,
    try_,
)
from grader.cli.console import complain, say, survive_any_code_page
from grader.errors import GraderError, RubricError
from grader.version import __version__

# In the order of the work: try it, write a rubric, set the exam, mark, hand back.
COMMANDS = {
    "demo": demo,
    "new": new,
    "check": check,
    "solve": solve,
    "try": try_,
    "preview": preview,
    "schema": schema,
    "template": template,
    "papers": papers,
    "grade": grade,
    "review": review,
    "decide": decide,
    "merge": merge,
    "history": history,
    "export": export,
}

_INTERRUPTED = 130

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


def _version(asked: bool) -> None:
    if asked:
        say(f"grader {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[bool, typer.Option("--version", callback=_version, help="Show the version.")] = False,
) -> None:
    """Mark calculation-heavy exams from a worked solution. To see it work: grader demo"""


for _name, _module in COMMANDS.items():
    app.command(_name)(_module.command)


def main() -> None:
    survive_any_code_page()
    # A class is millions of small objects with no cycles, which the default would scan again and again.
    gc.set_threshold(100_000, 20, 100)
    try:
        app(prog_name="grader")
    except SystemExit as ending:
        if ending.code == _INTERRUPTED:
            complain("Interrupted. Earlier outputs and recorded decisions are as they were.")
        gc.freeze()  # Spares a last scan of every result on the way out.
        raise
    except RubricError as error:
        for fault in error.faults:
            complain(fault)
        sys.exit(1)
    except GraderError as error:
        complain(error)
        sys.exit(1)
    except OSError as error:
        complain(f"{error.filename or 'A file'}: {error.strerror or error}. Check the path, its rights and free space.")
        sys.exit(1)
