"""Blackboard tests: Download Results, by user or by question and user."""

import re
from functools import lru_cache

from grader.sheets.headers import Field
from grader.sheets.html_text import html_to_text
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, by_attempt, by_wording
from grader.sheets.table import Row

_FIELDS = {Field.STUDENT: ["Username"], Field.FIRST_NAME: ["First Name"], Field.LAST_NAME: ["Last Name"]}


def read(sheet: Candidate) -> Responses | None:
    suffixes = [m[1] for header in sheet.headers if (m := re.fullmatch(r"question id( \d+|)", header, re.IGNORECASE))]
    pairs = [
        (question, answer)
        for n in suffixes
        if (question := sheet.column(f"Question{n}")) is not None and (answer := sheet.column(f"Answer{n}")) is not None
    ]
    if not pairs or not sheet.has("Username"):
        return None
    fields = sheet.fields(_FIELDS)
    if suffixes == [""]:
        attempts = [rows for own in by_attempt(sheet.rows, fields) for rows in _attempts(sheet, own)]
    else:
        attempts = [[row] for row in sheet.rows]
    # With questions in random order a column differs from student to student, so only the wording counts.
    submissions = [
        Submission(
            rows[0],
            by_wording(
                (_item(row.cells[question]), _answer(row.cells[answer]))
                for row in rows
                for question, answer in pairs
                if row.cells[question].strip() or row.cells[answer].strip()
            ),
        )
        for rows in attempts
    ]
    return Responses("Blackboard test results", sheet.header, fields, submissions)


def _attempts(sheet: Candidate, rows: list[Row]) -> list[list[Row]]:
    """A position that comes up again belongs to another attempt."""
    attempts: list[dict[str, Row]] = []
    for row in rows:
        position = sheet.cell(row, "Question ID")
        attempt = next((attempt for attempt in attempts if position not in attempt), None)
        if attempt is None:
            attempts.append(attempt := {})
        attempt[position] = row
    return [list(attempt.values()) for attempt in attempts]


@lru_cache(maxsize=1024)
def _item(question: str) -> Item:
    text = str(html_to_text(question))
    return Item(text, text)


def _answer(cell: str) -> str:
    text = html_to_text(cell)
    return "" if text == "<Unanswered>" else text
