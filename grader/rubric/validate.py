"""Checking keys against the schema, in the lecturer's words, and carrying on past faults."""

import copy
import re
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.errors import did_you_mean
from grader.rubric.source import Place

Model = TypeVar("Model", bound=BaseModel)

_EXPECTED = {
    "string_type": "a single text. If it holds a colon or starts with a bracket, put it in quotes",
    "list_type": "a list: one `- item` per line, or [a, b]",
    "dict_type": "a set of `key: value` lines",
    "model_type": "a set of `key: value` lines",
    "float_parsing": "a plain number, with a decimal point",
    "float_type": "a plain number",
    "finite_number": "a plain number",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "too_short": "a list with at least one entry",
}


def validated(model: type[Model], data: object, place: Place) -> Model | None:
    """The keys that are sound, with a fault noted for each other. None if a required one is among those."""
    data = copy.deepcopy(data)
    for attempt in range(6):
        try:
            return model.model_validate(data)
        except ValidationError as error:
            errors = error.errors()
        # A value that fits no side of a union fails once per side; the deepest failure says most.
        by_path = {_path(data, e): e for e in sorted(errors, key=lambda e: len(_path(data, e)))}
        if attempt == 0:
            _note(model, data, by_path, place)
        if () in by_path:
            return None
        for path in by_path:
            _remove(data, path)
    return None


def _note(
    model: type[BaseModel], data: object, by_path: Mapping[tuple[str | int, ...], ErrorDetails], place: Place
) -> None:
    for path, error in by_path.items():
        if error["type"] != "missing" and any(other[: len(path)] == path != other for other in by_path):
            continue
        at = Place(place.source, place.keys + path)
        key = error["loc"][-1] if error["type"] == "missing" else None
        if key is not None and (at / key).keys in place.source.line_of:
            field = model.model_fields.get(str(key))
            (at / key).fault(f"`{key}` is empty. Fill it in. {field.description or '' if field and not path else ''}")
        else:
            at.fault(_message(model, error, path or place.keys))


def _path(data: Any, error: ErrorDetails) -> tuple[str | int, ...]:
    """As much of the error's location as is in the file."""
    path = []
    for key in error["loc"]:
        if (isinstance(data, dict) and key in data) or (isinstance(data, list) and isinstance(key, int)):
            data = data[key]  # type: ignore[index]
            path.append(key)
    return tuple(path)


def _remove(data: Any, path: tuple[str | int, ...]) -> None:
    # Removing one item of a list would shift the lines of the others, so the whole list goes.
    while len(path) > 1 and isinstance(path[-1], int):
        path = path[:-1]
    try:
        for key in path[:-1]:
            data = data[key]
        del data[path[-1]]
    except (KeyError, IndexError, TypeError):
        return  # It went with its parent.


def _message(model: type[BaseModel], error: ErrorDetails, path: tuple[str | int, ...]) -> str:
    kind = error["type"]
    name = next((f"`{key}`" for key in reversed(path) if isinstance(key, str)), "The rubric")
    if path and isinstance(path[-1], int):
        name = f"Each entry of {name}"
    if kind == "missing":
        return (
            f"`{error['loc'][-1]}` is missing here. Add it{' as `format: 1`' if error['loc'] == ('format',) else ''}."
        )
    if kind == "extra_forbidden":
        known = keys_at(model, error["loc"][:-1])
        return (
            f"{name} is not a key here. {did_you_mean(str(path[-1]), known, 'The keys are: ' + ', '.join(known) + '.')}"
        )
    if error["input"] is None:
        return f"{name} has no value. Give it one, or remove it."
    if kind in _EXPECTED:
        return f"{name} must be {_EXPECTED[kind]}."
    return f"{name} {re.sub(r'^(Input|Value error,|List|Dictionary) ', '', error['msg']).rstrip('.')}."


def keys_at(model: type[BaseModel], location: tuple[str | int, ...] = ()) -> list[str]:
    for key in location:
        if field := model.model_fields.get(str(key)):
            model = next(_models(field.annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models(argument)
