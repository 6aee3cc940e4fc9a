import json

import pytest

from tests.review.classroom import CLASS, RIGHT, RUBRIC


def waiting(room, part):
    return [row for row in room.rows(part) if row["state"] == "open"]


def test_equal_answers_are_decided_once(room):
    assert sorted(row["count"] for row in room.rows("2a")) == [1, 1, 2]
    assert room.decide("2a", "s100", ideas=["Higher coefficient"]) == 2
    assert room.marks("2a") == {"s100": 2, "s101": 2, "s102": None, "s103": None}


def test_one_student_can_be_taken_apart(room):
    assert room.decide("2a", "s101", alone=True, marks=1.5) == 1
    assert room.marks("2a") == {"s100": None, "s101": 1.5, "s102": None, "s103": None}


def test_near_answers_sit_together(room_of):
    texts = ["the air moves faster", "cold comes out of it", "the air moves much faster", "cold comes right out of it"]
    rows = room_of({f"s{n}": {"2a": text} for n, text in enumerate(texts)}).rows("2a")
    assert len({row["family"] for row in rows}) == 2
    assert [row["text"][:4] for row in rows] in (["the "] * 2 + ["cold"] * 2, ["cold"] * 2 + ["the "] * 2)


def test_case_matters_in_a_value(room_of):
    room = room_of({"a": {"1b": "1 MW or 2 MW"}, "b": {"1b": "1 mW or 2 mW"}})
    assert len(waiting(room, "1b")) == 2


def test_equal_texts_stay_apart_where_earlier_values_differ(room_of):
    same = {"1b": "1000 W or 1100 W", "1c": "a flat panel", "1d": "It is safe"}
    room = room_of({"a": {"1a": "5 m^2", **same}, "b": {"1a": "6 m^2", **same}, "c": {"1a": "6.0 m^2", **same}})
    assert sorted(row["count"] for row in waiting(room, "1b")) == [1, 2]
    assert sorted(row["count"] for row in waiting(room, "1d")) == [1, 2]
    assert [row["count"] for row in waiting(room, "1c")] == [3]  # Its ideas are earned by their words.


def test_equal_texts_stay_apart_where_givens_differ(room_of):
    rubric = RUBRIC.replace("w: 2 m", "w: {value: 2 m, choose: [2 m, 4 m]}")
    room = room_of({f"s{n}": {"1a": "6 m^2 or 7 m^2"} for n in range(12)}, rubric)
    models = [json.dumps(room.ask("answer", part="1a", student=row["student"])["model"]) for row in room.rows("1a")]
    assert sorted('["12"]' in model for model in models) == [False, True]


def test_work_on_paper_is_never_grouped(room_of):
    room = room_of({"a": {"2b": "see paper"}, "b": {"2b": "see paper"}, "c": RIGHT, "d": RIGHT})
    assert [row["count"] for row in waiting(room, "2b")] == [1, 1, 1, 1]


@pytest.mark.parametrize(
    ("query", "names", "found"),
    [
        ("kim", False, ["s100"]),
        ("kim", True, ["s100", "s101"]),
        ("castell, noel", False, ["s102"]),
        ("S103", False, ["s103"]),
        ("s10", False, []),
    ],
)
def test_a_student_is_found_by_name_or_id(room, query, names, found):
    rows = room.rows("2b", query=query, names=names)
    assert [row["student"] for row in rows] == [room.desk.people.handles[student] for student in found]


def test_an_answer_is_found_by_its_words(room):
    assert [row["text"] for row in room.rows("2a", query="MUCH")] == ["The air moves much faster"]


def test_neither_names_nor_ids_are_sent_while_hidden(room):
    room.decide("2a", "s102", marks=1)
    room.hand_in({student: cells for student, cells in CLASS.items() if student != "s102"})  # A warning names s102.

    def everything(names):
        replies = [room.ask("status", names=names), room.ask("part", part="2b", query="kim", names=names)]
        for part in ("1a", "2a", "2b"):
            replies.append(room.ask("part", part=part, names=names))
            replies += [room.ask("answer", part=part, student=r["student"], names=names) for r in replies[-1]["rows"]]
        return json.dumps(replies, ensure_ascii=False)

    private = [*CLASS, "Aalto", "Kimberly", "Ekwueme"]
    assert [word for word in private if word in everything(False)] == []
    assert [word for word in private if word in everything(True)] == private
