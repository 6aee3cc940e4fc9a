import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.formula import parse_formula
from grader.notation.units import parse_unit
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.html_markup import to_html
from grader.reports.typeset.pdf import compile_pdf
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import number, quantity
from grader.reports.typeset.solution import worked_solution
from grader.reports.typeset.symbols import symbol
from grader.reports.typeset.typst_markup import to_typst
from grader.rubric.load import load_exam
from grader.solver.compute import computer
from tests.reports.reporting import PIPE, flat

RUBRICS = sorted((Path(__file__).parents[2] / "rubrics").glob("*.yaml"))


@pytest.mark.parametrize(
    ("name", "shown"),
    {
        "T_inf": "T_{∞}",
        "m_dot": "dot{m}",
        "Q_dot_conv": "dot{Q}_{conv}",
        "eps_1": "ε_{1}",
        "Nu_D": "Nu_{D}",
        "nu": "ν",
        "Lc": "L_{c}",
        "Eb1": "E_{b,1}",
        "Re2": "Re_{2}",
        "delta_T_lm": "ΔT_{lm}",
        "delta_t": "δ_{t}",
        "q_pp": "q^{″}",
        "cost_per_year": "cost per year",
        "_": "_",
    }.items(),
)
def test_symbols(name, shown):
    assert flat(symbol(name)) == shown


@pytest.mark.parametrize(
    ("text", "shown"),
    {
        "z + b - a": "z+b−a",
        "z*b*a": "zba",
        "x - x + 0*y*1": "x−x+0y×1",
        "a - (b - c)": "a−(b−c)",
        "a*b/c*d": "{ab}/{c}d",
        "a/b/c": "{a}/{bc}",
        "a/(b/c)": "{a}/{{b}/{c}}",
        "-(a + b)": "−(a+b)",
        "a*-b": "a(−b)",
        "(-a)^2": "(−a)^{2}",
        "-a^2": "−a^{2}",
        "(a^b)^c": "(a^{b})^{c}",
        "x^-1": "x^{−1}",
        "2*(1/3)": "2⋅{1}/{3}",
        "0.10*Ra^(1/3)": "0.10Ra^{1/3}",
        "x^(a/(b*c))": "x^{a/(bc)}",
        "2.5e-3^2": "(2.5×10^{−3})^{2}",
        "log(r_2/r_1)/(2*pi*k)": "{ln(r_{2}/r_{1})}/{2πk}",
        "sqrt(abs(x))": "√{|x|}",
    }.items(),
)
def test_formulas_keep_the_authors_order_and_meaning(text, shown):
    assert flat(formula(parse_formula(text))) == shown


def calculated(shown):
    """What a calculator makes of a line of numbers."""
    text = re.sub(r"(?<=[\d)}])(?=π)", "*", shown).replace("√", "sqrt").replace("π", "pi")
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text).translate(str.maketrans("{}×⋅−", "()**-"))
    return computer(parse_formula(text), {})({"pi": math.pi, "e": math.e})


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "3e1"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("(-{})".format, inner)
        | st.builds("({})^2".format, inner)
        | st.builds("1.01^({})".format, inner)
    ),
    max_leaves=8,
)


@given(FORMULAS)
def test_substituted_numbers_mean_what_the_formula_does(text):
    values, tree = {"a": -1.5, "b": 7.0, "c": 2.5e-5}, parse_formula(text)
    try:
        expected = computer(tree, {})(values)
    except ArithmeticError:
        return
    shown = flat(formula(tree, {name: number(value) for name, value in values.items()}))
    assert calculated(shown) == pytest.approx(expected, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (5.6432, "W/(m^2*K)", "5.643 W/(m^{2}·K)"),
        (268.15, "degC", "−5 °C"),
        (8_861_000, "", "8.861×10^{6}"),
        (7.566, "1/m", "7.566 m^{−1}"),
    ],
)
def test_quantities(value, unit, shown):
    assert flat(quantity(value, parse_unit(unit))) == shown


PROSE = {
    "It costs $5 and $10.": "It costs $5 and $10.",
    "Between 5$ and 6$, or $0.10/kWh (in US$)": "Between 5$ and 6$, or $0.10/kWh (in US$)",
    "For $5, find $x$.": "For $5, find ⟦x⟧.",
    r"\$x\$": "$x$",
    "$T_inf + q*L/k$": "⟦T_{∞}+{qL}/{k}⟧",
    "$Bi <= 0.1$": "⟦Bi≤0.1⟧",
    "$hA/L$": "⟦hA/L⟧",
    r"$\frac{\partial T}{\partial x} = 0$": "⟦{∂T}/{∂x}=0⟧",
    r"$\dot{Q}_{conv} \approx 3 \times 10^{4}\,\mathrm{W/m^2}$": "⟦dot{Q}_{conv}≈3×10^{4}W/m^{2}⟧",
    r"\(\sqrt[3]{x_1^2}\)": "⟦3√{x_{1}^{2}}⟧",
    r"$\left.\frac12\right|_{x=0}$": "⟦{1}/{2}|_{x=0}⟧",
    r"$20^\circ\text{C}$, $q''$": "⟦20°C⟧, ⟦q^{″}⟧",
    r"$\unknown{x}$ and $\frac{1$": r"$\unknown{x}$ and $\frac{1$",
}


@pytest.mark.parametrize(("text", "shown"), PROSE.items())
def test_maths_in_prose(text, shown):
    assert flat(prose(text)) == shown


def test_placeholders_show_the_students_own_givens(exam_of):
    question = exam_of(PIPE).questions[0]
    text = prose("{{L}} and $D = {{D}}$ but {{ 7*7 }}", question, {"L": 3.5})
    assert flat(text) == "⟦3.5 m⟧ and ⟦D=50 mm⟧ but {{ 7*7 }}"


def test_a_rubrics_line_ends_count_only_for_paragraphs_and_lists(exam_of):
    text = prose("one\ntwo\n\nthree\n(a) four", exam_of(PIPE).questions[0])
    assert flat(text) == "one two\n\nthree\n(a) four"


PIECES = [*"{}()[]^_$#\"\\&,;.|/<>-='x2 é中", "\\frac", "\\left", "\\right", "\\sqrt", "\\dot", "\\text{", "\\rm", "Re"]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=7).map("".join), min_size=8, max_size=8))
def test_no_maths_fails_a_page(texts):
    pages = [prose(f"${text}$") for text in texts]
    assert compile_pdf(" ".join(map(to_typst, pages))).startswith(b"%PDF")
    for page in pages:
        tags = {element.tag for element in ElementTree.fromstring(f"<p>{to_html(page)}</p>").iter()}
        assert all(tag in ("p", "wbr") or tag.startswith("m") for tag in tags)


def lines_of(*arguments, **options):
    return [flat(line.whole) for line in worked_solution(*arguments, **options).lines]


def test_a_solution_as_a_lecturer_writes_it(exam_of):
    question = exam_of(PIPE).questions[0]
    assert "D=50 mm=0.05 m" in [flat(line.whole) for line in worked_solution(question).givens]
    assert lines_of(question) == [
        "A=πDL=π×0.05×2=0.3142 m^{2}",
        "Q=hA(T_{s}−T_{∞})=13×0.3142×(80−20)=245 W",
    ]
    assert lines_of(question, {"L": 4.0})[0] == "A=πDL=π×0.05×4=0.6283 m^{2}"
    assert lines_of(question, carried={"A": 0.5}, steps=["Q"]) == ["Q=hA(T_{s}−T_{∞})=13×0.5×(80−20)=390 W"]


def question_with(exam_of, given, steps, part):
    text = f"format: 1\nquestions:\n- id: q\n  given: {given}\n  steps: {steps}\n  parts: [{{id: a, marks: 1, {part}}}]"
    return exam_of(text).questions[0]


@pytest.mark.parametrize(
    ("given", "steps", "part", "lines"),
    [
        (
            "{T: 26.85 degC}",
            "{E: emissive_power(T)}",
            "value: E, unit: kW/m^2",
            ["E=σT^{4}=5.67×10^{−8}×300^{4}=459.3 W/m^{2}=0.4593 kW/m^{2}"],
        ),
        (
            "{F: 3 kN, d: 2 m}",
            "{M: F*d}",
            "value: M, unit: kN*m",
            ["M=Fd=3000×2=6000 N·m=6 kN·m"],
        ),
        (
            "{a: 5, b: 1}",
            "{'x, y': {solve: [x + y = a, x - y = b], between: [0, 10]}}",
            "value: y",
            ["x+y=a", "x−y=b", "x+y=5", "x−y=1", "x=3", "y=2"],
        ),
        (
            "{a: 12}",
            "{x: {solve: y + x = a, between: [0, 10]}, y: x^2}",
            "value: x",
            ["y+x=a", "x=3", "y=x^{2}=3^{2}=9"],
        ),
        (
            "{a: 1000}",
            "{x: a/3, y: x - 333}",
            "value: y",
            ["x={a}/{3}={1000}/{3}=333.3", "y=x−333=333.3333−333=0.3333"],
        ),
    ],
)
def test_kinds_of_step(exam_of, given, steps, part, lines):
    assert lines_of(question_with(exam_of, given, steps, part)) == lines


def test_only_the_chosen_method_and_its_steps_are_shown(exam_of):
    steps = "{u: 2*a, y: {methods: {long: u + 1, short: 3*a}}}"
    question = question_with(exam_of, "{a: 4}", steps, "value: y")
    assert lines_of(question) == ["u=2a=2×4=8", "y=u+1=8+1=9"]
    assert lines_of(question, route=(("y", "short"),)) == ["y=3a=3×4=12"]


@pytest.mark.parametrize("path", RUBRICS, ids=lambda path: path.stem)
def test_every_bundled_calculation_gives_the_result_printed_after_it(path):
    checked = 0
    for question in load_exam(path).questions:
        for line in worked_solution(question).lines:
            pieces = [flat(piece)[1:] for piece in line.pieces]
            if len(pieces) >= 3 and not re.search(r"_|row|black", pieces[1]):
                result = calculated(re.match(r"[−\d.]+(×10\^\{.*?\})?", pieces[2])[0])
                assert calculated(pieces[1]) == pytest.approx(result, rel=1.2e-3), flat(line.whole)
                checked += 1
    assert checked
