"""A sheet with a row for each answer: the student, the part, the answer and perhaps its unit."""

from grader.sheets.cells import trimmed
from grader.sheets.headers import IDENTITY
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, by_attempt, by_wording
from grader.sheets.table import Row
from grader.sheets.units import with_unit

_PART = ("part", "part id", "item", "prompt")
_QUESTION = ("question", "question id", "question number", "question no", "problem")


def read(sheet: Candidate) -> Responses | None:
    part, question = sheet.column(*_PART), sheet.column(*_QUESTION)
    answer = sheet.column("answer", "response", "student answer", "value")
    labels = [column for column in (question, part) if column is not None]
    if answer is None or not labels or sheet.headers[labels[-1]] in sheet.guide.exam.parts:
        return None
    fields = sheet.guide.fields(sheet.headers)
    unit = sheet.column("unit", "units")
    givens = {sheet.column(header): Item(header, header) for header in sheet.guide.exam.columns}
    items: dict[tuple[str, ...], Item] = {}

    def entry(row: Row) -> tuple[Item, str]:
        names = tuple(filter(None, (row.cells[column].strip() for column in labels))) or ("",)
        if names not in items:
            both = " ".join(names)
            label = both if sheet.guide.with_id(both) else names[-1]
            items[names] = Item(label or "(no part)", label)
        text = trimmed(row.cells[answer])
        return items[names], with_unit(text, row.cells[unit].strip(), typed=True) if text and unit is not None else text

    who = [column for field, column in fields.items() if field in IDENTITY]
    submissions = []
    for group in by_attempt(_filled_down(list(sheet.rows), who), fields):
        own = [(item, trimmed(group[0].cells[column])) for column, item in givens.items() if column is not None]
        widest = max(group, key=lambda row: row.width)  # so that a row with a cell too many is noticed
        submissions.append(Submission(widest, by_wording([*map(entry, group), *own])))
    return Responses("sheet with a row per answer", sheet.header, fields, submissions)


def _filled_down(rows: list[Row], who: list[int]) -> list[Row]:
    """A student who is named once, or in a merged cell, owns the rows below."""
    for n in range(1, len(rows)):
        cells, above = rows[n].cells, rows[n - 1].cells
        if not any(cells[column].strip() for column in who):
            rows[n] = rows[n]._replace(cells=[above[c] if c in who else cell for c, cell in enumerate(cells)])
    return rows
