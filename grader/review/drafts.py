"""From what a person has entered on the page to decisions."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from grader.decisions.decision import Decision, answer_fingerprint
from grader.errors import GraderError
from grader.marking.result import PartResult
from grader.marking.written.mark import ticked
from grader.marking.written.suggest import Suggestion
from grader.review.desk import Desk
from grader.review.groups import Slot, from_working, slot_of
from grader.rubric.exam import Part
from grader.rubric.kinds.ideas import Idea
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart

Text = Annotated[str, Field(max_length=10_000)]
Names = Annotated[tuple[Text, ...], Field(max_length=200)]


class Draft(BaseModel):
    """A `Decision` that is not yet tied to a student."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    marks: float | None = None
    ideas: Names | None = None
    deductions: Names | None = None
    reading: Text | None = None
    comment: Text = ""


def checklist(part: Part) -> tuple[Idea, ...]:
    return part.ideas if isinstance(part, TextPart | ManualPart) else ()


def own_deduction(part: Part) -> str | None:
    """The kind of deduction that an idea which is not ticked costs."""
    return part.deduct if isinstance(part, TextPart | ManualPart) else None


def deduction_kinds(desk: Desk, slot: Slot) -> set[str]:
    return {*desk.exam.deductions, *(mistake.id for mistake in slot.question.mistakes)}


def draft_of(decision: Decision | None) -> Draft:
    if decision is None:
        return Draft()
    # Unchecked: a decision that came from a sheet may be longer than the page would accept.
    return Draft.model_construct(**{name: getattr(decision, name) for name in Draft.model_fields})


def decision_from(desk: Desk, slot: Slot, student: str, draft: Draft) -> Decision:
    part = slot.part
    if draft.marks is not None and not 0 <= draft.marks <= part.marks + 1e-9:
        raise GraderError(f"Part {part.id} takes marks from 0 to {part.marks:g}.")
    known = [idea.text for idea in checklist(part)]
    if unknown := [idea for idea in draft.ideas or () if idea not in known]:
        raise GraderError(f"“{unknown[0]}” is not on the checklist of {part.id}. Tick the ideas again.")
    if unknown := [kind for kind in draft.deductions or () if kind not in deduction_kinds(desk, slot)]:
        raise GraderError(f"The rubric has no deduction “{unknown[0]}” for {part.id}. Choose the deductions again.")
    ideas = tuple(idea for idea in known if idea in draft.ideas) if known and draft.ideas is not None else None
    deductions = draft.deductions
    if isinstance(part, TextPart | ManualPart) and ideas is not None and deductions is not None:
        # A decision's deductions replace those of its missing ideas, so they must include them.
        deductions = (*ticked(part, ideas)[1], *(kind for kind in deductions if kind != part.deduct))
    return Decision(
        student,
        part.id,
        answer_fingerprint(slot.of(desk.results[student]).seen),
        part.fingerprint,
        draft.marks,
        draft.comment.strip(),
        ideas,
        deductions,
        draft.reading,
        desk.who,
    )


def suggested_draft(part: Part, result: PartResult, suggestion: Suggestion, begun: Draft) -> Draft:
    """A suggestion is a score. It names ideas only where that score leaves no doubt which they are."""
    ideas, deduct = tuple(idea.text for idea in checklist(part)), own_deduction(part)
    full, certain = (len(ideas), len(result.ideas)) if deduct else (part.marks, result.marks)
    changes: dict[str, object] = {"marks": suggestion.marks, "ideas": None}
    if ideas and suggestion.marks in (full, certain):
        changes = {"marks": None, "ideas": ideas if suggestion.marks == full else result.ideas}
    elif deduct:
        others = [kind for kind in begun.deductions or () if kind != deduct]
        changes |= {"marks": 0.0, "deductions": (*[deduct] * round(full - suggestion.marks), *others)}
    return begun.model_copy(update=changes)


def assignable(desk: Desk, slot: Slot, student: str) -> list[Slot]:
    """The parts that a statement of the working can answer. Ideas are looked for in all of it."""
    slots = (slot_of(desk.exam, p.id) for p in slot.question.parts if not isinstance(p, TextPart | ManualPart))
    return [other for other in slots if from_working(desk, other, student)]


def reassignment(desk: Desk, slot: Slot, student: str, span: tuple[int, int], to: str | None) -> list[Decision]:
    """Give a statement of the working to one part, or to none. Marks that a person gave for another statement go."""
    working = slot.within(desk.results[student]).working
    slots = {other.part.id: other for other in assignable(desk, slot, student)}
    start, end = span
    if not (0 <= start < end <= len(working) and working[start:end].strip()):
        raise GraderError("Choose a statement of the working.")
    if to is not None and to not in slots:
        raise GraderError(f"Part {to} does not take its answer from this working.")

    def read_as(part: str, reading: str) -> Decision:
        comment = slots[part].of(desk.results[student]).comment
        return decision_from(desk, slots[part], student, Draft.model_construct(reading=reading, comment=comment))

    decisions = {to: read_as(to, working[start:end])} if to else {}
    # One number earns one part: also clear any part that the statement falls to once its holder has let it go.
    standing = desk.results[student]
    for _ in range(len(slots) + 1):
        for part, other in slots.items():
            if part not in decisions and (held := other.of(standing).span) and held[0] < end and start < held[1]:
                decisions[part] = read_as(part, "")
        standing = desk.trial(student, list(decisions.values()))
    if not decisions:
        raise GraderError("That statement is not marked for any part.")
    return list(decisions.values())
