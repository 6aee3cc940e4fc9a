"""Marking one student's answer to one question."""

from collections.abc import Mapping, Sequence

from grader.decisions.decision import Decision
from grader.marking.carry import Own, pass_on_sources
from grader.marking.decided import flagged, gives_marks, outdated, with_decision
from grader.marking.deductions import deductions_for
from grader.marking.givens import givens_of
from grader.marking.key import Key
from grader.marking.kinds import MARKERS, Marker
from grader.marking.links import apply_links, has_links
from grader.marking.order import looping_parts, marking_order, other_orders
from grader.marking.progress import Progress
from grader.marking.result import PartResult, QuestionResult, Verdict
from grader.marking.to_mark import to_mark
from grader.marking.wording import for_review, named_mistake
from grader.notation.blank import is_no_answer
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.sheets.script import Script

_NO_GIVENS: Mapping[str, float] = {}
_MOST_REMEMBERED = 20_000


class QuestionMarker:
    """Holds what all students' marking of one question shares. A result never depends on who was marked before."""

    def __init__(self, exam: Exam, question: Question) -> None:
        self.exam = exam
        self.question = question
        self.key = Key(question, question.graph)
        self._order = marking_order(question)
        self._looping = looping_parts(question)
        self._linked = has_links(question)
        self._kinds = {*exam.deductions, *(mistake.id for mistake in question.mistakes)}
        # Many students type a right answer alike. Sharing its result saves time, and most of a large class's memory.
        self._remembered: dict[tuple[str, str, DecimalMark, bool], tuple[PartResult, Mapping[str, Own]]] = {}
        self._known_answers = {part for mistake in question.mistakes for part in mistake.answers}

    def mark(
        self, script: Script, mark: DecimalMark, decisions: Mapping[str, Decision], *, draw: bool = True
    ) -> QuestionResult:
        """Without `draw`, the givens are those of the model solution."""
        question = self.question
        working = script.workings.get(question.id, "")
        in_force, changes = self._sorted(script, working, decisions) if decisions else ({}, {})
        try:
            givens, unusable = givens_of(self.exam, question, script) if question.draws and draw else _NO_GIVENS, ""
        except Unreadable as error:
            givens, unusable = _NO_GIVENS, str(error)
        key = self.key.for_givens(givens)
        answers, doubts, numeric, spans = to_mark(key, script, mark, in_force)
        if unusable:
            computed = (part.id for part in question.parts if isinstance(part, ValuePart | ConditionPart))
            doubts = {**doubts, **{part: unusable for part in computed if working or answers.get(part)}}
        progress = Progress(key, mark, numeric)

        results = self._automatic(self._order, progress, answers, doubts)
        for order in other_orders(self._order, self._looping, results) if self._looping else ():
            trial = Progress(key, mark, numeric)
            other = self._automatic(order, trial, answers, doubts)
            if _merit(other) > _merit(results) and trial.shown == progress.shown:
                results, progress = other, trial
        for part_id, result in results.items() if working or in_force else ():
            cell, span = script.answers.get(part_id, ""), spans.get(part_id)
            shown = cell or (working[span[0] : span[1]] if span else result.answer)
            results[part_id] = result._replace(answer=shown, seen=cell or working, span=span)
        for part_id, decision in in_force.items():
            results[part_id] = with_decision(self.exam.parts[part_id], results[part_id], decision)
        for part_id, change in changes.items():
            results[part_id] = flagged(results[part_id], change)
        if self._linked:
            apply_links(question, results, {part for part, d in in_force.items() if gives_marks(d)}, key.graph)

        parts = tuple([results[part.id] for part in question.parts])
        deductions = deductions_for(question, parts, progress.affected, self.exam.deductions)
        total = sum([part.marks for part in parts]) - sum([deduction.marks for deduction in deductions])
        return QuestionResult(question.id, parts, deductions, max(round(total, 6), 0.0), question.max, givens, working)

    def _sorted(
        self, script: Script, working: str, decisions: Mapping[str, Decision]
    ) -> tuple[dict[str, Decision], dict[str, str]]:
        """The decisions that still apply and, for each other one, what has changed."""
        in_force, changes = {}, {}
        for part in self.question.parts:
            if decision := decisions.get(part.id):
                if change := outdated(decision, part, script.answers.get(part.id) or working, self._kinds):
                    changes[part.id] = change
                else:
                    in_force[part.id] = decision
        return in_force, changes

    def _automatic(
        self, order: Sequence[Part], progress: Progress, answers: Mapping[str, str], doubts: Mapping[str, str]
    ) -> dict[str, PartResult]:
        results = {}
        for part in order:
            answer = answers.get(part.id, "")
            if part.id in doubts:
                results[part.id] = for_review(part, answer, doubts[part.id])
            else:
                results[part.id] = self._part(part, answer, progress)
        for part in self._looping:
            if results[part.id].verdict in (Verdict.WRONG, Verdict.PARTIAL) and not results[part.id].carried:
                again = self._part(part, answers[part.id], progress)
                if again.marks > results[part.id].marks:
                    results[part.id] = again
                    pass_on_sources(progress.own, part.step)
        return results

    def _part(self, part: Part, answer: str, progress: Progress) -> PartResult:
        name = (part.id, answer, progress.mark, part.id in progress.numeric)
        shared = progress.key is self.key
        if shared and (remembered := self._remembered.get(name)):
            result, own = remembered
            progress.own.update(own)
        else:
            marker = MARKERS[type(part)]
            result = _marked(marker, part, answer, progress)
            if shared and len(self._remembered) < _MOST_REMEMBERED and (not answer or marker.alone(result)):
                step = part.step if isinstance(part, ValuePart) else None
                own = {step: progress.own[step]} if step and result.value else {}
                self._remembered[name] = result, own
        if part.id in self._known_answers and result.verdict in (Verdict.WRONG, Verdict.PARTIAL):
            return self._as_known_mistake(part, result, progress)
        return result

    def _as_known_mistake(self, part: Part, result: PartResult, progress: Progress) -> PartResult:
        same = MARKERS[type(part)].same
        for mistake in self.question.mistakes:
            if same and part.id in mistake.answers and same(part, result.answer, mistake.answers[part.id]):
                progress.affected.setdefault(mistake.id, []).append(part.id)
                return result._replace(
                    verdict=Verdict.MISTAKE,
                    marks=part.max,
                    reason=named_mistake(mistake),
                    mistake=mistake.id,
                    charges=(mistake.id,),
                )
        return result


def _merit(results: Mapping[str, PartResult]) -> tuple[int, float]:
    """Fewest slips first: the simplest account of a script is the likeliest."""
    return -sum(r.verdict is Verdict.WRONG for r in results.values()), sum(r.marks for r in results.values())


def _marked(marker: Marker, part: Part, answer: str, progress: Progress) -> PartResult:
    if answer and not is_no_answer(answer):
        result = marker.mark(part, answer, progress)
    elif marker.marks_blanks:
        result = marker.mark(part, "", progress)
    else:
        return PartResult(part.id, answer, Verdict.BLANK, 0.0, part.max, "No answer was given.", seen=answer)
    return result if result.seen is answer else result._replace(answer=answer, seen=answer)
