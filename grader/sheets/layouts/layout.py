"""What a layout is given, and the steps that several layouts share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.sheets.guide import Guide
from grader.sheets.headers import IDENTITY, Field, folded
from grader.sheets.responses import Item, Responses
from grader.sheets.table import Row, Table


@dataclass(frozen=True)
class Candidate:
    """A table, with one of its rows tried as the header."""

    table: Table
    start: int
    guide: Guide

    @property
    def header(self) -> Row:
        return self.table.rows[self.start]

    @cached_property
    def headers(self) -> list[str]:
        return [cell.strip() for cell in self.header.cells]

    @cached_property
    def _columns(self) -> dict[str, int]:
        return {folded(header): column for column, header in reversed(list(enumerate(self.headers)))}

    @property
    def first(self) -> int:
        """The first column with a header."""
        return next(column for column, header in enumerate(self.headers) if header)

    @cached_property
    def rows(self) -> list[Row]:
        """Those under the header, but for the header again where two files were joined."""
        return [row for row in self.table.rows[self.start + 1 :] if row.cells != self.header.cells]

    def has(self, *headers: str) -> bool:
        return all(folded(header) in self._columns for header in headers)

    def column(self, *headers: str) -> int | None:
        """Of the first of these headers that is there, whatever their case and spacing."""
        return next((self._columns[folded(header)] for header in headers if self.has(header)), None)

    def cell(self, row: Row, header: str) -> str:
        column = self._columns.get(folded(header))
        return "" if column is None else row.cells[column].strip()

    def fields(self, headers: Mapping[Field, Sequence[str]]) -> dict[Field, int]:
        """The columns with a layout's own headers for each field, unless the user names others."""
        found = {field: column for field, names in headers.items() if (column := self.column(*names)) is not None}
        return self.guide.fields(self.headers, found)

    def form_fields(self, own: Mapping[Field, int], items: Mapping[int, Item], rows: Sequence[Row]) -> dict[Field, int]:
        """In a form, a question such as `Student ID` stands in for what the form itself did not collect."""
        asked = self.guide.fields([items[c].text if c in items else "" for c in range(len(self.headers))])
        filled = {f: c for f, c in own.items() if any(row.cells[c].strip() not in ("", "anonymous") for row in rows)}
        return self.guide.fields(self.headers, {f: c for f, c in asked.items() if f in IDENTITY} | filled)


Layout = Callable[[Candidate], Responses | None]  # None: the header is not this layout's
