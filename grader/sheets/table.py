"""Any spreadsheet as rows of text. The kind of file is told by its content, never by its name."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

from grader.errors import GraderError
from grader.sheets.cells import Row
from grader.sheets.files.delimited import Dialect, read_delimited
from grader.sheets.files.encoding import decode
from grader.sheets.files.limits import MOST_BYTES, MOST_UNPACKED, Unreadable, squared, too_large

__all__ = ["Row", "Table", "read_tables"]

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_HEADER_WITHIN = 30


@dataclass(frozen=True)
class Table:
    path: Path
    name: str  # the worksheet's; empty for a text file
    rows: Sequence[Row]  # those that hold anything, all of one length
    hidden: bool = False
    dialect: Dialect | None = None  # of a text file
    warnings: tuple[str, ...] = ()

    @property
    def where(self) -> str:
        return f"{self.path}, worksheet {self.name}" if self.name else str(self.path)

    @property
    def header_rows(self) -> range:
        """Where in `rows` a header may stand, under any titles."""
        return range(min(len(self.rows), _HEADER_WITHIN))


def read_tables(path: Path, what: str = "answer sheet", encoding: str | None = None) -> list[Table]:
    """A table for each worksheet that holds anything; at least one. `what` names the file in errors."""
    try:
        with path.open("rb") as file:
            if path.stat().st_size > MOST_BYTES:
                raise too_large(MOST_BYTES, "bytes")
            data = file.read(MOST_BYTES)
        tables = [table for table in _tables(path, data, encoding) if table.rows]
    except OSError as error:
        cure = "Close it if it is open in Excel." if isinstance(error, PermissionError) else "Check the path."
        raise GraderError(f"{path}: the {what} cannot be opened ({error.strerror}). {cure}") from None
    except Unreadable as error:
        raise GraderError(f"{path}: the {what} cannot be read: {error}") from None
    if not tables:
        raise GraderError(f"{path}: the {what} is empty. Check that it was saved, or download it again.")
    return tables


def _tables(path: Path, data: bytes, encoding: str | None) -> list[Table]:
    if not data.startswith((_ZIP, _OLE)):
        return [_text_table(path, data, encoding)]
    try:
        if data.startswith(_ZIP):
            return _zipped(path, ZipFile(io.BytesIO(data)), encoding)
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise Unreadable("it is protected by a password. Open it and save a copy without one.")
        from grader.sheets.files.xls import read_xls

        return _worksheets(path, read_xls(data))
    except (Unreadable, ImportError):
        raise
    except Exception as error:  # damage shows as almost any exception of zipfile, zlib, expat or xlrd
        raise Unreadable(
            "it is damaged, protected or not a spreadsheet. Download it again, or save it as xlsx or CSV."
        ) from error


def _text_table(path: Path, data: bytes, encoding: str | None) -> Table:
    decoded = decode(data, encoding)
    rows, dialect = read_delimited(decoded.text, decoded.encoding)
    warnings = (f"{path}: {decoded.warning}",) if decoded.warning else ()
    return Table(path, "", squared(rows), dialect=dialect, warnings=warnings)


def _zipped(path: Path, archive: ZipFile, encoding: str | None) -> list[Table]:
    # zipfile stops at each member's declared size, so the sum is a true bound.
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED:
        raise too_large(MOST_UNPACKED, "bytes unpacked")
    names = [name for name in archive.namelist() if not name.startswith("__MACOSX/") and not name.endswith("/")]
    if "content.xml" in names:
        from grader.sheets.files.ods import read_ods

        return _worksheets(path, read_ods(archive))
    if "[Content_Types].xml" in names:
        from grader.sheets.files.xlsx import read_xlsx

        return _worksheets(path, read_xlsx(archive))
    if len(names) == 1 and names[0].lower().endswith((".csv", ".tsv", ".txt")):  # as Google Forms and Qualtrics send it
        if archive.getinfo(names[0]).file_size > MOST_BYTES:
            raise too_large(MOST_BYTES, "bytes")
        return [_text_table(path, archive.read(names[0]), encoding)]
    raise Unreadable("it is a zip of other files. Unpack it and name the spreadsheet, or save it as xlsx or CSV.")


def _worksheets(path: Path, sheets: Iterable[tuple[str, bool, Iterable[Row]]]) -> list[Table]:
    return [Table(path, name, squared(rows), hidden) for name, hidden, rows in sheets]
