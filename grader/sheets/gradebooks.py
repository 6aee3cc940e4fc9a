"""The gradebooks that LMSs give for download: they serve as rosters, and are filled in for upload."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from grader.sheets.headers import Field, find_fields
from grader.sheets.people import Person, person_in
from grader.sheets.remarks import remarks_among
from grader.sheets.table import Row, Table


class Lms(StrEnum):
    CANVAS = "Canvas gradebook"
    MOODLE_GRADES = "Moodle grade export"
    MOODLE_WORKSHEET = "Moodle grading worksheet"
    BRIGHTSPACE = "Brightspace grade export"
    BLACKBOARD = "Blackboard Grade Center download"


@dataclass(frozen=True)
class Download:
    lms: Lms
    table: Table
    header: Row
    students: Sequence[tuple[Row, Person]]

    @cached_property
    def headers(self) -> list[str]:
        return [cell.strip() for cell in self.header.cells]

    def cell(self, row: Row, header: str) -> str:
        """Empty where there is no such column."""
        cells = (cell for name, cell in zip(self.headers, row.cells, strict=True) if name.lower() == header.lower())
        return next(cells, "").strip()


def find_download(tables: Sequence[Table]) -> Download | None:
    for table in tables:
        for start in table.header_rows:
            headers = [cell.strip() for cell in table.rows[start].cells]
            if lms := _recognise(headers):
                return Download(lms, table, table.rows[start], _students(lms, headers, table.rows[start + 1 :]))
    return None


def _recognise(headers: Sequence[str]) -> Lms | None:
    named = {header.lower() for header in headers}

    def any_like(pattern: str) -> bool:
        return any(re.search(pattern, header) for header in named)

    if {"id", "section"} <= named and named & {"student", "lastname"} and any_like(r"^sis |\(\d+\)$|^current score$"):
        return Lms.CANVAS
    if {"identifier", "grade", "last modified (grade)"} <= named:
        return Lms.MOODLE_WORKSHEET
    if "last downloaded from this course" in named or any_like(
        r"^(\w+: .+|course total) \((real|percentage|letter)\)$"
    ):
        return Lms.MOODLE_GRADES
    if any_like(r"^end.of.line indicator$"):
        return Lms.BRIGHTSPACE
    if "username" in named and (any_like(r"\|\d+$") or {"last access", "availability"} <= named):
        return Lms.BLACKBOARD
    return None


def _students(lms: Lms, headers: Sequence[str], rows: Sequence[Row]) -> list[tuple[Row, Person]]:
    fields = find_fields(headers)
    lower = [header.lower() for header in headers]
    if lms is Lms.CANVAS and fields.get(Field.STUDENT) in (lower.index("id"), 0):  # there is no SIS id
        del fields[Field.STUDENT]
        fields.setdefault(Field.NAME, 0)
    remarks = remarks_among(rows, fields)
    students = []
    for row in rows:
        cells = [cell.strip().removeprefix("#") for cell in row.cells] if lms is Lms.BRIGHTSPACE else row.cells
        canvas_id = cells[lower.index("id")].strip() if lms is Lms.CANVAS else ""
        person = person_in(cells, fields, canvas_id)
        if lms is Lms.CANVAS:
            if not canvas_id or person.name == "Student, Test":  # also the rows of posting policies and points
                continue
            person = replace(person, name=" ".join(reversed(person.name.split(", ", 1))))
        if person.id and row.number not in remarks:
            students.append((row, person))
    return students
