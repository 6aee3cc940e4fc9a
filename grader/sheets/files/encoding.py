"""Bytes to text, in whatever encoding a spreadsheet was saved."""

import codecs
import re
from typing import NamedTuple

from grader.sheets.files.limits import Unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = re.compile("[\udc80-\udcff]")
_WESTERN = {"cp1252": "Windows Western", "mac-roman": "Mac Roman", "cp850": "DOS Western"}
# Where letters and signs stand in names and units: `Brühl`, `Émile`, `25 °C`, `m²`, `5 µm`, `O’Neil`.
_LIKELY = re.compile(r"(?<=[A-Za-z])[à-öø-ÿßšž]|\b[À-ÖØ-Ý](?=[a-z])|°(?=[ CF])|(?<=[a-z])[²³’·]|µ(?=[a-z])|(?<=\d)[°×]")
_CURE = "Name its encoding with --encoding (such as cp1250 or gbk), or save it as CSV UTF-8."


class Decoded(NamedTuple):
    text: str
    encoding: str  # writes the text back in the same form
    warning: str = ""


def decode(data: bytes, named: str | None) -> Decoded:
    """What the file shows of itself wins, then the encoding that the user names; a guess comes with a warning."""
    try:
        "".encode(named or "utf-8")
    except LookupError:
        raise Unreadable(f"`{named}` is not an encoding. {_CURE}") from None
    shown = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    for encoding in filter(None, [shown] if shown else ["utf-8", named]):
        try:
            return Decoded(data.decode(encoding).lstrip("\ufeff"), encoding)
        except UnicodeDecodeError as error:
            if encoding == named or not encoding.startswith("utf-8"):
                line = data[: error.start].count(b"\n") + 1
                raise Unreadable(f"line {line} is not valid {encoding}, so the file may be damaged. {_CURE}") from None
    return _guessed(data.removeprefix(codecs.BOM_UTF8), shown)


def _unmarked_utf16(data: bytes) -> str | None:
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    return None if abs(even - odd) * 4 <= len(start) else "utf-16-be" if even > odd else "utf-16-le"


def _guessed(data: bytes, marked: str | None) -> Decoded:
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    first = next(_STRAY.finditer(text)).start()
    line = text.count("\n", 0, first)
    if marked or len(text) - len(text.encode("ascii", "ignore")) >= 2 * strays:  # UTF-8, with something pasted in
        name, encoding = "cp1252", marked or "utf-8"
        text = _STRAY.sub(lambda m: bytes([ord(m[0]) - 0xDC00]).decode(name, "replace"), text)
    else:
        # Windows leaves five bytes unused; the other two can write any byte back as it came.
        pages = [page for page in _WESTERN if page != "cp1252" or not re.search(b"[\x81\x8d\x8f\x90\x9d]", data)]
        name = encoding = max(pages, key=lambda n: len(_LIKELY.findall(data[:1_000_000].decode(n))))
        text = data.decode(name)
    sample = text[max(first - 20, 0) : first].rpartition("\n")[2] + text[first : first + 20].splitlines()[0]
    warning = (
        f"line {line + 1} is not UTF-8, and was read as {_WESTERN[name]} ({name}): `{sample}`. Is that wrong? {_CURE}"
    )
    return Decoded(text, encoding, warning)
