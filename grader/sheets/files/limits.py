"""How large a spreadsheet may be. Each limit is far above a real class."""

from collections.abc import Iterable

from grader.sheets.cells import Row

MOST_BYTES = 250_000_000
MOST_UNPACKED = 1_000_000_000
MOST_ROWS = 1_000_000
MOST_COLUMNS = 16_384
MOST_CELLS = 30_000_000


class Unreadable(Exception):
    """What is wrong with a file and the cure, for `read_tables` to put the file's name to."""


def too_large(limit: int, what: str) -> Unreadable:
    return Unreadable(f"it is past the limit of {limit:,} {what}. Check that this is the right file, or split it.")


def squared(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold anything, padded to one length."""
    kept: list[Row] = []
    width = 0
    for row in rows:
        if any(map(str.strip, row.cells)):
            kept.append(row)
            width = max(width, len(row.cells))
            if len(kept) > MOST_ROWS:
                raise too_large(MOST_ROWS, "rows")
            if width > MOST_COLUMNS:
                raise too_large(MOST_COLUMNS, "columns")
            if width * len(kept) > MOST_CELLS:
                raise too_large(MOST_CELLS, "cells")
    for n, row in enumerate(kept):
        if len(row.cells) < width:
            kept[n] = row._replace(cells=[*row.cells, *[""] * (width - len(row.cells))])
    return kept
