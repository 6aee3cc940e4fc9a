"""Checking keys against the schema, in the lecturer's words, and carrying on past faults."""

import copy
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.errors import nearest
from grader.rubric.schema import ExamKeys, PartKeys, QuestionKeys
from grader.rubric.source import Place

Model = TypeVar("Model", bound=BaseModel)

_EXPECTED = {
    "string_type": "a single text. If it holds a colon or starts with a bracket, put it in quotes",
    "list_type": "a list: one `- item` per line, or [a, b]",
    "dict_type": "a set of `key: value` lines",
    "model_type": "a set of `key: value` lines",
    "float_parsing": "a plain number, such as 2 or 1.5",
    "float_type": "a plain number",
    "finite_number": "a plain number",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "too_short": "a list with at least one entry",
}


_USUAL_WORDS = {"points": "marks", "score": "marks", "answer": "value", "question": "prompt", "data": "given"}
_LEVELS = (("the exam", ExamKeys), ("a question", QuestionKeys), ("a part", PartKeys))


def respelt(data: Mapping[str, object], known: Sequence[str], place: Place) -> dict[str, object]:
    """With each misspelt key noted and then read as it was meant, so that what hangs on it raises no false faults."""
    mended = dict(data)
    for key in data:
        meant = None if key in known else _meant(key, [other for other in known if other not in mended])
        if meant:
            (place / key).fault(_unknown(key, [meant]))
            mended[meant] = mended.pop(key)
            depth, lines = len(place.keys), place.source.line_of
            inside = [keys for keys in lines if keys[: depth + 1] == (place / key).keys]
            lines.update({(*place.keys, meant, *keys[depth + 1 :]): lines[keys] for keys in inside})
    return mended


def _meant(key: str, known: Sequence[str]) -> str | None:
    if _USUAL_WORDS.get(key) in known:
        return _USUAL_WORDS[key]
    near = nearest(key, known)
    # `printed` at the top is in the wrong place, not a misspelling; `units` on a part is one.
    misplaced = any(key in level.model_fields for _, level in _LEVELS) and key != f"{near}s"
    return None if misplaced else near


def _unknown(key: str, known: Sequence[str]) -> str:
    if meant := _meant(key, known):
        return f"`{key}` is not a key here. Did you mean {meant}?"
    if homes := [name for name, level in _LEVELS if key in level.model_fields]:
        return f"`{key}` is not a key here; it belongs to {' or '.join(homes)}. Check its indentation."
    return f"`{key}` is not a key here. The keys are: {', '.join(known)}."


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
        at = Place(place.source, at.keys[:-1]) if key is not None and path[-1:] == (key,) else at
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
        return _unknown(str(path[-1]), keys_at(model, error["loc"][:-1]))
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
