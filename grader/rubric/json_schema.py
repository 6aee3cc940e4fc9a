"""The rubric's keys as a JSON Schema, which gives editors completion and hover help.

It is draft 7, the newest that every release of yaml-language-server reads.
"""

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from grader.rubric.kinds import KINDS
from grader.rubric.kinds.bundled_ideas import BUNDLED
from grader.rubric.kinds.ideas import IdeaKeys
from grader.rubric.schema import ExamKeys, Keys, QuestionKeys

FILE_NAME = "rubric.schema.json"
MODELINE = f"# yaml-language-server: $schema=./{FILE_NAME}\n"
_REFERENCE = "#/definitions/{model}"


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        # An editor types a key's default in for the lecturer, and `null` or `[]` is only in the way.
        return self.generate_inner(schema["schema"])


def rubric_schema() -> dict[str, Any]:
    models: tuple[type[Keys], ...] = (ExamKeys, QuestionKeys, *(kind.keys for kind in KINDS))
    _, generated = models_json_schema(
        [(model, "validation") for model in models], ref_template=_REFERENCE, schema_generator=_ForEditors
    )
    definitions = generated["$defs"]
    # The loader validates questions and parts one at a time, so their models do not name each other.
    exam = definitions.pop(ExamKeys.__name__)
    exam["properties"]["questions"]["items"] = _reference(QuestionKeys)
    parts = definitions[QuestionKeys.__name__]["properties"]["parts"]
    parts["items"] = {"anyOf": [_reference(kind.keys) for kind in KINDS]}
    for kind in KINDS:
        definitions[kind.keys.__name__]["required"] += ["marks"] * kind.needs_marks
    definitions[IdeaKeys.__name__]["properties"]["use"]["enum"] = [*BUNDLED, None]
    for definition in definitions.values():
        del definition["title"]
        for key in definition["properties"].values():
            _describe(key)
    for key in exam["properties"].values():
        _describe(key)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        **exam,
        "title": "grader rubric",
        "definitions": definitions,
    }


def schema_text() -> str:
    return json.dumps(rubric_schema(), indent=1) + "\n"


def _reference(model: type) -> dict[str, str]:
    return {"$ref": _REFERENCE.format(model=model.__name__)}


def _describe(key: dict[str, Any]) -> None:
    if "$ref" in key:  # Draft 7 ignores whatever stands beside a reference.
        key["allOf"] = [{"$ref": key.pop("$ref")}]
    if "description" in key:
        key["markdownDescription"] = key["description"]
