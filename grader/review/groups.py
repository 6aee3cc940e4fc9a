"""One part's answers, gathered into groups that one decision fits."""

import hashlib
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from grader.decisions.decision import Decision
from grader.errors import GraderError
from grader.marking.result import PartResult, QuestionResult, StudentResult, Verdict
from grader.marking.written.suggest import fold
from grader.review.desk import Desk, State
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart


@dataclass(frozen=True)
class Slot:
    """A part, and where its results stand in a student's."""

    question: Question
    part: Part
    q: int
    p: int

    def within(self, student: StudentResult) -> QuestionResult:
        return student.questions[self.q]

    def of(self, student: StudentResult) -> PartResult:
        return student.questions[self.q].parts[self.p]


@dataclass(frozen=True)
class Group:
    key: str  # changes with anything that a person would judge by, so a save can name exactly what was seen
    state: State
    students: tuple[str, ...]
    result: PartResult  # the first student's

    def only(self, student: str) -> "Group":
        return replace(self, students=(student,))


def slot_of(exam: Exam, part: str) -> Slot:
    for q, question in enumerate(exam.questions):
        for p, candidate in enumerate(question.parts):
            if candidate.id == part:
                return Slot(question, candidate, q, p)
    raise GraderError(f"Part {part} is no longer in the rubric.")


def group_answers(desk: Desk, slot: Slot) -> list[Group]:
    earlier = earlier_parts(slot)
    alike: dict[Hashable, list[str]] = {}
    for student in desk.people.numbers:
        alike.setdefault(_traits(desk, slot, student, earlier), []).append(student)
    groups = []
    for traits, students in alike.items():
        key = hashlib.sha256(repr((desk.exam.fingerprint, slot.part.id, traits)).encode("utf-8", "replace"))
        result = slot.of(desk.results[students[0]])
        groups.append(Group(key.hexdigest()[:16], desk.state(students[0], result), tuple(students), result))
    return groups


def earlier_parts(slot: Slot) -> list[int] | None:
    """The places of the values that the part's marks may depend on. None where its own text is all that counts."""
    part = slot.part
    values = {n: other.step for n, other in enumerate(slot.question.parts) if isinstance(other, ValuePart)}
    if isinstance(part, ValuePart):
        upstream = slot.question.graph.upstream(part.step)
        return [n for n, step in values.items() if step in upstream]
    # An idea with phrases is earned by its words. One without may be a conclusion from the student's own numbers.
    by_words = isinstance(part, TextPart) and part.ideas and all(idea.phrases for idea in part.ideas)
    return list(values) if isinstance(part, ConditionPart | TextPart | ManualPart) and not by_words else None


def has_own_values(desk: Desk, slot: Slot, student: str) -> bool:
    """Whether the part's marks may depend on values of the student's that are not the model solution's."""
    earlier, question = earlier_parts(slot), slot.within(desk.results[student])
    astray = (question.parts[n].verdict not in (Verdict.CORRECT, Verdict.BLANK) for n in earlier or ())
    return earlier is not None and (bool(question.givens) or any(astray))


def previous(desk: Desk, student: str, result: PartResult) -> list[Decision]:
    """What people decided that is not in force. A withdrawal is a decision that says nothing."""
    if conflict := desk.conflicts.get((student, result.part)):
        return [
            change.decision or Decision(student, result.part, "", "", who=batch.who, when=batch.when)
            for batch, change in conflict.sides
        ]
    return [desk.decisions(student)[result.part]] if result.stale else []


def from_working(desk: Desk, slot: Slot, student: str) -> bool:
    script = desk.scripts[student]
    return slot.question.id in script.workings and slot.part.id not in script.answers


def _traits(desk: Desk, slot: Slot, student: str, earlier: list[int] | None) -> Hashable:
    question = slot.within(desk.results[student])
    result = question.parts[slot.p]
    decision = desk.decisions(student).get(result.part)
    text: Hashable
    if isinstance(slot.part, ManualPart):
        text = student, result.seen  # The work is on paper, whatever the cell says.
    elif from_working(desk, slot, student):
        text = result.seen, tuple(other.span for other in question.parts)
    else:
        text = fold(result.seen) if isinstance(slot.part, TextPart) else " ".join(result.seen.split())
    context = None
    if earlier is not None and (decision or result.verdict not in (Verdict.CORRECT, Verdict.BLANK)):
        context = tuple(question.givens.items()), tuple(_carried(question.parts[n]) for n in earlier)
    outcome = result.verdict.value, result.marks, result.reason, result.charges, result.ideas, result.value
    return text, outcome, context, _said([decision] if decision else []), _said(previous(desk, student, result))


def _carried(result: PartResult) -> Hashable:
    if result.verdict is Verdict.CORRECT and result.decided_by is None:
        return result.route
    return result.answer if result.value is None else result.value


def _said(decisions: Iterable[Decision]) -> Hashable:
    return tuple((d.marks, d.ideas, d.deductions, d.reading, d.comment, d.who) for d in decisions)
