"""Marking answers that a lecturer makes up, to see what the rubric does with them."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.errors import GraderError, did_you_mean
from grader.jobs.class_list import own_givens
from grader.marking.result import PartResult, QuestionResult, Verdict
from grader.marking.script import ExamMarker
from grader.reports.typeset.characters import printable
from grader.rubric.exam import Exam, Question
from grader.sheets.people import listed
from grader.sheets.script import Script


def read_arguments(exam: Exam, words: Sequence[str]) -> dict[str, str | None]:
    """`1a=15 m^2 1b = 2700 W` by id, however the shell has split it. None: an id with no `=`, to be asked for."""
    known = [*exam.parts, *(question.id for question in exam.questions)]
    if all(word in known for word in words):
        return dict.fromkeys(words)
    pieces: dict[str, list[str]] = {}
    current: list[str] | None = None
    for word, following in zip(words, [*words[1:], ""], strict=True):
        name, equals, _ = (piece.strip() for piece in word.partition("="))
        if name in known and (equals or following.startswith("=")):
            if name in pieces:
                raise GraderError(f"{name} is answered twice. Give it one answer, in quotes if that holds an `=`.")
            current = pieces[name] = [word.strip().removeprefix(name)]
        # After an answer, `x=` is a misspelt part, and `1b` is one that lacks its `=`.
        elif current is None or (name and equals and "".join(current).strip("= ")) or _is_only_an_id(word, known):
            raise _unknown(exam, name or word, known, named=bool(equals))
        else:
            current.append(word)
    return {name: " ".join(text).strip().removeprefix("=").strip() for name, text in pieces.items()}


def _is_only_an_id(word: str, known: Sequence[str]) -> bool:
    """Not m, which may be a unit, nor 2, which may be a number."""
    return word in known and not word.isalpha() and not word.replace(".", "").isdecimal()


def _unknown(exam: Exam, name: str, known: Sequence[str], *, named: bool) -> GraderError:
    how = f'Write each answer as PART="ANSWER", where PART is one of: {listed(exam.parts, 12)}.'
    if not named:
        return GraderError(f"`{name}` does not say which part it answers. {how}")
    asking = [part.id for part in exam.parts.values() if getattr(part, "step", None) == name]
    cure = f"Part {asking[0]} asks for it." if asking else did_you_mean(name, known)
    return GraderError(" ".join(filter(None, (f"{exam.path} has no part `{name}`.", cure, how))))


def answers_to(question: Question, answers: Mapping[str, str]) -> dict[str, str]:
    own = (question.id, *(part.id for part in question.parts))
    return {name: answers[name].strip() for name in own if answers.get(name, "").strip()}


def try_question(
    marker: ExamMarker, question: Question, answers: Mapping[str, str], student: Script | None = None
) -> QuestionResult:
    """With the numbers of `student`, or else those of the model solution."""
    own = answers_to(question, answers)
    if student is None:
        return marker.try_answers(question, own)
    exam = marker.exam
    own_givens(exam, question, student)  # In a class, numbers that cannot be used go to review; here they are a slip.
    script = replace(
        student,
        answers={name: text for name, text in own.items() if name in exam.parts},
        workings={name: text for name, text in own.items() if name not in exam.parts},
    )
    return marker.mark(script).questions[exam.questions.index(question)]


def is_unanswered(result: PartResult) -> bool:
    return not result.answer and not result.marks and result.verdict in (Verdict.BLANK, Verdict.REVIEW)


def as_example(question: Question, answers: Mapping[str, str], result: QuestionResult) -> str:
    """An entry for the question's `examples`, with which `grader check` holds the rubric to this outcome."""
    verdicts = {part.part: part.verdict.value for part in result.parts if not is_unanswered(part)}
    lines = [
        f"- answers: {_flow(answers_to(question, answers))}",
        f"  verdicts: {_flow(verdicts)}",
        f"  total: {result.total:.10g}",
    ]
    return "\n".join(f"      {line}" for line in lines)


def _flow(pairs: Mapping[str, str]) -> str:
    return json.dumps({name: printable(text) for name, text in pairs.items()}, ensure_ascii=False)
