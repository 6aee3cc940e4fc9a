"""Arguments and options that several commands share."""

import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from grader.errors import GraderError
from grader.jobs.settings import Settings
from grader.sheets.options import Attempt, SheetOptions

Rubric = Annotated[Path, typer.Argument(help="The rubric, a YAML file.", show_default=False)]
Answers = Annotated[Path, typer.Argument(help="The answer sheet, or an LMS's download.", show_default=False)]
Out = Annotated[Path, typer.Option(help="The folder for the gradebook and reports.")]
NoReports = Annotated[bool, typer.Option("--no-reports", help="Write the marks only: no PDF or HTML.")]
Jobs = Annotated[int | None, typer.Option(min=1, help="Processes for the reports. The default is one per core.")]
AllowCode = Annotated[bool, typer.Option("--allow-code", help="Run the Python file that the rubric names.")]


def _settings(
    roster: Annotated[Path | None, typer.Option(help="A class list: joins ids, names and emails.")] = None,
    absent_zero: Annotated[bool, typer.Option("--absent-zero", help="Give the roster's absent students 0.")] = False,
    attempt: Annotated[Attempt, typer.Option(help="Which of repeated attempts is marked.")] = Attempt.LATEST,
    column: Annotated[
        list[str] | None, typer.Option(metavar="HEADER=PART", help="Match a column to a part. May be repeated.")
    ] = None,
    worksheet: Annotated[str | None, typer.Option(help="The worksheet that holds the answers.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The code page of a text file, such as cp1252.")] = None,
    decisions: Annotated[Path | None, typer.Option(help="The decisions file, if not the one beside the sheet.")] = None,
    allow_code: AllowCode = False,
) -> Settings:
    columns = {}
    for pair in column or ():
        header, equals, target = pair.rpartition("=")
        if not equals:
            raise GraderError(f'--column {pair}: write it as HEADER=PART, such as --column "Heat loss=1b".')
        columns[header] = target.strip()
    sheet = SheetOptions(attempt, roster, columns, worksheet, encoding, absent_zero)
    return Settings(sheet=sheet, decisions=decisions, allow_code=allow_code)


def with_settings(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options of `_settings` in place of its keyword argument `settings`."""
    shared = inspect.signature(_settings).parameters
    own = [parameter for name, parameter in inspect.signature(command).parameters.items() if name != "settings"]
    parameters = [parameter.replace(kind=inspect.Parameter.KEYWORD_ONLY) for parameter in (*own, *shared.values())]

    def wrapper(**arguments: Any) -> None:
        settings = _settings(**{name: arguments.pop(name) for name in shared})
        command(settings=settings, **arguments)

    wrapper.__doc__ = command.__doc__
    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return wrapper
