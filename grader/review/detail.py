"""What the page is told about the answer that is in view, and about what a draft would come to."""

from collections.abc import Sequence
from itertools import pairwise

from grader.decisions.decision import Decision
from grader.marking.decided import outdated
from grader.marking.result import QuestionResult
from grader.marking.working.find import statement_spans
from grader.reports.typeset.prose import prose
from grader.review.desk import Desk, State
from grader.review.drafts import Draft, assignable, checklist, decision_from, deduction_kinds, draft_of, suggested_draft
from grader.review.groups import Group, Slot, from_working, previous
from grader.review.listing import Listing
from grader.review.model_answer import model_answer, own_givens, typeset
from grader.review.overview import View, score, suggestion_view


def answer_view(desk: Desk, listing: Listing, group: Group, student: str, *, names: bool) -> View:
    slot, people = listing.slot, desk.people
    question, part = slot.question, slot.part
    own = slot.within(desk.results[student])
    result = own.parts[slot.p]
    decision, change = desk.decisions(student).get(part.id), None
    if decision and result.stale:
        change = outdated(decision, part, result.seen, deduction_kinds(desk, slot))
        decision = None
    draft = draft_of(decision)
    if group.state is State.OPEN and checklist(part) and result.ideas:
        draft = draft.model_copy(update={"ideas": result.ideas})
    suggestion = listing.suggestions.get(group.key)
    return {
        "key": group.key,
        "state": group.state,
        "members": [{"student": people.handles[s], "label": people.label(s, names=names)} for s in group.students],
        "label": people.label(student, names=names),
        "question": typeset(prose(question.prompt, question, own.givens)),
        "prompt": typeset(prose(part.prompt, question, own.givens)),
        "model": [typeset(line) for line in model_answer(question, part, own.givens)],
        "givens": [typeset(given) for given in own_givens(question, own.givens)],
        "text": result.answer,
        "change": change,
        "working": _working(desk, slot, student, own) if own.working else None,
        "decision": decision and _decision(decision),
        "previous": [_decision(earlier) for earlier in previous(desk, student, result)],
        "draft": draft.model_dump(),
        "outcome": _outcome(slot, own, own),
        "suggestion": suggestion
        and suggestion_view(part, suggestion)
        | {"draft": suggested_draft(part, result, suggestion, draft).model_dump()},
    }


def preview(desk: Desk, slot: Slot, student: str, draft: Draft) -> View:
    """The engine itself marks the draft, so the page needs no arithmetic of its own and caps are seen to hold."""
    after = desk.trial(student, [decision_from(desk, slot, student, draft)])
    return _outcome(slot, slot.within(desk.results[student]), slot.within(after))


def _outcome(slot: Slot, before: QuestionResult, after: QuestionResult) -> View:
    result = after.parts[slot.p]
    return {
        "verdict": result.verdict,
        "score": score(slot.part, result),
        "reason": result.reason,
        "readAs": result.read_as,
        "ideas": result.ideas,
        "charges": result.charges,
        "total": f"{round(after.total, 2):g} / {after.max:g}",
        "deductions": [{"marks": deduction.marks, "reason": deduction.reason} for deduction in after.deductions],
        "parts": [
            {
                "id": part.id,
                "text": now.answer[:120],
                "verdict": now.verdict,
                "score": score(part, now),
                "was": None if score(part, then) == score(part, now) else score(part, then),
            }
            for part, then, now in zip(slot.question.parts, before.parts, after.parts, strict=True)
        ],
    }


def _decision(decision: Decision) -> View:
    return {"who": decision.who, "when": decision.when, "draft": draft_of(decision).model_dump()}


def _working(desk: Desk, slot: Slot, student: str, own: QuestionResult) -> View:
    takers = [other.part.id for other in assignable(desk, slot, student)]
    marked = {result.part: result.span for result in own.parts if result.span and result.part in takers}
    free = [span for span in statement_spans(own.working, slot.question) if not _overlapping(span, marked)]
    statements = sorted({*free, *marked.values()})
    return {
        "used": from_working(desk, slot, student),
        "parts": takers,
        "statements": [
            {"span": span, "text": own.working[span[0] : span[1]], "parts": _overlapping(span, marked)}
            for span in statements
        ],
        "pieces": _pieces(own.working, statements),
    }


def _overlapping(span: tuple[int, int], marked: dict[str, tuple[int, int]]) -> list[str]:
    return [part for part, (start, end) in marked.items() if start < span[1] and span[0] < end]


def _pieces(working: str, statements: Sequence[tuple[int, int]]) -> list[tuple[str, int | None]]:
    """All of the working, cut where statements start and end. It is cut here, as a browser counts letters otherwise."""
    holder = {at: number for number, span in enumerate(statements) for at in range(*span)}
    cuts = sorted({0, len(working), *(at for span in statements for at in span)})
    return [(working[start:end], holder.get(start)) for start, end in pairwise(cuts)]
