"""What the preview page can ask for."""

from bisect import bisect_right
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, Field

from grader.errors import Finding, GraderError
from grader.jobs.class_list import find_student, own_givens
from grader.jobs.trial import try_question
from grader.marking.script import ExamMarker
from grader.reports.handouts.model_solution import route_for
from grader.review.preview.views import Json, question_view, trial_view
from grader.review.preview.watch import Watched
from grader.review.server import LocalServer, Outdated
from grader.rubric.exam import Question
from grader.sheets.script import Script


class _Request(BaseModel):
    question: str
    student: Annotated[str, Field(max_length=200)] = ""
    methods: list[tuple[str, str]] = []  # step and method, in the order in which they were picked
    answers: dict[str, str] = {}


class _Poll(BaseModel):
    version: int = 0


class Preview:
    def __init__(self, rubric: Path, *, roster: Path | None = None, allow_code: bool = False) -> None:
        self._watched = Watched(rubric, allow_code=allow_code)
        self._roster = roster

    def server(self, port: int = 0) -> LocalServer:
        routes = {"status": self.status, "question": self.question, "try": self.trial}
        return LocalServer(Path(__file__).parent / "assets", routes, port)

    def status(self, request: object) -> Json | None:
        """None while the page has the current version."""
        watched = self._watched
        watched.refresh()
        if _Poll.model_validate(request).version == watched.version:
            return None
        exam = watched.marker.exam if watched.marker else None
        questions = exam.questions if exam else ()
        return {
            "version": watched.version,
            "file": watched.path.name,
            "loads": watched.loads,
            "title": exam.title if exam else "",
            "marks": exam.max if exam else 0,
            "varies": any(question.draws for question in questions),
            "questions": [{"id": q.id, "title": q.title, "marks": q.max} for q in questions],
            "faults": [self._finding(fault) for fault in watched.checked.faults],
            "warnings": [self._finding(warning) for warning in watched.checked.warnings],
            "printed": watched.checked.printed,
            "examples": watched.checked.examples,
        }

    def _finding(self, finding: Finding) -> Json:
        # The lines of a file that does not load say nothing about the questions of the last one that did.
        marker = self._watched.marker if self._watched.loads else None
        questions = marker.exam.questions if marker else ()
        index = bisect_right([question.place.line for question in questions], finding.line)
        return {
            "line": finding.line,
            "message": finding.message,
            "source": finding.source.strip()[:300],
            "question": questions[index - 1].id if index else None,
        }

    def question(self, request: object) -> Json:
        asked = _Request.model_validate(request)
        marker, question, student = self._find(asked)
        route = route_for(question.graph, asked.methods)
        givens = own_givens(marker.exam, question, student)
        return question_view(marker.exam.questions.index(question) + 1, question, givens, route)

    def trial(self, request: object) -> Json:
        asked = _Request.model_validate(request)
        marker, question, student = self._find(asked)
        return trial_view(question, asked.answers, try_question(marker, question, asked.answers, student))

    def _find(self, asked: _Request) -> tuple[ExamMarker, Question, Script | None]:
        marker = self._watched.marker
        if marker is None:
            raise GraderError("The rubric does not load yet. Mend its faults first.")
        if asked.question not in marker.questions:
            raise Outdated(f"The rubric no longer has a question {asked.question}.")
        question = marker.questions[asked.question].question
        student = asked.student.strip() if question.draws else ""
        return marker, question, find_student(marker.exam, student or None, self._roster)
