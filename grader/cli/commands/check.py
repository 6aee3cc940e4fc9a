import typer

from grader.cli.console import complain, plural, say, warn
from grader.cli.options import AllowCode, Rubric


def command(rubric: Rubric, allow_code: AllowCode = False) -> None:
    """Find a rubric's faults, audit its key, and run its examples."""
    from grader.jobs.check import check

    checked = check(rubric, allow_code=allow_code)
    for fault in checked.faults:
        complain(fault, err=False)
    warn(checked.warnings, err=False)
    if checked.questions:
        say(
            f"{plural(checked.questions, 'question')}, {plural(checked.parts, 'part')}, {plural(checked.max, 'mark')}; "
            f"{plural(checked.printed, 'printed figure')} compared, {plural(checked.examples, 'example')} run"
        )
    say(f"{rubric}: {plural(len(checked.faults), 'fault')}, {plural(len(checked.warnings), 'warning')}", bold=True)
    if checked.faults:
        raise typer.Exit(1)
