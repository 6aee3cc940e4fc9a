import pytest

import grader

# By hand: Q = 30/6.65 = 4.511 W; T = 50 + 4.511*0.0477 = 50.215 degC.
WIRE = """\
format: 1
questions:
  - id: wire
    given:
      T_i: 50 degC
      T_air: 20 degC
      R: 6.65 K/W
      R_c: 0.0477 K/W
    steps:
      Q: (T_i - T_air)/R
      T: T_i + Q*R_c
    parts:
      - {id: a, value: Q, unit: W, marks: 1}
      - {id: b, value: T, unit: degC, marks: 1, tolerance: 0.05 K}
"""


@pytest.fixture
def checked(write):
    def checked(more="", *swaps):
        text = WIRE + f"    {more}\n"
        for old, new in zip(swaps[::2], swaps[1::2], strict=True):
            text = text.replace(old, new)
        return grader.check(write("exam.yaml", text))

    return checked


@pytest.mark.parametrize(
    ("edits", "line", "words"),
    [
        (("", ", tolerance: 0.05 K", ""), 14, "accepts 50 °C for 50.22 °C"),
        (("", "50 degC", "1 degC", "0.05 K", "1%"), 14, "tolerance: 0.2 K"),
        (("", "    steps", "      L: 1 m\n    steps"), 9, "`L` is not used"),
        (("", "T_air", "dT"), 6, "enters formulas as 293.15 K"),
        (("mistakes: [{id: m, instead: {R: 6.66 K/W}, deduct: 1}]",), 15, "cannot be told from the right answer"),
        (("valid: Q < (T_i - T_air)/(2*R)",), 15, "Q is 4.511 W"),
        (("", "parts:\n", "parts:\n      - {id: c, condition: R < R_c, marks: 1}\n"), 13, "`stop`"),
        (("  - {id: c, text: It cools, ideas: [{idea: Cools, phrases: [falls]}], marks: 1}",), 15, "model answer"),
        (("prompt: The wire is at {T_i}.",), 15, "write `{{T_i}}`"),
        (("printed: {Q: 4.15 W}",), 15, "printed as 4.15 W, but comes to 4.511 W (8.0% off)"),
    ],
)
def test_a_warning_has_its_line(checked, edits, line, words):
    result = checked(*edits)
    assert (result.faults, [warning.line for warning in result.warnings]) == ((), [line])
    assert words in result.warnings[0].message


@pytest.mark.parametrize("figure", ["4.51 W", "4.5 W", "5 W", "4.55 W", "0.0045 kW"])
def test_rounded_figures_are_no_errata(checked, figure):
    assert checked(f"printed: {{Q: {figure}, T: 50.2 degC}}").warnings == ()


def test_an_inherited_erratum_names_its_source(checked):
    warnings = checked("printed: {Q: 45.1 W, T: 52.15 degC}").warnings
    assert [("follows from the printed Q" in warning.message) for warning in warnings] == [False, True]


def test_a_hand_iteration_that_nearly_balances_is_no_erratum(checked):
    # (20 - T)/1 = (T + 5)*3 at T = 1.25 degC; at 1.4 the sides differ by 3%, at 2 by 14%.
    step = ("      T: T_i", "      T_s: {solve: T_air - T_s = 3*(T_s - T_c), between: [T_c, T_air]}\n      T: T_i")
    cold = ("      R: 6", "      T_c: -5 degC\n      R: 6")
    assert checked("printed: {T_s: 1.4 degC}", *step, *cold).warnings == ()
    assert len(checked("printed: {T_s: 2.0 degC}", *step, *cold).warnings) == 1


def test_examples_are_run(checked):
    assert checked("examples: [{answers: {a: 4.5 W, b: 50 C}, total: 1, verdicts: {b: wrong}}]").faults == ()
    [fault] = checked("examples: [{name: bare, answers: {a: 4.5}, total: 1}]").faults
    assert "expects a total of 1, but gets 0.5 (a correct 1, units -0.5)" in fault.message


def test_variants_that_fail_or_leave_a_range_are_reported(checked):
    [fault] = checked("", "6.65 K/W", "{value: 6.65 K/W, from: 0 K/W, to: 900 K/W, step: 1 K/W}").faults
    assert (fault.line, "R = 0 K/W" in fault.message, "divides by zero" in fault.message) == (10, True, True)
    [warning] = checked("valid: R > 10*R_c", "6.65 K/W", "{choose: [6.65 K/W, 0.3 K/W]}").warnings
    assert "1 of 2 sampled variants" in warning.message


def test_a_second_root_in_the_bracket(checked):
    def warned(low):
        step = f"      x: {{solve: x^2 = 4, between: [{low}, 5]}}\n    parts:"
        return [warning.message for warning in checked("", "    parts:", step).warnings]

    assert warned(0) == []
    assert warned(-5) == [
        "`x` is taken as -2, but 2 solves its equation too. Narrow `between` to the root that you mean."
    ]


def test_a_printed_difference_in_celsius_is_not_taken_for_a_temperature(checked):
    step = "      over: Q*R_c\n    parts:"
    assert not checked("printed: {over: 0.215 degC}", "    parts:", step).warnings
    assert checked("printed: {over: 0.3 degC}", "    parts:", step).warnings
