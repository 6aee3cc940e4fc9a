"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Rubric = Annotated[Path, typer.Argument(help="The rubric, a YAML file.", show_default=False)]
Answers = Annotated[Path, typer.Argument(help="The answer sheet, or an LMS's download.", show_default=False)]
Out = Annotated[Path, typer.Option(help="The folder for the gradebook and reports.")]
AllowCode = Annotated[bool, typer.Option("--allow-code", help="Run the Python file that the rubric names.")]
