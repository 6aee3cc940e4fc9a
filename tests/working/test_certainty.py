"""No marks from fishing, and no silent zero for an answer that is there."""

from itertools import pairwise
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.marking.script import ExamMarker
from grader.marking.working.find import MAX_LENGTH, MAX_STATEMENTS, statement_spans
from grader.marking.working.tokens import MAX_TOKENS
from grader.sheets.script import Script


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        ("Q_conv = 700 W\nQ_conv = 603 W", "-C----"),
        ("Q_conv = 603 W\nQconv = 700 W", "-X----"),
        ("Q_conv = 603 W. Actually Q_conv = 595 W", "-X----"),
        ("T_out = 67 C, sorry, 61.4 C", "-----C"),
        ("T_out = 61.4 C, no wait, 67 C", "-----X"),
        ("T_out = ~~67~~ 61.4 °C", "-----C"),
        (r"T_out = \cancel{61.4} 67 °C", "-----X"),
        ("T_out = <del>61.4 C</del> 67 C", "-----X"),
        ("[struck out: T_out = 67 C]\nT_out = 61.4 C", "-----C"),
    ],
)
def test_the_last_statement_counts(verdicts, working, expected):
    assert verdicts(working) == expected


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        ("D = 0.5 m, h = 8 W/m2K, T_wall = 60 C, T_in = 70 C, V = 0.02 m/s", "------"),
        ("The water enters at 70 °C and the room is at 20 °C.", "------"),
        ("Q = 603 W + 475 W = 1078 W", "---C--"),
        ("Q = 603 + 475", "---?--"),
        ("Q_rad = 603 W; Q_conv = 475 W", "-XX---"),
        ("Q_conv = h*A*(T_wall - T_room)", "------"),
        ("I ran out of time", "------"),
        ("T_out = 70 C", "-----X"),
        ("Tin - Tout = 61.4 C", "??????"),
        ("2*T_out = 61.4 C", "??????"),
    ],
)
def test_givens_substitutions_and_other_labels_earn_nothing(verdicts, working, expected):
    assert verdicts(working) == expected


@pytest.mark.parametrize(
    "working",
    [
        "T_out = 55 C or 61.4 C",
        "T_out = 61.4 C or maybe 67 C",
        "T_out = 55 C\nor T_out = 61.4 C",
        "T_out = 55, 58, 61.4 C",
        "T_out = 61.4 C, 67 C",
        "T_out = 61.4 C (40 C)",
        "T_out = 61.4 C, though it could be 67 C",
        "T_out = 61.4 C\n63 C\n67 C",
        "T_out and T_in are 70 C and 61.4 C respectively",
        "T_out is between 58 and 61.4 C",
        "T_out = 58 to 61.4 C",
        "T_out = 58-61.4 C",
        "T_out = 61.4 ± 5 C",
        "T_out = 52 C\nT_out = 55 C\nT_out = 58 C\nT_out = 61.4 C",
        "55 C 58 C 61.4 C 64 C",
        "T1 = 55 C\nT2 = 61.4 C\nT3 = 66 C",
        "It may be 55 C. It could also be 61.4 C. It could be 66 C.",
        "T_out is not 61.4 °C",
        "T_out ≠ 61.4 °C",
        "T_out = 61.4 °C (wrong)",
        "T_out = 61.4 °C\nIgnore that.",
        "~~T_out = 61.4 °C~~",
        "T_out = 61.4 °C = 300 K",
        "T_out = 61.4 C\nFinal answer: 40 C",
        "T_out = 61.4 C. The outlet temperature is 66 C.",
        "T_out = 61.4 C. If h were larger, T_out = 58 C",
        "T_out = 66 C. If h were larger, T_out = 61.4 C",
        "a) T_out = 61.4 C\nb) T_out = 66 C",
        "T_wall = 61.4 C",
        "T_film = 61.4 C",
        "The room temperature is 61.4 C",
        "A = 61.4 C",
        "61.4",
        "I get 66 C",
        "See [picture or file]",
    ],
)
def test_what_is_uncertain_goes_to_review_and_earns_nothing(marked, working):
    result = marked(working)
    assert (result.parts[5].verdict, result.total) == ("review", 0)


def test_one_number_earns_one_part(marked):
    # 603 W is the convection, and also the total of a student who forgets radiation.
    assert marked("603 W").total == 2
    assert marked("Q_conv = 603 W\n603 W\n0.603 kW").total == 2


def test_a_value_that_equals_a_given_needs_its_label(verdicts):
    assert verdicts("I_1 = 2 A, U = 12 V, I_2 = 2 A", "cell") == "CC"
    assert verdicts("I_1 = 2 A, U = 12 V", "cell") == "C-"
    assert verdicts("U = 12 V, so 2 A", "cell") == "C?"


def test_a_label_used_again_for_something_else_is_no_correction(verdicts):
    assert verdicts("A = 1.885 m2\nA = 0.05*0.03 = 0.0015 m2")[0] == "?"
    assert verdicts("A_s = 1.885 m2\nA_c = 0.0015 m2") == "C-----"


def test_what_follows_from_a_doubtful_value_is_not_marked_wrong(verdicts):
    assert (
        verdicts("A = 0.942 m2 or 0.5 m2\nQ_conv = 301 W\nQ_rad = 237 W\nQ = 538 W\nm_dot = 0.03 kg/s")[:5] == "????C"
    )


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        ("a) tau = 200 s\nb) tau = 10 s", "CC"),
        ("tau = 200 s\ntau = 10 s", "CC"),
        ("tau = 300 s\ntau = 10 s", "XC"),
        ("b) tau = 10 s", "-C"),
        ("tau_a = 200 s\ntau = 15 s", "CX"),
        ("tau = 10 s\ntau = 15 s", "??"),
        ("a) tau = 300 s\nb) tau = 15 s", "XX"),
        ("a) tau = 10 s\nb) tau = 200 s", "??"),
        ("tau = 15 s", "??"),
        ("tau = 200 s\ntau = 10 s\ntau = 15 s", "??"),
    ],
)
def test_one_label_for_two_sub_questions(verdicts, working, expected):
    assert verdicts(working, "balls")[2::3] == expected


def test_an_iteration_ends_in_its_answer(verdicts):
    working = "Guess T_s = 10 C: Q = 40 W\nTry T_s = 25 C: Q = 10 W\nT_s = 22 C\nT_s = 21 C\nT_s = 20 C\nQ = 20 W"
    assert verdicts(working, "slab")[:2] == "CC"


@pytest.mark.parametrize("joint", [", ", "\n", ". Then ", "\nx = "])
def test_many_unlabelled_numbers_earn_nothing(marked, joint):
    rng = Random(joint)
    for _ in range(5):
        numbers = [603, 475, 1078, *(rng.randrange(300, 1500) for _ in range(8))]
        rng.shuffle(numbers)
        assert marked(joint.join(f"{number} W" for number in numbers)).total == 0


@pytest.mark.parametrize(
    "working",
    [
        "A = 1.885 m2\n" + "x" * MAX_LENGTH,
        "A = 1.885 m2\n" * (MAX_STATEMENTS + 1),
        "A = 1.885 m2\n" + "x " * MAX_TOKENS,
        "A = " + "{" * 200 + "1.885" + "}" * 200,
    ],
    ids=["length", "statements", "tokens", "braces"],
)
def test_past_a_limit_every_part_goes_to_review(verdicts, working):
    assert verdicts(working) == "??????"


NAMES_AND_NUMBERS = "A Q_conv Q T_out Bi tau k h x 603 1.885 61,4 0 1e999 1.2.3 W m2 °C s € % or and is not ² ∞"
SIGNS = r"= = = < => : , ; . ( ) [ ] { } $ $$ + - * / ^ _ \\ \frac \text \dot ~~ <sub> </sub> <p> &amp; a) 1b) 6a) 2a2)"
PIECES = st.sampled_from([*NAMES_AND_NUMBERS.split(), *SIGNS.split(), "\n", " ", " "])


@given(st.lists(PIECES, max_size=25), st.sampled_from(["", " "]), st.sampled_from(["heater", "balls", "theory"]))
def test_any_text_is_marked_with_spans_inside_it(marked, pieces, joint, question):
    working = joint.join(pieces)
    spans = statement_spans(working)
    assert all(a[1] <= b[0] for a, b in pairwise(spans))
    for start, end in [*spans, *(part.span for part in marked(working, question).parts if part.span)]:
        assert 0 <= start < end <= len(working)


def test_a_slip_is_not_confirmed_by_a_part_that_has_its_own_statement(exam_of):
    exam = exam_of("""
        format: 1
        title: Twice
        questions:
          - id: q
            given: {x: 3 m, y: 5 m}
            steps: {A_a: x^2, A_b: y^2, V_a: A_a*x, V_b: A_b*x}
            parts:
              - {id: p1, value: A_a, unit: m^2, marks: 1}
              - {id: p2, value: V_a, unit: m^3, marks: 1}
              - {id: p3, value: A_b, unit: m^2, marks: 1}
              - {id: p4, value: V_b, unit: m^3, marks: 1}
    """)
    parts = ExamMarker(exam).mark(Script("1", workings={"q": "V_a = 27 m3\nA = 20 m2\nV = 60 m3"})).parts
    assert [parts[part].verdict for part in ("p2", "p3", "p4")] == ["correct", "wrong", "follow-through"]


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        ("603 W = Qconv\n475 W = radiation\n61.4 C = Tout", "-CC--C"),
        ("603 W = h*A*(T_wall - T_room)", "-?-?--"),
        ("(a) A = 1.885 m2 (b) Q = 603 W (c) Q = 475 W (d) Q = 1078 W (e) m = 0.03 kg/s (f) T = 61.4 C", "CCCCCC"),
    ],
)
def test_a_result_is_not_lost_to_what_follows_it(verdicts, working, expected):
    assert verdicts(working) == expected


TWINS = """
format: 1
questions:
  - id: q
    given: {P: 100 W, R_1: 0.300 K/W, R_2: 0.301 K/W, k: 2 W/(m*K), D: 0.1 m, A: 2 m^2, N_1: 5, N_2: 50}
    steps:
      Q: 2*P
      dT_1: Q*R_1
      dT_2: Q*R_2
      Nu_c: N_2
      h_a: N_1*k/D
      h_c: Nu_c*k/D
      G: h_a*A
      F: h_c*A*D
    parts:
      - {id: z, value: Q, unit: W, marks: 1}
      - {id: a, value: dT_1, unit: K, marks: 1}
      - {id: b, value: dT_2, unit: K, marks: 1}
      - {id: c, value: h_a, unit: W/(m^2*K), marks: 1}
      - {id: d, value: G, unit: W/K, marks: 1}
      - {id: e, value: Nu_c, marks: 1}
      - {id: f, value: h_c, unit: W/(m^2*K), marks: 1}
      - {id: g, value: F, unit: W*m/K, marks: 1}
"""


@pytest.mark.parametrize(
    ("working", "part"),
    [("Q = 100 W\n100*0.3 = 30 K\n100*0.301 = 30 K", "b"), ("Nu_c = 40\nh = 800 W/m2K\nG = 1600 W/K", "c")],
)
def test_a_result_that_suits_two_parts_costs_neither_a_silent_zero(exam_of, working, part):
    result = ExamMarker(exam_of(TWINS)).mark(Script("1", answers={}, workings={"q": working}))
    assert result.parts[part].verdict in ("correct", "review")


def test_a_bare_value_in_the_place_of_an_unanswered_part_is_not_given_to_an_earlier_one(exam_of):
    working = "5*2/0.1 = 170 W/m2K\nG = 200 W/K\nNu_c = 50\n50*2/0.1 = 100 W/m2K"
    result = ExamMarker(exam_of(TWINS)).mark(Script("1", answers={}, workings={"q": working}))
    assert result.parts["c"].verdict == "review"


def test_namesakes_that_are_taken_out_of_order_give_no_silent_zero(exam_of):
    working = "h = 170 W/m2K\nNu_c = 50\nh = 100 W/m2K\nF = 34 W m/K"
    result = ExamMarker(exam_of(TWINS)).mark(Script("1", answers={}, workings={"q": working}))
    assert result.parts["f"].verdict == "review"
