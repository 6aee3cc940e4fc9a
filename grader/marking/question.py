"""Marking one student's answer to one question."""

from collections.abc import Mapping

from grader.decisions.decision import Decision
from grader.marking.decided import flagged, gives_marks, outdated, with_decision
from grader.marking.deductions import deductions_for
from grader.marking.givens import givens_of
from grader.marking.key import Key
from grader.marking.kinds import MARKERS
from grader.marking.links import apply_links, has_links
from grader.marking.order import looping_parts, marking_order
from grader.marking.progress import Progress
from grader.marking.result import PartResult, QuestionResult, Verdict
from grader.marking.wording import for_review, named_mistake
from grader.marking.working.find import Found, find_answers
from grader.notation.blank import is_no_answer
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.value import ValuePart
from grader.sheets.script import Script

_NO_GIVENS: Mapping[str, float] = {}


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
        self._known_answers = {part for mistake in question.mistakes for part in mistake.answers}

    def mark(
        self, script: Script, mark: DecimalMark, decisions: Mapping[str, Decision], *, draw: bool = True
    ) -> QuestionResult:
        """Without `draw`, the givens are those of the model solution."""
        question = self.question
        working = script.workings.get(question.id, "")
        doubts = script.doubts
        try:
            givens = givens_of(self.exam, question, script) if question.draws and draw else _NO_GIVENS
        except Unreadable as error:
            givens = _NO_GIVENS
            answered = [p for p in question.parts if working or p.id in script.answers]
            doubts = {p.id: str(error) for p in answered if isinstance(p, ValuePart | ConditionPart)} | dict(doubts)
        progress = Progress(self.key.for_givens(givens), mark, script.numeric)
        answers = script.answers
        in_force: dict[str, Decision] = {}
        changes: dict[str, str] = {}
        for part in question.parts if decisions else ():
            if decision := decisions.get(part.id):
                if change := outdated(decision, part, answers.get(part.id) or working, self._kinds):
                    changes[part.id] = change
                    continue
                in_force[part.id] = decision
                if decision.reading is not None:
                    answers = {**answers, part.id: decision.reading}
                    doubts = {other: why for other, why in doubts.items() if other != part.id}
                    progress.numeric -= {part.id}
        found = find_answers(progress.key, working, answers, mark) if working else {}

        results = self._automatic(progress, answers, doubts, found)
        if working or in_force:
            for part_id, result in results.items():
                cell = script.answers.get(part_id, "")
                span = found[part_id].span if part_id in found else None
                if part_id in in_force and (reading := in_force[part_id].reading) and not cell and reading in working:
                    span = (working.rindex(reading), working.rindex(reading) + len(reading))
                shown = cell or (working[span[0] : span[1]] if span else result.answer)
                results[part_id] = result._replace(answer=shown, seen=cell or working, span=span)
        for part_id, decision in in_force.items():
            results[part_id] = with_decision(self.exam.parts[part_id], results[part_id], decision)
        for part_id, change in changes.items():
            results[part_id] = flagged(results[part_id], change)
        if self._linked:
            fixed = {part for part, decision in in_force.items() if gives_marks(decision)}
            apply_links(question, results, fixed, progress.key.graph)

        parts = tuple(results[part.id] for part in question.parts)
        deductions = deductions_for(question, parts, progress.affected, self.exam.deductions)
        total = sum(part.marks for part in parts) - sum(deduction.marks for deduction in deductions)
        return QuestionResult(question.id, parts, deductions, max(round(total, 6), 0.0), question.max, givens, working)

    def _automatic(
        self, progress: Progress, answers: Mapping[str, str], doubts: Mapping[str, str], found: Mapping[str, Found]
    ) -> dict[str, PartResult]:
        if found:
            answers = {part: statement.text for part, statement in found.items()} | dict(answers)
            doubts = {part: statement.doubt for part, statement in found.items() if statement.doubt} | dict(doubts)
        results = {}
        for part in self._order:
            answer = answers.get(part.id, "")
            if part.id in doubts:
                results[part.id] = for_review(part, answer, doubts[part.id])
            else:
                results[part.id] = self._part(part, answer, progress)
        for part in self._looping:
            if results[part.id].verdict in (Verdict.WRONG, Verdict.PARTIAL) and not results[part.id].carried:
                again = self._part(part, answers[part.id], progress)
                results[part.id] = again if again.marks > results[part.id].marks else results[part.id]
        return results

    def _part(self, part: Part, answer: str, progress: Progress) -> PartResult:
        marker = MARKERS[type(part)]
        if answer and not is_no_answer(answer):
            result = marker.mark(part, answer, progress)
        elif marker.marks_blanks:
            result = marker.mark(part, "", progress)
        else:
            return PartResult(part.id, answer, Verdict.BLANK, 0.0, part.max, "No answer was given.", seen=answer)
        if part.id in self._known_answers and result.verdict in (Verdict.WRONG, Verdict.PARTIAL):
            result = self._as_known_mistake(part, result, progress)
        return result if result.seen is answer else result._replace(answer=answer, seen=answer)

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
