from pathlib import Path
from typing import Annotated

import typer

from grader.cli.authoring import Force
from grader.cli.console import say


def command(
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write it here, such as rubric.schema.json.")] = None,
    force: Force = False,
) -> None:
    """Print the rubric's JSON Schema, which gives editors completion and hover help."""
    from grader.jobs.new_files import claim, write_whole
    from grader.rubric.json_schema import FILE_NAME, MODELINE, schema_text

    if out is None:
        typer.echo(schema_text(), nl=False)
        return
    claim([out], (".json",), force=force)
    write_whole(out, schema_text().encode())
    say(f"Wrote {out}. To use it, start a rubric in that folder with this line:")
    say(MODELINE.replace(FILE_NAME, out.name).strip())
