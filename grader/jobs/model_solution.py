"""From a rubric to its model solution, for people to read."""

from collections.abc import Sequence
from pathlib import Path

from grader.errors import GraderError, did_you_mean
from grader.jobs.class_list import find_student, own_givens
from grader.jobs.new_files import claim, write_whole
from grader.reports.handouts.model_solution import ModelSolution, model_question, route_for
from grader.reports.handouts.pages import MODEL_SOLUTION, handout_pages
from grader.rubric.exam import Exam, Question
from grader.rubric.load import load_exam
from grader.sheets.people import listed
from grader.solver.graph import Route


def model_solution(
    rubric: Path,
    *,
    questions: Sequence[str] = (),
    methods: Sequence[str] = (),
    student: str | None = None,
    roster: Path | None = None,
    pdf: Path | None = None,
    force: bool = False,
    allow_code: bool = False,
) -> ModelSolution:
    """Of the `questions` named, or else all; worked by `methods` where a step offers them. Also written to `pdf`."""
    exam = load_exam(rubric, allow_code=allow_code)
    _check_known("question", questions, [question.id for question in exam.questions], exam)
    offered = [method for question in exam.questions for _, method in _offered(question)]
    _check_known("method", methods, list(dict.fromkeys(offered)), exam)
    claim([pdf] if pdf else [], (".pdf",), force=force)
    script = find_student(exam, student, roster)
    worked = tuple(
        model_question(count, question, own_givens(exam, question, script), _route(question, methods))
        for count, question in enumerate(exam.questions, 1)
        if not questions or question.id in questions
    )
    marks = round(sum(question.marks for question in worked), 6)
    whose = script.id if script and any(question.draws for question in exam.questions) else ""
    model = ModelSolution(exam.title, whose, marks, worked, exam.fingerprint, exam.report.paper)
    if pdf:
        write_whole(pdf, handout_pages(exam.report).pdf(MODEL_SOLUTION, model=model))
    return model


def _offered(question: Question) -> list[tuple[str, str]]:
    return [pair for choice in question.graph.choices(question.graph.definitions) for pair in choice]


def _route(question: Question, methods: Sequence[str]) -> Route:
    return route_for(question.graph, (pair for method in methods for pair in _offered(question) if pair[1] == method))


def _check_known(what: str, names: Sequence[str], known: Sequence[str], exam: Exam) -> None:
    for name in names:
        if name not in known:
            cure = did_you_mean(name, known, f"They are: {listed(known)}." if known else f"Leave out --{what}.")
            raise GraderError(f"{exam.path} has no {what} `{name}`. {cure}")
