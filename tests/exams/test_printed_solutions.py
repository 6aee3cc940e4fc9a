"""Each exam's own solution, handed in as a script and put to the audit."""

import pytest

from grader.audit.printed import printed_errata
from grader.jobs.check import check
from grader.marking.result import Verdict
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from tests.exams.bundled import EXAMS, RUBRICS, is_erratum, mark, marker

# As the exam papers state them. The other papers leave some marks unstated.
TOTALS = {
    "fins-tutorial": {"q1": 6, "q2": 6, "q3": 4, "q4": 4},
    "midterm": {"q2": 20, "q3": 10},
    "final-2005": {"q1": 12, "q2": 12, "q3": 13, "q4": 10, "q5": 13},
    "eht-2020": {**{f"mc{n}": 2 for n in range(1, 6)}, "open1": 25, "open2": 40, "open3": 25},
    "eht-2021": {**{f"mc{n}": 2 for n in range(1, 6)}, "open1": 45, "open2": 45},
    "eht-2022": {**{f"mc{n}": 2 for n in range(1, 6)}, "open1": 45, "open2": 45},
}
LETTERED_TOTALS = {
    "eht-2020": {"1a": 4, "1b": 21, "2a": 26, "2b": 8, "2c": 6},
    "eht-2021": {"1a": 7, "1b": 26, "1c": 7, "1d": 5, "2a": 20, "2b": 12, "2c": 13},
    "eht-2022": {"1a": 20, "1b": 15, "1c": 10, "2a": 20, "2b": 20, "2c": 5},
}


def solutions(question):
    """The printed figures, by step, of each way in which the scheme works the question."""
    found = []
    for first in question.printed:
        route, figures = dict(first.route), {}
        for figure in question.printed:
            if all(route.get(step, method) == method for step, method in figure.route):
                route |= dict(figure.route)
                figures.setdefault(figure.step, figure)
        if figures not in found:
            found.append(figures)
    return found


@pytest.mark.parametrize("name", EXAMS)
def test_the_printed_figures_get_full_marks(name):
    marked = set()
    for question in marker(name).exam.questions:
        for figures in solutions(question):
            asked = {p.id: figures[p.step] for p in question.parts if isinstance(p, ValuePart) and p.step in figures}
            results = mark(name, {part: figure.text for part, figure in asked.items()}).parts
            for part, figure in asked.items():
                result = results[part]
                if not is_erratum(name, question, figure):
                    assert result.verdict in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH), result
                    assert (result.marks, result.charges) == (result.max, ()), result
            marked |= asked.keys()
    # The tutorial's scheme gives no figure for a pin's perimeter and section.
    unprinted = {"5a", "5b"} if name == "fins-tutorial" else set()
    assert marked | unprinted == {p.id for p in marker(name).exam.parts.values() if isinstance(p, ValuePart)}


def test_the_quiz_needs_no_person():
    exam = marker("quiz-2021").exam
    figures = {(q.id, figure.step): figure.text for q in exam.questions for figure in q.printed}
    result = mark("quiz-2021", {part.id: figures[q.id, part.step] for q in exam.questions for part in q.parts})
    assert result.total == result.max == 30
    assert {part.verdict for part in result.parts.values()} == {Verdict.CORRECT}


@pytest.mark.parametrize("name", [*EXAMS, "beams"])
def test_the_model_answers_get_full_marks(name):
    parts = marker(name).exam.parts.values()
    answers = {
        **{part.id: part.model for part in parts if isinstance(part, TextPart)},
        **{part.id: part.text for part in parts if isinstance(part, ExpressionPart)},
        **{part.id: part.right[0] for part in parts if isinstance(part, ChoicePart)},
    }
    results = mark(name, answers).parts
    assert [results[part] for part in answers if results[part].verdict is not Verdict.CORRECT] == []
    assert not any(results[part].charges for part in answers)


@pytest.mark.parametrize("name", TOTALS)
def test_the_marks_add_up_to_those_of_the_paper(name):
    exam = marker(name).exam
    assert TOTALS[name].items() <= {question.id: question.max for question in exam.questions}.items()
    for letter, total in LETTERED_TOTALS.get(name, {}).items():
        assert sum(part.marks for part in exam.parts.values() if part.id.startswith(letter)) == total, letter


@pytest.mark.parametrize("name", [*EXAMS, "beams"])
def test_no_rubric_has_a_fault(name):
    assert check(RUBRICS / f"{name}.yaml").faults == ()


def flagged(name):
    """The printed figures that the audit warns of, with their questions."""
    return [
        (each.question, figure)
        for each in marker(name).questions.values()
        for finding in printed_errata(each.key)
        for figure in each.question.printed
        if figure.place.line == finding.line and f"printed as {figure.text}" in finding.message
    ]


@pytest.mark.parametrize("name", EXAMS)
def test_the_audit_is_quiet_on_sound_figures(name):
    assert [figure.text for question, figure in flagged(name) if not is_erratum(name, question, figure)] == []


@pytest.mark.parametrize(
    ("name", "errors"),
    [
        ("eht-2020", {"241.5", "236.3", "87.083 W", "0.925 EUR"}),
        ("eht-2021", {"0.2182 K/W", "287.1", "29.544 W", "27.148 W"}),
    ],
)
def test_the_audit_finds_the_errata(name, errors):
    assert errors <= {figure.text for _, figure in flagged(name)}
