import io
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from grader.decisions.decision import Decision, answer_fingerprint
from grader.errors import GraderError
from grader.marking.result import PartResult, Verdict
from grader.marking.script import ExamMarker
from grader.reports.feedback.compose import Composer
from grader.reports.feedback.working import stretches
from grader.reports.feedback.writer import ReportWriter
from grader.reports.typeset.theme import load_theme
from grader.sheets.script import Script
from tests.reports.reporting import PIPE, flat, html_text, marked, pdf_text, squeezed

SLIPPED = {"1a": "0.5 m^2", "1b": "390", "2a": "a", "2b": "2*kappa", "2c": "-"}


def writer_for(exam):
    return ReportWriter(exam, load_theme(exam.report))


def both(exam, student):
    writer = writer_for(exam)
    return squeezed(pdf_text(writer.pdf(student))), squeezed(html_text(writer.html(student)))


def test_a_report_gives_reasons_and_adds_up(exam_of):
    exam = exam_of(PIPE)
    for text in both(exam, *marked(exam, SLIPPED)):
        for shown in (
            "2.5 / 8",
            "0 + 3 − 0.5 = 2.5 / 5",
            "13 × 0.5 × (80 − 20) = 390 W",
            "at most 3",
            exam.fingerprint,
        ):
            assert squeezed(shown) in text
        assert "rovisional" not in text


def test_the_greatest_losses_come_first_and_open_reviews_are_none(exam_of):
    exam = exam_of(PIPE)
    [student] = marked(exam, {"1a": "0.1 m^2", "1b": "1 W or 2 W"})
    report = Composer(exam).report(student)
    assert [(loss.where, loss.marks, flat(loss.what)) for loss in report.losses] == [
        ("Question words", 3, "No answer was given."),
        ("1a", 1, "The perimeter is ⟦πD⟧."),
    ]
    assert all(squeezed("Provisional. One answer awaits a marker") in text for text in both(exam, student))


def test_a_mistake_made_again_is_worked_with_the_mistake(exam_of):
    exam = exam_of(PIPE.replace("{A: D*L}", "{D: D/2}").replace("h*A*(", "h*pi*D*L*("))
    [student] = marked(exam, {"1a": "0.157 m^2", "1b": "122.5 W"})
    calculation = Composer(exam).report(student).questions[0].parts[1].calculation
    assert flat(calculation.lead) == "With the mistake from 1a:"
    assert flat(calculation.solution.lines[-1].whole).endswith("=13×π×0.025×2×(80−20)=122.5 W")


def test_each_student_gets_their_own_numbers(exam_of):
    exam = exam_of(PIPE.replace("L: 2 m", "L: {column: length, value: 2 m}"))
    writer = writer_for(exam)
    for length, area in (("4", "0.6283"), ("6", "0.9425")):
        text = squeezed(html_text(writer.html(*marked(exam, Script("s", givens={"length": length})))))
        assert f"pipe{length}mlong" in text and area in text and "0.3142" not in text


def test_the_solution_follows_the_students_method_in_every_step_that_shares_it(exam_of):
    steps = "A: {methods: {round: pi*D*L, square: 4*D*L}}\n          P: {like: A, methods: {round: pi*D, square: 4*D}}"
    exam = exam_of(PIPE.replace("A: pi*D*L", steps).replace("h*A*(", "h*P*L*("))
    question = Composer(exam).report(*marked(exam, {"1a": "0.4 m^2"})).questions[0]
    assert [flat(line.pieces[0]) for line in question.solution.lines[:2]] == ["=4DL", "=4D"]
    assert flat(question.parts[1].expected) == "⟦Q=312 W⟧"


ANSWERS = ("0.3142", "245", "Aerogel", "Buoyancy", "Archimedes")
SOLUTION = ("(80−20)", "13×", "0.05", "Workedsolution")


@pytest.mark.parametrize(
    ("show", "absent"), [("solutions", ()), ("answers", SOLUTION), ("marks", (*ANSWERS, *SOLUTION))]
)
def test_what_is_withheld_is_nowhere(exam_of, show, absent):
    exam = exam_of(PIPE.replace("title: Pipes", f"report: {{show: {show}}}"))
    [student] = marked(exam, SLIPPED)
    for text in both(exam, student):
        assert [word for word in (*ANSWERS, *SOLUTION) if word not in text.replace(exam.fingerprint, "")] == [*absent]
    assert ("λ" in repr(Composer(exam).report(student))) == (show != "marks")


@pytest.mark.parametrize(("show", "told"), [("answers", True), ("marks", False)])
def test_a_diagnosis_that_gives_the_value_away_is_withheld_with_it(exam_of, show, told):
    exam = exam_of(PIPE.replace("title: Pipes", f"report: {{show: {show}}}"))
    assert ("what results from" in writer_for(exam).html(*marked(exam, {"1b": "-245 W"}))) == told


TYPED = ["=1+1", "<b>", "#strong[x]", "$x$", "{{ 7*7 }}", "{{L}}", '"]#panic()', "*a* _b_ @c // d", "\\u{41} -- &amp;"]


def test_text_appears_as_typed(exam_of):
    exam = exam_of(PIPE)
    typed = " ".join(TYPED)
    for text in both(exam, *marked(exam, Script("007", typed, answers={"2c": typed}))):
        assert text.count(squeezed(typed)) == 2 and "007" in text


def test_a_reason_that_quotes_the_student_is_not_read_as_maths(exam_of):
    exam = exam_of(PIPE)
    [student] = marked(exam, {"1a": "x"})
    first = student.questions[0]
    quoting = first.parts[0]._replace(reason="“$x$ {{L}}” is unclear.")
    student = replace(student, questions=(replace(first, parts=(quoting, first.parts[1])), student.questions[1]))
    assert all("“$x${{L}}”" in text for text in both(exam, student))


@pytest.mark.parametrize(
    "odd",
    ["x" * 100_000, "a\n" * 50_000, "a\ud800b\x00\x1b\uffff", "\u202eשלום مرحبا", "e" + "\u0301" * 300, "(" * 90],
    ids=["long", "lines", "broken", "right-to-left", "accents", "brackets"],
)
def test_an_odd_script_still_gets_its_report(exam_of, odd):
    exam = exam_of(PIPE)
    [student] = marked(exam, Script(odd, odd, answers=dict.fromkeys(exam.parts, odd), workings={"pipe": odd}))
    writer = writer_for(exam)
    assert b"</html>" in writer.html(student).encode()
    assert len(PdfReader(io.BytesIO(writer.pdf(student))).pages) < 40


def test_a_right_to_left_name_does_not_draw_the_id_into_it(exam_of):
    exam = exam_of(PIPE)
    assert "علي\u200e (007)" in writer_for(exam).html(*marked(exam, Script("007", "علي")))


def test_a_long_word_wraps_inside_the_page(exam_of):
    exam = exam_of(PIPE)
    text = pdf_text(writer_for(exam).pdf(*marked(exam, {"2c": "z" * 400})))
    assert text.count("z") == 400 and max(line.count("z") for line in text.splitlines()) < 90


def test_comments_and_ticked_ideas_are_shown(exam_of):
    exam = exam_of(PIPE)
    ticked = ("Names the Archimedes force",)
    decision = Decision(
        "s", "2c", answer_fingerprint("It floats"), exam.parts["2c"].fingerprint, comment="See lecture 4.", ideas=ticked
    )
    student = ExamMarker(exam).mark(Script("s", answers={"2c": "It floats"}), {"2c": decision})
    assert all("✓NamestheArchimedes" in text and "Seelecture4." in text for text in both(exam, student))


def test_the_marked_statements_of_a_working_are_highlighted(exam_of):
    exam = exam_of(PIPE)
    [student] = marked(exam, Script("s", workings={"pipe": "First <the> area.\nA = 0.314 m^2\nQ = 245 W\nDone"}))
    page = writer_for(exam).html(student)
    assert re.findall(r'<mark>(.*?)</mark><span class="tag">(.*?)<', page) == [
        ("A = 0.314 m^2", "1a"),
        ("Q = 245 W", "1b"),
    ]
    assert all("First<the>area." in text for text in both(exam, student))


def test_overlapping_statements_lose_no_text():
    parts = [PartResult(p, "", Verdict.CORRECT, 1, 1, "", span=span) for p, span in (("a", (1, 4)), ("b", (3, 6)))]
    found = [(s.text, s.marked, s.parts) for s in stretches("0123456", parts)]
    assert found == [("0", False, ()), ("12", True, ()), ("3", True, ("a",)), ("45", True, ("b",)), ("6", False, ())]


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_paper(exam_of, paper, size):
    exam = exam_of(PIPE.replace("title: Pipes", f"report: {{paper: {paper}}}"))
    box = PdfReader(io.BytesIO(writer_for(exam).pdf(*marked(exam, {})))).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_html_is_one_file_even_with_a_logo(exam_of, write):
    write("crest.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>')
    exam = exam_of(PIPE.replace("title: Pipes", "report: {logo: crest.svg}"))
    [student] = marked(exam, SLIPPED)
    page = writer_for(exam).html(student)
    assert [link[:10] for link in re.findall(r'(?:src|href)="([^#"][^"]*)', page)] == ["data:image"]
    assert not re.search(r"<script|<link|@import|url\(", page)
    assert writer_for(exam).pdf(student).startswith(b"%PDF")


@pytest.mark.parametrize("name", ["crest.png", "crest.svg"])
def test_a_broken_logo_is_named(exam_of, write, name):
    write(name, "not a picture")
    exam = exam_of(PIPE.replace("title: Pipes", f"report: {{logo: {name}}}"))
    with pytest.raises(GraderError, match=rf"{name}: .*Save the logo"):
        writer_for(exam).pdf(*marked(exam, {}))


@pytest.fixture
def with_template(exam_of, write, tmp_path):
    def with_template(name, text):
        (tmp_path / "look").mkdir()
        write(f"look/{name}", text)
        exam = exam_of(PIPE.replace("title: Pipes", "report: {templates: look}"))
        return both(exam, *marked(exam, Script("s", "#strong[x]<b>")))

    return with_template


@pytest.mark.parametrize(("name", "which"), [("feedback.typ.j2", 0), ("feedback.html.j2", 1)])
def test_a_course_can_extend_a_template_and_text_stays_text(with_template, name, which):
    template = f'{{% extends "built-in/{name}" %}}{{% block closing %}}Bye {{{{ report.name }}}}{{% endblock %}}'
    text = with_template(name, template)[which]
    assert "Bye#strong[x]<b>" in text and "Ahotpipe" in text


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("feedback.html.j2", "one\n{% if %}", "2: Expected an expression"),
        ("feedback.html.j2", "one\n\n{{ report.nmae }}", "3: .*nmae"),
        ("feedback.html.j2", "{{ report.__class__.__init__ }}", "1: .*unsafe"),
        ("feedback.html.j2", '\n.\n{% include "gone.j2" %}', "2: there is no template gone.j2"),
        ("feedback.typ.j2", "{% for n in range(9) %}\nline\n{% endfor %}\n#nothing()", "4: unknown variable"),
        ("style.typ", "#let a = 1\n#let b = nothing", "2: unknown variable"),
    ],
)
def test_a_fault_in_a_template_names_its_file_and_line(with_template, name, text, said):
    with pytest.raises(GraderError, match=rf"look.{name}:{said}"):
        with_template(name, text)
