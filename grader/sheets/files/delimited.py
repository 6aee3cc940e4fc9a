"""CSV and its kin, with any of the usual separators."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from grader.sheets.cells import Row
from grader.sheets.files.limits import MOST_BYTES, MOST_ROWS, Unreadable, too_large

_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_DECLARED = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t]*\s*', re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


@dataclass(frozen=True)
class Dialect:
    """Enough to write a file again as it came."""

    encoding: str = "utf-8-sig"
    delimiter: str = ","
    quote_all: bool = False
    newline: str = "\r\n"


def read_delimited(text: str, encoding: str) -> tuple[Iterator[Row], Dialect]:
    binary = len(re.findall(r"[\0-\x08\x0e-\x19]", text[:2000])) > max(3, len(text[:2000]) // 50)
    if binary or re.match(r'%PDF-|\s*(?:<(?:\?xml|!doctype|html|table)|[{\[]\s*[{"])', text, re.IGNORECASE):
        raise Unreadable("this is not a spreadsheet. Save or download it as CSV or xlsx.")
    if max(text.count("\n"), text.count("\r")) > 10 * MOST_ROWS:
        raise too_large(MOST_ROWS, "rows")
    csv.field_size_limit(MOST_BYTES)
    lines = _LINE.findall(text.replace("\0", "").rstrip("\x1a"))
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        delimiter, lines = declared[1], lines[1:]
    else:
        delimiter = max(",;\t|", key=lambda candidate: _evenness(lines[:300], candidate))
    filled = (cells for cells in csv.reader(lines, delimiter=delimiter) if any(cells))
    if len(lines) > MOST_ROWS and any(islice(filled, MOST_ROWS, None)):  # much sooner than `squared` would tell
        raise too_large(MOST_ROWS, "rows")
    first = lines[0] if lines else ""
    quote_all = all(cell.startswith('"') for cell in first.split(delimiter))
    dialect = Dialect(encoding, delimiter, quote_all, "\r\n" if first.endswith("\r\n") else "\n")
    return _rows(lines, delimiter), dialect


def _evenness(lines: list[str], delimiter: str) -> tuple[float, int]:
    """How well a separator cuts the lines into rows of one length. Decimal commas fail in the header."""
    lengths = [len(row) for row in csv.reader(lines, delimiter=delimiter) if row]
    widths = Counter(length for length in lengths if length > 1)
    width, rows = widths.most_common(1)[0] if widths else (0, 0)
    return (widths.total() + rows) / max(len(lengths), 1), width


def _rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    # A space after each separator, as in a file typed by hand, must not hide a quote.
    padded = bool(lines) and lines[0].count(delimiter) == lines[0].count(delimiter + " ") > 0
    done = number = width = 0
    while done < len(lines):
        start, rest = done, map(lines.__getitem__, range(done, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, strict=True, skipinitialspace=padded)
        try:
            for cells in reader:
                if '="' in lines[done]:  # `="007"` is how some systems make Excel keep zeros
                    cells = [m[1] if (m := _KEPT_AS_TEXT.fullmatch(cell)) else cell for cell in cells]
                done, number, width = start + reader.line_num, number + 1, len(cells) or width
                yield Row(number, cells, len(cells))
        except csv.Error:
            cells = _with_stray_quotes(lines[done], delimiter, width, done + 1)
            done, number = done + 1, number + 1
            yield Row(number, cells, len(cells))


def _with_stray_quotes(line: str, delimiter: str, width: int, number: int) -> list[str]:
    """A line such as `7,"steady" state,5`, written by something that does not quote."""
    if line.count('"') % 2 == 0:
        bare = line.rstrip("\r\n").split(delimiter)
        if len(bare) == width and not any(re.fullmatch(r'\s*".*"\s*', cell) for cell in bare):
            return bare
        lenient = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        if len(lenient) == width or not width:
            return lenient
    raise Unreadable(
        f'line {number} opens a quote (") that is not closed, so its cells cannot be told apart. '
        "The file may be cut short: download it again, or mend that line."
    )
