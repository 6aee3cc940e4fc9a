"""Scripts at the edges of follow-through, mistakes and diagnoses. Every due mark is worked out by hand."""

import pytest

from grader.errors import RubricError


@pytest.fixture
def question(marking):
    """From givens, steps and the unit of each step that is asked for, a function that marks one script."""

    def question(given, steps, more="", **units):
        parts = ", ".join(f"{{id: {s}, value: {s}, unit: '{unit}', marks: 2}}" for s, unit in units.items())
        keys = f"id: q, given: {{{given}}}, steps: {{{steps}}}, parts: [{parts}], {more}"
        return marking(f"{{format: 1, questions: [{{{keys}}}]}}")

    return question


def verdicts(result):
    return [part.verdict for part in result.parts.values() if part.answer]


def test_a_wrong_loop_cannot_vouch_for_itself(question):
    # 100 = 2*T + 3*T at T = 20. The student has T = 30, and makes the two flows add up to 100.
    mark = question("", "T: {solve: 100 = a + b, between: [0, 50]}, a: 2*T, b: 3*T", T="", a="", b="")
    assert mark(T="30", a="60", b="40").total == 4


def test_a_value_follows_from_a_slip_further_round_its_loop(question):
    # With h = 3 in place of T/10: 100 = 3*T + 2*T, so T = 20, r = 400, a = 60 and b = 40.
    steps = "T: {solve: 100 = a + b, between: [1, 50]}, r: T^2, h: sqrt(r)/10, a: h*T, b: 2*T"
    result = question("", steps, r="", h="", a="", b="")(r="400", h="3", a="60", b="40")
    assert verdicts(result) == ["follow-through", "wrong", "follow-through", "follow-through"]


def test_a_result_that_equals_a_given_by_chance_is_carried(question):
    mark = question("x: 2 m, y: 5 m", "a: 3*x, b: a - y", a="m", b="m")
    assert verdicts(mark(a="10 m", b="5 m")) == ["wrong", "follow-through"]


def test_a_term_that_cancels_buys_nothing(question):
    mark = question("x: 2 m, y: 5 m", "a: 3*x, b: y + 4*(a - x)", a="m", b="m")
    assert mark(a="2 m", b="5 m").total == 0


def test_a_wrong_value_is_carried_into_another_unit(marking):
    mark = marking("""
        format: 1
        questions:
          - id: q
            given: {x: 6 m}
            parts:
              - {id: a, value: x, unit: m, marks: 1}
              - {id: b, value: x, unit: ft, marks: 1}
    """)
    assert verdicts(mark(a="5 m", b="16.4 ft")) == ["wrong", "follow-through"]
    assert verdicts(mark(a="5 m", b="15 ft")) == ["wrong", "wrong"]


def test_what_may_follow_from_a_hedged_answer_goes_to_a_person(panel):
    mark = panel()
    result = mark(a="1 m2 or 2 m2", b="600 W", c="185.3 W", d="785 W")
    assert verdicts(result) == ["review", "review", "correct", "follow-through"]
    assert verdicts(mark(a="1 m2 or 2 m2", b="777 W")) == ["review", "wrong"]


def test_a_mistake_can_replace_a_constant(question):
    mark = question("m: 3 kg", "W: m*g", "mistakes: [{id: mass, instead: {g: 1}, deduct: 0.5}]", W="N")
    assert mark(W="3 N").total == 1.5


def test_a_mistake_that_is_made_only_after_a_right_answer(panel):
    mark = panel(question="mistakes: [{id: no-radiation, instead: {Q: Q_conv}, deduct: 1.5}]")
    result = mark(d="485.3 W", f="82.5 C")  # 90 - 300/40
    assert (verdicts(result), result.total) == (["correct", "mistake"], 2.5)


@pytest.mark.parametrize(
    "steps",
    [
        "z: 10*cos(th)",
        "z: sin(2*th)",
        "z: {solve: z^3 + z = 0, between: [-1, 2.3]}",
        "'u, z': {solve: [u + z = 0.7, u - z = 0.7], between: [-3.1, 7]}",
    ],
)
def test_a_key_of_zero_accepts_zero(question, steps):
    assert question("th: 90 deg", steps, z="")(z="0").total == 2


@pytest.mark.parametrize(
    ("step", "formula", "verdict", "total"),
    [("dT", "Q*R", "correct", 2), ("T_rise", "T0*(r - 1)", "correct", 2), ("T_2", "Q*R", "correct", 1.5)],
)
def test_a_name_tells_a_temperature_from_a_difference(question, step, formula, verdict, total):
    mark = question("Q: 100 W, R: 3 K/W, T0: 600 K, r: 1.5", f"{step}: {formula}", **{step: "K"})
    result = mark(**{step: "300 °C"})
    assert (verdicts(result), result.total) == ([verdict], total)


def test_theta_can_be_a_temperature(question):
    mark = question("theta_in: 50 degC, Q: 100 W, R: 0.2 K/W", "theta: theta_in - Q*R", theta="degC")
    assert mark(theta="30 °C").total == 2


def test_a_length_is_round_by_its_formula(question):
    mark = question("x: 0.2 m", "A: pi*x^2/4", A="m^2")
    assert mark(A="0.1257 m2").parts["A"].mistake == "radius-diameter"


def test_a_missing_term_is_found_among_many_slips(question):
    given = "D: 50 mm, Do: 80 mm, L: 2 m, k: 0.5 W/(m K), h: 10 W/(m^2 K), dT: 180 K"
    mark = question(given, "R1: ln(Do/D)/(2*pi*k*L), R2: 1/(h*pi*Do*L), R: R1 + R2, Q: dT/R", Q="W")
    assert mark(Q="905 W").parts["Q"].mistake == "missing-term"  # 180*10*pi*0.08*2


def test_a_root_beside_an_end_that_is_a_pole(question):
    # The Moody chart gives 0.0222 at Re = 1e5 and a relative roughness of 0.001.
    steps = "f: {solve: 1/sqrt(f) = -2*log10(r/3.7 + 2.51/(Re*sqrt(f))), between: [0, 1]}"
    assert question("Re: 1e5, r: 0.001", steps, f="")(f="0.0222").total == 2


def test_an_exponent_may_be_a_step(question):
    mark = question("a: 7, b: 5, p1: 1 bar, V1: 2 L, V2: 1 L", "p2: p1*V1^k/V2^k, k: a/b", p2="bar")
    assert mark(p2="2.64 bar").total == 2  # 2^1.4


def test_a_long_chain_that_is_written_backwards(question):
    steps = ", ".join(f"x{n}: x{n - 1} + x0" for n in range(299, 0, -1))
    assert question("x0: 1 m", steps, x299="m")(x299="300 m").total == 2


def test_the_cure_for_an_empirical_formula_names_the_unit_of_its_constant(question):
    with pytest.raises(RubricError, match=r"make its constant a given in `m\^0\.5/s`"):
        question("H: 4 m", "V: 4.43*sqrt(H)", V="m/s")
    assert question("H: 4 m, C: 4.43 m^0.5/s", "V: C*sqrt(H)", V="m/s")(V="8.86 m/s").total == 2
