"""One line of a decisions file: everything that a person did in one go."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from grader.decisions.decision import Decision
from grader.decisions.stamp import Stamp

FORMAT = 1
OPENING = b'{"format":'


class NewerFormat(Exception):
    """The line was written by a later release."""


@dataclass(frozen=True, slots=True)
class Change:
    student: str
    part: str
    decision: Decision | None  # None withdraws the one in force
    replaces: tuple[str, ...]  # the batches whose word on this part stood. Two changes unaware of each other conflict


@dataclass(frozen=True, slots=True)
class Batch:
    id: str
    who: str
    when: str
    why: str
    changes: tuple[Change, ...] = ()
    undoes: str | None = None
    exam: Stamp | None = None  # written when it differs from the last one in the file


def last_stamp(batches: Sequence[Batch]) -> Stamp | None:
    """The exam that a file is about."""
    return next((batch.exam for batch in reversed(batches) if batch.exam), None)


def encode(batch: Batch) -> bytes:
    """ASCII, so that no editor or mail program can change its meaning."""
    fields: dict[str, Any] = {"format": FORMAT, "id": batch.id, "who": batch.who, "when": batch.when, "why": batch.why}
    if batch.exam:
        fields["exam"] = {"title": batch.exam.title, "rubric": batch.exam.rubric, "parts": batch.exam.parts}
    if batch.undoes:
        fields["undoes"] = batch.undoes
    fields["changes"] = [_change_fields(change, batch) for change in batch.changes]
    return json.dumps(fields, allow_nan=False).encode("ascii")


def _change_fields(change: Change, batch: Batch) -> dict[str, Any]:
    fields: dict[str, Any] = {"student": change.student, "part": change.part, "replaces": change.replaces}
    if (decision := change.decision) is None:
        return fields | {"withdrawn": True}
    stated = {name: getattr(decision, name) for name in ("answer", "rubric", "marks", "ideas", "deductions", "reading")}
    stated["comment"] = decision.comment or None
    stated["who"] = None if decision.who == batch.who else decision.who
    stated["when"] = None if decision.when == batch.when else decision.when
    return fields | {name: value for name, value in stated.items() if value is not None}


# The review page reads the file again for every decision, and all lines but the last are as they were.
@lru_cache(maxsize=65_536)
def decode(line: bytes) -> Batch | None:
    """The batch on a line, or None if the line is damaged."""
    try:
        fields = json.loads(line)
        if fields["format"] > FORMAT:
            raise NewerFormat
        who, when, exam = _text(fields["who"]), _text(fields["when"]), fields.get("exam")
        return Batch(
            _text(fields["id"]),
            who,
            when,
            _text(fields["why"]),
            tuple(_change(change, who, when) for change in fields["changes"]),
            _text(fields["undoes"]) if "undoes" in fields else None,
            None if exam is None else Stamp(_text(exam["title"]), _text(exam["rubric"]), _texts(exam["parts"])),
        )
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
        return None


def _change(fields: dict[str, Any], who: str, when: str) -> Change:
    student, part, replaces = _text(fields["student"]), _text(fields["part"]), _texts(fields["replaces"])
    if fields.get("withdrawn") is True:
        return Change(student, part, None, replaces)
    marks = fields.get("marks")
    if marks is not None and (isinstance(marks, bool) or not math.isfinite(marks)):
        raise ValueError(marks)
    decision = Decision(
        student,
        part,
        answer=_text(fields["answer"]),
        rubric=_text(fields["rubric"]),
        marks=None if marks is None else float(marks),
        comment=_text(fields.get("comment", "")),
        ideas=_texts(fields["ideas"]) if "ideas" in fields else None,
        deductions=_texts(fields["deductions"]) if "deductions" in fields else None,
        reading=_text(fields["reading"]) if "reading" in fields else None,
        who=_text(fields.get("who", who)),
        when=_text(fields.get("when", when)),
    )
    return Change(student, part, decision, replaces)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def _texts(value: object) -> tuple[str, ...]:
    if not isinstance(value, list):
        raise TypeError(value)
    return tuple(map(_text, value))
