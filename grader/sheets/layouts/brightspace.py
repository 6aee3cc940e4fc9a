"""Brightspace quizzes: Attempt Details, with a row for each option or blank."""

from grader.sheets.cells import Doubtful, trimmed
from grader.sheets.headers import Field
from grader.sheets.html_text import html_to_text
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Blanks, Item, Responses, Submission, by_attempt, by_wording, grouped
from grader.sheets.table import Row

_FIELDS = {
    Field.STUDENT: ["Org Defined ID"],
    Field.LOGIN: ["Username"],
    Field.FIRST_NAME: ["FirstName"],
    Field.LAST_NAME: ["LastName"],
    Field.ATTEMPT: ["Attempt #"],
    Field.TIME: ["Attempt Start"],
}


def read(sheet: Candidate) -> Responses | None:
    answer, match = sheet.column("Answer"), sheet.column("Answer Match")
    if answer is None or match is None or not sheet.has("Q Type", "Q Text"):
        return None
    fields = sheet.fields(_FIELDS)
    question = [column for header in ("Section #", "Q #", "Q Text") if (column := sheet.column(header)) is not None]
    submissions = [
        Submission(
            rows[0],
            by_wording(_entry(sheet, own, answer, match) for own in _in_order(sheet, grouped(rows, question))),
            finished=not sheet.has("Attempt End") or bool(sheet.cell(rows[0], "Attempt End")),
        )
        for rows in by_attempt(sheet.rows, fields)
    ]
    return Responses("Brightspace attempt details", sheet.header, fields, submissions)


def _in_order(sheet: Candidate, questions: list[list[Row]]) -> list[list[Row]]:
    return sorted(questions, key=lambda rows: sheet.cell(rows[0], "Q #").zfill(6))


def _entry(sheet: Candidate, rows: list[Row], answer: int, match: int) -> tuple[Item, str]:
    kind, title = sheet.cell(rows[0], "Q Type").upper(), sheet.cell(rows[0], "Q Title")
    text = str(html_to_text(sheet.cell(rows[0], "Q Text"))) or title
    item = Item(text, text, tag=title)
    if kind in ("MC", "T/F", "M-S"):
        ticked = [row.cells[answer] for row in rows if row.cells[match].strip().lower() == "checked"]
        return item, html_to_text(ticked[0]) if len(ticked) == 1 else "; ".join(map(html_to_text, ticked))
    if kind in ("SA", "FIB", "MSA"):
        in_order = sorted(rows, key=lambda row: (len(row.cells[answer].strip()), row.cells[answer].strip()))
        pieces = [trimmed(row.cells[match]) for row in in_order]
        return (item, pieces[0]) if len(pieces) == 1 else (item._replace(blanks=len(pieces)), Blanks(pieces))
    if kind == "WR":
        return item, html_to_text(rows[0].cells[answer])
    pairs = (": ".join(filter(None, (row.cells[answer].strip(), row.cells[match].strip()))) for row in rows)
    both = "; ".join(filter(None, pairs))
    return item, both and Doubtful(both, f"The grader does not read Brightspace questions of the type {kind}.")
