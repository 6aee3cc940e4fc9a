"""A sheet that a person made: a row for each student and a column for each part."""

import re
from collections.abc import Mapping, Sequence

from grader.sheets.cells import column_letters
from grader.sheets.headers import IDENTITY, Field
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, columns_of
from grader.sheets.table import Row
from grader.sheets.units import is_unit


def likeliest_header(candidates: Sequence[Candidate]) -> Candidate | None:
    """The first row that names both a student and a part; failing that, the one that names the most."""
    best, most = None, 0
    for candidate in candidates:
        who = len(IDENTITY & candidate.guide.fields(candidate.headers).keys())
        parts = sum(candidate.guide.knows(header) for header in candidate.headers if header)
        if who and parts:
            return candidate
        # A lone cell is more likely a title, such as `Problem 1`.
        if (known := (2 * who + parts) * (sum(map(bool, candidate.headers)) > 1)) > most:
            best, most = candidate, known
    return best


def read(sheet: Candidate) -> Responses:
    fields = sheet.guide.fields(sheet.headers)
    headers, rows = sheet.headers, sheet.rows
    if rows and (joined := _with_second_row(sheet, rows[0], fields)):
        headers, rows = joined, rows[1:]
    items = {
        column: Item(header or f"column {column_letters(column)}", header, column)
        for column, header in enumerate(headers)
        if column not in fields.values() or header in sheet.guide.exam.columns
    }
    submissions = [Submission(row, columns_of(items, row)) for row in rows]
    return Responses("plain sheet", sheet.header, fields, submissions)


def _with_second_row(sheet: Candidate, row: Row, fields: Mapping[Field, int]) -> list[str] | None:
    """The headers, where a row without a student goes on with units, prompts or the letters of parts."""
    if not fields or any(row.cells[column].strip() for column in fields.values()):
        return None
    joined, group = [], ""
    for upper, cell in zip(sheet.headers, row.cells, strict=True):
        lower, group = cell.strip(), upper or group  # a merged cell has its text in its first column
        if lower in ("", "-"):
            joined.append(upper)
        elif upper and is_unit(unit := re.sub(r"^\[(.*)\]$|^\((.*)\)$", r"\1\2", lower)):
            joined.append(f"{upper} [{unit}]")
        elif sheet.guide.with_id(f"{group} {lower}"):
            joined.append(f"{group} {lower}")
        elif sheet.guide.knows(lower):
            joined.append(lower)
        else:
            return None
    return joined
