from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.fairness import guessers, honest_scripts
from grader.marking.script import ExamMarker
from grader.rubric.load import load_exam
from grader.sheets.script import Script
from grader.solver.graph import Graph

QUIZ = load_exam(Path(__file__).parents[2] / "rubrics/quiz-2021.yaml")


def verdicts(result):
    return {part: found.verdict for part, found in result.parts.items() if found.verdict != "blank"}


def test_a_slip_costs_once_and_the_reason_names_it(panel):
    result = panel()(a="1 m2", b="600 W", c="371 W", d="971 W", e="6.99 MJ", f="65.7 C")
    assert verdicts(result) == {"a": "wrong"} | dict.fromkeys("bcdef", "follow-through")
    assert result.total == 9
    assert "answers to b and c" in result.parts["d"].reason


def test_across_blank_parts(panel):
    result = panel()(a="1 m2", f="65.7 C")
    assert result.total == 2
    assert "answer to a" in result.parts["f"].reason


def test_one_slip_carried_and_another_only_miscopied(panel):
    assert verdicts(panel()(b="400 W", c="815 W", d="585 W"))["d"] == "follow-through"


def test_a_wrong_number_without_its_unit_is_carried_in_the_likelier_unit(marking):
    mark = marking("""
        format: 1
        questions:
          - id: q
            given: {P: 3 kW, t: 10 s}
            steps: {E: P*t}
            parts: [{id: a, value: P, unit: kW, marks: 1}, {id: b, value: E, unit: J, marks: 1}]
    """)
    assert mark(a="4", b="40 kJ").total == mark(a="4000", b="40 kJ").total == 1


@pytest.mark.parametrize("area", ["0 m2", "1e-9 m2"])
def test_a_value_that_leaves_nothing_to_calculate_is_not_carried(panel, area):
    assert panel()(a=area, f="90 C").total == 0


def test_nothing_is_carried_below_absolute_zero(panel):
    assert panel()(d="40000 W", f="-910 C").total == 0


def test_it_can_be_reduced_or_switched_off(panel):
    script = {"a": "1 m2", "b": "600 W", "c": "371 W"}
    assert panel(exam="follow_through: 50%")(**script).total == 2
    assert panel(question="follow_through: no")(**script).total == 0
    assert panel(exam="follow_through: false", c="follow_through: true")(**script).total == 2


# 2*(100 - T) = h*T with h = T/10 has the root T = 35.83; with h = 3, T = 40; with h = T/5, T = 27.02.
IMPLICIT = """
format: 1
questions:
  - id: q
    steps:
      T: {solve: 2*(100 - T) = Q, between: [20, 45]}
      h: {methods: {tenth: T/10, fifth: T/5}}
      Q: h*T
    parts:
      - {id: h, value: h, marks: 1}
      - {id: Q, value: Q, marks: 1}
      - {id: T, value: T, marks: 1}
"""


def test_either_method_is_accepted_and_named(marking):
    result = marking(IMPLICIT)(h="5.40", T="27.0")
    assert verdicts(result) == {"h": "correct", "T": "correct"}
    assert "fifth" in result.parts["T"].reason


def test_a_slip_is_carried_through_an_implicit_step_even_out_of_its_bracket(marking):
    mark = marking(IMPLICIT)
    assert verdicts(mark(h="3", Q="120", T="40")) == {"h": "wrong", "Q": "follow-through", "T": "follow-through"}
    assert verdicts(mark(h="0.5", T="80"))["T"] == "follow-through"


def test_a_wrong_root_is_carried_into_its_loop_but_cannot_vouch_for_itself(marking):
    assert verdicts(marking(IMPLICIT)(h="4.4", Q="193.6", T="44")) == {
        "h": "follow-through",
        "Q": "follow-through",
        "T": "wrong",
    }


def test_one_slip_in_a_loop_costs_one_part_though_its_unknown_is_not_given(marking):
    # 100 = gain + loss. With the slip loss = 64, gain = 36 and x = 6.
    mark = marking("""
        format: 1
        questions:
          - id: q
            steps: {x: {solve: 100 = gain + loss, between: [0, 20]}, side: 3*x, gain: side*x/3, loss: 15*x}
            parts:
              - {id: gain, value: gain, marks: 1}
              - {id: loss, value: loss, marks: 1}
              - {id: side, value: side, marks: 1}
    """)
    assert mark(gain="36", loss="64", side="18").total == 2


def test_the_cost_is_bounded_as_parts_grow(marking, monkeypatch):
    steps = {f"x{n}": f"{n + 2}" for n in range(24)} | {"total": " + ".join(f"x{n}" for n in range(24))}
    parts = [{"id": name, "value": name, "marks": 1} for name in steps]
    mark = marking(str({"format": 1, "questions": [{"id": "q", "steps": steps, "parts": parts}]}))
    answers = {f"x{n}": str(n + 2.01 if n % 2 else 100 + n) for n in range(24)}
    assert mark(**answers, total=f"{sum(map(float, answers.values())):.2f}").parts["total"].verdict == "follow-through"
    runs, run = [], Graph.run
    monkeypatch.setattr(Graph, "run", lambda *arguments: runs.append(1) or run(*arguments))
    assert mark(**answers, total="9876").parts["total"].verdict == "wrong"
    assert len(runs) < 300


def test_honest_scripts_get_their_marks_and_guesses_next_to_nothing():
    honest, guessed = honest_scripts(QUIZ, 300), guessers(QUIZ, 300)
    assert honest["right"] >= 0.99 * honest["scripts"]
    assert guessed["earned"] <= 0.02 * guessed["possible"]
    assert guessed["diagnosed"] <= 0.02 * guessed["wrong"]


NUMBERS = st.one_of(st.floats(allow_nan=False, allow_infinity=False), st.floats(-10, 6000)).map(repr)
ANSWERS = st.one_of(
    st.text(max_size=12), st.tuples(NUMBERS, st.sampled_from(["", " W", " C", " m2", " K/W"])).map("".join)
)
SHARED = ExamMarker(QUIZ)


@given(st.dictionaries(st.sampled_from(list(QUIZ.parts)), ANSWERS))
def test_any_script_adds_up_and_does_not_depend_on_who_was_marked_before(answers):
    result = SHARED.mark(Script("s", answers=answers))
    assert result == ExamMarker(QUIZ).mark(Script("s", answers=answers))
    assert all(part.reason and 0 <= part.marks <= part.max for part in result.parts.values())
    earned = sum(part.marks for part in result.parts.values()) - sum(d.marks for d in result.deductions)
    assert result.total == pytest.approx(earned)
