import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.authoring import Force, Roster, Student
from grader.cli.console import plural, say
from grader.cli.options import AllowCode, Rubric
from grader.errors import GraderError


def command(
    rubric: Rubric,
    question: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this one. May be repeated.")] = None,
    method: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Work by it. May be repeated.")] = None,
    student: Student = None,
    roster: Roster = None,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the model solution to this PDF.")] = None,
    force: Force = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every given and step as JSON.")] = False,
    allow_code: AllowCode = False,
) -> None:
    """Show the working, the accepted ranges and the alternatives, or write them as a PDF."""
    if as_json:
        from grader.jobs.solve import solve

        if question or method or student or pdf:
            raise GraderError("--json prints the whole key. Leave out --question, --method, --student and --pdf.")
        typer.echo(json.dumps([asdict(row) for row in solve(rubric, allow_code=allow_code)], indent=1))
        return

    from grader.jobs.model_solution import model_solution
    from grader.reports.handouts.solution_text import question_lines

    model = model_solution(
        rubric,
        questions=question or (),
        methods=method or (),
        student=student,
        roster=roster,
        pdf=pdf,
        force=force,
        allow_code=allow_code,
    )
    whose = f", with the numbers of student {model.student}" if model.student else ""
    if pdf:
        say(f"Wrote the model solution{whose}: {pdf}")
        return
    say(f"{model.title}{whose} [{plural(model.marks, 'mark')}]", bold=True)
    for each in model.questions:
        say(f"\n{each.id}{': ' + each.title if each.title else ''} [{plural(each.marks, 'mark')}]", bold=True)
        for line in question_lines(each):
            say(line, bold=not line.startswith(" "))
