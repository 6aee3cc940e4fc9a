import pytest

from grader.decisions.log import read_log
from grader.errors import GraderError
from grader.review.server import Outdated
from tests.review.classroom import explanations


def test_a_decision_is_on_disk_with_who_and_the_exam_when_it_is_acknowledged(room):
    room.decide("2a", "s103", ideas=["Thinner layer"], comment=" Say what that does to h. ")
    log = read_log(room.log)
    decision = log.in_force["s103"]["2a"]
    assert (decision.who, decision.comment) == ("ta", "Say what that does to h.")
    assert log.history[0].exam.title == "Panel quiz"
    assert room.ask("part", part="2a")["comments"] == ["Say what that does to h."]


def test_a_save_that_fails_is_not_acknowledged(room, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(GraderError, match="none of these was recorded"):
        room.decide("2a", "s103", marks=3)
    assert room.answer("2a", "s103")["state"] == "open"


def test_a_corrected_reading_is_followed_through(room):
    # 10 × 5 × 20 = 1000 W
    preview = room.ask("preview", **room.place("1a", "s102"), draft={"reading": "5 m^2"})
    assert [(p["score"], p["was"]) for p in preview["parts"] if p["id"] == "1b"] == [("4 / 4", "0 / 4")]
    assert not room.log.exists()
    room.decide("1a", "s102", reading="5 m^2")
    parts = room.graded()["s102"].parts
    assert (parts["1a"].verdict, parts["1b"].verdict, parts["1b"].marks) == ("wrong", "follow-through", 4)


def test_a_deduction_keeps_within_its_cap(room):
    room.decide("1b", "s100", alone=True, deductions=["layout"] * 3)
    assert room.graded()["s100"].questions[0].total == 6 - 1.5


def test_a_named_deduction_is_charged_once(room):
    room.decide("1a", "s100", alone=True, deductions=["one-side"])
    room.decide("1b", "s100", alone=True, deductions=["one-side"])
    assert room.graded()["s100"].questions[0].total == 6 - 1


def test_a_further_deduction_does_not_cancel_that_for_a_missing_idea(room):
    room.decide("1c", "s101", ideas=["Steady"], deductions=["layout"])
    assert {d.kind: d.marks for d in room.graded()["s101"].deductions} == {"assumptions": 0.5, "layout": 1}


@pytest.mark.parametrize(
    ("draft", "message"),
    [
        ({"marks": 3.5}, "from 0 to 3"),
        ({"marks": -1}, "from 0 to 3"),
        ({"ideas": ["Luck"]}, "not on the checklist"),
        ({"deductions": ["one-side"]}, "no deduction"),
    ],
)
def test_what_the_rubric_does_not_allow_is_refused(room, draft, message):
    with pytest.raises(GraderError, match=message):
        room.decide("2a", "s100", **draft)
    assert not room.log.exists()


def test_undo_redo_and_withdraw(room):
    room.decide("1b", "s102", marks=1)
    room.decide("1b", "s102", marks=3)
    seen = []
    for redo in (False, False, True, True, False):
        assert room.ask("undo", redo=redo) == room.place("1b", "s102")
        seen.append(room.marks("1b")["s102"])
    assert seen == [1, 0, 1, 3, 1]
    room.ask("withdraw", **room.target("1b", "s102"))
    assert room.graded()["s102"].parts["1b"].decided_by is None
    with pytest.raises(GraderError, match="nothing to redo"):
        room.ask("undo", redo=True)


def test_progress_counts_students(room):
    def progress():
        parts = (part for question in room.ask("status")["questions"] for part in question["parts"])
        return {part["id"]: (part["waiting"], part["decided"]) for part in parts if part["waiting"] or part["decided"]}

    assert progress() == {"1a": (1, 0), "1c": (1, 0), "2a": (4, 0), "2b": (4, 0)}
    room.decide("2a", "s100", marks=0)
    assert progress() == {"1a": (1, 0), "1c": (1, 0), "2a": (2, 2), "2b": (4, 0)}


@pytest.fixture
def taught(room_of):
    room = room_of(explanations(20))
    assert room.ask("offer", part="2a", least=0)["rows"] == []
    for n in range(6):
        room.decide("2a", f"t{n:02}", marks=(3, 0)[n % 2])
    return room


def shown(rows):
    return [{"student": row["student"], "key": row["key"], "marks": row["suggestion"]["marks"]} for row in rows]


def test_the_least_certain_answer_comes_first(taught):
    rows = taught.rows("2a")
    confidences = [row["suggestion"]["confidence"] for row in rows[:14]]
    assert confidences[0] == min(confidences) < max(confidences)
    assert [row["state"] for row in rows] == ["open"] * 14 + ["decided"] * 6


def test_suggestions_count_only_once_confirmed_and_undo_as_one(taught):
    rows = taught.ask("offer", part="2a", least=0)["rows"]
    assert list(taught.marks("2a").values()) == [3, 0] * 3 + [None] * 14
    assert taught.ask("confirm", part="2a", answers=shown(rows)) == {"saved": 14}
    assert list(taught.marks("2a").values()) == [3, 0] * 10
    taught.ask("undo")
    assert list(taught.marks("2a").values()) == [3, 0] * 3 + [None] * 14


def test_a_batch_with_one_changed_suggestion_is_refused_whole(taught):
    answers = shown(taught.ask("offer", part="2a", least=0)["rows"])
    answers[-1]["marks"] = 3 - answers[-1]["marks"]
    with pytest.raises(Outdated):
        taught.ask("confirm", part="2a", answers=answers)
    assert list(taught.marks("2a").values()).count(None) == 14


def test_a_suggested_count_of_ideas_costs_the_missing_ones(room_of):
    texts = [f"nothing changes with time {ending}" for ending in ("here", "there", "now", "at all")]
    room = room_of({f"s{n}": {"1a": "6 m^2", "1c": text} for n, text in enumerate(texts)})
    for student in ("s0", "s1", "s2"):
        room.decide("1c", student, ideas=["Steady"])
    room.ask("confirm", part="1c", answers=shown(room.ask("offer", part="1c", least=0)["rows"]))
    last = room.graded()["s3"]
    assert (last.parts["1c"].verdict, last.total) == ("partial", 2 - 0.5)


def test_a_large_part_learns_in_the_background_but_a_batch_is_up_to_date(room_of, monkeypatch):
    monkeypatch.setattr("grader.review.listing.LEARNT_AT_ONCE", 5)
    room = room_of(explanations(20))
    for n in range(6):
        room.decide("2a", f"t{n:02}", marks=(3, 0)[n % 2])
    assert [row["state"] for row in room.rows("2a")] == ["open"] * 14 + ["decided"] * 6
    offered = room.ask("offer", part="2a", least=0)
    room.open()
    assert offered == room.ask("offer", part="2a", least=0) and len(offered["rows"]) == 14


def test_a_conclusion_from_the_students_own_values_is_kept_out_of_batches(room_of):
    cells = {"a": ("1200 W", "It needs a guard"), "b": ("1200 W", "It needs a guard here")}
    cells["c"] = ("120 W", "It needs a guard here")
    room = room_of({student: {"1b": value, "1d": text} for student, (value, text) in cells.items()})
    room.decide("1d", "a", marks=1)
    assert [row["student"] for row in room.ask("offer", part="1d", least=0)["rows"]] == [room.desk.people.handles["b"]]
    assert room.answer("1d", "c")["suggestion"]["marks"] == 1
