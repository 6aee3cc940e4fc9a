"""Marking whole scripts."""

from collections.abc import Mapping

from grader.decisions.decision import Decision
from grader.errors import RubricError
from grader.marking.kinds import MARKERS
from grader.marking.question import QuestionMarker
from grader.marking.result import StudentResult
from grader.notation.habit import decimal_mark_of
from grader.notation.tree import Unreadable
from grader.rubric.exam import Exam
from grader.rubric.kinds.value import ValuePart
from grader.sheets.script import Script


class ExamMarker:
    """Make one per exam and use it for every script: it remembers the key, and nothing of the students."""

    def __init__(self, exam: Exam) -> None:
        _check_known_answers(exam)
        self.exam = exam
        self.questions = {question.id: QuestionMarker(exam, question) for question in exam.questions}
        self._values = {part.id for part in exam.parts.values() if isinstance(part, ValuePart)}

    def mark(self, script: Script, decisions: Mapping[str, Decision] | None = None) -> StudentResult:
        """`decisions` are those in force for this student, by part."""
        typed = [text for part, text in script.answers.items() if part in self._values and part not in script.numeric]
        mark = decimal_mark_of([*typed, *script.workings.values()])
        questions = tuple(marker.mark(script, mark, decisions or {}) for marker in self.questions.values())
        total = round(sum(question.total for question in questions), 6)
        return StudentResult(script.id, script.name, script.email, questions, total, self.exam.max)


def _check_known_answers(exam: Exam) -> None:
    """Only a part's marker can tell whether a mistake's `answers` can be read."""
    faults = []
    for mistake in (mistake for question in exam.questions for mistake in question.mistakes):
        for part_id, answer in mistake.answers.items():
            part, place = exam.parts[part_id], mistake.place / "answers" / part_id
            same = MARKERS[type(part)].same
            try:
                if same is None:
                    raise Unreadable("`answers` is for choice and expression parts. For a value, use `instead`.")
                if not same(part, answer, answer):
                    raise Unreadable(f"`{answer}` cannot be read as an answer to {part_id}. Check its spelling.")
            except Unreadable as error:
                faults.append(place.finding(str(error)))
    if faults:
        raise RubricError(faults)
