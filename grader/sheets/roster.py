"""The class list."""

from collections.abc import Sequence
from pathlib import Path

from grader.errors import GraderError
from grader.sheets.gradebooks import find_download
from grader.sheets.headers import IDENTITY, find_fields
from grader.sheets.people import Person, differ, person_in
from grader.sheets.remarks import remarks_among
from grader.sheets.table import Row, Table, read_tables

__all__ = ["Person", "read_roster"]


def read_roster(path: Path, encoding: str | None = None, warnings: list[str] | None = None) -> list[Person]:
    """From a sheet of ids, names and emails, or an LMS's gradebook download. Any `warnings` are added to the list."""
    tables = [table for table in read_tables(path, "roster", encoding) if not table.hidden]
    download = find_download(tables)
    rows = download.students if download else [row for table in tables for row in _plain(table)]
    if not rows:
        raise GraderError(
            f"{path}: the roster lists nobody. It needs a header with `student`, `name` or `email`, and a row for "
            "each student; the LMS's gradebook download will do."
        )
    seen: dict[str, tuple[Row, Person]] = {}
    for row, person in rows:
        earlier_row, earlier = seen.setdefault(person.id, (row, person))
        if differ(earlier, person):
            raise GraderError(
                f"{path}: rows {earlier_row.number} and {row.number} give one id to two people, {earlier} and "
                f"{person}. Correct one of them."
            )
    if warnings is not None:
        warnings += [warning for table in tables for warning in table.warnings]
    return [person for _, person in seen.values()]


def _plain(table: Table) -> Sequence[tuple[Row, Person]]:
    candidates = [find_fields(table.rows[start].cells) for start in table.header_rows]
    start = max(table.header_rows, key=lambda n: len(IDENTITY & candidates[n].keys()))
    header, fields = table.rows[start], candidates[start]
    remarks = remarks_among(table.rows[start + 1 :], fields)
    rows = []
    for row in table.rows[start + 1 :]:
        if any(cell.strip() for cell in row.cells[header.width :]) and header.width:
            raise GraderError(
                f"{table.where}: row {row.number} has more cells than the header. A name with a comma needs quotes."
            )
        person = person_in(row.cells, fields)
        if person.id and row.number not in remarks and row.cells != header.cells:
            rows.append((row, person))
    return rows
