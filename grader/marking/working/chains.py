"""Runs of mathematics joined by = or <, such as `Q = h*A*dT = 4*16.5*45 = 2970 W`."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile

from grader.marking.working.cues import WITHDRAWING
from grader.marking.working.tokens import BREAKS, LINKS, NAMES, Kind, Token
from grader.marking.working.values import Value
from grader.notation.spellings import FUNCTION_SPELLINGS

_NOT_UNKNOWNS = frozenset({"π", "pi", "e", *FUNCTION_SPELLINGS})
_MATHS = (Kind.VALUE, Kind.SYMBOL, Kind.OPERATOR, Kind.OPEN, Kind.CLOSE)


@dataclass(slots=True)
class Term:
    link: str  # the sign before it; empty for the first
    tokens: list[Token] = field(default_factory=list)

    @property
    def value(self) -> Value | None:
        return self.tokens[0].value if len(self.tokens) == 1 else None

    @property
    def label(self) -> Token | None:
        """A name that stands alone, or one per unit length, as in Q/L."""
        tokens = [token for token in self.tokens if token.kind not in (Kind.OPEN, Kind.CLOSE)]
        per_length = [token.text for token in tokens[1:]] == ["/", "L"]
        return tokens[0] if (len(tokens) == 1 or per_length) and tokens[0].kind in NAMES else None

    @property
    def is_arithmetic(self) -> bool:
        names = {token.text for token in self.tokens if token.kind in NAMES}
        return len(self.tokens) > 1 and names <= _NOT_UNKNOWNS and any(token.value for token in self.tokens)


@dataclass(slots=True)
class Chain:
    first: int  # the index of its first token
    last: int
    section: str
    opened: int  # where the marker of its section stands
    terms: list[Term]
    run_on: bool = False

    @property
    def equal_terms(self) -> list[Term]:
        """Those before any comparison."""
        return list(takewhile(lambda term: term.link in ("", "="), self.terms))


def chains_in(tokens: list[Token]) -> Iterator[Chain]:
    section, opened = "", 0
    chain: Chain | None = None
    for at, token in enumerate(tokens):
        following = tokens[at + 1] if at + 1 < len(tokens) else token._replace(kind=Kind.LINE)
        term = chain.terms[-1].tokens if chain else []
        if token.kind in LINKS or (token.kind is Kind.ARROW and chain and _points_to_result(chain, tokens, at)):
            chain = chain or Chain(at, at, section, opened, [Term("")])
            chain.terms.append(Term(token.text.replace("=<", "<=") if token.kind is Kind.COMPARISON else "="))
            chain.last = at
            continue
        maths = token.kind in _MATHS or (token.kind is Kind.WORD and _is_operand(token, term, following))
        maths = maths or (chain is not None and _names_the_result(token, chain, following))
        if chain and (not maths or _starts_anew(token, chain, following)):
            run_on = maths and bool(term[-1].value and not term[-1].value.unit)
            chain.run_on |= run_on
            yield chain
            chain = Chain(at, at, section, opened, [Term("")], run_on) if maths else None
        if maths:
            chain = chain or Chain(at, at, section, opened, [Term("")])
            chain.terms[-1].tokens.append(token)
            chain.last = at
        elif token.kind is Kind.MARKER:
            section, opened = token.text, at
    if chain:
        yield chain


def _is_operand(word: Token, term: list[Token], following: Token) -> bool:
    """A word such as `area` may be a name in a formula."""
    if word.text == "inf" or (term and term[-1].kind in (Kind.OPERATOR, Kind.OPEN)):
        return True
    return following.kind in (Kind.EQUALS, Kind.CLOSE) or (following.kind is Kind.OPERATOR and not term)


def _names_the_result(word: Token, chain: Chain, following: Token) -> bool:
    """The label may come last, as in `2970 W = convection`."""
    waits = len(chain.terms) == 2 and chain.terms[0].value and chain.terms[1].link == "=" and not chain.terms[1].tokens
    return bool(waits) and word.kind is Kind.WORD and following.kind in BREAKS and word.text.lower() not in WITHDRAWING


def _starts_anew(token: Token, chain: Chain, following: Token) -> bool:
    """Whether only a space parts two statements, as in `A = 16.5 m2 Q = 2970 W`, or a label from its value."""
    term = chain.terms[-1].tokens
    if not term or term[-1].end == token.start:
        return False
    if token.kind is Kind.WORD and following.kind is Kind.EQUALS:
        return term[-1].kind is not Kind.OPERATOR and (len(chain.terms) == 1 or bool(chain.terms[-1].value))
    if value := chain.terms[-1].value:
        if token.kind in NAMES:
            next_label = following.kind in (Kind.EQUALS, Kind.COLON) and value.figures > 2
            return next_label or (value.unit is not None and following.kind not in (Kind.OPERATOR, Kind.OPEN))
        return token.kind is Kind.VALUE
    alone = len(chain.terms) == 1 and len(term) <= 3 and all(name.kind is Kind.SYMBOL for name in term)
    return alone and token.kind is Kind.VALUE and term[-1].text not in _NOT_UNKNOWNS


def _points_to_result(chain: Chain, tokens: list[Token], arrow: int) -> bool:
    """In `Q = h*A*dT => 2970 W` the arrow is an equals sign."""
    after = [token.kind for token in tokens[arrow + 1 : arrow + 3]]
    lone_value = after[:1] == [Kind.VALUE] and not {Kind.OPERATOR, Kind.OPEN, Kind.SYMBOL}.intersection(after[1:])
    return lone_value and not any(term.value for term in chain.terms)
