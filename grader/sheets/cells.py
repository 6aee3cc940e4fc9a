"""Cells as text. A subclass of `str` tells what else a workbook knew about one; `str(cell)` forgets it."""

import re
from collections.abc import Sequence
from typing import NamedTuple, Self


class Cell(str):
    formula: str = ""  # with its `=`, where the cell was computed


class Number(Cell):
    """Stored as a number, so its point is a decimal point."""


class Moment(Cell):
    """Stored as a date or time, and shown in ISO form."""


class Doubtful(Cell):
    """Not certainly what the student typed."""

    why: str

    def __new__(cls, text: str, why: str) -> Self:
        cell = super().__new__(cls, text)
        cell.why = why
        return cell


class Row(NamedTuple):
    number: int  # as a spreadsheet program shows it
    cells: Sequence[str]  # untrimmed; a table pads them to one length
    width: int = 0  # in a text file, how many cells the line had


ERROR = re.compile(r"#(?:N/A|SPILL!|[A-ZÄÖÜ¡¿/0]{3,10}[!?]|#{2,})|Err:\d{3}")


def error_cell(text: str) -> Doubtful:
    return Doubtful(text, "The spreadsheet shows an error in this cell, in place of what was typed.")


def trimmed(cell: str) -> str:
    return cell if isinstance(cell, Cell) else cell.strip()


def column_letters(index: int) -> str:
    """A for column 0."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
