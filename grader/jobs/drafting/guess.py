"""What kind of part a column of answers suggests. Only the form of the answers is used, never which is right."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum

from grader.notation.blank import is_no_answer
from grader.notation.measure import NO_UNIT
from grader.notation.plain import to_plain
from grader.notation.quantity import read_quantity
from grader.notation.ticks import comparable
from grader.notation.tree import Unreadable
from grader.notation.units import doubt_about, parse_unit

_SAMPLE = 300
_MOST_OPTIONS = 8
_LETTERS = re.compile(r"\(?[a-h][).]?(?: ?(?:[,;]|and) ?\(?[a-h][).]?)*|\(?[a-h][).] \S.*", re.IGNORECASE)
_NUMBER_FIRST = re.compile(r"(?:[^=]{1,20}[=≈<>] ?)?(?:about |[≈~] ?)?[-+]?[.,]?\d")
# What follows a number here is a factor of a formula, though it may spell a unit: 2*h*L.
_TIMES_A_SYMBOL = re.compile(r"(?:[^=]{1,20}= ?)?-?[\d.]+ ?[*/] ?\(?[^\W\d]")
_OPERATOR = re.compile(r"[*/^=<>+(]|\w ?- ?\w")
_PROSE = re.compile(r"[^\W\d_]{3,} [^\W\d_]{2,}")
# An ambiguous spelling that a rubric may not use, with what it means in an answer.
_USUALLY = {"C": "degC", "F": "degF", "°C": "degC", "°F": "degF", "%": "percent", "W/mK": "W/(m*K)"}


class Asks(StrEnum):
    """All but the last are keys of a part."""

    VALUE = "value"
    EXPRESSION = "expression"
    CHOICE = "choice"
    TEXT = "text"
    WORKING = "working"


@dataclass(frozen=True)
class Guess:
    asks: Asks
    answers: int  # how many it rests on
    unit: str = ""
    options: tuple[str, ...] = ()  # in alphabetical order; none where students answered with letters


def guess(cells: Iterable[str], stated_unit: str = "") -> Guess:
    """`stated_unit` is the one in the column's header, or in the column beside it."""
    answers = [cell.strip()[:2000] for cell in cells if not is_no_answer(cell)]
    sample = answers[:_SAMPLE]
    forms = Counter(map(_form, sample))
    asks = forms.most_common(1)[0][0] if forms else Asks.VALUE
    if stated_unit or asks is Asks.VALUE:
        units = Counter(filter(None, (_unit_in(answer) for answer in sample)))
        usual = units.most_common(1)[0][0] if units else ""
        return Guess(Asks.VALUE, len(answers), _spelt(stated_unit) or usual)
    # As the marker compares them, each in its commonest spelling.
    distinct = {_plain(answer).casefold(): answer for answer, _ in reversed(Counter(answers).most_common(_SAMPLE))}
    # People who write their own words seldom write the same ones.
    repeated = len(distinct) <= min(_MOST_OPTIONS, 0.7 * len(answers)) or all(" " not in text for text in distinct)
    if asks is Asks.TEXT and repeated and len(distinct) <= _MOST_OPTIONS:
        # Our letters would not be those of the paper, so no options are listed where anyone used a letter.
        lettered = any(map(_LETTERS.fullmatch, distinct))
        return Guess(Asks.CHOICE, len(answers), options=() if lettered else _sorted(list(distinct.values())))
    return Guess(asks, len(answers))


def _plain(answer: str) -> str:
    try:
        return comparable(answer)
    except Unreadable:
        return answer


def _sorted(texts: Sequence[str]) -> tuple[str, ...]:
    return tuple(sorted(texts, key=str.casefold))


def _form(answer: str) -> Asks:
    try:
        text = to_plain(answer)
    except Unreadable:
        return Asks.TEXT
    if _LETTERS.fullmatch(text):
        return Asks.CHOICE
    if sum("=" in statement and bool(re.search(r"= ?-?\d", statement)) for statement in re.split("[\n;]", text)) > 1:
        return Asks.WORKING
    if _NUMBER_FIRST.match(text) and not _TIMES_A_SYMBOL.match(text) and _unit_in(text) is not None:
        return Asks.VALUE
    return Asks.EXPRESSION if _OPERATOR.search(text) and not _PROSE.search(text) else Asks.TEXT


def _unit_in(answer: str) -> str | None:
    """None where the answer is no quantity."""
    try:
        unit = read_quantity(answer, NO_UNIT).unit
    except Unreadable:
        # With no unit to expect, the reader cannot settle 41 C or W/mK.
        return next((unit for typed, unit in _USUALLY.items() if re.search(rf"\d ?{re.escape(typed)}$", answer)), None)
    return _spelt(unit.text) if unit else ""


def _spelt(text: str) -> str:
    """As a rubric takes it, or else empty."""
    text = _USUALLY.get(text, text)
    try:
        return "" if doubt_about(unit := parse_unit(text)) else unit.text
    except Unreadable:
        return ""
