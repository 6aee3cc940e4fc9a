"""Moodle quizzes: the Responses report."""

import re

from grader.sheets.cells import Cell, trimmed
from grader.sheets.headers import Field
from grader.sheets.layouts.layout import Candidate
from grader.sheets.people import listed, person_in
from grader.sheets.responses import Blanks, Item, Responses, Submission

_FIELDS = {
    Field.STUDENT: ["ID number"],
    Field.LOGIN: ["Username"],
    Field.NAME: ["Full name"],
    Field.FIRST_NAME: ["First name"],
    Field.LAST_NAME: ["Last name", "Surname"],
    Field.EMAIL: ["Email address"],
    Field.TIME: ["Started", "Started on", "Completed"],  # an unfinished attempt has only a start
}
_CLOZE = re.compile(r"(?:^|;\s+)part \d+: ?")


def read(sheet: Candidate) -> Responses | None:
    status = sheet.column("Status", "State")
    numbered = (re.fullmatch(r"response (\d+)", header, re.IGNORECASE) for header in sheet.headers)
    columns = {int(match[1]): column for column, match in enumerate(numbered) if match}
    if not columns or status is None:
        return None
    rows = [row._replace(cells=[_typed(cell) for cell in row.cells]) for row in sheet.rows]
    blanks = {n: max((len(_pieces(row.cells[c])) for row in rows), default=0) for n, c in columns.items()}
    fields = sheet.fields(_FIELDS)
    submissions, no_attempt = [], []
    for row in rows:
        cells = {}
        for number, column in columns.items():
            name, text = sheet.headers[column], sheet.cell(row, f"Question {number}")
            item = Item(f"{name}: {text}" if text else name, text, position=number, blanks=blanks[number], tag=name)
            answer = row.cells[column]
            cells[item] = Blanks(pieces) if (pieces := _pieces(answer)) else answer
        if row.cells[status] or any(cells.values()):
            submissions.append(Submission(row, cells, finished=row.cells[status].lower() == "finished"))
        else:
            no_attempt.append(person_in(row.cells, fields))
    notes = [f"Listed without an attempt, so absent: {listed(no_attempt, 100)}."] if no_attempt else []
    return Responses("Moodle quiz responses", sheet.header, fields, submissions, notes=notes)


def _typed(cell: str) -> str:
    """Undo Moodle's changes: `-` for nothing, a `'` before a sign, and three spaces for a new line."""
    if isinstance(cell, Cell):
        return cell.formula or cell  # older releases write an answer that starts with `=` as a formula
    text = trimmed(cell)
    return "" if text == "-" else re.sub(r" {3,}", "\n", re.sub(r"^'(?=\s*[-=+@])\s*", "", text))


def _pieces(answer: str) -> list[str]:
    return [piece.strip() for piece in _CLOZE.split(answer)[1:]] if answer.startswith("part 1:") else []
