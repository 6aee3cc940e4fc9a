import json

import pytest

from grader.decisions.log import merge_logs
from grader.errors import GraderError
from grader.review.server import Outdated
from tests.review.classroom import CLASS, RUBRIC, Classroom

REWRITTEN = CLASS | {"s103": CLASS["s103"] | {"2a": "It does not"}}


def test_a_save_for_an_answer_that_has_changed_is_refused(room):
    target = room.target("2a", "s103")
    room.hand_in(REWRITTEN)
    with pytest.raises(Outdated):
        room.ask("decide", **target, draft={"marks": 3})
    assert not room.log.exists()
    assert room.answer("2a", "s103")["text"] == "It does not"


def test_a_save_under_a_rubric_that_has_changed_is_refused(room):
    target = room.target("2a", "s103")
    room.rubric.write_text(RUBRIC.replace("marks: 2}\n      - id: 2b", "marks: 5}\n      - id: 2b"), encoding="utf-8")
    with pytest.raises(Outdated):
        room.ask("decide", **target, draft={"marks": 3})
    assert room.ask("part", part="2a")["marks"] == 6


def test_a_resorted_sheet_with_a_late_student_changes_nothing_else(room):
    target = room.target("2a", "s103")
    room.hand_in({"s099": {"2a": "late"}} | dict(reversed(CLASS.items())))
    room.ask("decide", **target, draft={"marks": 3})
    assert room.marks("2a") == {"s099": None, "s100": None, "s101": None, "s102": None, "s103": 3}


def test_a_stale_decision_is_shown_with_what_was_decided(room):
    room.decide("2a", "s103", marks=2.5, comment="Nearly")
    room.hand_in(REWRITTEN)
    assert room.rows("2a")[0]["state"] == "stale"
    answer = room.answer("2a", "s103")
    assert answer["change"] == "the answer has changed" and answer["draft"]["marks"] is None
    assert [(p["who"], p["draft"]["marks"], p["draft"]["comment"]) for p in answer["previous"]] == [
        ("ta", 2.5, "Nearly")
    ]


def test_a_conflict_on_an_automatic_mark_is_shown_and_settled(room, tmp_path):
    (tmp_path / "other").mkdir()
    other = Classroom(tmp_path / "other")
    other.decide("1b", "s102", marks=1)
    room.decide("1b", "s102", marks=2)
    merge_logs(room.log, [other.log])
    answer = room.answer("1b", "s102")
    assert answer["state"] == "conflict" == room.rows("1b")[0]["state"]
    assert sorted(side["draft"]["marks"] for side in answer["previous"]) == [1, 2]
    room.decide("1b", "s102", marks=1.5)
    assert room.marks("1b")["s102"] == 1.5 and "conflict on student" not in str(room.ask("status", names=True)["notes"])


def test_a_decision_made_elsewhere_meanwhile_is_not_overwritten_unseen(room, tmp_path):
    target = room.target("2a", "s103")
    Classroom(tmp_path).decide("2a", "s103", marks=1)
    with pytest.raises(Outdated):
        room.ask("decide", **target, draft={"marks": 3})
    assert room.answer("2a", "s103")["decision"]["draft"]["marks"] == 1


def test_saving_pauses_while_the_rubric_is_broken(room):
    room.rubric.write_text(RUBRIC.replace("h*A*dT", "h*Area*dT"), encoding="utf-8")
    assert "exam.yaml:11" in room.ask("status")["problem"]
    with pytest.raises(GraderError, match="nothing can be saved"):
        room.decide("2a", "s103", marks=3)
    room.rubric.write_text(RUBRIC, encoding="utf-8")
    assert room.decide("2a", "s103", marks=3) == 1


@pytest.mark.parametrize("deleted", [False, True])
def test_saves_that_vanish_from_the_file_can_be_put_back(room, deleted):
    room.decide("2a", "s102", marks=1)
    older = room.log.read_bytes()
    room.decide("2a", "s103", marks=3)
    room.log.unlink() if deleted else room.log.write_bytes(older)
    assert room.ask("status")["lost"] == 1 + deleted
    with pytest.raises(GraderError, match="put them back"):
        room.ask("write")
    room.ask("lost", restore=True)
    assert room.ask("status")["lost"] == 0
    assert room.marks("2a") == {"s100": None, "s101": None, "s102": 1, "s103": 3}


def test_a_decisions_file_that_appears_beside_ours_is_mentioned(room, tmp_path):
    (tmp_path / "other").mkdir()
    other = Classroom(tmp_path / "other")
    other.decide("2a", "s102", marks=1)
    room.decide("2a", "s103", marks=3)
    other.log.rename(tmp_path / "class.decisions (1).jsonl")
    assert "grader merge" in room.ask("status", names=True)["notes"][-1]


def test_the_outputs_are_written_again(room):
    room.decide("2a", "s103", marks=3)
    assert room.ask("status")["outputs"]["behind"]
    room.ask("write")
    room.outputs.wait()
    outputs = room.ask("status")["outputs"]
    assert (outputs["behind"], outputs["written"]["waiting"]) == (False, 9)
    students = json.loads((room.out / "results.json").read_text(encoding="utf-8"))["students"]
    assert {student["id"]: student["total"] for student in students}["s103"] == 2 + 4 + 3


def test_outputs_that_cannot_be_written_say_why(room):
    room.out.write_text("a file, where the folder should be")
    room.ask("write")
    room.outputs.wait()
    assert str(room.out) in room.ask("status")["outputs"]["error"]


def test_a_table_beside_the_rubric_is_watched_too(room_of, write):
    rubric = RUBRIC.replace("questions:", "tables: {air: {file: air.csv}}\nquestions:")
    write("air.csv", "x [m],h [W/(m^2*K)]\n1,10\n3,10\n")
    room = room_of(rubric=rubric.replace("h*A*dT", "air_h(w)*A*dT"))
    assert room.answer("1b", "s100")["outcome"]["verdict"] == "correct"
    write("air.csv", "x [m],h [W/(m^2*K)]\n1,100\n3,100\n")
    assert room.answer("1b", "s100")["outcome"]["verdict"] == "wrong"
