"""The one grammar of formulas, expressions and arithmetic: tokens in, a tree out."""

from enum import Flag, auto
from typing import NamedTuple, cast

from grader.notation.limits import MAX_DEPTH, MAX_OPERANDS, TOO_DEEP, check_tokens, literal_value, quoted
from grader.notation.maths import FUNCTIONS
from grader.notation.tree import Binary, Call, Comparison, Name, Negative, Node, Number, Operator, Relation, Unreadable

NUMBER, NAME, FUNCTION, END = "number", "name", "function", "end"
COMPARISONS = frozenset({"=", "<", "<=", ">", ">="})
_OPERANDS = frozenset({NAME, NUMBER, FUNCTION, "(", "["})
_CLOSING = {"(": ")", "[": "]"}
_MINUS_ONE = Negative(Number(1.0, "1"))


class Token(NamedTuple):
    kind: str  # NUMBER, NAME, FUNCTION or END; for an operator or a bracket, the sign itself
    text: str
    spaced: bool = False  # white space stands before it


class Reach(Flag):
    """Places where a product written without `*` can be read in two ways."""

    NONE = 0
    DIVISOR = auto()  # a/2h as a/(2h), not (a/2)h
    EXPONENT = auto()  # e^2x as e^(2x), not (e^2)x
    ARGUMENT = auto()  # sin a b as (sin a)b, not sin(ab); √2x as √(2x), not (√2)x
    BAR = auto()  # |x + b|y|| with the second bar opening; tried only where the usual reading fails


class Parser:
    """Reads with the other meaning at the places in `reach`, and notes in `doubts` those that it met."""

    def __init__(self, tokens: list[Token], reach: Reach = Reach.NONE) -> None:
        check_tokens(len(tokens))
        if len(tokens) > MAX_OPERANDS and sum(token.kind in (NUMBER, NAME) for token in tokens) > MAX_OPERANDS:
            raise Unreadable(f"There are more than {MAX_OPERANDS} numbers and names.")
        self._tokens = [*tokens, Token(END, "")]
        self._at = 0
        self._next = self._tokens[0]
        self._depth = 0
        self._bars = 0
        self._reach = reach
        self.doubts = Reach.NONE

    def parse(self) -> Node | Relation:
        sides = [self._sum()]
        comparisons = []
        while self._next.kind in COMPARISONS:
            comparisons.append(cast(Comparison, self._take().kind))
            sides.append(self._sum())
        if self._next.kind != END:
            raise self._unexpected()
        return Relation(tuple(sides), tuple(comparisons)) if comparisons else sides[0]

    def _take(self) -> Token:
        token = self._next
        self._at += 1
        self._next = self._tokens[self._at]
        return token

    def _unexpected(self) -> Unreadable:
        if self._next.kind in (")", "]"):
            return Unreadable(f"The bracket {quoted(self._next.text)} closes nothing, or closes too early.")
        if self._next.kind != END:
            return Unreadable(f"{quoted(self._next.text)} cannot stand where it does.")
        if not self._at:
            return Unreadable("There is nothing to read.")
        return Unreadable(f"Something is missing after the last {quoted(self._tokens[self._at - 1].text)}.")

    def _chooses(self, place: Reach) -> bool:
        self.doubts |= place
        return place in self._reach

    def _sum(self) -> Node:
        node = self._product()
        while self._next.kind in ("+", "-"):
            node = Binary(cast(Operator, self._take().kind), node, self._product())
        return node

    def _product(self) -> Node:
        node = self._signed()
        while True:
            if self._next.kind == "*":
                self._take()
                node = Binary("*", node, self._signed())
            elif self._next.kind == "/":
                self._take()
                node = Binary("/", node, self._divisor(node))
            elif self._factor_follows():
                node = Binary("*", node, self._signed())
            else:
                return node

    def _divisor(self, dividend: Node) -> Node:
        bracketed = self._next.kind in _CLOSING
        node = self._signed()
        if not self._factor_follows() or (bracketed and (self._next.spaced or self._next.kind not in _CLOSING)):
            return node  # in a/(6k) L, the brackets have said how much is divided
        coefficient = isinstance(node, Number) and _ends_in_number(dividend) and self._next.spaced  # 1/2 m v^2
        if not coefficient and self._chooses(Reach.DIVISOR):
            while self._factor_follows():
                node = Binary("*", node, self._signed())
        return node

    def _factor_follows(self) -> bool:
        kind = self._next.kind
        if kind == NUMBER and self._tokens[self._at - 1].kind == NUMBER:
            raise Unreadable(f"There is no sign between {self._tokens[self._at - 1].text} and {self._next.text}.")
        if kind == "|":
            return not self._bars or (Reach.BAR in self._reach and self._tokens[self._at + 1].kind in _OPERANDS)
        return kind in _OPERANDS

    def _signed(self) -> Node:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise Unreadable(TOO_DEEP)
        if self._next.kind in ("+", "-"):
            node = Negative(self._signed()) if self._take().kind == "-" else self._signed()
        else:
            node = self._atom()
            if self._next.kind == "!" and self._take():
                node = Call("factorial", (node,))
            if self._next.kind == "^":
                self._take()
                node = Binary("^", node, self._exponent(node))
        self._depth -= 1
        return node

    def _exponent(self, base: Node) -> Node:
        first = self._next.kind
        node = self._signed()
        # x^2y is x²·y to everyone, but e^2x and a^-bt are often meant as one exponent.
        open_ended = base == Name("e") or (first != "(" and not _ends_in_number(node))
        while open_ended and self._runs_on(base) and self._chooses(Reach.EXPONENT):
            operator: Operator = "/" if self._next.kind == "/" and self._take() else "*"
            node = Binary(operator, node, self._signed())
        return node

    def _runs_on(self, base: Node) -> bool:
        if self._tokens[self._at - 1].kind == ")" or self._next.spaced:
            return False
        if self._next.kind == "/":  # e^-t/tau, but not e^x/2
            return base == Name("e") and self._tokens[self._at + 1].kind != NUMBER
        return self._next.kind == NAME

    def _atom(self) -> Node:
        kind = self._next.kind
        if kind == NUMBER:
            text = self._take().text
            return Number(literal_value(text), text)
        if kind == NAME:
            return Name(self._take().text)
        if kind == FUNCTION:
            return self._call(self._take().text)
        if kind in _CLOSING:
            inside = self._bracketed()
            if len(inside) != 1:
                raise Unreadable("A bracket must hold one value, and this one is empty or holds a list.")
            return inside[0]
        if kind == "|":
            self._take()
            self._bars += 1
            node = self._sum()
            self._bars -= 1
            self._close("|", "|")
            return Call("abs", (node,))
        raise self._unexpected()

    def _bracketed(self) -> tuple[Node, ...]:
        opening = self._take().kind
        bars, self._bars = self._bars, 0
        items = [] if self._next.kind == _CLOSING[opening] else [self._sum()]
        while self._next.kind == ",":
            self._take()
            items.append(self._sum())
        self._bars = bars
        self._close(opening, _CLOSING[opening])
        return tuple(items)

    def _close(self, opening: str, closing: str) -> None:
        if self._next.kind == END:
            raise Unreadable(f"A {quoted(opening)} is never closed by {quoted(closing)}.")
        if self._next.kind != closing:
            raise self._unexpected()
        self._take()

    def _call(self, function: str) -> Node:
        power = None
        if self._next.kind == "^":  # sin^2(x)
            self._take()
            power = Negative(self._atom()) if self._next.kind == "-" and self._take() else self._atom()
        arguments = self._bracketed() if self._next.kind in _CLOSING else (self._bare_argument(function),)
        if power == _MINUS_ONE and "a" + function in FUNCTIONS:
            return Call("a" + function, arguments)
        return Call(function, arguments) if power is None else Binary("^", Call(function, arguments), power)

    def _bare_argument(self, function: str) -> Node:
        node = self._signed()
        root = function in ("sqrt", "cbrt")
        while self._next.kind in (NAME, "/"):
            plain_product = self._next.kind == NAME and not root  # sin 5n and cos ωt
            if plain_product and self._next.spaced and not isinstance(node, Number):
                if self._chooses(Reach.ARGUMENT):
                    break
            elif not plain_product:
                apart = self._next.spaced or (root and self._next.kind == "/")
                if apart or not self._chooses(Reach.ARGUMENT):
                    break
            operator: Operator = "/" if self._next.kind == "/" and self._take() else "*"
            node = Binary(operator, node, self._signed())
        return node


def _ends_in_number(node: Node) -> bool:
    if isinstance(node, Negative):
        return _ends_in_number(node.operand)
    return isinstance(node.right if isinstance(node, Binary) and node.operator == "*" else node, Number)
