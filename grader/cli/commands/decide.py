from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import plural, say, warn
from grader.cli.options import Answers, Rubric, with_settings
from grader.cli.summary import quoted
from grader.jobs.settings import Settings


@with_settings
def command(
    rubric: Rubric,
    answers: Answers,
    source: Annotated[
        Path, typer.Option("--from", help="A sheet of student,part,marks,comment, or the filled-in gradebook.")
    ],
    who: Annotated[str, typer.Option(help="Who gave the marks. The default is your login name.")] = "",
    why: Annotated[str, typer.Option(help="A note for the history; students do not see it.")] = "",
    *,
    settings: Settings,
) -> None:
    """Record a person's marks from a sheet."""
    from grader.jobs.decide import decide

    decided = decide(rubric, answers, source, who=who, why=why, settings=settings)
    warn(decided.warnings)
    already = f" {plural(decided.unchanged, 'row')} changed nothing." if decided.unchanged else ""
    if decided.batch is None:
        say(f"Nothing new to record.{already}")
        return
    withdrawn = f" and withdrew {len(decided.withdrawn)}" if decided.withdrawn else ""
    say(f"Recorded {plural(len(decided.recorded), 'decision')}{withdrawn} in {decided.path}.{already}", bold=True)
    say(f"To take this back: grader history {quoted(decided.path)} --undo {decided.batch}")
    say("Run `grader grade` again to update the gradebook and reports.")
