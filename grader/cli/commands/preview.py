from typing import Annotated

import typer

from grader.cli.authoring import Roster
from grader.cli.console import say
from grader.cli.options import AllowCode, Rubric


def command(
    rubric: Rubric,
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port on 127.0.0.1; 0 takes a free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the page's address.")] = False,
    roster: Roster = None,
    allow_code: AllowCode = False,
) -> None:
    """Open a local page that shows the rubric's solution, steps and faults each time that you save it."""
    from grader.review.preview.routes import Preview

    server = Preview(rubric, roster=roster, allow_code=allow_code).server(port)
    say(f"Watching {rubric}. Edit it in any editor, and save.")
    say(f"Open {server.url} (Ctrl-C stops the page)")
    server.run(browser=not no_browser)
