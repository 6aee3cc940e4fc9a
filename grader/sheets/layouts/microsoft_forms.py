"""Microsoft Forms: the workbook of responses."""

import re

from grader.sheets.cells import Moment
from grader.sheets.headers import Field
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, columns_of

# The first column, `ID`, counts responses and is no student's id.
_OWN = {Field.TIME: 2, Field.EMAIL: 3, Field.NAME: 4}
_FRAME = {"total points", "quiz feedback", "grade posted time", "last modified time"}


def read(sheet: Candidate) -> Responses | None:
    headers = sheet.headers
    if len(headers) < 5 or headers[0].lower() != "id":
        return None
    rows = sheet.rows
    # The headers may be translated, but the two times keep their places.
    timed = bool(rows) and all(isinstance(cell, Moment) for cell in rows[0].cells[1:3])
    if not (timed or sheet.has("Start time", "Completion time")):
        return None
    items: dict[int, Item] = {}
    last = None
    for column, header in enumerate(headers[5:], 5):
        about_last = last and re.fullmatch(rf"\w+ [-–] {re.escape(last)}\d*", header)
        if not (about_last or header.lower() in _FRAME or header.startswith(("Points - ", "Feedback - "))):
            # A repeated header is given a number: `Name2`.
            repeated = re.fullmatch(r"(.*\D)\d", header, re.DOTALL)
            last = repeated[1] if repeated and repeated[1].lower() in map(str.lower, headers[:column]) else header
            items[column] = Item(header, header if sheet.guide.with_id(header) else last, column)
    submissions = [Submission(row, columns_of(items, row)) for row in rows]
    fields = sheet.form_fields(_OWN, items, rows)
    return Responses("Microsoft Forms", sheet.header, fields, submissions, choice=lambda text: text.removesuffix(";"))
