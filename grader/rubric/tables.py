"""Reading property tables, written inline or in a CSV file beside the rubric."""

import csv
import math
import re
from collections.abc import Sequence
from itertools import dropwhile

from grader.errors import GraderError
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit
from grader.rubric.schema import TableKeys
from grader.rubric.source import Place
from grader.solver.function import Function
from grader.solver.tables import Column, table_functions
from grader.text_files import read_text

MAX_BYTES = 2_000_000
_HEADER = re.compile(r"\s*([^\W\d]\w*)\s*(?:\[(.*)\]|\((.*)\))?\s*")

Row = tuple[str, Sequence[str]]
"""Where a row is, and its cells."""


def read_table(name: str, keys: TableKeys, place: Place) -> tuple[list[Function], str]:
    """The table's functions and, for the rubric's fingerprint, the text of its file. Raises Unreadable."""
    text = ""
    if keys.file is not None and keys.columns is None and keys.rows is None:
        try:
            text = read_text(place.source.path.parent / keys.file, "table", MAX_BYTES)
        except GraderError as error:
            raise Unreadable(str(error)) from None
        columns, rows = _from_csv(keys.file, text)
    elif keys.file is None and keys.columns is not None and keys.rows is not None:
        columns = list(keys.columns.items())
        rows = [(f"Row {n}", row) for n, row in enumerate(keys.rows, 1)]
    else:
        raise Unreadable("A table has either a `file`, or `columns` and `rows`. Give it one of the two.")
    names = [column for column, _ in columns]
    if not all(f"{name}_{column}".isidentifier() for column in names) or len({*names, "row"}) <= len(names):
        raise Unreadable("Name the table and each column with letters, digits and _, each once, and none `row`.")
    if len(columns) < 2 or len(rows) < 2:
        raise Unreadable("A table needs at least two columns and two rows. Use a given for a single value.")
    for _, unit in columns:
        parse_unit(unit)
    numbers = [_numbers(row, len(columns)) for row in rows]
    if len({row[0] for row in numbers}) < len(numbers):
        raise Unreadable(f"Two rows have the same {names[0]}. Remove one of them.")
    return table_functions(name, columns, numbers), text


def _from_csv(file: str, text: str) -> tuple[list[Column], list[Row]]:
    delimiter = max(",;\t", key=text.count) if ";" not in text else ";"
    try:
        lines = [(n, cells) for n, cells in enumerate(csv.reader(text.split("\n"), delimiter=delimiter), 1)]
    except csv.Error as error:
        raise Unreadable(f"{file} is not a CSV file ({error}). Save it again as CSV.") from None
    lines = [(n, cells) for n, cells in lines if any(cell.strip() for cell in cells)]
    # A title, or Excel's `sep=;`, stands alone on its line above the header.
    lines = list(dropwhile(lambda line: sum(bool(cell.strip()) for cell in line[1]) < 2, lines))
    filled = sorted({i for _, cells in lines for i, cell in enumerate(cells) if cell.strip()})
    rows = [(f"{file}, line {n},", [cells[i].strip() for i in filled if i < len(cells)]) for n, cells in lines]
    if not rows:
        raise Unreadable(
            f"{file} holds no table. It needs a header such as `T [degC],k [W/(m K)]`, and rows of numbers."
        )
    columns = []
    for header in rows[0][1]:
        if not (match := _HEADER.fullmatch(header)):
            raise Unreadable(
                f"{rows[0][0]} has the header `{header[:40]}`. Write each as `k [W/(m K)]`, on the first line."
            )
        columns.append((match[1], (match[2] or match[3] or "").strip().removeprefix("-")))
    # Spreadsheets that write decimal commas separate their cells with semicolons.
    comma = delimiter == ";" and not any("." in cell for _, cells in rows[1:] for cell in cells)
    return columns, [(at, [cell.replace(",", ".") for cell in cells] if comma else cells) for at, cells in rows[1:]]


def _numbers(row: Row, count: int) -> list[float]:
    at, cells = row
    if len(cells) != count:
        raise Unreadable(f"{at} has {len(cells)} cells, but the table has {count} columns. Give each one number.")
    numbers = []
    for cell in cells:
        try:
            numbers.append(float(cell.replace("−", "-")))
        except ValueError:
            numbers.append(math.nan)
        if not math.isfinite(numbers[-1]):
            raise Unreadable(f"{at} holds `{cell[:40]}`. Write a plain number, with a decimal point.")
    return numbers
