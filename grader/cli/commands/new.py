from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.authoring import Force
from grader.cli.console import plural, say, warn
from grader.cli.summary import quoted


def command(
    rubric: Annotated[Path, typer.Argument(help="The rubric to write.")] = Path("exam.yaml"),
    example: Annotated[str | None, typer.Option(metavar="NAME", help="Copy a bundled exam, such as beams.")] = None,
    sheet: Annotated[
        Path | None, typer.Option("--from", metavar="SHEET", help="Draft the parts from an answer sheet or download.")
    ] = None,
    worksheet: Annotated[str | None, typer.Option(help="The worksheet to draft from.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The code page of a text file, such as cp1252.")] = None,
    force: Force = False,
) -> None:
    """Start a rubric: a commented starter, a bundled exam, or a draft from an answer sheet."""
    from grader.jobs.new import new_rubric

    started = new_rubric(rubric, example=example, sheet=sheet, worksheet=worksheet, encoding=encoding, force=force)
    beside = f", with {' and '.join(path.name for path in started.beside)} beside it" if started.beside else ""
    say(f"Wrote {started.rubric}{beside}", bold=True)
    if draft := started.draft:
        warn(draft.warnings)
        kinds = Counter(part.guess.asks for question in draft.questions for part in question.parts)
        guessed = ", ".join(f"{count} {kind}" for kind, count in kinds.items())
        say(f"Layout: {draft.layout}. Drafted {plural(kinds.total(), 'part')}: {guessed}.")
        say("It has no key yet, and marks nobody until each FILL IN is done.")
    for note in started.notes:
        say(note)
    say(f"Edit it in any text editor. To see it as you go: grader preview {quoted(started.rubric)}")
