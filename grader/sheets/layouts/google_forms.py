"""Google Forms: the form's own download, and its linked sheet."""

from grader.sheets.headers import Field
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, columns_of


def read(sheet: Candidate) -> Responses | None:
    headers = sheet.headers
    if headers[sheet.first].lower() != "timestamp" or sheet.has("part", "answer") or sheet.has("question", "answer"):
        return None
    own = {Field.TIME: sheet.first}
    if (email := sheet.column("Username", "Email Address")) is not None:
        own[Field.EMAIL] = email
    items = {
        column: Item(header, header, column)
        for column, header in enumerate(headers)
        if column > sheet.first
        and column not in own.values()
        and not header.lower().endswith(("[score]", "[feedback]"))
    }
    submissions = [Submission(row, columns_of(items, row)) for row in sheet.rows]
    return Responses("Google Forms", sheet.header, sheet.form_fields(own, items, sheet.rows), submissions)
