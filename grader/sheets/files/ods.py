"""OpenDocument spreadsheets, read from their XML: calamine drops error cells, percent signs and superscripts."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from grader.sheets.cells import ERROR, Moment, Number, Row, error_cell
from grader.sheets.files.formulas import computed
from grader.sheets.files.limits import MOST_COLUMNS, MOST_ROWS, squared, too_large
from grader.sheets.raised import Level, flatten

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)


def read_ods(archive: ZipFile) -> Iterator[tuple[str, bool, list[Row]]]:
    """Each worksheet's name, whether it is hidden, and its rows."""
    with archive.open("content.xml") as file:
        elements = (element for _, element in iterparse(file))
        levels: dict[str | None, Level] = {}
        hidden: set[str] = set()
        tables: list[Element] = []

        def rows_of_next_table() -> Iterator[Row]:
            number = 1
            for element in elements:
                if element.tag == f"{_STYLE}style":
                    _note_style(element, levels, hidden)
                elif element.tag == f"{_TABLE}table-row":
                    repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                    if cells := _cells(element, levels):
                        if repeats > MOST_ROWS:
                            raise too_large(MOST_ROWS, "rows")
                        yield from (Row(number + n, cells) for n in range(repeats))
                    number += repeats
                    element.clear()
                elif element.tag == f"{_TABLE}table":
                    tables.append(element)
                    return

        while (rows := squared(rows_of_next_table())) or tables:
            table = tables.pop()
            yield table.get(f"{_TABLE}name", ""), table.get(f"{_TABLE}style-name") in hidden, rows


def _note_style(style: Element, levels: dict[str | None, Level], hidden: set[str]) -> None:
    name = style.get(f"{_STYLE}name", "")
    for properties in style:
        position = properties.get(f"{_STYLE}text-position", "0")
        if not position.startswith("0"):
            levels[name] = Level.LOWERED if position.startswith(("sub", "-")) else Level.RAISED
        if properties.get(f"{_TABLE}display") == "false":
            hidden.add(name)


def _cells(row: Element, levels: dict[str | None, Level]) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        text = _value(cell, levels)
        if formula := cell.get(f"{_TABLE}formula"):
            text = computed("=" + formula.partition("=")[2], text)
        if text:
            if column + repeats > MOST_COLUMNS:
                raise too_large(MOST_COLUMNS, "columns")
            cells += [""] * (column - len(cells)) + [text] * repeats
        column += repeats
    return cells


def _value(cell: Element, levels: dict[str | None, Level]) -> str | None:
    paragraphs = cell.findall(f"{_TEXT}p")
    shown = "\n".join(flatten(_runs(paragraph, Level.LINE, levels)) for paragraph in paragraphs)
    if ERROR.fullmatch(shown):
        return error_cell(shown)
    kind = cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency"):
        value = float(cell.attrib[f"{_OFFICE}value"])
        if kind == "percentage":
            return Number(f"{value * 100:.15g}%")
        if shown.isdecimal() and float(shown) == value:  # with any zeros that pad an id
            return Number(shown)
        suffix = re.fullmatch(r"[-\d.,]+\s+([^\d\s]\S*)", shown)
        return Number(f"{value:.15g} {cell.get(f'{_OFFICE}currency') or (suffix[1] if suffix else '')}".strip())
    if kind in ("date", "time"):
        return Moment(cell.get(f"{_OFFICE}date-value", shown).replace("T", " "))
    return shown if paragraphs else cell.get(f"{_OFFICE}string-value")


def _runs(element: Element, level: Level, levels: dict[str | None, Level]) -> Iterator[tuple[str, Level]]:
    level = levels.get(element.get(f"{_TEXT}style-name"), level)
    if element.tag == f"{_TEXT}s":
        yield " " * min(int(element.get(f"{_TEXT}c", 1)), 100), level
    yield {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(element.tag, element.text or ""), level
    for child in element:
        yield from _runs(child, level, levels)
        yield child.tail or "", level
