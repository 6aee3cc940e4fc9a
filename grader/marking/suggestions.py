"""Adding suggested marks to the written answers that await review. A suggestion never changes a mark."""

from collections.abc import Sequence
from dataclasses import replace

from grader.marking.result import PartResult, StudentResult, Verdict
from grader.marking.written.suggest import Suggestion, suggest
from grader.rubric.exam import Exam
from grader.rubric.kinds.text import TextPart


def with_suggestions(exam: Exam, students: Sequence[StudentResult]) -> tuple[StudentResult, ...]:
    updated = list(students)
    for q, question in enumerate(exam.questions):
        for p, part in enumerate(question.parts):
            if not isinstance(part, TextPart):
                continue
            results = [student.questions[q].parts[p] for student in students]
            for n, suggestion in enumerate(suggestions_for(part, results)):
                if suggestion:
                    result = results[n]._replace(suggested=suggestion.marks, confidence=round(suggestion.confidence, 3))
                    updated[n] = _with_part(updated[n], q, p, result)
    return tuple(updated)


def suggestions_for(part: TextPart, results: Sequence[PartResult]) -> list[Suggestion | None]:
    """One for each of a class's results on the part, learnt from those that a person has decided."""
    waiting = [n for n, result in enumerate(results) if result.verdict is Verdict.REVIEW and result.answer]
    decided = [(result.answer, _score(part, result)) for result in results if _teaches(result)]
    found = dict(zip(waiting, suggest(part, decided, [results[n].answer for n in waiting]), strict=True))
    return [found.get(n) for n in range(len(results))]


def _teaches(result: PartResult) -> bool:
    return result.decided_by is not None and result.verdict is not Verdict.REVIEW and bool(result.answer)


def _score(part: TextPart, result: PartResult) -> float:
    return len(part.ideas) - result.charges.count(part.deduct) if part.deduct else result.marks


def _with_part(student: StudentResult, q: int, p: int, result: PartResult) -> StudentResult:
    question = student.questions[q]
    question = replace(question, parts=(*question.parts[:p], result, *question.parts[p + 1 :]))
    return replace(student, questions=(*student.questions[:q], question, *student.questions[q + 1 :]))
