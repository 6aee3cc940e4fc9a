from typing import Annotated

import typer

from grader.cli.authoring import Roster, Student
from grader.cli.options import AllowCode, Rubric
from grader.errors import GraderError


def command(
    rubric: Rubric,
    answers: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PART=ANSWER]...",
            help='Such as 1a="16.5 m^2". With only ids of parts or questions, or with nothing, you are asked.',
            show_default=False,
        ),
    ] = None,
    student: Student = None,
    roster: Roster = None,
    example: Annotated[bool, typer.Option("--example", help="Also print them as one of `examples`.")] = False,
    allow_code: AllowCode = False,
) -> None:
    """Mark answers that you make up, and explain each verdict."""
    from grader.cli.trial import ask, explain
    from grader.jobs.class_list import find_student
    from grader.jobs.trial import answers_to, read_arguments, try_question
    from grader.marking.script import ExamMarker
    from grader.rubric.load import load_exam

    if example and student:
        raise GraderError("An example is marked with the model solution's numbers. Leave out --student or --example.")
    exam = load_exam(rubric, allow_code=allow_code)
    marker, script = ExamMarker(exam), find_student(exam, student, roster)
    named = read_arguments(exam, answers or ())
    typed = {name: text for name, text in named.items() if text is not None} or ask(exam, list(named), script)
    tried = [question for question in exam.questions if answers_to(question, typed)]
    if not tried:
        raise GraderError(f'No answer was given. Write each as PART="ANSWER", such as {next(iter(exam.parts))}="...".')
    for question in tried:
        explain(question, typed, try_question(marker, question, typed, script), example=example)
