"""The conversation of `grader try`."""

from collections.abc import Mapping, Sequence

from grader.cli.console import say
from grader.jobs.class_list import own_givens
from grader.jobs.trial import as_example, is_unanswered
from grader.marking.key import Key
from grader.marking.result import QuestionResult, Verdict
from grader.notation.show import show_quantity
from grader.reports.feedback.follow_through import calculation
from grader.reports.handouts.accepted import part_key
from grader.reports.handouts.plain_text import to_text
from grader.reports.handouts.solution_text import key_lines
from grader.reports.typeset.pages import show_marks
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import AS_GIVEN
from grader.reports.typeset.reasons import reason_prose
from grader.rubric.exam import Exam, Question
from grader.sheets.script import Script


def ask(exam: Exam, ids: Sequence[str], student: Script | None) -> dict[str, str]:
    """Answers typed at a prompt, where no shell can change them."""
    say("Type each answer as a student would. Enter alone leaves it blank, and a full stop alone ends the list.")
    answers = {}
    for question, part in exam.questions_and_parts():
        if not ids or part.id in ids or question.id in ids:
            prompt = to_text(prose(part.prompt, question, own_givens(exam, question, student)))
            say(f"{part.id}  {prompt}".rstrip())
            try:
                answer = input("> ").strip()
            except EOFError:
                break
            if answer == ".":
                break
            answers[part.id] = answer
    say()
    return answers


def explain(question: Question, answers: Mapping[str, str], result: QuestionResult, *, example: bool) -> None:
    key = Key(question, question.graph).for_givens(result.givens)
    title = f": {question.title}" if question.title else ""
    say(f"{question.id}{title}: {show_marks(result.total)} of {show_marks(result.max)}", bold=True)
    if result.givens:
        own = (f"{name} = {show_quantity(x, question.units[name], AS_GIVEN)}" for name, x in result.givens.items())
        say(f"  With {', '.join(own)}")
    indent = " " * (max(len(part.id) for part in question.parts) + 4)
    for part, marked in zip(question.parts, result.parts, strict=True):
        if is_unanswered(marked):
            continue
        verdict = f"{marked.verdict}, {show_marks(marked.marks)} of {show_marks(marked.max)}"
        say(f"  {part.id:<{len(indent) - 2}}{' '.join(marked.answer.split()) or '(blank)'}: {verdict}", bold=True)
        lines = [f"Read as {marked.read_as}"] if marked.read_as not in ("", marked.answer) else []
        if marked.reason != "Correct.":
            lines.append(to_text(reason_prose(marked.reason, question, result.givens)))
        if worked := calculation(key, part, marked, result):
            lines += [to_text(worked.lead), *(f"  {to_text(line.whole)}" for line in worked.solution.lines)]
        lines += [f"Found: {idea}" for idea in marked.ideas]
        if marked.verdict is not Verdict.FOLLOW_THROUGH:
            known = list(key_lines(part_key(key, part, marked.route)))
            lines += [f"Key: {line}" for line in known[:1]] + [f"     {line}" for line in known[1:]]
        for line in lines:
            say(indent + line)
    for deduction in result.deductions:
        reason = to_text(reason_prose(deduction.reason, question, result.givens))
        say(f"  Deduction of {show_marks(deduction.marks)} ({deduction.kind}): {reason}")
    if blank := [marked.part for marked in result.parts if is_unanswered(marked)]:
        say(f"  Not answered: {', '.join(blank)}")
    if example:
        say(f"To keep this as a test, add it to question {question.id}:\n    examples:")
        say(as_example(question, answers, result))
