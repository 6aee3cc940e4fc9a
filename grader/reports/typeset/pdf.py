"""The Typst compiler: one per process, as finding the machine's fonts is slow."""

import threading
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from grader.reports.typeset.theme import BUILT_IN
from grader.reports.typeset.typst_markup import typst_string

if TYPE_CHECKING:
    import typst

MAIN = "main.typ"
_IN_USE = threading.Lock()


@cache
def _compiler() -> "typst.Compiler":
    import typst

    # With our own folder as its root, a template can read only what the theme hands it.
    return typst.Compiler(root=BUILT_IN, font_paths=typst.Fonts())


def compile_pdf(source: str, files: Mapping[str, bytes] | None = None, **options: Any) -> bytes:
    """`files` are what the source may import or show. Raises typst.TypstError."""
    sources: Any = {**(files or {}), MAIN: source.encode()}
    with _IN_USE:
        pdf = _compiler().compile(sources, format="pdf", **options)
    assert isinstance(pdf, bytes)
    return pdf


def without_font(texts: Iterable[str]) -> str:
    """The characters of these texts that no font on this machine can show."""
    unusual = {character for text in texts if not text.isascii() for character in text if character > "\u017f"}
    visible = (character for character in sorted(unusual) if unicodedata.category(character)[0] in "LNPS")
    return "".join(character for character in visible if not _has_font(character))


@cache
def _has_font(character: str) -> bool:
    import typst

    # Typst draws a blank box without a word, but refuses to do so in an archival PDF.
    try:
        compile_pdf(f"#{typst_string(character)}", pdf_standards="a-2b", timestamp=0)
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True
