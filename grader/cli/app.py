"""The `grader` command: its subcommands, and how errors reach the user."""

import importlib
import pkgutil
import sys
from typing import Annotated

import typer

from grader.cli import commands
from grader.cli.console import complain, say, survive_any_code_page
from grader.errors import GraderError, RubricError
from grader.version import __version__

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


for _module in pkgutil.iter_modules(commands.__path__):
    app.command(_module.name.rstrip("_"))(importlib.import_module(f"{commands.__name__}.{_module.name}").command)


def main() -> None:
    survive_any_code_page()
    try:
        app(prog_name="grader")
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
