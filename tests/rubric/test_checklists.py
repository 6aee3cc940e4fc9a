import pytest

from grader.errors import RubricError


@pytest.fixture
def part(exam_of):
    head = "format: 1\ndeductions: {assumptions: {each: 0.5, cap: 1}}\nquestions:\n- id: q\n  parts:\n"
    return lambda keys: exam_of(f"{head}  - {{id: p, {keys}}}\n").parts["p"]


def test_ideas_without_marks_share_what_is_left(part):
    ideas = part("text: x, marks: 4, ideas: [{use: steady-state, marks: 1}, one-dimensional, Mentions the tip]").ideas
    assert [(idea.text, idea.marks) for idea in ideas] == [
        ("Steady state", 1),
        ("One-dimensional", 1.5),
        ("Mentions the tip", 1.5),
    ]
    assert [bool(idea.phrases) for idea in ideas] == [True, True, False]


def test_a_part_without_marks_has_those_of_its_ideas(part):
    assert part("manual: [{idea: Axes, marks: 1}, {idea: Shape, marks: 2}]").marks == 3


def test_a_bundled_idea_can_be_renamed_and_extended(part):
    [idea] = part("text: x, deduct: assumptions, ideas: [{use: lumped, idea: Small bead, phrases: [tiny]}]").ideas
    assert (idea.text, idea.marks) == ("Small bead", 0)
    assert {"lumped", "tiny"} <= set(idea.phrases)


def test_a_deduct_part_without_ideas_has_one_thing_to_miss(part):
    assert len(part("text: The wall is safe., deduct: assumptions").ideas) == 1


def test_only_what_a_person_judges_by_changes_the_fingerprint(part):
    def fingerprint(ideas):
        return part(f"text: x, marks: 2, ideas: {ideas}").fingerprint

    assert fingerprint("[A, B]") == fingerprint("[B, {idea: A, phrases: [new]}]")
    assert len({fingerprint(ideas) for ideas in ("[A, B]", "[A, C]", "[{idea: A, marks: 0.5}, B]")}) == 3


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("text: x", "no marks"),
        ("manual: [A, B]", "no marks"),
        ("text: x, marks: 3, ideas: [{idea: A, marks: 1}, {idea: B, marks: 1}]", "add up to 2"),
        ("text: x, marks: 1, ideas: [{idea: A, marks: 1}, B]", "leaves none"),
        ("text: x, marks: 1, ideas: [stedy-state]", "Did you mean steady-state?"),
        ("text: x, marks: 1, ideas: [{use: zzz}]", "not a bundled idea"),
        ("text: x, marks: 1, ideas: [{phrases: [a]}]", "has no text"),
        ("text: x, marks: 1, ideas: [{idea: A, phrase: [a]}]", "phrases"),
        ("text: x, marks: 1, ideas: [{idea: A, phrases: ['?']}]", "1 to 20 words"),
        ("text: x, marks: 1, ideas: [steady-state, steady state]", "listed twice"),
        ("text: x, deduct: assumption", "Did you mean assumptions?"),
        ("text: x, deduct: assumptions, marks: 1", "in place of `marks`"),
        ("manual: [{idea: A, marks: 1}], deduct: assumptions", "Remove `marks`"),
        ("manual: [], deduct: assumptions", "checklist is empty"),
    ],
)
def test_faults_name_their_line(part, keys, message):
    with pytest.raises(RubricError) as refusal:
        part(keys)
    [fault] = refusal.value.faults
    assert fault.line == 6
    assert message in fault.message
