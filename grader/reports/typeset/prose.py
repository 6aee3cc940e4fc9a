"""The lecturer's text, with its `$...$` maths and its `{{L}}` placeholders. Never give it a student's text."""

import re
from collections.abc import Iterator, Mapping

from grader.notation.tree import Unreadable
from grader.reports.typeset.boxes import Box, Prose
from grader.reports.typeset.quantities import AS_GIVEN, quantity
from grader.reports.typeset.written_maths import written_maths
from grader.rubric.exam import Question
from grader.rubric.questions import PLACEHOLDER
from grader.solver.function import Impossible

_MATHS = re.compile(
    r"\\\$"
    r"|\$\$(?P<display>[^$]{1,2000})\$\$|\\\((?P<round>.{1,2000}?)\\\)|\\\[(?P<square>.{1,2000}?)\\\]"
    r"|(?<![0-9])\$(?P<inline>(?:\\.|[^$\\]){1,2000})\$(?![0-9])",
    re.DOTALL,
)
_SURELY_MATHS = re.compile(r"[\\^_=<>]")
_LIKE_A_PRICE = re.compile(r"^\s|\s$|^[0-9/)].*\s\(?[A-Za-z]{2,}\s|^[/),.]", re.DOTALL)
_SOFT_BREAK = re.compile(r"(?<!\n)\n(?!\n|\s*(?:[-*•]|\(?\w{1,3}[.)])\s)")


def prose(text: str, question: Question | None = None, givens: Mapping[str, float] | None = None) -> Prose:
    """Maths that cannot be read stays as it was typed. `givens` are one student's own, in SI."""
    # YAML's `|` keeps the author's line ends, of which only paragraphs and lists are meant.
    text = _SOFT_BREAK.sub(" ", text.strip()) if question else text.strip()
    values = dict(_values(text, question, givens or {})) if question else {}
    pieces: list[str | Box] = []
    done = at = 0
    while found := _MATHS.search(text, at):
        piece = _piece(found, values)
        if piece is None:
            at = found.start() + 1
            continue
        pieces += [*_filled(text[done : found.start()], values), piece]
        done = at = found.end()
    return Prose(tuple(piece for piece in (*pieces, *_filled(text[done:], values)) if piece))


def _piece(found: re.Match[str], values: Mapping[str, Box]) -> str | Box | None:
    if found.lastgroup is None:
        return "$"
    inside = found[found.lastgroup]
    if found.lastgroup == "inline" and _LIKE_A_PRICE.search(inside):
        wordy = re.search(r"(?<![\\{])\b[A-Za-z]{2,}\s+[A-Za-z]{2,}\b", inside)
        if wordy or not _SURELY_MATHS.search(PLACEHOLDER.sub("", inside)):
            return None
    try:
        return written_maths(inside.strip(), values)
    except Unreadable:
        return None if PLACEHOLDER.search(inside) else found[0]


def _filled(text: str, values: Mapping[str, Box]) -> Iterator[str | Box]:
    done = 0
    for found in PLACEHOLDER.finditer(text):
        if found[1] in values:
            yield from (text[done : found.start()], values[found[1]])
            done = found.end()
    yield text[done:]


def _values(text: str, question: Question, givens: Mapping[str, float]) -> Iterator[tuple[str, Box]]:
    graph = question.graph.with_givens(givens)
    for name in PLACEHOLDER.findall(text):
        if name in question.units:
            try:
                yield name, quantity(graph.value(name), question.units[name], AS_GIVEN if name in graph.givens else 4)
            except Impossible:
                continue


def heading_of(question: Question) -> str:
    """Its title, or else its id. Its place in the rubric may not be its number on the exam paper."""
    numbered = re.fullmatch(r"(?:[qQ](?:uestion)?[-_ ]?)?([0-9].*)", question.id)
    return question.title or f"Question {numbered[1] if numbered else question.id}"
