"""results.json: every mark with its reason, for other programs and for the next run."""

import json
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, TextIO

from grader.errors import GraderError
from grader.marking.result import PartResult, StudentResult, Verdict
from grader.rubric.exam import Exam

FORMAT = 1
_OPENING = '"students": [\n'
_CLOSING = "]}\n"


def write_results(path: Path, exam: Exam, students: Sequence[StudentResult]) -> None:
    """One student to a line, so that neither writing nor reading holds a large class's text in memory."""
    encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
    head = {"format": FORMAT, "title": exam.title, "rubric": exam.fingerprint, "max": exam.max}
    with path.open("w", encoding="utf-8", errors="backslashreplace", newline="\n") as file:
        file.write(f"{encode(head)[:-1]}, {_OPENING}")
        for number, student in enumerate(students, 1):
            file.write(encode(_student(student)) + (",\n" if number < len(students) else "\n"))
        file.write(_CLOSING)


def _student(student: StudentResult) -> dict[str, object]:
    data: dict[str, object] = {"id": student.id, "name": student.name}
    if student.email:
        data["email"] = student.email
    data |= {
        "total": student.total,
        "max": student.max,
        "questions": {question.id: question.total for question in student.questions},
        "parts": {part.part: _part(part) for question in student.questions for part in question.parts},
        "deductions": [
            {"question": d.question, "kind": d.kind, "marks": d.marks, "parts": d.parts, "reason": d.reason}
            for d in student.deductions
        ],
    }
    if givens := {question.id: dict(question.givens) for question in student.questions if question.givens}:
        data["givens"] = givens
    return data


def _part(part: PartResult) -> dict[str, object]:
    data: dict[str, object] = {
        "answer": part.answer,
        "verdict": part.verdict,
        "marks": part.marks,
        "max": part.max,
        "unit": part.unit,
        "mistake": part.mistake,
        "reason": part.reason,
    }
    if part.read_as:
        data["read_as"] = part.read_as
    if part.carried:
        data["carried"] = [carried.part for carried in part.carried]
    if part.ideas:
        data["ideas"] = part.ideas
    if part.comment:
        data["comment"] = part.comment
    if part.decided_by is not None:
        data["decided_by"] = part.decided_by
    if part.automatic is not None:
        data["automatic"] = part.automatic
    if part.stale:
        data["stale"] = True
    if part.suggested is not None:
        data["suggested"] = part.suggested
    if part.confidence is not None:
        data["confidence"] = part.confidence
    return data


class SavedPart(NamedTuple):
    answer: str
    verdict: Verdict
    marks: float
    reason: str


class SavedDeduction(NamedTuple):
    question: str
    kind: str
    marks: float


@dataclass(frozen=True, slots=True)
class SavedStudent:
    id: str
    name: str
    email: str
    total: float
    max: float
    parts: Mapping[str, SavedPart]
    deductions: tuple[SavedDeduction, ...]


@dataclass(frozen=True)
class SavedResults:
    title: str
    rubric: str  # its fingerprint
    students: tuple[SavedStudent, ...]


def read_results(path: Path) -> SavedResults:
    cure = "Run `grader grade` to write it."
    try:
        with path.open(encoding="utf-8-sig") as file:
            head, students = _head_and_students(file)
            if head["format"] != FORMAT:
                raise GraderError(f"{path}: format {head['format']} is from another release of the grader. {cure}")
            return SavedResults(head.get("title", ""), head.get("rubric", ""), tuple(map(_saved, students)))
    except OSError as error:
        raise GraderError(f"{path}: the results cannot be opened ({error.strerror}). {cure}") from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise GraderError(f"{path}: this is not a whole results file. {cure}") from None


def _head_and_students(file: TextIO) -> tuple[Any, Iterable[Any]]:
    first = file.readline()
    second = file.readline()
    if first.endswith(_OPENING) and second.startswith('{"id"') and second.endswith(("]},\n", "}},\n")):
        return json.loads(first + _CLOSING), _lines(second, file)
    whole = json.loads(first + second + file.read())
    return whole, whole.get("students")


def _lines(line: str, file: TextIO) -> Iterator[Any]:
    while line.strip() != _CLOSING.strip():  # a file that was cut short fails in `loads`
        yield json.loads(line.rstrip(",\n"))
        line = file.readline()


def _saved(data: Any) -> SavedStudent:
    intern = sys.intern  # a class shares most of its reasons and many of its answers
    parts = {
        intern(id_): SavedPart(intern(p["answer"]), Verdict(p["verdict"]), float(p["marks"]), intern(p["reason"]))
        for id_, p in data["parts"].items()
    }
    deductions = tuple(SavedDeduction(d["question"], d["kind"], float(d["marks"])) for d in data["deductions"])
    name, email = data.get("name") or "", data.get("email") or ""
    return SavedStudent(data["id"], name, email, float(data["total"]), float(data["max"]), parts, deductions)
