"""A streaming writer for the little of xlsx that a gradebook needs. It cannot write a formula.

openpyxl and XlsxWriter each take about ten times as long over a cell, which would be most of a run.
"""

import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, islice
from pathlib import Path
from typing import IO, NamedTuple

from grader.errors import GraderError
from grader.sheets.cells import column_letters

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CHARACTERS = 32_767
_WIDEST_PAGE = 300  # characters; a wider sheet that is shrunk to one page cannot be read

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_SPECIAL = re.compile(r'[&<>"\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "_": "_x005F_", "\r": "&#13;"}


class Style(NamedTuple):
    fill: str = ""  # RRGGBB
    bold: bool = False
    wrap: bool = False
    centred: bool = False
    text: bool = False  # Excel then leaves it text when it is edited, too


Cell = tuple[str | float | None, Style]


@dataclass(frozen=True)
class Worksheet:
    name: str
    header: Sequence[Cell]
    widths: Sequence[float]
    rows: Iterable[Sequence[Cell]]  # past Excel's limit, they go on in a further worksheet
    frozen: int = 0  # columns that stay in view, with the header
    filtered: bool = True
    bounded: tuple[int, int] | None = None  # a column that takes numbers from 0 up to those in another


def write_workbook(path: Path, worksheets: Iterable[Worksheet]) -> None:
    styles: dict[Style, int] = {Style(): 0}
    names: list[str] = []
    filters: list[str] = []
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for sheet in worksheets:
            if len(sheet.header) > MOST_COLUMNS:
                raise GraderError(
                    f"{path.name}: Excel holds {MOST_COLUMNS:,} columns. Split the exam into smaller ones."
                )
            for page, rows in enumerate(_pages(iter(sheet.rows)), 1):
                names.append(sheet.name if page == 1 else f"{sheet.name} {page}")
                with archive.open(f"xl/worksheets/sheet{len(names)}.xml", "w") as file:
                    last = _write_sheet(file, sheet, rows, styles)
                if sheet.filtered:
                    filters.append(
                        f'<definedName name="_xlnm._FilterDatabase" localSheetId="{len(names) - 1}" hidden="1">'
                        f"'{_escaped(names[-1])}'!$A$1:${column_letters(len(sheet.header) - 1)}${last}</definedName>"
                    )
        for name, text in _other_members(names, filters, list(styles)).items():
            with archive.open(name, "w") as file:
                file.write((_XML + text).encode())


def _pages(rows: Iterator[Sequence[Cell]]) -> Iterator[Iterable[Sequence[Cell]]]:
    yield islice(rows, MOST_ROWS - 1)
    for first in rows:
        yield chain([first], islice(rows, MOST_ROWS - 2))


def _escaped(text: str) -> str:
    if len(text) > MOST_CHARACTERS // 2 and len(units := text.encode("utf-16-le", "replace")) > 2 * MOST_CHARACTERS:
        note = " … (cut short: the whole text is in results.json)"
        text = units[: 2 * (MOST_CHARACTERS - len(note))].decode("utf-16-le", "ignore") + note
    return _SPECIAL.sub(_escape, text)


def _escape(match: re.Match[str]) -> str:
    # XML cannot hold a control character; Unicode has a picture of each.
    return _ENTITIES.get(match[0]) or (chr(0x2400 + ord(match[0])) if match[0] < " " else "\ufffd")


def _write_sheet(file: IO[bytes], sheet: Worksheet, rows: Iterable[Sequence[Cell]], styles: dict[Style, int]) -> str:
    """Returns the number of the last row."""
    letters = [column_letters(column) for column in range(len(sheet.header))]
    split, pane = (f'xSplit="{sheet.frozen}" ', "bottomRight") if sheet.frozen else ("", "bottomLeft")
    widths = "".join(f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(sheet.widths, 1))
    file.write(
        f'{_XML}<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="{sum(sheet.widths) < _WIDEST_PAGE:d}"/></sheetPr>'
        f'<sheetViews><sheetView workbookViewId="0"><pane {split}ySplit="1" '
        f'topLeftCell="{column_letters(sheet.frozen)}2" activePane="{pane}" state="frozen"/></sheetView></sheetViews>'
        f'<sheetFormatPr defaultRowHeight="15"/><cols>{widths}</cols><sheetData>'.encode()
    )
    last = "1"
    for last, row in zip(map(str, count(1)), chain([sheet.header], rows), strict=False):
        cells = [f'<row r="{last}">']
        for letter, (value, style) in zip(letters, row, strict=True):
            start = f'<c r="{letter}{last}" s="{styles.setdefault(style, len(styles))}"'
            if value is None or value == "":
                cells.append(f"{start}/>")
            elif isinstance(value, str):
                cells.append(f'{start} t="inlineStr"><is><t xml:space="preserve">{_escaped(value)}</t></is></c>')
            else:
                cells.append(f"{start}><v>{value:.10g}</v></c>")
        cells.append("</row>")
        file.write("".join(cells).encode())
    end = "</sheetData>"
    if sheet.filtered:
        end += f'<autoFilter ref="A1:{letters[-1]}{last}"/>'
    if sheet.bounded and last != "1":
        entered, most = (letters[column] for column in sheet.bounded)
        end += (
            '<dataValidations count="1"><dataValidation type="decimal" allowBlank="1" showErrorMessage="1" '
            f'errorStyle="warning" error="Enter a number from 0 to the maximum." sqref="{entered}2:{entered}{last}">'
            f"<formula1>0</formula1><formula2>{most}2</formula2></dataValidation></dataValidations>"
        )
    # Ids and answers are text on purpose, so Excel is told not to flag each one.
    ignored = f'<ignoredErrors><ignoredError sqref="A1:{letters[-1]}{last}" numberStoredAsText="1"/></ignoredErrors>'
    file.write(f'{end}<pageSetup orientation="landscape" fitToHeight="0"/>{ignored}</worksheet>'.encode())
    return last


def _other_members(names: Sequence[str], filters: Sequence[str], styles: Sequence[Style]) -> dict[str, str]:
    parts = [(f"worksheets/sheet{n}.xml", "worksheet") for n in range(1, len(names) + 1)] + [("styles.xml", "styles")]
    types = "".join(f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>' for part, kind in parts)
    sheets = "".join(f'<sheet name="{_escaped(name)}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(names, 1))
    defined = f"<definedNames>{''.join(filters)}</definedNames>" if filters else ""
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>{types}</Types>',
        "_rels/.rels": _relationships([("xl/workbook.xml", "officeDocument")]),
        "xl/_rels/workbook.xml.rels": _relationships(parts),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{sheets}</sheets>{defined}</workbook>",
        "xl/styles.xml": _style_sheet(styles),
    }


def _relationships(parts: Sequence[tuple[str, str]]) -> str:
    lines = (
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{part}"/>'
        for n, (part, kind) in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(lines)}</Relationships>'


def _style_sheet(styles: Sequence[Style]) -> str:
    colours = list(dict.fromkeys(style.fill for style in styles if style.fill))
    font = '<sz val="11"/><name val="Calibri"/>'
    fills = "".join(
        f'<fill><patternFill patternType="solid"><fgColor rgb="FF{c}"/></patternFill></fill>' for c in colours
    )
    # A fill hides the grid, so filled cells draw their own.
    grid = "".join(f'<{s} style="thin"><color rgb="FFD0D0D0"/></{s}>' for s in ("left", "right", "top", "bottom"))
    formats = "".join(
        f'<xf numFmtId="{49 if style.text else 0}" fontId="{style.bold:d}" '
        f'fillId="{colours.index(style.fill) + 2 if style.fill else 0}" borderId="{bool(style.fill):d}" xfId="0" '
        'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">'
        f'<alignment horizontal="{"center" if style.centred else "general"}" vertical="top" wrapText="{style.wrap:d}"/>'
        "</xf>"
        for style in styles
    )
    return (
        f'<styleSheet {_MAIN}><fonts count="2"><font>{font}</font><font><b/>{font}</font></fonts>'
        f'<fills count="{len(colours) + 2}"><fill><patternFill patternType="none"/></fill>'
        f'<fill><patternFill patternType="gray125"/></fill>{fills}</fills>'
        f'<borders count="2"><border/><border>{grid}</border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f'<cellXfs count="{len(styles)}">{formats}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )
