"""Text as a list of words: small words by their group, others by their stem, and typos mended."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from grader.marking.written.english import COMPARISONS, DIRECTIONS, GRAMMAR, POLAR, SMALL_WORDS, opposites
from grader.marking.written.spelling import REAL_WORDS, TERMS, stem, typos

_REMEMBERED = 50_000
_LONGEST_WORD = 40
_IDIOMS = "|".join(
    re.escape(idiom).replace(r"\ ", r"\s+")
    for idiom in sorted(SMALL_WORDS, key=len, reverse=True)
    if re.fullmatch(r"[a-z]+[ /][a-z ]+", idiom)
)
_TOKEN = re.compile(
    rf"""(?:{_IDIOMS})\b | [ei]\.[ge]\.
    | (?:[123]|one|two|three|multi)[-\s]?(?:dim[a-z]*|d)\b
    | (?:non|un|semi)[-\s]{{1,3}}[a-z]+ | (?:in|an|iso)-[a-z]+
    | \\?[^\W\d_]+(?:'[a-z]+|-free\b)?
    | \d+(?:[.,]\d+)*
    | =/=|[!/<>]=|[-=]>|<<|>> | (?<!\S)[-*](?!\S) | [.,;:!?\n()<>=/&+|•–—≈≠≤≥≪≫→⇒¬✗❌👎]""",
    re.VERBOSE,
)
# Neither words nor pauses: subscripts, the kelvin in a unit, the dot in `const. k`, and the commas around an aside.
# Each has a sign that is quicker to look for.
_NOISE = (
    ("_", re.compile(r"_(?<=[^\W_]_|\}_)(?:\{[^}\n]{0,40}\}+|[^\W_]+)")),
    ("k", re.compile(r"k\b(?:(?<=[\d/]k)|(?<=\d k)|(?<=\bm[ ·*]k)|(?<=\bkg[ ·*]k))")),
    ("const.", re.compile(r"\.(?<=const\.)(?= [^\W\d]{1,20}(?:[,;]|$))")),
    (", ", re.compile(r", (?:however|though|of course|in contrast|on the other hand|therefore),")),
)
_DIMENSIONS = re.compile(r"([123]|one|two|three|multi)[-\s]?(?:dim[a-z]*|d)")
_PLAIN = str.maketrans({"’": "'", "‘": "'", "`": "'", "´": "'", "‐": "-", "‑": "-", "−": "-", "≠": " != ", "\r": None})


def tokens(text: str) -> list[str]:
    text = text.casefold().replace("\r\n", "\n")
    if not text.isascii() or "`" in text:
        decomposed = unicodedata.normalize("NFKD", text.translate(_PLAIN))
        text = "".join(c for c in decomposed if unicodedata.category(c) not in ("Mn", "Cf"))
    for sign, noise in _NOISE:
        if sign in text:
            text = noise.sub(" ", text)
    return _TOKEN.findall(text)


def plain_word(token: str) -> str:
    """A token's group or stem, taking its spelling as it comes."""
    token = token if token == "\n" else " ".join(token.split())
    for spelling in (token, token.lstrip("\\"), token.removesuffix("'s")):
        if spelling in SMALL_WORDS:
            return SMALL_WORDS[spelling]
    if token.endswith("n't"):
        return "not"
    if found := _DIMENSIONS.fullmatch(token):
        return stem(found[1]) + "d"
    if token[0].isdigit():
        return token.replace(",", ".")
    if token.endswith("-free"):
        return "non" + stem(token.removesuffix("-free"))
    word = re.sub(r"'.*|[-\\ ]", "", token)
    root = stem(word)
    return word if root in SMALL_WORDS and root not in ("1", "2", "3") else root  # `noted` is not `not`


class Reader:
    """Reads answers with one part's vocabulary in mind."""

    def __init__(self, phrases: Iterable[str]) -> None:
        spelt = [tokens(phrase) for phrase in phrases]
        spellings = {token: plain_word(token) for phrase in spelt for token in phrase if token.isalpha()}
        wanted = set(spellings.values()) - GRAMMAR
        opposed = {other for word in wanted for other in opposites(word)}
        spellings |= {word: word for word in wanted | opposed}
        self._known = wanted | opposed | REAL_WORDS | POLAR | GRAMMAR
        self._by_initial: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for spelling, word in (TERMS | spellings).items():
            if word not in GRAMMAR:
                self._by_initial[spelling[0]].append((spelling, word))
        self._wanted = wanted | opposed
        # `blackbody` and `steadystate`, as two words.
        self._joined = {
            stem(first + second): (plain_word(first), plain_word(second))
            for phrase in spelt
            for first, second in zip(phrase, [*phrase[1:], "state"], strict=False)
            if min(len(first), len(second)) > 3
        }
        self._read: dict[str, tuple[str, ...]] = {}

    def words(self, text: str) -> list[str]:
        if len(self._read) > _REMEMBERED:
            self._read = {}
        read = self._read
        words = [
            word for token in tokens(text) for word in read.get(token) or read.setdefault(token, self._mend(token))
        ]
        return _with_implied_commas(words) if "as" in words or "if" in words or "with" in words else words

    def _mend(self, token: str) -> tuple[str, ...]:
        word = plain_word(token)
        if word in self._known or not 3 < len(token) <= _LONGEST_WORD or not word.isalpha():
            return (word,)
        if word in self._joined:
            return self._joined[word]
        slips: dict[str, int] = {}
        for spelling, meant in self._by_initial.get(word[0], ()):
            for typed in {token, word}:
                if (count := typos(typed, spelling)) is not None:
                    slips[meant] = min(count, slips.get(meant, count))
        nearest = [meant for meant, count in slips.items() if count == min(slips.values())]
        # Half way between two words (`convuction`) is neither.
        return (nearest[0],) if len(nearest) == 1 and nearest[0] in self._wanted else (word,)


def _has_own_trend(words: list[str]) -> bool:
    """`(with increasing) length efficiency drops`: the cause, then a subject and what it does."""
    terms = [word for word in words if word != "the"][:3]
    return len(terms) == 3 and GRAMMAR.isdisjoint(terms) and DIRECTIONS.isdisjoint(terms[:2]) and terms[2] in DIRECTIONS


def _with_implied_commas(words: list[str]) -> list[str]:
    """`as the length increases efficiency drops` says nothing of an increase in efficiency."""
    result = []
    opened: int | None = None
    for n, word in enumerate(words):
        result.append(word)
        if n > 1 and words[n - 2] == "with" and words[n - 1] in DIRECTIONS and _has_own_trend(words[n : n + 4]):
            result.append(",")
        elif word in ("as", "if"):
            opened = n
        elif opened is not None and word in COMPARISONS:
            if 1 < n - opened < 9 and not DIRECTIONS.isdisjoint(words[n + 2 : n + 8]):
                result.append(",")
            opened = None
    return result
