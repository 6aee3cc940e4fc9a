import pytest

from grader.errors import GraderError
from tests.review.classroom import SWAPPED


@pytest.fixture
def room(room_of):
    return room_of({"a": {"panel": SWAPPED}})


def statement(room, text):
    return next(s for s in room.answer("1b", "a")["working"]["statements"] if text in s["text"])


def test_the_working_is_shown_whole_with_each_marked_statement(room):
    working = room.answer("1b", "a")["working"]
    assert "".join(piece for piece, _ in working["pieces"]) == SWAPPED
    assert [statement(room, text)["parts"] for text in ("6 m^2", "1200 W", "50 W")] == [["1a"], [], ["1b"]]


def test_a_statement_is_given_to_a_part(room):
    room.ask("reassign", **room.target("1b", "a"), span=statement(room, "1200 W")["span"], to="1b")
    assert (room.marks("1a"), room.marks("1b")) == ({"a": 2}, {"a": 4})
    assert [statement(room, text)["parts"] for text in ("1200 W", "50 W")] == [["1b"], []]


def test_the_part_that_held_it_loses_it_in_the_same_save(room):
    room.decide("1a", "a", marks=2, comment="Neat")
    room.ask("reassign", **room.target("1b", "a"), span=statement(room, "6 m^2")["span"], to="1b")
    parts = room.graded()["a"].parts
    assert (parts["1a"].verdict, parts["1a"].marks, parts["1a"].comment) == ("blank", 0, "Neat")
    assert "6 m^2" in parts["1b"].answer
    room.ask("undo")
    assert room.marks("1a") == {"a": 2} and "50 W" in room.graded()["a"].parts["1b"].answer


def test_a_statement_is_given_to_no_part(room):
    room.ask("reassign", **room.target("1b", "a"), span=statement(room, "50 W")["span"], to=None)
    assert room.graded()["a"].parts["1b"].verdict == "blank"


def test_a_parts_own_column_wins(room_of):
    room = room_of({"a": {"1a": "7 m^2", "panel": SWAPPED}})
    assert room.answer("1a", "a")["working"]["parts"] == ["1b"]
    with pytest.raises(GraderError, match="does not take its answer from this working"):
        room.ask("reassign", **room.target("1b", "a"), span=[0, 9], to="1a")


@pytest.mark.parametrize("span", [[-1, 4], [5, 5], [0, 10_000]])
def test_a_span_outside_the_working_is_refused(room, span):
    with pytest.raises(GraderError, match="Choose a statement"):
        room.ask("reassign", **room.target("1b", "a"), span=span, to="1b")


def test_a_statement_in_latex_is_read_when_reassigned(room_of):
    room = room_of({"a": {"panel": "$Q = 1.2 \\times 10^{3}\\,\\mathrm{W}$\nAt night\n$Q = 50\\,\\mathrm{W}$"}})
    room.ask("reassign", **room.target("1b", "a"), span=statement(room, "1.2")["span"], to="1b")
    assert room.marks("1b") == {"a": 4}
