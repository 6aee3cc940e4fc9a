import pytest

from grader.sheets.script import Script


@pytest.mark.parametrize(
    ("given", "keys", "accepted", "refused"),
    [
        ("200 W", "unit: W", ["198 W", "202 W", "0.2 kW"], ["197.9 W", "203 W"]),
        ("124 W", "unit: W", ["120 W", "0.12 kW", "1.2e2 W"], ["100 W", "130 W", "120.0 W", "121 W"]),
        ("0.196 m", "unit: m", ["0.20 m", "0.2 m", "20 cm"], ["0.19 m", "0.21 m"]),
        ("124 W", "unit: W, tolerance: 1%", ["125.2 W"], ["120 W"]),
        ("40 degC", "unit: degC, tolerance: 1%", ["40.4 °C", "313.5 K", "104.5 °F"], ["314 K", "40.5 °C"]),
        ("41 degC", "unit: degC", ["314 K"], ["310 K", "316 K"]),
        ("0 degC", "unit: degC, tolerance: 0.5 K", ["-0.5 °C", "273.6 K", "32.9 °F"], ["0.6 °C"]),
        ("7", "tolerance: 0", ["7", "14/2"], ["7.001"]),
        ("7", "tolerance: 0.5", ["7.5"], ["7.6"]),
        ("0 W", "unit: W", ["0 W"], ["0.001 W"]),
    ],
)
def test_tolerances(single, given, keys, accepted, refused):
    mark = single(given, keys)
    assert [mark(answer).verdict for answer in accepted] == ["correct"] * len(accepted)
    assert [mark(answer).verdict for answer in refused] == ["wrong"] * len(refused)


def test_the_nearest_tolerance_wins_and_an_absolute_one_keeps_to_its_dimension(panel):
    mark = panel(exam="tolerance: 10%", question="tolerance: 0.1 K", b="tolerance: 0.1%")
    assert mark(a="0.54 m2").parts["a"].verdict == "correct"
    assert mark(b="301 W").parts["b"].verdict == "wrong"
    assert mark(f="77.7 C").parts["f"].verdict == "wrong"


DIFFERENCE = """
format: 1
questions:
  - id: q
    given: {{P: 1 W}}
    steps: {{first: 10.04*P, second: {second}*P, net: first - second}}
    parts: [{{id: p, value: net, unit: W, marks: 1}}]
"""


def test_rounded_intermediates_widen_the_default_tolerance_up_to_five_percent(marking):
    mark = marking(DIFFERENCE.format(second=9))  # 1.04, but 10.0 - 9 = 1.00
    assert mark(p="1.000 W").total == 1
    assert mark(p="0.990 W").total == 0
    mark = marking(DIFFERENCE.format(second=9.8))  # 0.24, but 10.0 - 9.8 = 0.20
    assert mark(p="0.200 W").total == 0
    assert mark(p="0.231 W").total == 1


def test_what_cancels_is_zero(marking):
    assert marking(DIFFERENCE.format(second="(10 + 0.01 + 0.03)"))(p="0 W").total == 1


@pytest.mark.parametrize(
    ("given", "unit", "answer", "verdict", "unit_verdict"),
    [
        ("3.5 kW", "kW", "3.5", "correct", "missing"),
        ("3.5 kW", "kW", "3500", "correct", "missing"),
        ("3.5 kW", "kW", "3500 J", "correct", "wrong"),
        ("3500 W", "W", "3.5 kJ", "correct", "wrong"),
        ("3500 W", "W", "3500 kW", "correct", "wrong"),
        ("3500 W", "W", "3.5", "wrong", "missing"),
        ("41 degC", "degC", "314.15", "correct", "missing"),
        ("41 degC", "degC", "41 K", "correct", "wrong"),
        ("68 delta_degC", "delta_degC", "68 °C", "correct", "ok"),
        ("68 delta_degC", "K", "122.4 °F", "correct", "ok"),
        ("68 delta_degC", "delta_degC", "341.15 K", "wrong", "ok"),
        ("68 K", "K", "68 °C", "review", None),
        ("0.5", "percent", "0.5", "correct", "ok"),
        ("0.5", "percent", "50", "correct", "missing"),
        ("0.5", "''", "0.5", "correct", None),
        ("0.5", "''", "0.5 W", "correct", "wrong"),
    ],
)
def test_value_and_unit_are_judged_apart(single, given, unit, answer, verdict, unit_verdict):
    result = single(given, f"unit: {unit}")(answer)
    assert (result.verdict, result.unit) == (verdict, unit_verdict)
    assert result.charges == (("units",) if verdict == "correct" and unit_verdict in ("missing", "wrong") else ())


def test_unit_deductions_stop_at_the_cap_and_at_zero(panel):
    bare = {"a": "0.5", "b": "300", "c": "185", "d": "485"}
    assert panel()(**bare).total == 7 - 2
    assert panel(exam="deductions: {units: {each: 1, cap: 2.5}}")(**bare).total == 7 - 2.5
    result = panel(exam="deductions: {units: {each: 2, cap: 9}}")(a="0.5")
    assert (result.total, [d.marks for d in result.deductions]) == (0, [1])


def test_marks_for_the_unit_replace_the_deduction(panel):
    result = panel(b="unit_marks: 1.5")(b="300")
    assert (result.total, result.parts["b"].verdict, result.deductions) == (0.5, "partial", ())


@pytest.mark.parametrize(
    ("answer", "charged"), [("2300 W", False), ("2.30 kW", False), ("2301.2 W", True), ("2.3 kW", True)]
)
def test_significant_figures(single, answer, charged):
    result = single("2301.2 W", "unit: W, figures: 3")(answer)
    assert (result.verdict, result.charges) == ("correct", ("figures",) if charged else ())


def test_bands_give_part_of_the_marks(single):
    mark = single("100 W", "unit: W, bands: [{within: 20%, marks: 0.5}, {within: 5%, marks: 1.5}]")
    assert [mark(f"{n} W").marks for n in (101, 104, 115, 125)] == [2, 1.5, 0.5, 0]


def test_a_bound_must_point_the_right_way(single):
    mark = single("500 W", "unit: W, bound: upper")
    assert [mark(a).verdict for a in ("P < 500 W", "0.5 kW >= P", "P > 500 W")] == ["correct", "correct", "wrong"]
    assert single("500 W", "unit: W")("P < 500 W").verdict == "review"


def test_a_comma_before_three_digits_is_settled_by_habit_and_never_by_the_key(panel):
    mark = panel()
    assert mark(e="3,494 MJ").parts["e"].verdict == "review"
    assert mark(a="0,5 m2", e="3,494 MJ").parts["e"].verdict == "correct"
    assert mark(a="0.5 m2", e="3,494 kJ").parts["e"].verdict == "correct"
    assert mark(a="0.5 m2", e="3,494 MJ").parts["e"].verdict == "review"


def test_a_number_cell_has_a_decimal_point_whatever_the_habit(panel):
    script = Script("s", answers={"a": "0,5 m2", "e": "3.494"}, numeric=frozenset("e"))
    assert panel().marker.mark(script).parts["e"].verdict == "correct"
