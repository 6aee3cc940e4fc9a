"""Parts that ask for no value, and parts that have an answer of their own."""

import pytest

from grader.marking.working.find import find_answers, reassigned, statement_spans
from grader.notation.measure import DecimalMark


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        ("6a) k/h\n6b) 2k/h\n6c) Fo <= 0.25\n6d) b", "CCCC"),
        ("a) r = k/h\nb) r = 2k/h\nc) Fo ≤ 1/4\nd) Turbulent", "CCCC"),
        (r"$r_c = \frac{k}{h}$", "C---"),
        ("6a) h/k\n6d) a", "X--X"),
        ("a) r = h/k\nb) r = 2k/h", "XC--"),
        ("a) r = 2k/h\nb) r = k/h", "??--"),
        ("r = k/h or r = h/k", "????"),
        ("It is the conductivity over the coefficient.", "????"),
    ],
)
def test_expressions_and_choices(verdicts, working, expected):
    assert verdicts(working, "theory") == expected


def test_a_list_of_formulas_earns_nothing(marked):
    assert marked("r = h/k\nr = k*h\nr = k/(2h)\nr = k/h\nr = 2k/h", "theory").total == 0


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        ("a) Bi = 0.01 < 0.1\nb) Bi = 0.2 > 0.1", "CC"),
        ("a) Bi = 0.01, so the lumped model is valid.\nb) Bi = 0.2. The lumped model cannot be used.", "CC"),
        ("a) Bi = 0.01. Valid.\nb) Bi = 0.2. Valid.", "CX"),
        ("a) Bi = 0.5 > 0.1, so it is not valid", "F-"),
        ("a) Bi = 0.01\nb) Bi = 0.2. Maybe the model is valid?", "??"),
        ("I assume that the lumped model is valid.", "??"),
    ],
)
def test_a_conclusion_is_read_beside_its_number(verdicts, working, expected):
    assert verdicts(working, "balls")[1::3] == expected


def test_ideas_are_looked_for_in_what_is_not_crossed_out(verdicts):
    assert verdicts("Assume steady state. T_s = 20 C, Q = 20 W", "slab") == "CCC"
    assert verdicts("~~Assume steady state.~~ T_s = 20 C, Q = 20 W", "slab") == "CC?"


def test_a_column_wins_and_is_carried_into_the_working(verdicts):
    assert verdicts("A = 1.885 m2\nConvection takes 301 W", answers={"1a": "0.942 m2"}) == "XF----"


def test_a_reassigned_statement_is_spoken_for(marker):
    key = marker.questions["heater"].key
    working = "A = 1.885 m2\nQ_rad = 603 W"
    assert set(find_answers(key, working, {"1b": "Q_rad = 603 W"}, DecimalMark.POINT)) == {"1a"}


def test_a_column_that_only_repeats_a_number_takes_no_statement(verdicts):
    assert verdicts("Q_conv = 603 W\nQ = 603 W", answers={"1b": "603 W"}) == "-C-M--"


def test_a_reassigned_statement_is_read_like_a_found_one(marker):
    question = marker.questions["heater"].question
    statement = "Q<sub>x</sub> = 8*1.885*40 = 603&nbsp;W"
    assert reassigned(question, question.parts[1], statement, DecimalMark.POINT) == "603 W"


def test_every_statement_can_be_offered_to_a_person():
    working = "So A = 2 m2, and Q = h*A*dT\nwhich makes 603 W."
    assert [working[start:end] for start, end in statement_spans(working)] == ["A = 2 m2", "Q = h*A*dT", "603 W"]
