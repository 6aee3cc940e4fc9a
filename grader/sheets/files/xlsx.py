"""Excel workbooks, read from their XML.

calamine drops what decides a mark: error cells, percent and zero-padded formats, and superscripts. openpyxl keeps
them, but is slow to import and must read a sheet twice to give both a formula and its value.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from grader.sheets.cells import Moment, Row, error_cell
from grader.sheets.files.excel_values import NumberFormat, number_cell, number_format
from grader.sheets.files.formulas import computed
from grader.sheets.files.limits import MOST_COLUMNS, too_large
from grader.sheets.raised import Level, flatten

_ESCAPED = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
_LEVELS = {"superscript": Level.RAISED, "subscript": Level.LOWERED}


@dataclass(frozen=True)
class _Book:
    ns: str  # which differs in "strict" workbooks
    strings: list[str]
    formats: dict[str, NumberFormat]  # by style number
    from_1904: bool
    uncalculated: bool  # written by a program that saves 0 for every formula


def read_xlsx(archive: ZipFile) -> Iterator[tuple[str, bool, Iterator[Row]]]:
    """Each worksheet's name, whether it is hidden, and its rows."""
    main = next(path for kind, path in _related(archive, "").values() if kind == "officeDocument")
    related = _related(archive, main)
    by_kind = dict(related.values())
    root = fromstring(archive.read(main))
    ns = root.tag.removesuffix("workbook")
    book = _Book(
        ns,
        [_text(item, ns) for item in _elements(archive, by_kind.get("sharedStrings"), f"{ns}si")],
        _formats(fromstring(archive.read(by_kind["styles"]))) if "styles" in by_kind else {},
        any(e.get("date1904") in ("1", "true") for e in root.iterfind("{*}workbookPr")),
        any(e.get("fullCalcOnLoad") in ("1", "true") for e in root.iterfind("{*}calcPr")),
    )
    for sheet in root.iterfind("{*}sheets/{*}sheet"):
        kind, path = related[next(value for key, value in sheet.items() if key.endswith("}id"))]
        if kind == "worksheet":
            yield sheet.get("name", ""), sheet.get("state", "visible") != "visible", _rows(archive, path, book)


def _related(archive: ZipFile, member: str) -> dict[str, tuple[str, str]]:
    folder, name = posixpath.split(member)
    members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    found = {}
    for link in fromstring(archive.read(members[posixpath.join(folder, "_rels", f"{name}.rels").lower()])):
        target = posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/").lower()
        if target in members:
            found[link.attrib["Id"]] = (link.attrib["Type"].rpartition("/")[2], members[target])
    return found


def _elements(archive: ZipFile, member: str | None, tag: str) -> Iterator[Element]:
    if member:
        with archive.open(member) as file:
            for _, element in iterparse(file):
                if element.tag == tag:
                    yield element
                    element.clear()


def _formats(styles: Element) -> dict[str, NumberFormat]:
    codes = {int(e.attrib["numFmtId"]): e.get("formatCode") for e in styles.iterfind("{*}numFmts/{*}numFmt")}
    ids = (int(e.get("numFmtId", 0)) for e in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(style): number_format(id_, codes.get(id_)) for style, id_ in enumerate(ids)}


def _text(item: Element, ns: str) -> str:
    text = item.findtext(f"{ns}t") or ""
    if runs := item.findall(f"{ns}r"):
        text += flatten((run.findtext(f"{ns}t") or "", _level(run)) for run in runs)
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _level(run: Element) -> Level:
    align = run.find("{*}rPr/{*}vertAlign")
    return Level.LINE if align is None else _LEVELS.get(align.get("val", ""), Level.LINE)


@cache
def _column(letters: str) -> int:
    index = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()))) - 1
    if not 0 <= index < MOST_COLUMNS:
        raise too_large(MOST_COLUMNS, "columns")
    return index


def _rows(archive: ZipFile, member: str, book: _Book) -> Iterator[Row]:
    number = 0
    value_tag, formula_tag = f"{book.ns}v", f"{book.ns}f"
    for row in _elements(archive, member, f"{book.ns}row"):
        number = int(row.get("r", number + 1))
        cells: list[str] = []
        column = -1
        for cell in row:
            place = cell.get("r")
            column = _column(place.rstrip("0123456789")) if place else column + 1
            saved = cell.findtext(value_tag)
            text = _value(cell, saved, book)
            if (formula := cell.findtext(formula_tag)) is not None:
                text = computed(f"={formula}", None if book.uncalculated and saved == "0" else text)
            if text:
                cells += [""] * (column - len(cells))
                cells.append(text)
        yield Row(number, cells)


def _value(cell: Element, saved: str | None, book: _Book) -> str | None:
    kind = cell.get("t", "n")
    if kind == "inlineStr" and (item := cell.find(f"{book.ns}is")) is not None:
        return _text(item, book.ns)
    if not saved:
        return saved if kind == "str" else None
    match kind:
        case "s":
            return book.strings[int(saved)]
        case "n":
            return number_cell(float(saved), book.formats.get(cell.get("s", "0")) or NumberFormat(), book.from_1904)
        case "b":
            return "TRUE" if saved in ("1", "true") else "FALSE"
        case "e":
            return error_cell(saved)
        case "d":
            return Moment(saved.replace("T", " "))
    return saved
