"""A typed expression, equation or inequality, in each of the ways that it can plausibly be read."""

import re
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, islice, product
from operator import or_

from grader.notation.grammar import FUNCTION, NAME, Parser, Reach, Token
from grader.notation.limits import check_length
from grader.notation.maths import FUNCTIONS, takes
from grader.notation.plain import to_plain
from grader.notation.symbols import INFINITY, Vocabulary
from grader.notation.tree import (
    Binary,
    Call,
    Name,
    Negative,
    Node,
    Number,
    Relation,
    Unreadable,
    rewritten,
    rewritten_relation,
    walk,
)

_OPENING_WORDS = re.compile(
    r"^(?:(?:so|thus|hence|therefore|(?:the |my |final )*(?:answer|result)(?: is)?)\b[ ,:=]*|[=→] ?)+", re.IGNORECASE
)
_LABEL = re.compile(r"(?P<name>(?:[Dd]elta )?[^\W\d][\w∞',]*) ?(?:\((?P<at>[^()]*)\))? ?(?:=(?![=<>])|:=?|≈) ?")
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"%(?=pi\b|[ei]\b)", ""),
        (r"(?<![0-9.])([0-9]+(?:\.[0-9]+)?) ?°(?![A-Za-z])", r"(\1*pi/180)"),
        (r"(?<![0-9.])([0-9]+(?:\.[0-9]+)?) ?%", r"(\1/100)"),
        (r"≈", "="),
        (r"^([^=±]+=[^=±]*)±([^=±]+)$", r"\1+\2 or \1-\2"),
        (r"^(\w+) ?=([^=,]+), \1 ?=", r"\1 =\2 or \1 ="),
        (r"=>", ">="),
        (r"(?<=[0-9])(?<![_^][0-9]) (?=000(?![0-9]))", ""),
    )
]
_MOST_READINGS = 16


@dataclass(frozen=True)
class Statement:
    """Relations that are joined by "or" (the outer tuple) and by "and" (the inner ones)."""

    cases: tuple[tuple[Relation, ...], ...]

    @staticmethod
    def of(relation: Relation) -> "Statement":
        return Statement(((relation,),))

    @property
    def relations(self) -> list[Relation]:
        return [relation for case in self.cases for relation in case]


def tidied(text: str) -> str:
    """Plain text without the words and the full stop around it. Of a derivation, the last line."""
    check_length(text)
    text = to_plain(text)
    text = re.sub(r"\n(?=[-+*/=])|(?<=[-+*/=])\n", " ", text)
    *earlier, last = re.split(r"→|=>(?=.*[=<>])|\n(?=so |thus |hence |therefore )", text)
    if "\n" in last or (any(earlier) and not re.search("[=<>]", last)):
        raise Unreadable("The answer has several lines or steps, and one expression is needed.")
    text = _OPENING_WORDS.sub("", last.strip()).rstrip(".;, ")
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    return text


def leading_label(text: str) -> tuple[str, str] | None:
    """The name in a leading `T(L) =`, and the rest of the text."""
    match = _LABEL.match(text)
    if not match or match["name"] in FUNCTIONS:
        return None
    return match["name"], text[match.end() :]


def read_expression(text: str, vocabulary: Vocabulary, *, strict: bool = False) -> list[Node | Statement]:
    """The readings of tidied text, the conventional one first. With `strict`, asin is only the arcsine."""
    if " or " not in text and " and " not in text:
        return [Statement.of(t) if isinstance(t, Relation) else t for t in _trees(text, vocabulary, strict)]
    if text.count(" or ") + text.count(" and ") > 8:
        raise Unreadable("The answer has too many parts to read.")
    cases = [[_trees(piece, vocabulary, strict) for piece in case.split(" and ")] for case in text.split(" or ")]
    if not all(isinstance(tree, Relation) for case in cases for trees in case for tree in trees):
        raise Unreadable("The answer gives more than one expression, and one is needed.")
    ways = (
        islice(product(*([t for t in ts if isinstance(t, Relation)] for ts in case)), _MOST_READINGS) for case in cases
    )
    return [Statement(statement) for statement in islice(product(*ways), _MOST_READINGS)]


def _trees(text: str, vocabulary: Vocabulary, strict: bool) -> list[Node | Relation]:
    if "x" not in vocabulary.symbols:
        text = re.sub(r"(?<=[0-9]) ?x ?(?=10\^)", "*", text)
        if " x " in text and not vocabulary.symbol_named("x") and "X" not in vocabulary.symbols:
            text = re.sub(r"(?<=[\w)]) x (?=[\w(])", "*", text)
    readings = vocabulary.readings(text)
    if not strict:
        readings += [other for tokens in readings if (other := _without_arc(tokens, text, vocabulary))]
    trees: list[Node | Relation] = []
    for tokens in readings:
        parser = Parser(tokens)
        try:
            trees.append(parser.parse())
        except Unreadable:
            if text.count("|") < 4:
                raise
            parser = Parser(tokens, Reach.BAR)
            trees.append(parser.parse())
        doubts = list(parser.doubts)
        for count in range(1, len(doubts) + 1):
            trees += [Parser(tokens, reduce(or_, some)).parse() for some in combinations(doubts, count)]
    if "log" in text.lower() or "binom" in text.lower():
        trees = [_as_quotients(tree) for tree in trees]
    return [_checked(tree, vocabulary) for tree in (trees if len(trees) == 1 else dict.fromkeys(trees))]


def _without_arc(tokens: list[Token], text: str, vocabulary: Vocabulary) -> list[Token] | None:
    """Where `a` is a symbol, asin(x) may be a·sin(x)."""
    if "a" not in vocabulary.symbols or not re.search("a(?:sin|cos|tan|sec|csc|cot)", text):
        return None
    split: list[Token] = []
    for token in tokens:
        arc = token.kind == FUNCTION and token.text[0] == "a" and token.text[1:] in FUNCTIONS
        split += [token._replace(kind=NAME, text="a"), Token(FUNCTION, token.text[1:])] if arc else [token]
    return split


def _as_quotients(tree: Node | Relation) -> Node | Relation:
    """log_3(x), log(x, 3) and binomial(n, k), written in simpler functions."""

    def quotient(node: Node) -> Node:
        match node:
            case Call("log", (value, base)):
                return Binary("/", Call("ln", (value,)), Call("ln", (base,)))
            case Call("binomial", (n, k)):
                if any(isinstance(inner, Call) for side in (n, k) for inner in walk(side)):  # each is written out twice
                    raise Unreadable("A binomial coefficient cannot hold a function.")
                top, first, second = (Call("factorial", (side,)) for side in (n, k, Binary("-", n, k)))
                return Binary("/", top, Binary("*", first, second))
            case Call(function, (value,)) if function.startswith("log_") and function[4:].isdigit():
                return quotient(Call("log", (value, Number(float(function[4:]), function[4:]))))
        return node

    return rewritten_relation(tree, quotient) if isinstance(tree, Relation) else rewritten(tree, quotient)


def _checked(tree: Node | Relation, vocabulary: Vocabulary) -> Node | Relation:
    if isinstance(tree, Relation):
        tree = _without_infinite_ends(tree)
    for node in walk(tree):
        if isinstance(node, Call):
            count = len(node.arguments)
            if node.function == "binomial" or not (
                count if node.function in vocabulary.functions else takes(node.function, count)
            ):
                raise Unreadable(f"{node.function} cannot take {count} arguments.")
        elif isinstance(node, Name) and node.name == INFINITY:
            raise Unreadable("Infinity can only be the end of a range, as in 0 ≤ x < ∞.")
    return tree


def _without_infinite_ends(relation: Relation) -> Relation:
    """`0 <= x < inf` says no more than `0 <= x`."""
    sides, comparisons = relation.sides, relation.comparisons
    endless = {"<": Name(INFINITY), ">": Negative(Name(INFINITY))}
    if len(sides) > 2 and sides[-1] == endless.get(comparisons[-1][0]):
        sides, comparisons = sides[:-1], comparisons[:-1]
    if len(sides) > 2 and sides[0] == endless.get({"<": ">", ">": "<"}.get(comparisons[0][0], "")):
        sides, comparisons = sides[1:], comparisons[1:]
    return Relation(sides, comparisons)
