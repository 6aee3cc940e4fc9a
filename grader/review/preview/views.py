"""A question's model solution, and a trial of it, as the page takes them."""

from collections.abc import Mapping
from typing import Any

from grader.jobs.trial import as_example, is_unanswered
from grader.marking.key import Key
from grader.marking.result import PartResult, QuestionResult
from grader.reports.feedback.follow_through import calculation
from grader.reports.feedback.report import VERDICTS
from grader.reports.handouts.accepted import PartKey
from grader.reports.handouts.model_solution import model_question
from grader.reports.typeset.prose import prose
from grader.reports.typeset.reasons import reason_prose
from grader.reports.typeset.solution import WorkedSolution
from grader.review.model_answer import typeset
from grader.review.preview.step_graph import step_graph
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.graph import Route

Json = dict[str, Any]


def question_view(number: int, question: Question, givens: Mapping[str, float], route: Route) -> Json:
    model = model_question(number, question, givens, route)
    takes_working = any(isinstance(part, ValuePart) for part in question.parts)
    return {
        "id": question.id,
        "title": question.title,
        "marks": question.max,
        "prompt": typeset(model.prompt),
        "solution": _solution(model.solution),
        "alternatives": [_solution(alternative) for alternative in model.alternatives],
        "graph": step_graph(question, givens, route),
        "parts": [_part(question, part, key, givens) for part, key in zip(question.parts, model.parts, strict=True)],
        "working": takes_working and all(part.id != question.id for part in question.parts),
        "mistakes": [
            {"id": m.id, "deduct": m.deduct, "feedback": typeset(m.feedback), "gives": typeset(m.gives)}
            for m in model.mistakes
        ],
    }


def _solution(solution: WorkedSolution) -> Json:
    return {
        "givens": [{"maths": typeset(given.whole), "parts": given.parts} for given in solution.givens],
        "lines": [
            {
                "note": typeset(line.note),
                "parts": line.parts,
                "head": typeset(line.head),
                "pieces": [typeset(piece) for piece in line.pieces],
                "wide": line.head_width > solution.indent,
            }
            for line in solution.lines
        ],
    }


def _part(question: Question, part: Part, key: PartKey, givens: Mapping[str, float]) -> Json:
    options = part.options if isinstance(part, ChoicePart) else {}
    return {
        "id": key.id,
        "prompt": typeset(key.prompt),
        "marks": key.marks,
        "options": [[label, typeset(prose(text, question, givens))] for label, text in options.items()],
        "expected": typeset(key.expected),
        "accepted": [typeset(accepted) for accepted in key.accepted],
        "rules": [typeset(rule) for rule in key.rules],
        "entry": "none" if isinstance(part, ManualPart) else "text" if isinstance(part, TextPart) else "line",
    }


def trial_view(question: Question, answers: Mapping[str, str], result: QuestionResult) -> Json:
    key = Key(question, question.graph)
    return {
        "total": result.total,
        "max": result.max,
        "parts": [
            _verdict(key, part, marked, result)
            for part, marked in zip(question.parts, result.parts, strict=True)
            if not is_unanswered(marked)
        ],
        "deductions": [
            {"marks": each.marks, "reason": typeset(reason_prose(each.reason, question, result.givens))}
            for each in result.deductions
        ],
        # An example is marked with the model solution's numbers.
        "example": "" if result.givens else as_example(question, answers, result),
    }


def _verdict(key: Key, part: Part, marked: PartResult, result: QuestionResult) -> Json:
    worked = calculation(key, part, marked, result)
    reason = "" if marked.reason == "Correct." else marked.reason
    return {
        "id": marked.part,
        "answer": marked.answer,
        "verdict": marked.verdict,
        "label": VERDICTS[marked.verdict],
        "marks": marked.marks,
        "unit": marked.unit,
        "readAs": marked.read_as,
        "reason": typeset(reason_prose(reason, key.question, result.givens)),
        "ideas": marked.ideas,
        "calculation": _solution(worked.solution) if worked else None,
    }
