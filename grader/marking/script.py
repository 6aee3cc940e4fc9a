"""Marking whole scripts."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from grader.decisions.decision import Decision
from grader.errors import RubricError
from grader.marking.kinds import MARKERS
from grader.marking.question import QuestionMarker
from grader.marking.result import QuestionResult, StudentResult
from grader.notation.habit import decimal_mark_of
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable
from grader.rubric.exam import Exam, Question
from grader.rubric.kinds.value import ValuePart
from grader.sheets.script import Script


class ExamMarker:
    """Make one per exam and use it for every script: it remembers the key, and nothing of the students."""

    def __init__(self, exam: Exam) -> None:
        _check_known_answers(exam)
        self.exam = exam
        self.questions = {question.id: QuestionMarker(exam, question) for question in exam.questions}
        self._values = {part.id for part in exam.parts.values() if isinstance(part, ValuePart)}

    def mark(
        self, script: Script, decisions: Mapping[str, Decision] | None = None, disputed: Collection[str] = ()
    ) -> StudentResult:
        """`decisions` are those in force for this student, by part; `disputed` are parts with conflicting ones."""
        if disputed:
            doubts = dict.fromkeys(disputed, "Two people marked this differently, so a person will settle it.")
            script = replace(script, doubts={**script.doubts, **doubts})
        mark = self._habit(script)
        questions = tuple(marker.mark(script, mark, decisions or {}) for marker in self.questions.values())
        total = round(sum(question.total for question in questions), 6)
        return StudentResult(script.id, script.name, script.email, questions, total, self.exam.max)

    def try_answers(self, question: Question, answers: Mapping[str, str], student: str | None = None) -> QuestionResult:
        """Answers by part id, or a working by the question's id, with the givens of `student` or else the model's."""
        script = Script(
            student or "",
            answers={part: text for part, text in answers.items() if part in self.exam.parts},
            workings={key: text for key, text in answers.items() if key not in self.exam.parts},
        )
        return self.questions[question.id].mark(script, self._habit(script), {}, draw=student is not None)

    def _habit(self, script: Script) -> DecimalMark:
        typed = [text for part, text in script.answers.items() if part in self._values and part not in script.numeric]
        return decimal_mark_of([*typed, *script.workings.values()])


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
