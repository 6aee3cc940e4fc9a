from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import plural, say, warn


def command(
    into: Annotated[Path, typer.Argument(help="The decisions file to add to.", show_default=False)],
    others: Annotated[
        list[Path] | None, typer.Argument(help="Other people's files, which are only read.", show_default=False)
    ] = None,
) -> None:
    """Join the decisions of people who marked apart, and list the conflicts."""
    from grader.jobs.merge import merge

    merged = merge(into, others or ())
    warn(merged.warnings)
    added = plural(sum(len(batch.changes) or 1 for batch in merged.added), "change")
    say(f"Added {added} to {merged.path}, which has {plural(merged.in_force, 'decision')} in force.", bold=True)
    if merged.conflicts:
        say(f"{plural(len(merged.conflicts), 'conflict')}. No decision is in force on these until one is made again:")
    for conflict in merged.conflicts:
        say(f"  {conflict}")
