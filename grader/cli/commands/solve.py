import json
from dataclasses import asdict
from typing import Annotated

import typer

from grader.cli.options import AllowCode, Rubric


def command(
    rubric: Rubric,
    as_json: Annotated[bool, typer.Option("--json", help="Print every given and step as JSON.")] = False,
    allow_code: AllowCode = False,
) -> None:
    """Print the key."""
    from grader.jobs.solve import solve

    rows = solve(rubric, allow_code=allow_code)
    if as_json:
        typer.echo(json.dumps([asdict(row) for row in rows], indent=1))
        return
    for row in rows:
        typer.echo(f"{row.question} {row.step} = {row.value:.5g} {row.unit} {row.method or ''}")
