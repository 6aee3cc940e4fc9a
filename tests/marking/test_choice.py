import json

import pytest

from grader.errors import RubricError
from grader.marking.choice import mark_choice, same_choice
from grader.notation.tree import Unreadable

OPTIONS = {"a": "It rises", "b": "It falls", "c": "It rises, then falls", "d": "None"}


@pytest.fixture
def part_of(exam_of):
    def part_of(**keys):
        rubric = {"format": 1, "questions": [{"id": "q", "parts": [{"id": "p", "marks": 3} | keys]}]}
        return exam_of(json.dumps(rubric)).parts["p"]

    return part_of


def verdicts(part, *answers):
    return [str(mark_choice(part, answer).verdict) for answer in answers]


@pytest.mark.parametrize(
    "answer",
    [
        *("c", "C", "(c)", "c)", "C.", "[C]", "Option C", "The answer is c.", "answer: (C)", r"\text{C}"),
        *("it rises,  then falls.", "c) It rises, then falls", "C - it rises, then falls", "c (It rises, then falls)"),
        "c, because a fin adds area",
    ],
)
def test_one_option_in_any_spelling(part_of, answer):
    result = mark_choice(part_of(choice="c", options=OPTIONS), answer)
    assert (result.verdict, result.marks, result.read_as) == ("correct", 3, "c) It rises, then falls")


def test_another_option_is_wrong(part_of):
    part = part_of(choice="It rises, then falls", options=OPTIONS)
    assert set(verdicts(part, "a", "It rises", "None", "b) it falls")) == {"wrong"}


@pytest.mark.parametrize(
    "answer",
    [
        "a or c",
        "a, c",
        "c/d",
        "not c",
        "c?",
        "b) It rises, then falls",
        "c) It falls",
        "e",
        "It rses",
        "a bit",
        "c" * 9999,
    ],
)
def test_doubt_goes_to_a_person(part_of, answer):
    assert verdicts(part_of(choice="c", options=OPTIONS), answer) == ["review"]


def test_without_options_a_letter_is_enough(part_of):
    answers = ("B", "b) whatever it said", "d", "whatever it said", "b) this or c) that")
    assert verdicts(part_of(choice="b"), *answers) == ["correct", "correct", "wrong", "review", "review"]


def test_case_counts_where_it_tells_options_apart(part_of):
    assert verdicts(part_of(choice="a", options=["5 mW", "5 MW"]), "5 mW", "5 MW", "5 mw") == [
        "correct",
        "wrong",
        "review",
    ]


def test_a_text_that_is_also_a_letter_goes_to_a_person(part_of):
    part = part_of(choice="a", options={"a": "B", "b": "A", "c": "C"})
    assert verdicts(part, "B", "a) B", "C") == ["review", "correct", "wrong"]


def test_numbers_as_texts(part_of):
    part = part_of(choice="b", options=["1", "1,5", "5", "Bi < 0.1"])
    assert verdicts(part, "1,5", "5", "Bi<0.1", "1; 5") == ["correct", "wrong", "wrong", "review"]


def test_a_list_in_an_option_may_be_typed_in_any_style(part_of):
    part = part_of(choice="b", options=["1, 2", "1, 2, 6", "6"])
    assert verdicts(part, "1,2,6", "1 2 6", "1, 2 and 6", "1,2") == ["correct", "correct", "correct", "wrong"]


def test_an_accepted_option_earns_the_marks(part_of):
    assert verdicts(part_of(choice="c", accept="a", options=OPTIONS), "a", "b") == ["correct", "wrong"]


@pytest.mark.parametrize(
    "answer",
    ["b,c", "C; B", "b and c", "b c", "bc", "(b), (c)", "It falls,It rises, then falls", "c) It rises, then falls\nb"],
)
def test_several_ticks(part_of, answer):
    result = mark_choice(part_of(choice=["b", "c"], options=OPTIONS), answer)
    assert (result.marks, result.read_as) == (3, "b) It falls; c) It rises, then falls")


@pytest.mark.parametrize(("answer", "marks"), [("a,b,c", 3), ("a,b", 2), ("a,b,c,d", 2), ("a,d", 0), ("d", 0)])
def test_partial_credit(part_of, answer, marks):
    assert mark_choice(part_of(choice=["a", "b", "c"], options=OPTIONS, partial=True), answer).marks == marks
    assert mark_choice(part_of(choice=["a", "b", "c"], options=OPTIONS), answer).marks == (3 if marks == 3 else 0)


def test_a_known_wrong_option(part_of):
    part = part_of(choice="c", options=OPTIONS)
    assert [same_choice(part, answer, "a") for answer in ("It rises", "b", "??")] == [True, False, False]
    with pytest.raises(Unreadable):
        same_choice(part, "a", "z")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"choice": "e", "options": OPTIONS}, "Use one of a, b, c, d"),
        ({"choice": "It fals", "options": OPTIONS}, "Did you mean It falls"),
        ({"choice": "a, b", "options": OPTIONS}, r"Write `\[a, b\]`"),
        ({"choice": "rises"}, "list the `options`"),
        ({"choice": "a", "options": ["Up", "Up"]}, "same text"),
        ({"choice": "a", "options": {"a": "Up", "A": "Down"}}, "letter of its own"),
        ({"choice": "a", "accept": "a"}, "Remove the repeat"),
    ],
)
def test_faults_in_the_rubric(part_of, keys, message):
    with pytest.raises(RubricError, match=message):
        part_of(**keys)
