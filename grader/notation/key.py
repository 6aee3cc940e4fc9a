"""A lecturer's expression, equation or inequality, and the reading and judging of answers against it."""

import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import combinations

from grader.notation.equivalence import OTHER_DOMAIN, ExpressionKey
from grader.notation.expression import Statement, leading_label, read_expression, tidied
from grader.notation.form import show_expression, trees_of
from grader.notation.prose import without_name_in_words
from grader.notation.relations import RelationKey
from grader.notation.sampling import DIFFERENT, SAME, Outcome, Sameness
from grader.notation.symbols import Vocabulary
from grader.notation.tree import (
    Binary,
    Call,
    Comparison,
    Name,
    Negative,
    Node,
    Number,
    Relation,
    Unreadable,
    children,
    names_in,
    rewritten,
    rewritten_relation,
    walk,
)

Written = Node | Statement

_EQUALS = re.compile("(?<![<>=])=(?![<>=])")
_COMPARISON = re.compile("[<>=]+")
_INTERVAL = re.compile(
    r"(?:(?P<name>\w+) ?(?:∈| in ) ?)?(?P<open>[(\[\]])(?P<low>[^,;()]+)[,;](?P<high>[^,;()]+)(?P<close>[)\]\[])"
)
_A_THIRD = Binary("/", Number(1, "1"), Number(3, "3"))
_ONLY_A_SIDE = Outcome(Sameness.UNSURE, "An equation was asked for, and this is one side of it.")
_IN_AN_EQUATION = Outcome(Sameness.UNSURE, "An expression was asked for, and this is an equation that holds it.")
_IN_A_CHAIN = Outcome(Sameness.UNSURE, "The steps of the chain do not all say the same.")


class Key:
    """`subject` is the symbol that a bare expression is a formula for, so that `y = 2x` and `2x` say the same."""

    def __init__(self, text: str, vocabulary: Vocabulary, positive: bool, subject: str | None = None) -> None:
        self._vocabulary = vocabulary
        self._positive = positive
        self._subject = subject
        first, *others = read_expression(self._without_new_name(tidied(text)), vocabulary, strict=True)
        if others:
            both = f"{show_expression(first)} or {show_expression(others[0])}"
            raise Unreadable(f"This could be {both}. Add brackets and `*` to say which.")
        self.compare = lru_cache(maxsize=1024)(self._compare)  # many spellings give one tree
        self.written = first
        self.meaning = self._about_subject(first)
        trees = trees_of(self.meaning)
        self.symbols = frozenset(name for tree in trees for name in names_in(tree)) & set(vocabulary.symbols)
        self._functions = {node.function for tree in trees for node in walk(tree) if isinstance(node, Call)}

    @cached_property
    def _judge(self) -> ExpressionKey | RelationKey:
        meaning = self._concrete(self.meaning)
        if isinstance(meaning, Statement):
            return RelationKey(meaning, self._vocabulary.symbols, self._positive)
        return ExpressionKey(meaning, self._vocabulary.symbols, self._positive, bool(self._vocabulary.imaginary))

    @property
    def has_values(self) -> bool:
        return self._judge.has_values

    def read(self, answer: str) -> list[Written]:
        """The plausible readings of an answer, without its label."""
        text = tidied(answer)
        if text.endswith("!") and self.symbols and "factorial" not in self._functions:
            raise Unreadable("The last “!” may be a factorial, or may only end the sentence.")
        if not isinstance(self.meaning, Statement):
            text = without_name_in_words(text, self._vocabulary.spells)
        if isinstance(self.meaning, Statement):
            text = " or ".join(self._without_interval(piece.strip()) for piece in text.split("∪"))
            text = self._without_new_name(text) if len(_COMPARISON.findall(text)) > 1 or self._subject else text
            if (label := leading_label(text)) and self._is_subject(label[0]):  # T(x) = ... for T = ...
                text = f"{label[0]} = {label[1]}"
        elif (label := leading_label(text)) and not self._is_used(label[0], text):
            *steps, text = map(str.strip, _EQUALS.split(label[1]))
            if any(map(self._is_right, steps[-4:])) and not self._is_right(text):
                raise Unreadable(_IN_A_CHAIN.doubt)
        return self._readings(text)

    def _without_interval(self, text: str) -> str:
        """`x ∈ [0, 1)` as a chain of inequalities; the symbol may be left out where the key has only one."""
        found = _INTERVAL.fullmatch(text)
        if not found or not (found["name"] or len(self.symbols) == 1):
            return text
        above, below = "<=" if found["open"] == "[" else "<", "<=" if found["close"] == "]" else "<"
        return f"{found['low']} {above} {found['name'] or min(self.symbols)} {below} {found['high']}"

    def _is_right(self, text: str) -> bool:
        try:
            return self.compare(self._readings(text)[0]) == SAME
        except Unreadable:
            return False

    def _readings(self, text: str) -> list[Written]:
        has_arc = any(function.startswith("a") and function != "abs" for function in self._functions)
        readings = read_expression(text, self._vocabulary, strict=has_arc)
        if "log10" in self._functions:
            readings += [other for reading in readings if (other := _in_base_ten(reading)) != reading]
        return [self._about_subject(reading) for reading in readings]

    def _compare(self, reading: Written) -> Outcome:
        judge, reading = self._judge, self._concrete(reading)
        if isinstance(judge, ExpressionKey):
            if not isinstance(reading, Statement):
                outcome = judge.compare(reading)
                # Whether x^(1/3) has a value for negative x is a convention, and is not what is being asked.
                return judge.compare(rewritten(reading, _as_power)) if outcome is OTHER_DOMAIN else outcome
            sides = [side for r in reading.relations if set(r.comparisons) == {"="} for side in r.sides]
            return _IN_AN_EQUATION if any(judge.compare(side) == SAME for side in sides) else DIFFERENT
        if not isinstance(reading, Statement):
            return _ONLY_A_SIDE if any(side.compare(reading) == SAME for side in self._formulas) else DIFFERENT
        [chain, *others] = reading.relations
        if others or len(chain.sides) < 3 or "=" not in chain.comparisons:
            return judge.compare(reading)
        # In a = b = c, the claim is a = c. In a = b < c, a person decides whether a < c or b < c was meant.
        sign: Comparison = next((comparison for comparison in chain.comparisons if comparison != "="), "=")
        claim = judge.compare(_relation(chain.sides[0], chain.sides[-1]) if sign == "=" else reading)
        links = combinations(chain.sides[:4], 2) if claim == DIFFERENT else ()
        return _IN_A_CHAIN if any(judge.compare(_relation(*link, sign)) == SAME for link in links) else claim

    @cached_property
    def _formulas(self) -> list[ExpressionKey]:
        """For a key such as `y = 2x`, the side that gives the symbol."""
        meaning = self._concrete(self.meaning)
        equations = [r.sides for r in trees_of(meaning) if isinstance(r, Relation) and r.comparisons == ("=",)]
        pairs = [pair for left, right in equations for pair in ((left, right), (right, left))]
        return [ExpressionKey(b, self._vocabulary.symbols, self._positive) for a, b in pairs if isinstance(a, Name)]

    def _without_new_name(self, text: str) -> str:
        """Drop a label that the part does not declare, as it can only name the answer."""
        label = leading_label(text)
        if label is None or label[0] in self._vocabulary.functions:
            return text
        return text if self._vocabulary.spells(label[0]) else label[1]

    def _is_subject(self, name: str) -> bool:
        symbol = self._vocabulary.symbol_named(name)
        sides = [side for tree in trees_of(self.meaning) if isinstance(tree, Relation) for side in tree.sides]
        return symbol is not None and Name(symbol) in sides

    def _is_used(self, name: str, text: str) -> bool:
        """Whether a leading name is part of the key, so that `x = ...` is an equation. `T(L) =` is always a label."""
        return self._vocabulary.symbol_named(name) in self.symbols and not text[len(name) :].lstrip().startswith("(")

    def _about_subject(self, reading: Written) -> Written:
        if self._subject is None or isinstance(reading, Statement):
            return reading
        return _relation(Name(self._subject), reading)

    def _concrete(self, reading: Written) -> Written:
        """Put a fixed, rising function with no symmetry in the place of each one that the part leaves unspecified."""
        functions, imaginary = self._vocabulary.functions, self._vocabulary.imaginary

        def stand_in(node: Node) -> Node:
            if imaginary and node == Name(imaginary):
                return Call("sqrt", (Negative(Number(1, "1")),))
            if not isinstance(node, Call) or node.function not in functions:
                return node
            inner: Node = _number(0.37 + functions.index(node.function))
            for n, argument in enumerate(node.arguments):
                inner = Binary("+", inner, Binary("*", _number(0.83 + 0.59 * n), argument))
            return Call("asinh", (inner,))

        if isinstance(reading, Statement) and not self._positive:
            reading = _rewritten(reading, _as_root)  # so that x = y^(1/3) undoes y = x^3
        return _rewritten(reading, stand_in) if functions or imaginary else reading


def _number(value: float) -> Node:
    """As a fraction, since a decimal would count as a rounded figure."""
    hundredths = round(100 * value)
    return Binary("/", Number(hundredths, str(hundredths)), Number(100, "100"))


def _as_power(node: Node) -> Node:
    is_root = isinstance(node, Call) and node.function == "cbrt"
    return Binary("^", children(node)[0], _A_THIRD) if is_root else node


def _as_root(node: Node) -> Node:
    is_power = isinstance(node, Binary) and node.operator == "^" and node.right == _A_THIRD
    return Call("cbrt", children(node)[:1]) if is_power else node


def _relation(left: Node, right: Node, sign: Comparison = "=") -> Statement:
    return Statement.of(Relation((left, right), (sign,)))


def _in_base_ten(reading: Written) -> Written:
    return _rewritten(
        reading, lambda n: Call("log10", n.arguments) if isinstance(n, Call) and n.function == "log" else n
    )


def _rewritten(reading: Written, change: Callable[[Node], Node]) -> Written:
    if not isinstance(reading, Statement):
        return rewritten(reading, change)
    return Statement(tuple(tuple(rewritten_relation(relation, change) for relation in case) for case in reading.cases))
