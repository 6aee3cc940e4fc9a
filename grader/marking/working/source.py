"""A working as plain text in which every character remembers where the student wrote it."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.notation.plain import to_plain
from grader.sheets.html_text import html_to_text

Span = tuple[int, int]

_BLOCK = "p|div|li|ul|ol|tr|table|blockquote|pre|hr|br|h[1-6]"
_HTML = re.compile(
    r"<(?P<whole>sub|sup|s|del|strike|math|script|style)(?:\s[^<>]*+)?>(?:(?!<(?P=whole)>).){0,3000}?</(?P=whole)>"
    r"|<(?P<struck>\w+)\s[^<>]{0,200}?line-through[^<>]*+>.{0,3000}?</(?P=struck)>"
    rf"|</?(?:(?P<block>{_BLOCK})|(?P<cell>t[dh])|[a-z]+)(?:\s[^<>]*+)?/?>|&#?\w{{1,10}};",
    re.IGNORECASE | re.DOTALL,
)
_BRACED = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\}"
_STRUCK = re.compile(
    rf"\[struck out: ([^\]]{{0,2000}}+)\]|~~([^~\n]++)~~|\\(?:[xb]?cancel|[sx]out|st) ?({_BRACED})"
    r"|((?:.[\u0335\u0336])+)"
)
_DOLLARS = re.compile(r"\$\$|(?<![\\0-9])\$((?:\\.|[^$\\\n])++)\$(?![0-9])")
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"(?:\\q?quad *|\t| {3})\(\d+(?:\.\d+)?\)(?= *(?:\n|$|\\[]\\e]))|\\(?:tag|overset) ?\{[^{}]*\}", " "),
        (r"\r\n?|\\\\(?:\[\w+\])?|\\newline\b|\\item\b|[\v\f\x85\u2028\u2029]", "\n"),
        (r"\\(?:begin ?\{array\} ?\{[lcr|]*\}|(?:begin|end) ?\{[a-z]+\*?\}|[()\[\]]|q?quad\b)|&(?=[=\\])", " "),
        (r"\\[Ll]eftarrow\b|[←⇐]|<-+(?= ?[^\W\d]|$)", ", "),
        (r"\\checkmark\b|(?<=[\w}])~(?=[^\W\d]|[\\°])", " "),
        (r"\\ll\b|≪|<<", "<"),
        (r"\\gg\b|≫|>>", ">"),
        (r"(?<![\w)*])\*\*(?=\S)|(?<=\S)\*\*(?![\w(*]|-\d)|`", ""),
    )
]
_SUBSCRIPT = re.compile(rf"_{_BRACED}")
_IN_SUBSCRIPT = re.compile(r" *(?:\\(?:rightarrow|to)\b|[-→]) *")
_PIECE = re.compile(r"\\[A-Za-z]+|\\.|[^\\{}\s=;.,]+|[^\S\n]+|.", re.DOTALL)
# These need what follows them, even after a space.
_OPEN_ENDED = re.compile(r"\\(?:Delta|(?:up)?mu|circ|d?dot|bar|hat|sqrt|[dt]?frac|left|right|text|mathrm)|.*[_^°]")
_NEEDS_CONVERSION = re.compile(r"[^ -~]|[\\{^]")


class Source(NamedTuple):
    text: str
    starts: Sequence[int]  # for each character, in the working as given
    ends: Sequence[int]

    def span(self, start: int, end: int) -> Span:
        return self.starts[start], self.ends[end - 1]

    def edited(self, edits: Iterable[tuple[int, int, str]]) -> "Source":
        """With each (start, end, new text), in order. New text points to all that it replaces."""
        texts: list[str] = []
        starts: list[int] = []
        ends: list[int] = []
        at = 0
        for start, end, new in edits:
            texts += [self.text[at:start], new]
            starts += [*self.starts[at:start], *[self.starts[start]] * len(new)]
            ends += [*self.ends[at:start], *[self.ends[end - 1]] * len(new)]
            at = end
        if not at:
            return self
        return Source("".join(texts) + self.text[at:], [*starts, *self.starts[at:]], [*ends, *self.ends[at:]])

    def sub(self, pattern: re.Pattern[str], new: str | Callable[[re.Match[str]], str]) -> "Source":
        found = pattern.finditer(self.text)
        return self.edited((*match.span(), new if isinstance(new, str) else new(match)) for match in found)


class Cleaned(NamedTuple):
    standing: Source  # without HTML, and without what is crossed out
    struck: tuple[str, ...]


def cleaned(working: str) -> Cleaned:
    source = Source(working, range(len(working)), range(1, len(working) + 1)).sub(_HTML, _from_html)
    struck = tuple(re.sub("[\u0335\u0336]", "", match[match.lastindex or 0]) for match in _STRUCK.finditer(source.text))
    return Cleaned(source.sub(_STRUCK, " ") if struck else source, struck)


def plain(source: Source) -> Source:
    """In the spelling of `to_plain`. Raises Unreadable for braces nested past the limit."""
    source = source.edited(_dollars(source.text))
    for pattern, new in _REWRITES:
        source = source.sub(pattern, new)
    source = source.sub(_SUBSCRIPT, lambda match: _IN_SUBSCRIPT.sub(",", match[0]))
    text = source.text
    words = ((start, end, text[start:end]) for start, end in _words(text))
    source = source.edited((start, end, _plain(word)) for start, end, word in words if _NEEDS_CONVERSION.search(word))
    return source.sub(re.compile(r"[^\S\n]{2,}|[^\S \n]"), " ")


def _from_html(match: re.Match[str]) -> str:
    text = html_to_text(match[0])
    if match[0][0] == "&":
        return str(text) or " "
    if not text and (match["block"] or match["cell"]):
        return "\n" if match["block"] else " "
    return str(text)


def _dollars(text: str) -> Iterator[tuple[int, int, str]]:
    for match in _DOLLARS.finditer(text):
        start, end = match.span()
        yield from [(start, start + 1, " "), (end - 1, end, " ")] if match[1] else [(start, end, "\n")]


def _words(text: str) -> Iterator[Span]:
    """The shortest stretches that can be converted alone, so that spans stay exact."""
    start, depth, previous = 0, 0, ""
    for match in _PIECE.finditer(text):
        piece = match[0]
        depth = max(depth + (piece == "{") - (piece == "}"), 0)
        following = text[match.end() : match.end() + 1]
        gap = piece.isspace() and not _OPEN_ENDED.fullmatch(previous) and following not in ("{", "^")
        stop = piece in "=;" or (piece in ".," and not following.strip() and not previous.startswith("\\"))
        if piece == "\n" or (not depth and (gap or stop)):
            yield start, match.start()
            start, depth = match.end(), 0
        previous = piece
    yield start, len(text)


@lru_cache(maxsize=4096)
def _plain(word: str) -> str:
    # Guards keep the space that `\,` or `\text{ m}` puts at an edge.
    return to_plain(f";{word};").removeprefix(";").removesuffix(";")
