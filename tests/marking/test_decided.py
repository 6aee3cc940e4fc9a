from grader.decisions.decision import Decision, answer_fingerprint
from grader.sheets.script import Script


def decision(mark, part, seen, **fields):
    fingerprint = mark.marker.exam.parts[part].fingerprint
    return {part: Decision("s", part, answer_fingerprint(seen), fingerprint, who="ta", **fields)}


def test_a_persons_marks_replace_the_automatic_ones_which_are_kept_apart(panel):
    mark = panel()
    result = mark(decision(mark, "b", "300", marks=1.5, comment="Untidy"), b="300")
    found = result.parts["b"]
    assert (found.verdict, found.automatic, found.comment, result.total) == ("partial", 2, "Untidy", 1.5)


def test_a_corrected_reading_is_marked_and_carried(panel):
    mark = panel()
    result = mark(decision(mark, "a", "1 or so", reading="1 m2"), a="1 or so", b="600 W")
    assert (result.parts["a"].answer, result.parts["a"].verdict) == ("1 or so", "wrong")
    assert result.parts["b"].verdict == "follow-through"


def test_a_deduction_by_a_person_keeps_its_cap(panel):
    mark = panel(exam="deductions: {tidiness: {each: 0.5, cap: 1}}")
    assert mark(decision(mark, "b", "300 W", deductions=("tidiness",) * 3), b="300 W").total == 1


def test_a_decision_survives_a_new_key_but_not_a_new_answer_or_new_marks(panel, marking):
    mark = panel()
    made = decision(mark, "b", "310 W", marks=1)
    assert panel(b="tolerance: 0.1%")(made, b=" 310  W").total == 1
    changed = mark(made, b="320 W").parts["b"]
    assert (changed.verdict, changed.stale, changed.marks) == ("review", True, 0)
    other = marking("{format: 1, questions: [{id: q, given: {Q_conv: 3}, parts: [{id: b, value: Q_conv, marks: 5}]}]}")
    assert other(made, b="310 W").parts["b"].stale


def test_a_disputed_part_goes_to_review(panel):
    assert panel().marker.mark(Script("s", answers={"b": "300 W"}), {}, ["b"]).parts["b"].verdict == "review"
