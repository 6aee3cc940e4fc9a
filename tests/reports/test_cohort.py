import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from grader.marking.result import Verdict
from grader.reports.cohort.doubts import key_doubts
from grader.reports.cohort.page import write_class_report
from grader.reports.cohort.summary import summarise
from grader.rubric.load import load_exam
from grader.sheets.script import Script
from tests.reports.reporting import PIPE, flat, html_text, marked

RUBRICS = Path(__file__).parents[2] / "rubrics"
THREE_CHOICES = """
    format: 1
    questions:
      - id: q
        parts:
          - {id: x, choice: a, marks: 1}
          - {id: y, choice: a, marks: 1}
          - {id: z, choice: a, marks: 1}
"""


def choosing(*rows):
    return [dict(zip("xyz", row, strict=True)) for row in rows]


def test_statistics_against_a_worked_example(exam_of):
    """Totals 3, 2, 2, 1, 0: mean 1.6, variance 5.2/4 = 1.3. The parts' variances are 0.2, 0.3 and 0.2.

    So alpha = 3/2 × (1 − 0.7/1.3) = 9/13. For x = 1 1 1 1 0 the rest is 2 1 1 0 0, and r = 0.8/√(0.8 × 2.8).
    """
    exam = exam_of(THREE_CHOICES)
    summary = summarise(exam, marked(exam, *choosing("aaa", "aab", "aab", "abb", "bbb")))
    spread, parts = summary.spread, summary.questions[0].parts
    assert (spread.mean, spread.median, spread.deviation**2) == pytest.approx((1.6, 2, 1.3))
    assert summary.alpha == pytest.approx(9 / 13)
    assert summary.standard_error == pytest.approx(0.4**0.5)
    assert [part.facility for part in parts] == pytest.approx([0.8, 0.6, 0.2])
    assert parts[0].discrimination == pytest.approx(0.5345, abs=1e-4)
    assert [(b.low, b.count) for b in spread.bins if b.count] == [(0, 1), (1, 1), (2, 2), (2.5, 1)]


def test_common_errors_deductions_and_open_reviews(exam_of):
    exam = exam_of(PIPE)
    answers = ["0.1 m^2", "0.100 m2", "0.314", "0.628 m^2", "6283 cm^2", "1 or 2"]
    summary = summarise(exam, marked(exam, *({"1a": answer} for answer in answers)))
    part = summary.questions[0].parts[0]
    assert [(e.kind, e.students) for e in part.errors] == [("radius-diameter", 2), ("no-pi", 2)]
    assert flat(part.errors[1].answer) == "0.1 m²"
    assert part.facility == pytest.approx((1 + 1 + 2 + 0 + 0) / 5 / 2)
    assert [(d.kind, d.students, d.marks) for d in summary.deductions] == [("no-pi", 2, 2), ("units", 1, 0.5)]


@pytest.mark.parametrize("size", [0, 1, 6])
def test_a_class_with_no_spread_gets_a_sensible_page(exam_of, tmp_path, size):
    exam = exam_of(PIPE)
    scripts = [Script(f"id-{n}", "Somebody", answers={"2a": "b"}) for n in range(size)]
    write_class_report(tmp_path / "class.html", exam, marked(exam, *scripts))
    text = html_text((tmp_path / "class.html").read_text(encoding="utf-8"))
    assert f"{size} student" in text
    assert not any(word in text for word in ("nan", "None", "Somebody", "id-0", "Check the key"))


def pasted(exam, offer, folder):
    """The rubric with the offered lines in the place that the offer names."""
    yaml = YAML(typ="base", pure=True)
    data = target = yaml.load(exam.path.read_text(encoding="utf-8"))
    for key in offer.keys:
        target = target[key]
    (target.extend if isinstance(target, list) else target.update)(yaml.load(offer.lines))
    YAML().dump(data, folder / "pasted.yaml")
    return load_exam(folder / "pasted.yaml")


def check_offers(exam, doubt, script, folder):
    for offer in doubt.offers:
        [student] = marked(pasted(exam, offer, folder), script)
        result = student.parts[doubt.part]
        if "mistake" in offer.purpose:
            assert result.verdict is Verdict.MISTAKE and student.deductions[0].marks == result.max / 2, offer
        else:
            assert (result.verdict, result.marks) == (Verdict.CORRECT, result.max), offer


def test_the_first_choice_of_2021_keyed_as_printed(tmp_path):
    yaml = YAML(typ="base", pure=True)
    data = yaml.load((RUBRICS / "eht-2021.yaml").read_text(encoding="utf-8"))
    question = data["questions"][0]
    data = {"format": "1", "questions": [{"id": "q", "parts": [{**question["parts"][0], "choice": "g"}]}]}
    YAML().dump(data, tmp_path / "printed.yaml")
    exam, part = load_exam(tmp_path / "printed.yaml"), question["parts"][0]["id"]
    students = marked(exam, *({part: letter} for letter in "ddddddDdggabc"))
    [doubt] = key_doubts(exam, students)
    assert doubt.sentence.startswith("8 of 13 students answered d)") and "The key has g)" in doubt.sentence
    assert [offer.lines for offer in doubt.offers[:2]] == ["choice: d", "accept: [d]"]
    check_offers(exam, doubt, {part: "d"}, tmp_path)
    write_class_report(tmp_path / "class.html", exam, students)
    text = html_text((tmp_path / "class.html").read_text(encoding="utf-8"))
    assert text.index("Check the key") < text.index("accept: [d]") < text.index("Mean")


METHODS = PIPE.replace("Q: h*A*(T_s - T_inf)", "Q: {methods: {one: h*A*(T_s - T_inf), two: 2*h*A*(T_s - T_inf)}}")
IMPLICIT = PIPE.replace("Q: h*A*(T_s - T_inf)", "Q: {solve: Q = h*A*(T_s - T_inf), between: [0 W, 999 W]}")


@pytest.mark.parametrize(
    ("rubric", "part", "answers", "offers"),
    [
        (PIPE, "1b", ["333 W", "0.333 kW", "332.6 W"], 3),
        (PIPE, "1b", ["253 W"] * 3, 4),
        (PIPE.replace("A: pi*D*L", "A: pi*D^2*L/D"), "1a", ["0.41 m^2"] * 3, 3),
        (METHODS, "1b", ["333 W"] * 3, 3),
        (IMPLICIT, "1b", ["333 W"] * 3, 2),
        (PIPE, "2b", ["kappa^2/lambda_0"] * 3, 3),
    ],
    ids=["far", "near", "power", "methods", "implicit", "expression"],
)
def test_offered_lines_do_what_they_say(exam_of, tmp_path, rubric, part, answers, offers):
    exam = exam_of(rubric)
    [doubt] = key_doubts(exam, marked(exam, *({part: answer} for answer in answers)))
    assert (doubt.students, len(doubt.offers)) == (3, offers)
    check_offers(exam, doubt, {part: answers[0]}, tmp_path)


def test_students_with_their_own_givens_can_agree(exam_of, tmp_path):
    exam = exam_of(PIPE.replace("L: 2 m", "L: {column: length, value: 2 m}"))
    scripts = [Script(f"s{n}", answers={"1a": f"{0.2 * n:.3f} m^2"}, givens={"length": str(n)}) for n in (1, 3, 7)]
    [doubt] = key_doubts(exam, marked(exam, *scripts))
    assert doubt.answer == "1.27 times their own key"  # 0.2 over 0.05π
    check_offers(exam, doubt, scripts[2], tmp_path)


def test_the_strongest_are_heard_though_they_are_few(exam_of):
    exam = exam_of(THREE_CHOICES)
    rest = ["abb"] * 6 + ["aab"] * 4
    [doubt] = [d for d in key_doubts(exam, marked(exam, *choosing(*["caa"] * 4, *rest))) if d.part == "x"]
    assert "4 of 14 students, among them 4 of the 4 strongest, answered c" in doubt.sentence
    assert "x" not in [d.part for d in key_doubts(exam, marked(exam, *choosing(*["cbb"] * 4, *rest)))]


RIGHT = {"1a": "0.314 m^2", "1b": "245 W"}


@pytest.mark.parametrize(
    ("rubric", "answers", "parts"),
    [
        (PIPE, [{"1a": "0.1 m^2"}] * 9, []),
        (PIPE, [{"1a": "0.628 m^2"}] * 4 + [RIGHT] * 6, []),
        (PIPE, [{"1a": "0.628 m^2"}] * 6 + [RIGHT] * 4, ["1a"]),
        (PIPE, [{"1a": "0.41 m^2", "1b": "320 W"}] * 4 + [RIGHT] * 6, ["1a"]),
        (PIPE.replace("title: Pipes", "follow_through: false"), [{"1a": "0.41 m^2", "1b": "320 W"}] * 4, ["1a"]),
        (PIPE, [{"1b": f"{300 + 20 * n} W"} for n in range(9)], []),
        (PIPE.replace("marks: 3", "marks: 3, needs: [1a]"), [{"1b": "245 W"}] * 9, []),
        (PIPE.replace("marks: 3", "marks: 3, unit_marks: 3"), [{"1b": "245"}] * 9, []),
    ],
    ids=["named", "usual-slip", "slip-of-most", "carried", "not-carried", "scattered", "held-back", "no-unit"],
)
def test_what_raises_a_doubt(exam_of, rubric, answers, parts):
    exam = exam_of(rubric)
    assert [doubt.part for doubt in key_doubts(exam, marked(exam, *answers))] == parts


def test_doubts_need_no_heavy_library():
    code = """
        import sys, grader.reports.cohort.doubts
        print(sorted({"pandas", "sympy", "jinja2", "typst"} & set(sys.modules)))
    """
    assert subprocess.check_output([sys.executable, "-c", textwrap.dedent(code)], text=True).strip() == "[]"
