"""The fourteen usual marking rules of docs/exams.md, each on a bundled exam. Figures are printed or worked by hand."""

import pytest

from grader.decisions.decision import Decision, answer_fingerprint
from grader.marking.result import Verdict
from tests.exams.bundled import mark, marker


def marks(name, answers, *parts):
    results = mark(name, answers).parts
    return [results[part].marks for part in parts or answers]


def deducted(result, question):
    return {deduction.kind: deduction.marks for deduction in result.deductions if deduction.question == question}


def decided(name, part, answer="", **decision):
    fingerprint = marker(name).exam.parts[part].fingerprint
    return {part: Decision("1", part, answer_fingerprint(answer), fingerprint, **decision)}


def test_1_marks_per_step_down_to_halves():
    assert marks("final-2005", {"4a": "3.78 mm", "4e": "0.00085", "4i": "109 min"}) == [1, 0.5, 2]


def test_1_one_mark_for_a_group_of_values():
    assert marks("final-2005", {"3i": "45218 W/m2", "3j": "1246 W/m2", "3k": "459 W/m2"}) == [0, 0, 1]
    assert marks("final-2005", {"3i": "45218 W/m2", "3j": "900 W/m2", "3k": "459 W/m2"}) == [0, 0, 0]


def test_2_one_total_for_a_part():
    assert marks("midterm", {"2a": "t2 = t1/3", "2b": "3*w1"}) == [10, 0]


def test_2_a_final_answer_implies_its_blank_steps():
    assert marks("eht-2022", {"1c5": "0.245 EUR"}, "1c1", "1c2", "1c3", "1c4", "1c5") == [2, 2, 1, 1, 4]


def test_2_a_wrong_choice_costs_nothing_more():
    result = mark("eht-2021", {"m1": "d", "m2": "a", "m3": "b"})
    assert [question.total for question in result.questions[:3]] == [2, 0, 2]


def test_3_an_equation_and_its_value_are_marked_apart():
    equation = "T_inf = T_3 - q/(2*pi*r_3*h)"
    assert marks("final-2005", {"1f": equation, "1g": "25 °C"}) == [1, 0]
    assert marks("final-2005", {"1f": "q = h*(T_3 - T_inf)", "1g": "11.7 °C"}) == [0, 2]


def test_3_an_iteration_and_its_result_are_marked_apart():
    results = mark("final-2005", {"2f": "3500 K"}, decided("final-2005", "2e", marks=2)).parts
    assert (results["2e"].marks, results["2f"].marks) == (2, 0)


def test_4_a_mark_for_the_unit():
    result = mark("fins-tutorial", {"5c": "15.37"})
    assert (result.parts["5c"].marks, result.deductions) == (2, ())


def test_4_a_required_form():
    uncollected = "T2_1 = T2_0 + Fo*(T1_0 - T2_0) + Fo*(T3_0 - T2_0)"
    assert marks("fins-tutorial", {"6c": uncollected, "6d": uncollected}) == [1, 0]
    assert marks("fins-tutorial", {"6d": "T2_1 = Fo*(T1_0 + T3_0) + (1 - 2*Fo)*T2_0"}) == [1]


def test_5_a_trend_with_its_reason():
    assert marks("final-2005", {"2b": "It increases, because the fin transfers more heat."}) == [1.5]
    trend_alone = mark("final-2005", {"2b": "It increases."}).parts["2b"]
    assert (trend_alone.verdict, trend_alone.marks) == (Verdict.REVIEW, 0.5)


def test_6_each_kind_of_deduction_has_its_own_cap():
    bare = {"1b1": "0.00833", "1b2": "0.714", "1b3": "0.303", "1b4": "0.213", "1b5": "0.229", "1b9": "2.37"}
    bare |= {"1b10": "79.6", "1d1": "4.27"}
    result = mark("eht-2021", bare, decided("eht-2021", "1-description", marks=0, ideas=()))
    assert deducted(result, "open1") == {"units": 3, "assumptions": 1.5, "conclusion": 0.5, "description": 0.5}


@pytest.mark.parametrize(
    ("answers", "mistake", "cost"),
    [
        # The air of the 15 °C row, by the simple correlation.
        (
            {"1b1": "15 °C", "1b2": "0.00347 1/K", "1b4": "1.009e10", "1b5": "216.1", "1b6": "2.973 W/m2K"},
            "no-film-temperature",
            8,
        ),
        ({"1b2": "0.1333 1/K", "1b4": "4.40e11", "1b5": "760.8"}, "wrong-beta", 5),
        ({"1b3": "1 m", "1b4": "2.018e9", "1b5": "126.4"}, "wrong-length", 5),
        ({"1b4": "-1.177e10", "1b5": "227.5"}, "negative-number", 3),
    ],
)
def test_7_a_specific_mistake_has_its_own_price(answers, mistake, cost):
    result = mark("eht-2020", answers)
    assert deducted(result, "open1")[mistake] == cost
    assert all(result.parts[part].marks == result.parts[part].max for part in answers)


def test_7_a_person_can_charge_a_specific_mistake():
    decision = decided("eht-2020", "1b2", "0.5 1/K", marks=2, deductions=("wrong-beta",))
    result = mark("eht-2020", {"1b2": "0.5 1/K", "1b3": "1.8 m", "1b8": "127 W"}, decision)
    assert deducted(result, "open1")["wrong-beta"] == 5


@pytest.mark.parametrize(
    ("name", "answers"),
    [
        ("eht-2020", {"1b5": "266.9", "1b6": "3.56 W/m2K", "1b9": "223.5 W"}),
        ("eht-2020", {"1b5": "222.6", "1b6": "3.017 W/m2K", "1b9": "208.6 W"}),
        ("eht-2021", {"2a2": "5295", "2c2": "5690"}),
        ("eht-2021", {"2a2": "4950", "2c2": "5507"}),
        ("midterm", {"3a": "h < 2309 W/m2K"}),
        ("fins-tutorial", {"5g": "0.559 W", "5h": "60.8 W", "5i": "9.93"}),
        ("fins-tutorial", {"1e": "410 mm"}),
    ],
)
def test_8_either_method_is_accepted(name, answers):
    results = mark(name, answers).parts
    assert {results[part].verdict for part in answers} == {Verdict.CORRECT}


def test_8_a_value_between_two_methods_is_not():
    assert marks("eht-2020", {"1b5": "245"}) == [0]


def test_9_the_validity_check_is_repeated():
    checks = {"2a3": "Yes, 0.057 < 0.1", "2b3": "yes", "2c2": "yes"}
    assert marks("eht-2022", checks) == [2, 2, 0]


def test_10_a_student_may_stop_or_go_on_where_the_model_fails():
    assert marks("eht-2021", {"2c6": "No, the lumped model cannot be used"}, "2c6", "2c7") == [2, 2]
    assert marks("eht-2021", {"2c6": "Not valid, but I continue as an approximation", "2c7": "97.5 s"}) == [2, 2]
    assert marks("eht-2021", {"2c6": "Yes"}, "2c6", "2c7") == [0, 0]


def test_11_hand_iteration_has_its_stated_play():
    assert [marks("eht-2021", {"1b10": q})[0] for q in ("75 W", "76 W", "86 W", "87 W")] == [0, 5, 5, 0]
    assert [marks("eht-2022", {"1a4": t})[0] for t in ("55 °C", "55.5 °C", "56 °C")] == [4, 2, 0]


@pytest.mark.parametrize("load", ["88900 W", "92300 W"], ids=["with", "without"])
def test_12_the_hint_may_be_used(load):
    assert marks("eht-2020", {"2c3": load}) == [2]


@pytest.mark.parametrize("emission", ["Ts^4", "Ts^2*T_inf^2"])
def test_12_the_hint_may_stand_in_the_balance(emission):
    assert marks("eht-2020", {"2a2": f"alpha*G = h*(Ts - T_inf) + eps*sigma*{emission} + (Ts - T_si)/R"}) == [5]


def test_13_a_sketch_goes_to_a_person_with_its_checklist():
    assert mark("eht-2022", {}).parts["1a11"].verdict is Verdict.REVIEW
    ideas = marker("eht-2022").exam.parts["1a11"].ideas
    assert [idea.marks for idea in ideas] == [0.5, 0.5, 0.5, 1, 0.5]
    ticked = decided("eht-2022", "1a11", marks=1, ideas=(ideas[0].text, ideas[2].text))
    assert mark("eht-2022", {}, ticked).parts["1a11"].marks == 1


def test_14_a_person_can_credit_a_doubt_about_a_result():
    answer = "500 W"
    assert marks("eht-2021", {"2a7": answer}) == [0]
    decision = decided("eht-2021", "2a7", answer, marks=1, comment="You saw that this is far too large.")
    assert mark("eht-2021", {"2a7": answer}, decision).parts["2a7"].marks == 1


def test_14_follow_through_needs_no_rule():
    results = mark("final-2005", {"4d": "12 W/m2K", "4h": "3472 s", "4i": "5052 s"}).parts
    assert [results[part].verdict for part in ("4d", "4h", "4i")] == ["wrong", "follow-through", "follow-through"]
