"""Rows that look like students but are not: totals, and notes under a table."""

from collections.abc import Mapping, Sequence

from grader.sheets.cells import Row
from grader.sheets.headers import IDENTITY, Field, folded

_SUMMARIES = {"total", "totals", "sum", "average", "mean", "median", "overallaverage", "classaverage", "grandtotal"}


def remarks_among(rows: Sequence[Row], fields: Mapping[Field, int]) -> dict[int, str]:
    """The number of each such row, with its text."""
    who = [column for field, column in fields.items() if field in IDENTITY]
    found, sentences = {}, {}
    spaced = False  # whether the first column holds such things as full names, which a sentence could be
    for row in rows:
        named = [text for column in who if (text := row.cells[column].strip())]
        if len(named) == 1 and folded(named[0]) in _SUMMARIES:
            found[row.number] = named[0]
        elif len(named) == 1 and sum(1 for cell in row.cells if cell.strip()) == 1:
            if len(named[0].split()) > 2 or named[0].startswith("# ") or not folded(named[0]):
                sentences[row.number] = named[0]
        elif named:
            spaced = spaced or " " in next(filter(str.strip, row.cells)).strip()
    if spaced or len(sentences) == len(rows):
        sentences = {number: text for number, text in sentences.items() if not folded(text)}
    return found | sentences
