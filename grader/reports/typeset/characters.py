"""Characters that a page cannot hold as they are."""

import re
import unicodedata

# Control codes, lone surrogates, non-characters, and the overrides that would turn the text after them round.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff\u202a-\u202e\u2066-\u2069]"
)


def printable(text: str) -> str:
    """The text with each such character spelt out, as `\\x1b`."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], re.sub("\r\n?|[\u2028\u2029]", "\n", text))


def turned_back(text: str) -> str:
    """After right-to-left text, a mark that keeps a following number or bracket from being drawn into it."""
    return text + "\u200e" * any(unicodedata.bidirectional(character) in ("R", "AL") for character in text)
