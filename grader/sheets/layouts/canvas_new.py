"""Canvas New Quizzes: Student Analysis."""

from grader.sheets.headers import Field, folded
from grader.sheets.html_text import html_to_text
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, columns_of

_FIELDS = {Field.STUDENT: ["SISID"], Field.NAME: ["Name"], Field.ATTEMPT: ["Attempt"], Field.TIME: ["Submitted"]}


def read(sheet: Candidate) -> Responses | None:
    if not sheet.has("ItemID", "ItemType", "EarnedPoints"):
        return None
    texts = {
        c + 1: html_to_text(sheet.headers[c + 1]) for c, h in enumerate(sheet.headers[:-1]) if folded(h) == "itemtype"
    }
    items = {column: Item(text, text, column) for column, text in texts.items()}
    submissions = []
    for row in sheet.rows:
        dealt = {c: item for c, item in items.items() if any(cell.strip() for cell in row.cells[c - 2 : c + 1])}
        submissions.append(Submission(row, columns_of(dealt, row, html_to_text)))
    return Responses("Canvas New Quizzes", sheet.header, sheet.fields(_FIELDS), submissions, sheet.column("ID"))
