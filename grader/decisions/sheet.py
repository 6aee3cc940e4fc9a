"""A sheet of a person's marks, as rows of text: `student,part,marks,comment`, or the gradebook's open reviews."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import GraderError, nearest
from grader.sheets.cells import trimmed
from grader.sheets.headers import Field, find_fields, folded
from grader.sheets.table import Table, read_tables

_HEADERS = {
    "part": ("part", "partid", "parts"),
    "marks": ("marks", "mark", "points", "score"),
    "comment": ("comment", "comments", "feedback"),
    "deductions": ("deductions", "deduction"),
    "answer": ("answer",),
    "max": ("max",),
}
_FILLED_IN = ("marks", "deductions", "comment")


@dataclass(frozen=True)
class MarkedRow:
    where: str
    cells: Mapping[str, str]  # by column: student, name and those of `_HEADERS`. One that the sheet lacks is absent
    fault: str = ""


def read_marked_rows(path: Path, encoding: str | None = None) -> tuple[list[MarkedRow], list[str]]:
    """The rows in which something is filled in, and warnings."""
    tables = read_tables(path, "sheet of marks")
    if encoding and any(table.warnings for table in tables):  # it may be meant for the answer sheet alone
        tables = read_tables(path, "sheet of marks", encoding)
    # The gradebook's other worksheets have marks too, but they are outputs.
    tables = [table for table in tables if table.name.startswith("Open reviews")] or tables
    rows: list[MarkedRow] = []
    warnings = [warning for table in tables for warning in table.warnings]
    headed = [(table, _header(table)) for table in tables]
    if not any(header and not table.hidden for table, header in headed):
        raise GraderError(f"{path}: no row holds the headers student, part and marks. Add them above the first row.")
    for table, header in headed:
        if header is None or table.hidden:
            warnings.append(f"{table.where} is not read: it is hidden, or lacks the headers student, part and marks.")
        else:
            rows += _rows(table, *header)
    return rows, warnings


def _header(table: Table) -> tuple[int, dict[str, int]] | None:
    for n in table.header_rows:
        cells = table.rows[n].cells
        names = [folded(cell[:100]) for cell in cells]
        found = {key: [c for c, name in enumerate(names) if name in spelt] for key, spelt in _HEADERS.items()}
        people = find_fields(cells)
        student = next((people[f] for f in (Field.STUDENT, Field.EMAIL, Field.LOGIN) if f in people), None)
        if student is None or not found["part"] or not any(found[key] for key in _FILLED_IN):
            continue
        where = f"{table.where}, row {table.rows[n].number}"
        for key, columns in found.items():
            if len(columns) > 1:
                raise GraderError(f"{where}: {len(columns)} columns hold the {key}. Keep one, or rename the others.")
            # Otherwise a misspelt column would be passed over, and its marks or comments lost.
            slips = [
                cell for cell, name in zip(cells, names, strict=True) if name[:3] == key[:3] and nearest(name, [key])
            ]
            if key in _FILLED_IN and not columns and slips:
                raise GraderError(f"{where}: the column `{slips[0]}` is not read. Head it `{key}`, or remove it.")
        named = {"name": people[Field.NAME]} if Field.NAME in people else {}
        return n, {"student": student, **named, **{key: columns[0] for key, columns in found.items() if columns}}
    return None


def _rows(table: Table, header: int, columns: Mapping[str, int]) -> Iterator[MarkedRow]:
    titles = table.rows[header].cells
    width = max(n for n, title in enumerate(titles) if title.strip()) + 1
    for row in table.rows[header + 1 :]:
        cells = {key: trimmed(row.cells[column]) for key, column in columns.items()}
        fault = _split_cell(table, row.cells, width, columns.get("marks"))
        if (fault or any(cells.get(key, "").strip() for key in _FILLED_IN)) and row.cells != titles:
            yield MarkedRow(f"{table.where}, row {row.number}", cells, fault)


def _split_cell(table: Table, cells: Sequence[str], width: int, marks: int | None) -> str:
    """In a CSV file, an unquoted comma splits `1,5` or a comment in two."""
    if table.dialect is None:
        return ""
    if any(cell.strip() for cell in cells[width:]):
        return "the row has more cells than there are headers. Put a cell that holds a comma in quotes."
    pair = [] if marks is None or table.dialect.delimiter != "," else cells[marks : marks + 2]
    if len(pair) == 2 and marks == width - 2 and all(cell.lstrip("-").isdecimal() for cell in pair):
        return f"`{pair[0]},{pair[1]}` is read as two cells. Write {pair[0]}.{pair[1]}, or put words in the comment."
    return ""
