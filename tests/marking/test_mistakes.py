import pytest

NO_RADIATION = "{id: no-radiation, instead: {Q: Q_conv}, deduct: 1.5, feedback: It radiates too}"
BOTH_SIDES = "{id: both-sides, instead: {A: 2*A}, deduct: 0.5}"
COLD_ROOM = "{id: cold-room, instead: {T_room: 0 degC}, deduct: 9}"


@pytest.fixture
def mark(panel):
    return panel(question=f"mistakes: [{NO_RADIATION}, {BOTH_SIDES}, {COLD_ROOM}]")


def test_a_mistake_is_charged_once_where_it_first_shows(mark):
    result = mark(b="300 W", d="300 W", e="2.16 MJ", f="82.5 C")
    assert [result.parts[p].verdict for p in "bdef"] == ["correct", "mistake", "follow-through", "follow-through"]
    assert (result.parts["d"].mistake, result.parts["d"].reason) == ("no-radiation", "It radiates too.")
    assert result.total == 7 - 1.5


def test_it_takes_no_more_than_the_affected_parts_earned(mark):
    assert mark(a="0.5 m2", e="2.16 MJ").total == 1
    result = mark(a="0.5 m2", b="400 W", c="226.5 W")  # 0.8*5.67e-8*0.5*(353.15^4 - 273.15^4)
    assert [result.parts[p].verdict for p in "bc"] == ["mistake", "follow-through"]
    assert (result.total, [d.marks for d in result.deductions]) == (1, [4])


def test_two_mistakes_in_one_script_or_in_one_value(mark):
    assert mark(a="1 m2", d="600 W").total == 3 - 2
    assert {d.kind for d in mark(d="600 W").deductions} == {"no-radiation", "both-sides"}


def test_a_mistake_on_top_of_a_slip(mark):
    result = mark(b="350 W", d="350 W")
    assert (result.parts["d"].verdict, result.total) == ("mistake", 0.5)


def test_a_mistake_wins_over_follow_through_unless_the_digits_rule_it_out(mark):
    assert mark(b="115 W", c="185 W", d="300 W").parts["d"].verdict == "mistake"
    # With °C in T⁴ the radiation is 0.925 W. This student did add it.
    assert mark(b="300 W", c="0.925 W", d="300.9 W").parts["d"].verdict == "follow-through"


def test_a_mistake_that_the_students_own_values_hide_is_not_charged(panel):
    # T_out = 90 - Q/40; the mistake takes a tenth off the drop. That is 1.2 K on the key, and 0.1 K with 40 W.
    mark = panel(question="mistakes: [{id: m, instead: {c: c/0.9}, deduct: 1}]", f="tolerance: 0.5 K")
    assert mark(f="79.1 C").parts["f"].verdict == "mistake"
    assert mark(d="40 W", f="89.1 C").parts["f"].verdict == "follow-through"


def test_a_right_answer_clears_a_student_of_a_mistake_that_fits_by_chance(panel):
    # With h = 5 the loss is 335.3 W. This student had the right convection, and a wrong radiation of 35.3 W.
    mark = panel(question="mistakes: [{id: m, instead: {h: h/2}, deduct: 1}]")
    assert mark(b="300 W", c="35.3 W", d="335.3 W").parts["d"].verdict == "follow-through"


def test_a_mistake_that_passes_as_right_is_charged_to_nobody(panel):
    mark = panel(question="mistakes: [{id: tiny, instead: {Q: 1.002*Q}, deduct: 1}]")
    assert mark(d="486.3 W").total == 2
    assert mark(b="400 W", d="586.4 W").total == 2


def test_a_known_wrong_choice_or_expression(marking):
    mark = marking("""
        format: 1
        questions:
          - id: q
            parts:
              - {id: a, choice: b, options: {a: Up, b: Down, c: Neither}, marks: 2}
              - {id: b, expression: pi*D^2/4, symbols: [D], marks: 2}
            mistakes:
              - {id: upside-down, answers: {a: a}, deduct: 1.5}
              - {id: radius, answers: {b: pi*D^2}, deduct: 1}
    """)
    assert mark(a="Up", b="D*D*π").total == 1.5
    assert mark(a="c", b="D").total == 0


# By hand: R = ln(3)/(2*pi*0.5*2) = 0.17485 K/W; m = sqrt(4*50/(0.5*0.02)) = 141.4 1/m; Q = 60/0.17485 = 343.2 W.
PIPE = """
format: 1
questions:
  - id: q
    given: {r_i: 10 mm, r_o: 30 mm, k: 0.5 W/(m K), L: 2 m, h: 50 W/(m^2 K), D: 20 mm, T_i: 80 degC, T_o: 20 degC}
    steps:
      R: ln(r_o/r_i)/(2*pi*k*L)
      m: sqrt(4*h/(k*D))
      A: pi*D^2/4
      Q: (T_i - T_o)/R
    parts:
      - {id: R, value: R, unit: K/W, marks: 1}
      - {id: m, value: m, unit: 1/m, marks: 1}
      - {id: A, value: A, unit: m^2, marks: 1}
      - {id: Q, value: Q, unit: W, marks: 1}
"""


@pytest.mark.parametrize(
    ("part", "answer", "kind"),
    [
        ("R", "0.0759 K/W", "log-base"),
        ("Q", "790 W", "log-base"),
        ("m", "20000 1/m", "missing-root"),
        ("m", "4.47 1/m", "unit-not-converted"),
        ("A", "1.257e-3 m2", "radius-diameter"),
        ("A", "7.85e-5 m2", "radius-diameter"),
        ("Q", "-343 W", "sign"),
        ("Q", "1905 W", "kelvin-added-to-difference"),
        ("R", "0.549 K/W", "missing-factor"),
        ("Q", "611 W", None),
    ],
)
def test_typical_slips_are_diagnosed_and_stay_wrong(marking, part, answer, kind):
    result = marking(PIPE)(**{part: answer}).parts[part]
    assert (result.verdict, result.marks, result.mistake) == ("wrong", 0, kind)


@pytest.mark.parametrize(
    ("answers", "kind", "words"),
    [
        ({"c": "0.925 W"}, "celsius-for-kelvin", "°C in T⁴; radiation needs kelvin"),
        ({"a": "1 m2", "c": "1.85 W"}, "celsius-for-kelvin", "T⁴"),
        ({"e": "2.16 MJ"}, "missing-term", "leaving Q_rad out of Q"),
        ({"e": "970.6 J"}, "unit-not-converted", "leaving t in h"),
        ({"f": "102.1 C"}, "sign", "adding the term with Q"),
    ],
)
def test_a_diagnosis_teaches(panel, answers, kind, words):
    result = panel()(**answers).parts[list(answers)[-1]]
    assert result.mistake == kind
    assert words in result.reason
