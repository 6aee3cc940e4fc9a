import pytest

from grader.sheets.script import Script


def test_a_right_final_answer_implies_blank_steps_only(panel):
    mark = panel(d="implies: [a, b, c]")
    assert mark(d="485 W").total == 7
    assert mark(b="111 W", d="485 W").total == 5
    assert mark(a="1 m2", d="971 W").total == 2


def test_one_mark_for_a_group(panel):
    mark = panel(c="needs: b")
    assert [mark(b=b, c="185 W").parts["c"].marks for b in ("300 W", "111 W", "")] == [2, 0, 0]
    assert mark(b="300 or 400 W", c="185 W").parts["c"].verdict == "review"


def test_a_withdrawn_part(panel):
    dropped, full = (panel(b=f"void: {how}")(a="0.5 m2", b="3 or 4") for how in ("drop", "full"))
    assert (dropped.total, dropped.max, full.total, full.max) == (1, 8, 3, 10)
    assert not list(dropped.open_reviews())


# Bi = h*0.01/2
LUMPED = """
format: 1
questions:
  - id: q
    given: {{h: {h} W/(m^2 K), L: 10 mm, k: 2 W/(m K), C: 3000 J/(m^2 K)}}
    steps: {{Bi: h*L/k, tau: C/h}}
    parts:
      - {{id: Bi, value: Bi, marks: 1}}
      - {{id: check, condition: Bi < 0.1, stop: [tau], marks: 1}}
      - {{id: tau, value: tau, unit: s, marks: 3}}
"""
HOLDS = ["yes", "Yes, lumped is fine", "0.05 < 0.1", "Bi = 0,05 < 0,1 so the model can be used", "valid"]
FAILS = [
    "No",
    "not valid",
    "Bi > 0.1",
    "0.15 > 0.1, so lumped capacitance doesn't apply",
    "The model fails here, so I stop",
    "Not satisfied, but I approximate with it and go on",
    "we cannot use the lumped model",
]
UNCLEAR = ["Bi < 0.1", "0.15 < 0.1 ok", "yes or no", "maybe", "Bi = 0.05", "Bi > 0.1 so it is valid", "not invalid"]


@pytest.mark.parametrize(("h", "right", "wrong"), [(10, HOLDS, FAILS), (30, FAILS, HOLDS)])
def test_a_conclusion_is_read_or_goes_to_review(marking, h, right, wrong):
    mark = marking(LUMPED.format(h=h))
    expected = dict.fromkeys(right, "correct") | dict.fromkeys(wrong, "wrong") | dict.fromkeys(UNCLEAR, "review")
    assert {answer: mark(check=answer).parts["check"].verdict for answer in expected} == expected


def test_stopping_and_going_on_are_both_accepted_where_the_model_fails(marking):
    mark = marking(LUMPED.format(h=30))
    assert mark(Bi="0.15", check="not valid").total == 5
    assert mark(Bi="0.15", check="not valid", tau="N/A").total == 5
    assert mark(Bi="0.15", check="not valid", tau="100 s").total == 5
    assert mark(Bi="0.15", check="not valid", tau="17 s").total == 2
    assert mark(Bi="0.15", check="valid").total == 1


def test_a_conclusion_follows_the_students_own_value_but_that_is_no_licence_to_stop(marking):
    result = marking(LUMPED.format(h=10))(Bi="0.5", check="no")
    assert (result.parts["check"].verdict, result.total) == ("follow-through", 1)


OWN_GIVENS = """
format: 1
seed: spring
questions:
  - id: q
    given:
      L: {from: 1 m, to: 9 m, step: 0.5 m}
      W: {column: width, value: 20 cm}
    steps: {A: L*W}
    parts: [{id: a, value: A, unit: m^2, marks: 2}]
    mistakes: [{id: half, instead: {L: L/2}, deduct: 1}]
"""


def test_each_student_is_marked_by_their_own_givens(marking):
    marker = marking(OWN_GIVENS).marker
    lengths = set()
    for student in map(str, range(12)):
        length = marker.mark(Script(student, givens={"width": "50"})).questions[0].givens["L"]
        lengths.add(length)
        for answer, total in ((length * 0.5, 2), (length * 0.25, 1), (length * 0.2, 0)):
            assert (
                marker.mark(Script(student, answers={"a": f"{answer:.4f} m2"}, givens={"width": "50"})).total == total
            )
    assert len(lengths) > 4


@pytest.mark.parametrize("cell", ["", "wide", "3 kg"])
def test_an_unusable_given_sends_the_answer_to_review(marking, cell):
    result = marking(OWN_GIVENS).marker.mark(Script("s", answers={"a": "1 m2"}, givens={"width": cell})).parts["a"]
    assert result.verdict == "review"
    assert "width" in result.reason
