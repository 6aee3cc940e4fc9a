import re

import pytest

from grader.errors import GraderError
from grader.jobs.bundled import bundled_names, bundled_rubric
from grader.jobs.check import check
from grader.jobs.model_solution import model_solution
from grader.jobs.trial import as_example, read_arguments, try_question
from grader.marking.key import Key
from grader.marking.script import ExamMarker
from grader.notation.formula import parse_formula
from grader.reports.handouts.accepted import part_key
from grader.reports.handouts.plain_text import to_text
from grader.reports.handouts.solution_text import question_lines
from grader.reports.typeset.formulas import formula
from grader.rubric.kinds.value import ValuePart
from grader.rubric.load import load_exam


def shown(rubric, **options):
    lines = (line for question in model_solution(rubric, **options).questions for line in question_lines(question))
    return " ".join(" ".join(lines).split())


def test_solve_shows_working_ranges_alternatives_and_mistakes(wall):
    text = shown(wall)
    assert "1a R = L/(k A) = 0.2/(0.8 × 12) = 0.02083 K/W" in text
    assert "Other methods h = 10 W/(m²·K) Method: with-film" in text
    assert "accepts 504 to 524 W by with-film accepts 706 to 734 W by bare" in text  # 2% of 514.29 and of 720
    assert "half-wall costs 1 mark. Heat crosses the whole wall. It gives 1a: 0.01042 K/W; 1b: 1440 W" in text
    assert "a) Conduction" in text


def test_solve_works_one_question_by_another_method(wall):
    text = shown(wall, methods=["with-film"], questions=["wall"])
    assert "(18 − 3)/0.02917 = 514.3 W" in text
    assert "Conduction" not in text
    with pytest.raises(GraderError, match="Did you mean with-film"):
        shown(wall, methods=["with film"])


def test_steps_that_share_a_choice_change_together(write):
    rubric = """
        format: 1
        questions:
          - id: q
            steps:
              a: {methods: {low: 1, high: 10}}
              b: {methods: {low: 2, high: 20}, like: a}
              c: a + b
            parts: [{id: p, value: c, marks: 1}]
    """
    [question] = model_solution(write("exam.yaml", rubric)).questions
    assert [[to_text(line.whole) for line in each.lines] for each in question.alternatives] == [["a = 10", "b = 20"]]


def test_a_students_numbers_come_from_the_draw_and_the_roster(own):
    rubric, roster = own
    text = shown(rubric, student="77", roster=roster)
    assert f"= {30 * int(re.search(r'L = (..) m', text)[1])} J" in text
    with pytest.raises(GraderError, match=r"column force.*--roster"):
        shown(rubric, student="77")
    with pytest.raises(GraderError, match="Did you mean 0040712"):
        shown(rubric, student="40712", roster=roster)


@pytest.mark.parametrize("name", bundled_names())
def test_both_ends_of_every_range_that_is_shown_are_accepted(name):
    marker = ExamMarker(load_exam(bundled_rubric(name)))
    for question, part in marker.exam.questions_and_parts():
        if isinstance(part, ValuePart) and not part.needs:
            for accepted in part_key(Key(question, question.graph), part).accepted:
                ends = re.findall(r"(?:^|to )(−?[\d.]+(?: × 10\S+)?)", to_text(accepted))
                assert len(ends) == 2
                for end in ends:
                    result = marker.try_answers(question, {part.id: f"{end} {part.unit.text}"})
                    assert result.parts[question.parts.index(part)].verdict == "correct", (part.id, end)


def test_the_pdf_holds_the_scheme_and_replaces_no_file(wall, tmp_path, pdf_text):
    model_solution(wall, pdf=(pdf := tmp_path / "key.pdf"))
    for words in ("Question 1: A brick wall", "706 to 734", "Other methods", "Heat crosses the whole wall."):
        assert words in pdf_text(pdf)
    with pytest.raises(GraderError, match="--force"):
        model_solution(wall, pdf=pdf)
    with pytest.raises(GraderError, match=r"must end in \.pdf"):
        model_solution(wall, pdf=wall, force=True)


@pytest.mark.parametrize(
    ("written", "line"),
    [
        ("a/(b*c)", "a/(b c)"),
        ("a/b*c", "(a/b) c"),
        ("(a + b)/(c - d)", "(a + b)/(c − d)"),
        ("a/(b/c)", "a/(b/c)"),
        ("(a/b)^2", "(a/b)²"),
        ("x^(1/3)*y", "x^(1/3) y"),
        ("T_s^4 - T_inf^4", "T_s⁴ − T_∞⁴"),
        ("sqrt(h*P)", "√(h P)"),
        ("a - (b - c)", "a − (b − c)"),
    ],
)
def test_maths_on_one_line_keeps_its_meaning(written, line):
    assert to_text(formula(parse_formula(written))) == line


@pytest.mark.parametrize(
    ("words", "answers"),
    [
        (["1a=0.02 K/W", "1b=Q = 720 W"], {"1a": "0.02 K/W", "1b": "Q = 720 W"}),
        (["1a=0.02", "K/W", "1b=720", "W"], {"1a": "0.02 K/W", "1b": "720 W"}),
        (["1a", "=", "0.02", "K/W", "1b", "=720"], {"1a": "0.02 K/W", "1b": "720"}),
        (["1b=Q", "=", "720", "W"], {"1b": "Q = 720 W"}),
        (["1b=", "Q=720"], {"1b": "Q=720"}),
        (["wall=R = 0.02; Q = 720"], {"wall": "R = 0.02; Q = 720"}),
        (["wall", "2a"], {"wall": None, "2a": None}),
    ],
)
def test_answers_are_read_however_the_shell_splits_them(words, answers, wall):
    assert read_arguments(load_exam(wall), words) == answers


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["Q=720"], "Part 1b asks for it"),
        (["1a=2", "1c=3"], "has no part `1c`"),
        (["720", "W"], "does not say which part"),
        (["1a", "0.02"], "does not say which part"),
        (["1a=2", "1b", "720"], "does not say which part"),
        (["1a=2", "1a=3"], "answered twice"),
    ],
)
def test_slips_in_the_answers_are_named(words, message, wall):
    with pytest.raises(GraderError, match=message):
        read_arguments(load_exam(wall), words)


def test_try_asks_for_answers_and_explains_each_verdict(wall, run):
    text = " ".join(run("try", wall, "wall", input="0.05 K/W\n300\n").stdout.split())
    assert "wall: A brick wall: 2.5 of 5 1a 0.05 K/W: wrong, 0 of 2" in text
    assert "1b 300: follow-through, 3 of 3" in text
    assert "(18 − 3)/0.05 = 300 W" in text
    assert "Deduction of 0.5 (units)" in text


def test_a_trial_pasted_as_an_example_holds_the_rubric_to_it(wall):
    marker = ExamMarker(load_exam(wall))
    question, answers = marker.exam.questions[0], {"1a": 'R: "0.05" # K/W', "1b": "720 W"}
    example = as_example(question, answers, try_question(marker, question, answers))
    text = wall.read_text().replace("    mistakes:", f"    examples:\n{example}\n    mistakes:")
    wall.write_text(text)
    assert (check(wall).faults, check(wall).examples) == ((), 1)
    wall.write_text(text.replace("T_in: 18", "T_in: 28"))
    assert check(wall).faults
