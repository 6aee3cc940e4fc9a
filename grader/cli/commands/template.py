from pathlib import Path
from typing import Annotated

import typer

from grader.cli.authoring import Force, Roster
from grader.cli.console import plural, say, warn
from grader.cli.options import AllowCode, Rubric
from grader.cli.summary import quoted


def command(
    rubric: Rubric,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The workbook to write.")] = Path("answers.xlsx"),
    roster: Roster = None,
    working: Annotated[bool, typer.Option("--working", help="One column for each question's whole working.")] = False,
    force: Force = False,
    allow_code: AllowCode = False,
) -> None:
    """Write the empty answer workbook, with a row for each student on a roster."""
    from grader.jobs.template import write_template
    from grader.sheets.people import listed

    template = write_template(rubric, out, roster=roster, working=working, force=force, allow_code=allow_code)
    warn(template.warnings)
    rows = f" for {plural(template.students, 'student')}" if template.students else ""
    say(f"Wrote {out}{rows}, with the columns {listed(template.headers, 15)}")
    say(f"Once it is filled in: grader grade {quoted(rubric)} {quoted(out)}")
