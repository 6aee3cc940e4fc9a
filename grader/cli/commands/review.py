from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import plural, progress_bars, say, warn
from grader.cli.options import Answers, Jobs, NoReports, Out, Rubric, with_settings
from grader.cli.summary import quoted
from grader.jobs.settings import Settings


@with_settings
def command(
    rubric: Rubric,
    answers: Answers,
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port on 127.0.0.1; 0 takes a free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the page's address.")] = False,
    who: Annotated[str, typer.Option(help="Your name, as it is stored with your decisions.")] = "",
    out: Out = Path("reports"),
    no_reports: NoReports = False,
    jobs: Jobs = None,
    *,
    settings: Settings,
) -> None:
    """Open a local page to mark what needs a person, and to check or override the rest."""
    from grader.review.desk import Desk
    from grader.review.outputs import Outputs
    from grader.review.routes import Review

    with progress_bars() as progress:
        desk = Desk(rubric, answers, settings, who, progress)
    warn(desk.marked.warnings)
    outputs = Outputs(desk, out, reports=not no_reports, jobs=jobs)
    server = Review(desk, outputs).server(port)
    say(desk.exam.title, bold=True)
    say(f"{plural(desk.waiting, 'answer')} to review. Decisions are saved in {desk.log_path}")
    say(f"Open {server.url} (Ctrl-C stops the page)")
    server.run(browser=not no_browser)
    if outputs.running:
        say("Waiting for the outputs to be written")
        outputs.wait()
    if outputs.error:
        warn([f"The outputs were not written. {outputs.error}"])
    say(f"Stopped, with {plural(desk.waiting, 'answer')} left to review.")
    if outputs.behind:
        say(f"To bring the outputs up to date: grader grade {quoted(rubric)} {quoted(answers)} --out {quoted(out)}")
