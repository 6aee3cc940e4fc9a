"""Reading the text files that a lecturer writes: rubrics and the files beside them."""

import codecs
from pathlib import Path

from grader.errors import GraderError


def read_text(path: Path, what: str, limit: int) -> str:
    """The text of a UTF-8 or UTF-16 file, with \\n for every line ending. `what` names it in errors."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise GraderError(f"{path}: the {what} cannot be opened ({error.strerror}). Check the path.") from None
    if len(data) > limit:
        raise GraderError(f"{path}: a {what} may hold at most {limit:,} bytes. Check that this is the right file.")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise GraderError(f"{path}: this is an Office file, but a {what} is plain text. Check the order of the files.")
    try:
        text = data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise GraderError(f"{path}:{line}: this line is not UTF-8. Save the {what} with the UTF-8 encoding.") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
