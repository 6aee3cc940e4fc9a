"""The few things that cost a student most."""

from collections.abc import Iterable, Iterator

from grader.marking.result import Verdict
from grader.marking.wording import listed
from grader.reports.feedback.report import DeductionReport, Loss, PartReport, QuestionReport
from grader.reports.typeset.boxes import Prose

MOST = 3
_LONGEST_PROMPT = 70


def greatest_losses(questions: Iterable[QuestionReport]) -> tuple[Loss, ...]:
    """Answers that await a person have lost nothing yet. A habit, such as lost units, counts across questions."""
    losses: list[Loss] = []
    habits: dict[str, list[DeductionReport]] = {}
    for question in questions:
        losses += _in_parts(question)
        for deduction in question.deductions:
            if deduction.habit:
                habits.setdefault(deduction.title, []).append(deduction)
            else:
                losses.append(Loss(deduction.marks, listed(deduction.parts), deduction.advice))
    for title, found in habits.items():
        where = Prose((f"Deducted in {listed(part for deduction in found for part in deduction.parts)}.",))
        losses.append(Loss(sum(deduction.marks for deduction in found), title, where))
    return tuple(sorted(losses, key=lambda loss: -round(loss.marks, 6))[:MOST])


def _in_parts(question: QuestionReport) -> Iterator[Loss]:
    lost = [part for part in question.parts if part.verdict != Verdict.REVIEW and part.marks < part.max]
    if blank := [part for part in lost if part.verdict == Verdict.BLANK]:
        whole = len(blank) > 1 and len(blank) == sum(part.max > 0 for part in question.parts)
        where = question.title if whole else listed(part.id for part in blank)
        yield Loss(sum(part.max for part in blank), where, Prose(("No answer was given.",)))
    for part in lost:
        if part.verdict != Verdict.BLANK:
            yield Loss(part.max - part.marks, part.id, _what(part))


def _what(part: PartReport) -> Prose:
    advice = part.comment or part.reason or Prose((f"{part.label}.",))
    if part.verdict == Verdict.PARTIAL and isinstance(last := advice.pieces[-1], str) and advice is part.reason:
        # Such a reason first says what was right.
        advice = Prose((last.rpartition(". ")[2],)) if len(advice.pieces) == 1 else advice
    pieces = part.prompt.pieces
    if not pieces or sum(len(piece) if isinstance(piece, str) else 5 for piece in pieces) > _LONGEST_PROMPT:
        return advice
    ended = isinstance(pieces[-1], str) and pieces[-1].endswith((".", "?", ":", "!"))
    return Prose((*pieces, " " if ended else ". ", *advice.pieces))
