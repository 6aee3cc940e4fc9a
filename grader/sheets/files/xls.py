"""Binary Excel workbooks, as saved up to Excel 2003."""

import io
from collections.abc import Iterator
from itertools import pairwise

import xlrd
from xlrd.book import Book
from xlrd.sheet import Sheet

from grader.sheets.cells import Row, error_cell
from grader.sheets.files.excel_values import number_cell, number_format
from grader.sheets.raised import Level, flatten

_LEVELS = {1: Level.RAISED, 2: Level.LOWERED}


def read_xls(data: bytes) -> Iterator[tuple[str, bool, Iterator[Row]]]:
    """Each worksheet's name, whether it is hidden, and its rows."""
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        yield sheet.name, bool(sheet.visibility), _rows(book, sheet)


def _rows(book: Book, sheet: Sheet) -> Iterator[Row]:
    for row in range(sheet.nrows):
        yield Row(row + 1, [_cell(book, sheet, row, column) for column in range(sheet.row_len(row))])


def _cell(book: Book, sheet: Sheet, row: int, column: int) -> str:
    kind, value = sheet.cell_type(row, column), sheet.cell_value(row, column)
    if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        key = book.xf_list[sheet.cell_xf_index(row, column)].format_key
        code = book.format_map[key].format_str if key in book.format_map else None
        return number_cell(float(value), number_format(key, code), bool(book.datemode))
    if kind == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(int(value), "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if value else "FALSE"
    text = str(value)
    runs = sheet.rich_text_runlist_map.get((row, column), ())
    starts = [(0, Level.LINE), *((at, _LEVELS.get(book.font_list[font].escapement, Level.LINE)) for at, font in runs)]
    return flatten(
        (text[start:end], level) for (start, level), (end, _) in pairwise([*starts, (len(text), Level.LINE)])
    )
