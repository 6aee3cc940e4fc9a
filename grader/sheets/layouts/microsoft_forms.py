"""Microsoft Forms: the workbook of responses."""

import re

from grader.sheets.cells import Moment
from grader.sheets.headers import Field
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, columns_of

_FIELDS = {"Completion time": Field.TIME, "Email": Field.EMAIL, "Name": Field.NAME}
_FRAME = {"total points", "quiz feedback", "grade posted time", "last modified time"}


def _own_columns(sheet: Candidate) -> dict[str, int]:
    """By their English headers or, where these are translated, by their places around the two times."""
    names = ("ID", "Start time", "Completion time", "Email", "Name")
    if sheet.has(*names[1:3]):
        return {name: column for name in names if (column := sheet.column(name)) is not None}
    first = sheet.first
    if sheet.headers[first].lower() != "id" or len(sheet.headers) < first + 5 or not sheet.rows:
        return {}
    timed = all(isinstance(cell, Moment) for cell in sheet.rows[0].cells[first + 1 : first + 3])
    return {name: column for column, name in enumerate(names, first)} if timed else {}


def read(sheet: Candidate) -> Responses | None:
    own = _own_columns(sheet)
    if "Email" not in own:
        return None
    headers, rows = sheet.headers, sheet.rows
    items: dict[int, Item] = {}
    last = None
    for column, header in enumerate(headers):
        if column in own.values():
            continue
        about_last = last and re.fullmatch(rf"\w+ [-–] {re.escape(last)}\d*", header)
        if not (about_last or header.lower() in _FRAME or header.startswith(("Points - ", "Feedback - "))):
            # A repeated header is given a number: `Name2`.
            repeated = re.fullmatch(r"(.*\D)\d", header, re.DOTALL)
            last = repeated[1] if repeated and repeated[1].lower() in map(str.lower, headers[:column]) else header
            items[column] = Item(header, header if sheet.guide.with_id(header) else last, column)
    submissions = [Submission(row, columns_of(items, row)) for row in rows]
    # `ID` counts responses, and is no student's id.
    known = {field: own[name] for name, field in _FIELDS.items() if name in own}
    fields = sheet.form_fields(known, items, rows)
    return Responses("Microsoft Forms", sheet.header, fields, submissions, choice=lambda text: text.removesuffix(";"))
