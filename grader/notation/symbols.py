"""Splits a typed expression into tokens, by the symbols that the part declares: `aL²` is a·L²."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from grader.errors import nearest
from grader.notation.grammar import FUNCTION, NAME, NUMBER, Token
from grader.notation.latex import GREEK
from grader.notation.limits import check_tokens, quoted
from grader.notation.measure import DecimalMark
from grader.notation.numerals import plain_digits
from grader.notation.plain import to_plain
from grader.notation.spellings import FUNCTION_SPELLINGS
from grader.notation.tree import Unreadable

INFINITY = "∞"
_SAME = [
    ("infinity", "infty", "inf", "oo", INFINITY),
    ("epsilon", "eps", "ε"),
    ("lambda", "lamda", "lam", "λ"),
    *GREEK.items(),
]
_SPELT = {spelling: same for same in reversed(_SAME) for spelling in same}
_PIECE = re.compile("|".join(sorted((name for name in _SPELT if len(name) > 3), key=len, reverse=True)) + r"|inf$|.")
_DIFFERENCE = re.compile(r"(?:[dΔδ]|[Dd]elta)_?([A-Za-z](?:_\w+|[0-9]*))")
_CONSTANTS = {"pi": "pi", "Pi": "pi", "PI": "pi", "π": "pi", "e": "e"} | dict.fromkeys(_SAME[0], INFINITY)

_TOKEN = re.compile(
    r"(?P<digits>[0-9]+(?:[.,][0-9]+)*\.?|\.[0-9]+)(?P<power>[eE][-+]?[0-9]+)?"
    r"|(?P<run>(?:[Dd]elta |Δ )?(?:[^\W\d]|∞)(?:[\w∞']|(?<=_[0-9]),[0-9]|(?<=_\w),(?=[a-z∞]))*)|\*\*|[<>=!]=|=<|\S"
)
_SIGNS = {sign: sign for sign in (*"+-*/^()[]|,=<>!", "<=", ">=")} | {"**": "^", "·": "*", "==": "=", "=<": "<="}
_TAKES_A_LIST = re.compile(r"(?:min|max|atan2|binom(?:ial)?) ?\(|log ?\([^()]*[^0-9()],", re.IGNORECASE)
_LOGARITHM = re.compile("log_([0-9]{1,6})")
_MOST_SPLITS = 4
_LONGEST_RUN = 100

Split = tuple[Token, ...]


class _Word(NamedTuple):
    pattern: re.Pattern[str]
    token: Token
    cost: float  # a split with a lower total is likelier


def _spellings(name: str) -> str:
    """A pattern for the ways to type a symbol: T_inf is also T∞, Tinf and T_infty."""
    pieces: list[str] = []
    for part in re.findall(r"[^\W\d_]+|[^_\s]", name):
        pieces += [part] if part in _SPELT else _PIECE.findall(part)
    return "[_,]?".join(f"(?:{'|'.join(_SPELT[piece])})" if piece in _SPELT else re.escape(piece) for piece in pieces)


class Vocabulary:
    """The names that one part's answers may use."""

    def __init__(
        self,
        symbols: Iterable[str],
        aliases: Mapping[str, Iterable[str]] | None = None,
        functions: Iterable[str] = (),
        imaginary: str = "",
    ) -> None:
        """`imaginary` is the key's letter for √-1, if it has one."""
        self.imaginary = imaginary
        self.symbols = tuple(symbols)
        self.functions = tuple(functions)
        declared = {name: Token(NAME, name) for name in self.symbols} | {f: Token(FUNCTION, f) for f in self.functions}
        others = {to_plain(alias): declared[name] for name, spelt in (aliases or {}).items() for alias in spelt}
        others = dict.fromkeys(("i", "j", imaginary) if imaginary else (), Token(NAME, imaginary)) | others
        self._exact = others | {to_plain(name): token for name, token in declared.items()} | declared
        self._words = []
        for name, token in self._exact.items():
            self._words.append(_Word(re.compile(re.escape(name)), token, 1))
            self._words.append(_Word(re.compile(_spellings(name)), token, 1.01))
            if difference := _DIFFERENCE.fullmatch(name):
                pattern = rf"(?:[dΔ]|[Dd]elta)[_ ]?{_spellings(difference[1])}"
                self._words.append(_Word(re.compile(pattern), token, 1.03))
        self._splits = lru_cache(maxsize=1024)(self._split)

    def readings(self, text: str) -> list[list[Token]]:
        """Each plausible list of tokens for plain text. Nearly always there is one."""
        choices: list[list[Split]] = []
        end = 0
        lists = bool(self.functions or _TAKES_A_LIST.search(text))
        for match in _TOKEN.finditer(text):
            check_tokens(len(choices))
            spaced, end = match.start() > end, match.end()
            if match["digits"]:
                options = [_numbers(match, lists)]
                options += self._not_a_power(match, options[0]) if match["power"] else []
            elif match["run"]:
                options = self._splits(match[0])
            elif match[0] in _SIGNS:
                options = [(Token(_SIGNS[match[0]], match[0]),)]
            else:
                raise Unreadable(f"The sign {quoted(match[0])} could not be read as part of an expression.")
            choices.append([(Token(s[0].kind, s[0].text, True), *s[1:]) for s in options] if spaced else options)
        readings = list(islice(product(*choices), _MOST_SPLITS + 1))
        if len(readings) > _MOST_SPLITS:
            raise Unreadable("The letters can be split into symbols in several ways.")
        return [[token for split in reading for token in split] for reading in readings]

    def _not_a_power(self, match: re.Match[str], tokens: Split) -> list[Split]:
        """Where E is a symbol, 2E+1 may be a sum."""
        letter, sign, digits = match["power"][0], match["power"][1], match["power"][2:]
        if sign not in "+-" or not (letter in self.symbols or (letter + sign == "e+" and len(digits) == 1)):
            return []
        number = Token(NUMBER, tokens[-1].text.removesuffix(match["power"]))
        return [(*tokens[:-1], number, Token(NAME, letter), Token(sign, sign), Token(NUMBER, digits))]

    def spells(self, text: str) -> bool:
        """Whether the text is made of this part's names."""
        try:
            return bool(self.readings(text))
        except Unreadable:
            return False

    def symbol_named(self, text: str) -> str | None:
        """The declared symbol that `text` spells, if it spells exactly one."""
        found = [word for word in self._words if word.token.kind == NAME and word.pattern.fullmatch(text)]
        return min(found, key=lambda word: word.cost).token.text if found else None

    def _split(self, run: str) -> list[Split]:
        if run in self._exact:
            return [(self._exact[run],)]
        if len(run) > _LONGEST_RUN:
            raise self._unknown(run)
        best: dict[int, tuple[float, list[Split]]] = {len(run): (0, [()])}
        for start in reversed(range(len(run))):
            found = [
                (round(cost + best[end][0], 3), (token, *rest))
                for token, end, cost in self._words_at(run, start)
                if end in best
                for rest in best[end][1]
            ]
            if found:
                least = min(cost for cost, _ in found)
                best[start] = least, list(dict.fromkeys(s for cost, s in found if cost == least))[: _MOST_SPLITS + 1]
        if 0 not in best:
            raise self._unknown(run)
        return best[0][1]

    def _words_at(self, run: str, start: int) -> list[tuple[Token, int, float]]:
        found = []
        for pattern, token, cost in self._words:
            if match := pattern.match(run, start):
                found.append((token, match.end(), cost))
        for end in range(start + 1, min(len(run), start + 9) + 1):
            word = run[start:end]
            if word in FUNCTION_SPELLINGS:
                found.append((Token(FUNCTION, FUNCTION_SPELLINGS[word]), end, 1.02))
            elif word in _CONSTANTS and (_CONSTANTS[word] != INFINITY or word == run):
                found.append((Token(NAME, _CONSTANTS[word]), end, 1.02))
        if base := _LOGARITHM.match(run, start):
            found.append((Token(FUNCTION, f"log_{base[1]}"), base.end(), 1.03))
        # A digit may follow a function, as in sin2x. After a symbol it would be a subscript or a lost power.
        digits = re.match("[0-9]+", run[start:])
        if digits and any(run.endswith(name, 0, start) for name in FUNCTION_SPELLINGS):
            found.append((Token(NUMBER, digits[0]), start + digits.end(), 1))
        if sign := {" ": "*", ",": ","}.get(run[start]):
            found.append((Token(sign, sign), start + 1, 1))
        return found

    def _unknown(self, run: str) -> Unreadable:
        return UnknownSymbol(run, nearest(run[:_LONGEST_RUN], self.symbols))


class UnknownSymbol(Unreadable):
    def __init__(self, name: str, guess: str | None) -> None:
        hint = f" It may stand for {guess}." if guess else ""
        super().__init__(f"{quoted(name)} is not made of the symbols that this question uses.{hint}")
        self.name = name
        self.guess = guess


def _numbers(match: re.Match[str], lists: bool) -> Split:
    """One number; or, where commas separate arguments, several."""
    written = match["digits"].rstrip(".")
    tokens = []
    for piece in written.split(",") if lists else [written]:
        digits, _, settled = plain_digits(piece, DecimalMark.UNKNOWN)
        if not settled:
            raise Unreadable(f"The comma in {quoted(piece)} may mark decimals or thousands.")
        tokens += [Token(",", ","), Token(NUMBER, digits)]
    return (*tokens[1:-1], Token(NUMBER, tokens[-1].text + (match["power"] or "")))
