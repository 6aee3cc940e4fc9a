import subprocess
import sys

import pytest

from grader.marking.written import suggest as suggestions
from grader.marking.written.suggest import suggest

DECIDED = [
    ("the foam traps air and air conducts badly", 2),
    ("trapped air is a poor conductor", 2),
    ("it holds air, which conducts heat poorly", 2),
    ("there are bubbles inside", 1),
    ("it has lots of bubbles inside it", 1),
    ("bubbles inside the foam", 1),
    ("it is white so it reflects", 0),
    ("because of the white colour", 0),
    ("white things stay cool", 0),
]
NEW = ["air is trapped and conducts poorly", "it is full of bubbles", "its colour is white"]


@pytest.fixture
def part(exam_of):
    def part(keys="marks: 2"):
        head = "format: 1\ndeductions: {gaps: {each: 1, cap: 2}}\nquestions:\n- id: q\n  parts:\n"
        return exam_of(f"{head}  - {{id: p, text: Foam traps air which conducts poorly., {keys}}}").parts["p"]

    return part


def test_each_level_of_marks_is_learnt(part):
    assert [s.marks for s in suggest(part(), DECIDED, NEW)] == [2, 1, 0]


def test_decisions_outweigh_likeness_to_the_model_answer(part):
    contrary = [(answer, 2 - marks) for answer, marks in DECIDED]
    assert [s.marks for s in suggest(part(), contrary, NEW)] == [0, 1, 2]


def test_an_answer_that_people_disagree_on_is_less_certain(part):
    decided = [*DECIDED, *[("it is light", marks) for marks in (0, 2, 0, 2)]]
    agreed, disputed = suggest(part(), decided, ["Trapped air is a poor conductor", "it is light"])
    assert 0 < disputed.confidence < 0.7 < agreed.confidence < 1


def test_order_makes_no_difference(part):
    assert suggest(part(), DECIDED[::-1], NEW[::-1])[::-1] == suggest(part(), DECIDED, NEW)


def test_nothing_is_suggested_without_decisions_or_for_a_blank(part):
    assert suggest(part(), [], NEW) == [None] * 3
    assert suggest(part(), [("", 0)], NEW) == [None] * 3
    assert [s is None for s in suggest(part(), [("?", 0)], [" ", "!", "\ud800 air"])] == [True, False, False]


def test_a_suggestion_is_never_below_the_ideas_already_found(part):
    deducting = part("deduct: gaps, ideas: [{idea: White, phrases: [white]}, Air]")
    assert [s.marks for s in suggest(deducting, DECIDED, NEW)] == [2, 1, 1]


def test_past_the_limit_the_commonest_answers_come_first(part, monkeypatch):
    monkeypatch.setattr(suggestions, "MAX_SUGGESTED", 1)
    assert [s is not None for s in suggest(part(), DECIDED, ["a", "b", "B "])] == [False, True, True]


def test_numpy_is_not_loaded_until_there_is_something_to_learn():
    code = "import sys, grader.marking.written.suggest as s; s.suggest(None, [], ['a']); print('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"
