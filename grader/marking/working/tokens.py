"""Plain text as values, names and signs, with the breaks between clauses."""

import re
from collections.abc import Collection
from enum import Enum, auto
from typing import NamedTuple

from grader.marking.working.cues import FILLERS, REFERENCES, SHORT
from grader.marking.working.values import Units, Value, unit_for, values_at
from grader.marking.working.vocabulary import QUALIFIERS
from grader.notation.latex import GREEK
from grader.notation.measure import DecimalMark
from grader.notation.spellings import FUNCTION_SPELLINGS
from grader.notation.tree import Unreadable


class Kind(Enum):
    VALUE = auto()
    SYMBOL = auto()
    WORD = auto()
    OPERATOR = auto()
    OPEN = auto()
    CLOSE = auto()
    EQUALS = auto()
    COMPARISON = auto()
    ARROW = auto()
    COLON = auto()
    COMMA = auto()  # also the brackets of a remark
    STOP = auto()
    LINE = auto()
    MARKER = auto()  # `a)`, or a part's id


class Token(NamedTuple):
    kind: Kind
    text: str
    start: int
    end: int
    value: Value | None = None
    unit: str = ""  # that a label carries


MAX_TOKENS = 5_000
NAMES = (Kind.SYMBOL, Kind.WORD)
LINKS = (Kind.EQUALS, Kind.COMPARISON)
BREAKS = (Kind.COMMA, Kind.STOP, Kind.LINE, Kind.MARKER)

_NAME = (
    r"(?:(?:[Dd]elta|Δ) (?=[^\W\d]\b))?(?:[^\W\d]|∞)"
    r"(?:[\w∞']|(?<=_[0-9])\.[0-9]|-(?<=[a-z]{3}-)(?=[a-z]{3,}\b(?![(_])))*+"
    r"(?:,\w{1,9}(?= ?[=≈]))?(?:\((?:[\w∞@. ]{1,12}|x ?= ?\w)\)(?= ?[=≈:]))?"
)
_TOKEN = re.compile(
    r"(?P<LINE>\n)|(?P<ARROW>→|=+>|-+>)|(?P<COMPARISON>[<>]=?|=<|≠|!=)|(?P<EQUALS>:?[=≈~]+)|(?P<COLON>:)|(?P<COMMA>[,&])"
    r"|(?P<VALUE>-? ?(?:[€$£] ?-?)?\.?[0-9])|(?P<STOP>[;!]|[.?](?![^\s)]))"
    r"|(?P<OPERATOR>\+/?-|\*\*|[-+*/^·±])"
    rf"|(?P<OPEN>[(\[])|(?P<CLOSE>[)\]])|(?P<SYMBOL>{_NAME})"
)
_MARKER = re.compile(
    r"(?:[Pp]art|PART) \(?(?P<named>[a-h]|[ivx]{1,4})\b[.):]*"
    r"|(?:[Qq]?[0-9]{1,2}[. ]?)?(?:\((?P<closed>[a-h]|[ivx]{1,4})\)|(?P<open>[a-h]|[ivx]{1,4})(?:\.?\)|\.(?= )))[.:]?"
    r"|[Qq]?[0-9]{1,2}(?P<numbered>[a-f])(?: ?[:=-]|\.)(?= |\n)"
)
_BULLET = re.compile(r"(?:[-*·#>]+|(?:[Ss]tep )?[0-9]{1,2}[.):]|\([0-9]{1,2}\))(?= (?! ?=)|\n|$)|\(\d\.\d\d?\)(?= ?\n)")
_LOOKS_LIKE_A_SYMBOL = re.compile(r".*[_0-9'∞Α-ω(].*|..?|.+[A-Z].*")
_SPELT_OUT = {*GREEK, *FUNCTION_SPELLINGS, "eps"}
_LABEL_UNIT = re.compile(r" ?[(\[]([^()\[\]=+ ]{1,14})[)\]](?= ?[=≈:])")
_TIMES = re.compile(r"[xX](?![0-9]{1,2} ?=) ?[0-9(]")
_AFTER_AN_INDEX = re.compile(r" ?[:=]| [a-z]{2}")
_SYMBOL_FOLLOWS = re.compile(r" (?![a-z]{5})[^\W\d]")
_NEXT_RESULT = re.compile(r" ?[=≈] ?")


class Lexicon(NamedTuple):
    """What the reading of a working needs to know of its question."""

    units: Units = ()
    part_ids: Collection[str] = ()
    mark: DecimalMark = DecimalMark.UNKNOWN


def tokens_of(text: str, lexicon: Lexicon) -> list[Token]:
    return _joined_lines(_with_remarks(_scanned(text, lexicon), text))


def _scanned(text: str, lexicon: Lexicon) -> list[Token]:
    ids = "|".join(map(re.escape, sorted(lexicon.part_ids, key=len, reverse=True))) or "(?!)"
    part_id = re.compile(rf"(?:[Pp]art |Q)?(?:\(({ids})\)|({ids})(?: ?[:)]|\.(?= )|(?<=[0-9][a-z]) ?[= -](?![*/^+])))")
    tokens: list[Token] = []
    at = depth = 0
    while at < len(text):
        if text[at] == " ":
            at += 1
            continue
        last = tokens[-1] if tokens else Token(Kind.LINE, "", 0, 0)
        fresh = last.kind in BREAKS
        if (fresh or (last.kind is Kind.VALUE and last.end < at)) and not depth:
            if marker := part_id.match(text, at) or _MARKER.match(text, at):
                tokens.append(Token(Kind.MARKER, marker[marker.lastindex or 0], at, at := marker.end()))
                continue
            if last.kind in (Kind.LINE, Kind.MARKER) and (bullet := _BULLET.match(text, at)):
                at = bullet.end()
                continue
        match = _TOKEN.match(text, at)
        if not match:
            at += 1
            continue
        token = _token(match, last, lexicon)
        if token.value and token.text.count(")") > token.text.count("(") and last.kind is Kind.OPEN:
            token, depth = token._replace(start=tokens.pop().start), depth - 1  # (0.27/L) K/W
        depth = 0 if token.kind is Kind.LINE else max(depth + (token.kind is Kind.OPEN) - (token.kind is Kind.CLOSE), 0)
        tokens.append(token)
        at = token.end
        if len(tokens) > MAX_TOKENS:
            raise Unreadable(
                f"Your working has more than the {MAX_TOKENS:,} words and signs that are read automatically."
            )
    return tokens


def _token(match: re.Match[str], last: Token, lexicon: Lexicon) -> Token:
    text, start, kind = match.string, match.start(), Kind[match.lastgroup or ""]
    if last.kind in (Kind.VALUE, Kind.CLOSE, Kind.SYMBOL) and _TIMES.match(text, start):
        return Token(Kind.OPERATOR, "*", start, start + 1)
    if kind is Kind.SYMBOL:
        name = Token(Kind.SYMBOL if _is_symbol(match) else Kind.WORD, match[0], *match.span())
        return _with_unit(name, text, lexicon) if last.kind is not Kind.OPERATOR else name
    if match[0][0] == "-" and kind in (Kind.VALUE, Kind.OPERATOR):
        if last.kind is Kind.WORD and text[start + 1 : start + 2] == " ":
            subtracts = _SYMBOL_FOLLOWS.match(text, start + 1) and _has_a_subscript(last.text)
            return Token(Kind.OPERATOR if subtracts else Kind.COLON, "-", start, start + 1)
        if last.kind in (Kind.VALUE, Kind.SYMBOL, Kind.CLOSE) or (last.kind is Kind.WORD and last.end == start):
            return Token(Kind.OPERATOR, "-", start, start + 1)
    if kind is not Kind.VALUE:
        return Token(kind, match[0], *match.span())
    readings = list(values_at(text, start, lexicon.units, lexicon.mark))
    if not readings:
        return Token(Kind.OPERATOR, text[start], start, start + 1)
    value, end = readings[-1] if last.text == "^" else _without_next_label(readings, text, lexicon)
    if value.unit is None and last.kind is Kind.WORD:  # "Table 12.2" and "at plate 1 is" only number things
        word = last.text.lower()
        counts = len(value.text) == 1 and word not in FILLERS | SHORT and _AFTER_AN_INDEX.match(text, end)
        if counts or (word in REFERENCES and value.figures < 4):
            return Token(Kind.WORD, value.text, start, end)
    return Token(Kind.VALUE, text[start:end], start, end, value)


def _has_a_subscript(word: str) -> bool:
    """`Tin` and `Qtot` look like words."""
    return word.lower() not in FILLERS | SHORT and word[1:].lower() in QUALIFIERS


def _with_unit(name: Token, text: str, lexicon: Lexicon) -> Token:
    """A label may carry the unit of its value, as in `Q [kW] = 2.97`."""
    bare = name.text.partition("(")[0]
    bracket = _LABEL_UNIT.match(text, name.start + len(bare))
    unit = bracket and unit_for(bracket[1], lexicon.units)
    if bracket and unit and any(unit.dimension == known.dimension for known in lexicon.units):
        return name._replace(text=bare, end=bracket.end(), unit=bracket[1])
    return name


def _is_symbol(match: re.Match[str]) -> bool:
    word = match[0]
    before_a_word = re.match(r" [a-z]{2,}\b(?! ?[=≈:])", match.string[match.end() : match.end() + 30])
    if (
        (word in ("a", "I") and before_a_word)
        or (word.lower() in SHORT and word != "As" and word != "To")
        or "'" in word[1:-1]
    ):
        return "_" in word
    return word in _SPELT_OUT or (
        bool(_LOOKS_LIKE_A_SYMBOL.fullmatch(word)) and not (len(word) > 3 and word.isalpha() and word.isupper())
    )


def _without_next_label(readings: list[tuple[Value, int]], text: str, lexicon: Lexicon) -> tuple[Value, int]:
    """In `Q = 2970 W m = 0.3 kg/s`, the m is not a metre."""
    (value, end), *shorter = readings
    link = _NEXT_RESULT.match(text, end)
    if not link or not shorter or not re.fullmatch(r" [^\W\d]\w?", text[shorter[0][1] : end]):
        return value, end
    if shorter[0][0].unit:
        known = [unit.dimension for unit in lexicon.units]
        return shorter[0] if shorter[0][0].dimension in known and value.dimension not in known else (value, end)
    following, after = next(values_at(text, link.end(), lexicon.units, lexicon.mark), (value, 0))
    alone = not re.match(r" ?[-+*/^·(x]", text[after : after + 2])
    return shorter[0] if alone and following.unit and following.dimension != value.dimension else (value, end)


def _with_remarks(tokens: list[Token], text: str) -> list[Token]:
    """Brackets that hold a remark, as in `41 °C (314 K)`, become breaks. Those around a label or a value go."""
    edge = Token(Kind.LINE, "", len(text), len(text))
    changed: dict[int, Token | None] = {}
    opened: list[int] = []
    for end, token in enumerate(tokens):
        if token.kind is Kind.LINE:
            opened.clear()
        elif token.kind is Kind.OPEN:
            opened.append(end)
        elif token.kind is Kind.CLOSE and opened and end - (start := opened.pop()) < 60:
            before = tokens[start - 1] if start else edge
            after = tokens[end + 1] if end + 1 < len(tokens) else edge
            inside = [inner.kind for inner in tokens[start + 1 : end]]
            touches = before.end == tokens[start].start and before.kind in (*NAMES, Kind.VALUE, Kind.CLOSE)
            in_arithmetic = before.kind is Kind.OPERATOR or after.kind in (Kind.OPERATOR, Kind.OPEN, Kind.VALUE)
            if opened or in_arithmetic or before.text in FUNCTION_SPELLINGS:
                continue
            in_label = before.kind in NAMES and after.kind in (Kind.EQUALS, Kind.COLON) and set(inside) <= {Kind.WORD}
            one_value = inside == [Kind.VALUE] and before.kind in (*LINKS, Kind.WORD)
            one_symbol = inside == [Kind.SYMBOL] and before.kind is Kind.WORD
            if in_label or ((one_value or one_symbol) and not touches):
                changed |= {start: None, end: None}
            elif after.kind not in LINKS and _is_remark(tokens[max(start - 2, 0) : start], inside, after, touches):
                changed |= {at: tokens[at]._replace(kind=Kind.COMMA) for at in (start, end)}
    return [new for at, token in enumerate(tokens) if (new := changed.get(at, token))]


def _is_remark(before: list[Token], inside: list[Kind], after: Token, touches: bool) -> bool:
    if Kind.EQUALS in inside or Kind.COMPARISON in inside or (Kind.WORD in inside and Kind.OPERATOR not in inside):
        return True
    if before and before[-1].value:
        result = before[-1].value.unit and before[0].kind is not Kind.OPERATOR
        return bool(result) and (Kind.OPERATOR not in inside or after.kind in BREAKS)
    return not before or (before[-1].kind in (Kind.WORD, *BREAKS) and not touches)


def _joined_lines(tokens: list[Token]) -> list[Token]:
    """A line that starts with `=` or an operator goes on from the one before, as does one after such a sign."""
    joined: list[Token] = []
    for token in tokens:
        goes_on = (Kind.EQUALS, Kind.OPERATOR)
        if token.kind is Kind.LINE and (not joined or joined[-1].kind in (Kind.LINE, Kind.OPERATOR)):
            continue
        if joined and joined[-1].kind is Kind.LINE:
            waits = len(joined) > 1 and joined[-2].kind in (Kind.EQUALS, Kind.ARROW) and token.kind is not Kind.MARKER
            if token.kind in (*goes_on, Kind.ARROW) or (waits and token.kind in (Kind.VALUE, Kind.OPEN)):
                joined.pop()
        if token.kind is Kind.EQUALS and joined and joined[-1].kind is Kind.EQUALS:
            continue
        joined.append(token)
    return joined
