"""The lecturer's formulas: names exactly as written, plain numbers, and every operator spelt out."""

import re
from itertools import pairwise

from grader.notation.grammar import FUNCTION, NAME, NUMBER, Parser, Token
from grader.notation.limits import check_length, quoted
from grader.notation.maths import FUNCTIONS
from grader.notation.tree import Node, Relation, Unreadable
from grader.notation.unit_names import exact_unit

_TOKEN = re.compile(r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|\*\*|[<>=]=|(?P<name>\w+)|\S")
_SIGNS = {sign: sign for sign in ("+", "-", "*", "/", "^", "(", ")", ",", "=", "<", "<=", ">", ">=")} | {
    "**": "^",
    "==": "=",
    "−": "-",
    "–": "-",
    "×": "*",
    "·": "*",
    "≤": "<=",
    "≥": ">=",
}
_NO_UNITS = "Formulas hold no units: put the quantity under `given` and use its name."


def parse_formula(text: str) -> Node:
    tree = _parse(text)
    if isinstance(tree, Relation):
        raise Unreadable(
            f"A formula holds no `{tree.comparisons[0]}`. Write only the right side, or use `solve` for an equation."
        )
    return tree


def parse_relation(text: str) -> Relation:
    tree = _parse(text)
    if not isinstance(tree, Relation):
        raise Unreadable(f"{quoted(text)} compares nothing. Write two sides with `=`, `<` or `>` between them.")
    return tree


def _parse(text: str) -> Node | Relation:
    check_length(text)
    tokens = [_token(match, text) for match in _TOKEN.finditer(text)]
    for left, right in pairwise(tokens):
        if left.kind in (NUMBER, NAME, ")") and right.kind in (NUMBER, NAME, FUNCTION, "("):
            cure = f"Write `{left.text}*{right.text}` for a product."
            if left.text in FUNCTIONS:
                cure = f"Write `{left.text}({right.text})`, with brackets."
            elif left.kind == NUMBER and exact_unit(right.text):
                cure += f" {_NO_UNITS}"
            raise Unreadable(f"There is no operator between `{left.text}` and `{right.text}`. {cure}")
    try:
        return Parser(tokens).parse()
    except Unreadable as error:
        comma = " Write decimals with a point." if re.search(r"\d,\d", text) else ""
        raise Unreadable(f"{quoted(text)} cannot be read. {error}{comma}") from None


def _token(match: re.Match[str], text: str) -> Token:
    word = match[0]
    if match.lastgroup == "number":
        return Token(NUMBER, word)
    if match.lastgroup == "name" and word.isidentifier():
        return Token(FUNCTION if text[match.end() :].lstrip().startswith("(") else NAME, word)
    if word in _SIGNS:
        return Token(_SIGNS[word], word)
    if word in "°%€$£":
        cure = _NO_UNITS
    elif word in "[]{}":
        cure = "Use round brackets."
    else:
        cure = "Use names, numbers, round brackets and + - * / ^."
    raise Unreadable(f"A formula cannot hold `{word}`. {cure}")
