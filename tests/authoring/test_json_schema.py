import json

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from grader.errors import RubricError
from grader.jobs.bundled import bundled_names, bundled_rubric
from grader.jobs.new import STARTER
from grader.rubric.json_schema import rubric_schema
from grader.rubric.kinds import KINDS

SCHEMA = rubric_schema()


def errors(text):
    """As an editor sees it: YAML 1.2, with numbers and booleans, and with keys as JSON has them."""
    return list(Draft7Validator(SCHEMA).iter_errors(json.loads(json.dumps(YAML(typ="safe", pure=True).load(text)))))


def test_it_is_a_draft_7_schema():
    Draft7Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("path", [STARTER, *map(bundled_rubric, bundled_names())], ids=lambda path: path.stem)
def test_sound_rubrics_validate(path):
    assert errors(path.read_text("utf-8")) == []


@pytest.mark.parametrize(
    ("sound", "faulty"),
    [
        ("format: 1", "format: 2"),
        ("title: Example exam", "titel: Example exam"),
        ("    given:", "    givens:"),
        ("  - id: q1\n    title", "  - title"),
        ("A: 12 m^2", "A: {valeu: 12 m^2}"),
        ("R: L/(k*A)", "R: {methods: [L/(k*A)]}"),
        ("unit: K/W", "units: K/W"),
        ("unit: K/W", "unit: K/W\n        choice: a"),
        ("unit: W\n", "unit: W\n        bound: most\n"),
        ("value: Q\n", "answer: Q\n"),
        ("marks: 1\n", "marks: one\n"),
        ("marks: 1\n", "marks: -1\n"),
        ("        marks: 1\n", ""),
        ("options: {a: Half as much, b: The same, c: Twice as much}", "options: Half"),
        ("    printed:", "      - {id: t, text: x, marks: 1, ideas: [{use: stedy-state}]}\n    printed:"),
        ("    printed:", "    mistakes: [{id: m, instead: {L: L/2}}]\n    printed:"),
    ],
)
def test_what_the_loader_refuses_the_editor_marks(sound, faulty, exam_of):
    text = STARTER.read_text("utf-8").replace(sound, faulty)
    with pytest.raises(RubricError):
        exam_of(text)
    assert errors(text)


def test_every_key_of_every_kind_has_hover_help():
    definitions = [SCHEMA, *SCHEMA["definitions"].values()]
    assert all(key.get("description") for each in definitions for key in each["properties"].values())
    assert all(kind.key in SCHEMA["definitions"][kind.keys.__name__]["required"] for kind in KINDS)


def test_the_command_prints_it_and_replaces_no_file(run, write):
    assert json.loads(run("schema").stdout) == SCHEMA
    mine = write("mine.json", "{}")
    assert run("schema", "--out", "mine.json").returncode == 1
    assert mine.read_text() == "{}"
