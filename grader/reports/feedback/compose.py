"""From a student's result to what their report says."""

from collections.abc import Mapping
from functools import lru_cache

from grader.marking.key import Key
from grader.marking.result import Deduction, PartResult, QuestionResult, StudentResult, Verdict
from grader.marking.wording import named_mistake
from grader.reports.feedback.follow_through import calculation
from grader.reports.feedback.losses import greatest_losses
from grader.reports.feedback.report import VERDICTS, DeductionReport, PartReport, Point, QuestionReport, Report
from grader.reports.feedback.working import shortened, stretches
from grader.reports.typeset.boxes import Prose
from grader.reports.typeset.characters import turned_back
from grader.reports.typeset.expected import expected_answer
from grader.reports.typeset.pages import show_marks
from grader.reports.typeset.prose import heading_of, prose
from grader.reports.typeset.readings import reading
from grader.reports.typeset.reasons import diagnosis_in, reason_prose
from grader.reports.typeset.solution import WorkedSolution, worked_solution
from grader.rubric.exam import Exam, Part, Question, Show
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.solver.definitions import Methods
from grader.solver.function import Impossible
from grader.solver.graph import Route

_LONGEST_NAME = 200
_MOST_TERMS = 20
_SAID_BY_THE_LABEL = ("Correct.", "No answer was given.", "No answer.")

Givens = tuple[tuple[str, float], ...]


class Composer:
    """Make one per exam: it remembers what students' reports have in common."""

    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._show = exam.report.show
        self._keys = {question: Key(question, question.graph) for question in exam.questions}
        self._solution = lru_cache(maxsize=256)(_solution)
        self._prose = lru_cache(maxsize=1024)(_prose)
        self._expected = lru_cache(maxsize=1024)(_expected)

    def report(self, student: StudentResult) -> Report:
        exam = self._exam
        pairs = enumerate(zip(exam.questions, student.questions, strict=True), 1)
        questions = tuple(self._question(number, question, marked) for number, (question, marked) in pairs)
        waiting = list(student.open_reviews())
        return Report(
            title=exam.title,
            student=shortened(student.id, _LONGEST_NAME),
            name=turned_back(shortened(student.name, _LONGEST_NAME)),
            total=student.total,
            max=student.max,
            open_reviews=len(waiting),
            open_marks=sum(part.max - part.marks for part in waiting),
            open_deductions=any(getattr(exam.parts[part.part], "deduct", None) for part in waiting),
            losses=greatest_losses(questions),
            questions=questions,
            fingerprint=exam.fingerprint,
            paper=exam.report.paper,
        )

    def _question(self, number: int, question: Question, marked: QuestionResult) -> QuestionReport:
        givens = tuple(marked.givens.items())
        # The student's own methods; where their parts disagree, the one that rests on most choices.
        route = _merged(question, *sorted((part.route for part in marked.parts), key=len))
        results = {result.part: result for result in marked.parts}
        return QuestionReport(
            id=question.id,
            number=number,
            title=heading_of(question),
            prompt=self._prose(question.prompt, question, givens),
            working=stretches(marked.working, marked.parts),
            parts=tuple(self._part(question, part, results[part.id], marked, route) for part in question.parts),
            deductions=tuple(_deduction(question, deduction, marked.givens) for deduction in marked.deductions),
            sum=_sum(marked),
            total=marked.total,
            max=marked.max,
            open_reviews=sum(result.verdict is Verdict.REVIEW for result in marked.parts),
            solution=self._solution(question, givens, route) if self._show is Show.SOLUTIONS else None,
            own_givens=bool(givens),
        )

    def _part(
        self, question: Question, part: Part, result: PartResult, marked: QuestionResult, route: Route
    ) -> PartReport:
        givens = tuple(marked.givens.items())
        has_it = result.verdict is Verdict.CORRECT and result.answer and not isinstance(part, TextPart)
        tells = self._show is not Show.MARKS and not part.void and not (has_it and result.decided_by is None)
        reason = "" if result.reason in _SAID_BY_THE_LABEL else shortened(result.reason, 1_000)
        if self._show is Show.MARKS and result.verdict is not Verdict.MISTAKE and result.mistake:
            # "Off by a factor of 1,000" gives the answer away.
            reason = reason.replace(diagnosis_in(reason), "").strip()
        worked = calculation(self._keys[question], part, result, marked) if self._show is Show.SOLUTIONS else None
        return PartReport(
            id=part.id,
            prompt=self._prose(part.prompt, question, givens),
            verdict=result.verdict.value,
            label="Withdrawn" if part.void else VERDICTS[result.verdict],
            marks=result.marks,
            max=result.max,
            answer=shortened(result.answer),
            read_as=Prose() if _repeats(result) else reading(question, part, result, marked.givens),
            reason=reason_prose(reason, question, marked.givens),
            points=self._points(question, part, result, givens),
            calculation=worked,
            expected=self._expected(question, part, givens, _merged(question, route, result.route))
            if tells
            else Prose(),
            comment=prose(shortened(result.comment)),
        )

    def _points(self, question: Question, part: Part, result: PartResult, givens: Givens) -> tuple[Point, ...]:
        if not isinstance(part, TextPart | ManualPart) or part.void:
            return ()
        unticked = result.decided_by is not None and result.verdict is Verdict.PARTIAL and not result.ideas
        missing = None if result.verdict is Verdict.REVIEW or unticked else False
        return tuple(
            Point(self._prose(idea.text, question, givens), idea.text in result.ideas or missing, idea.marks)
            for idea in part.ideas
            if idea.text in result.ideas or self._show is not Show.MARKS
        )


def _merged(question: Question, *routes: Route) -> Route:
    """Later routes win. Steps that share one choice all get it, even those that no route names."""
    if not any(routes):
        return ()
    definitions = question.graph.definitions
    leaders = {step: d.like or step for step, d in definitions.items() if isinstance(d, Methods)}
    chosen = {leaders.get(step): method for route in routes for step, method in route}
    return tuple((step, chosen[leader]) for step, leader in leaders.items() if leader in chosen)


def _sum(marked: QuestionResult) -> str:
    earned = [result.marks for result in marked.parts if result.max]
    added = " + ".join(map(show_marks, earned)) or "0"
    if len(earned) > _MOST_TERMS:
        added = f"{show_marks(sum(earned))} from {len(earned)} parts"
    return " − ".join([added, *(show_marks(deduction.marks) for deduction in marked.deductions)])


def _repeats(result: PartResult) -> bool:
    return "".join(result.read_as.split()) == "".join(result.answer.split())


def _deduction(question: Question, deduction: Deduction, givens: Mapping[str, float]) -> DeductionReport:
    mistake = next((mistake for mistake in question.mistakes if mistake.id == deduction.kind), None)
    return DeductionReport(
        title=deduction.kind.replace("-", " ").capitalize(),
        reason=reason_prose(deduction.reason, question, givens),
        marks=deduction.marks,
        parts=deduction.parts,
        habit=mistake is None,
        advice=prose(named_mistake(mistake), question, givens) if mistake else Prose(),
    )


def _prose(text: str, question: Question, givens: Givens) -> Prose:
    return prose(text, question, dict(givens))


def _expected(question: Question, part: Part, givens: Givens, route: Route) -> Prose:
    return expected_answer(question, part, dict(givens), route)


def _solution(question: Question, givens: Givens, route: Route) -> WorkedSolution | None:
    try:
        solution = worked_solution(question, dict(givens), route)
    except Impossible:  # with this student's givens, which their parts say
        return None
    return solution if solution.lines else None
