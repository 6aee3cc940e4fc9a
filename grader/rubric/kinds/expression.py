"""A part that asks for an expression, an equation or an inequality."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from grader.errors import did_you_mean
from grader.notation.expression import Statement
from grader.notation.form import is_solved_for, shape, times_used
from grader.notation.formula import parse_formula, parse_relation
from grader.notation.key import Key, Written
from grader.notation.maths import CONSTANTS
from grader.notation.measure import NO_UNIT, Unit
from grader.notation.plain import to_plain
from grader.notation.quantity import parse_given
from grader.notation.symbols import UnknownSymbol, Vocabulary
from grader.notation.tree import Name, Node, Number, Relation, Unreadable, names_in
from grader.rubric import schema
from grader.rubric.exam import Part
from grader.rubric.kinds.kind import Common, Kind, Setting
from grader.rubric.source import Place
from grader.rubric.tolerance import Tolerance, inherited_tolerance, read_tolerance

_LIMIT = re.compile(
    r"(?P<a>[^\W\d]\w*) ?(?P<after><=?|>=?) ?(?P<x>[^<>=]+)|(?P<y>[^<>=]+?) ?(?P<before><=?|>=?) ?(?P<b>\w+)"
)
_ONE_PERCENT = Tolerance("1%", 0.01, None)


class ExpressionKeys(schema.PartKeys):
    expression: schema.Text
    """The right expression, equation or inequality; or a bound with units, such as `h < 12000 W/(m^2*K)`."""
    symbols: schema.Texts | None = None
    """Every symbol that answers may use. Left out, they are the key's own."""
    positive: bool = True
    """Whether the symbols stand for positive numbers, so that sqrt(x^2) is x."""
    functions: schema.Texts = []
    """Functions that are left unspecified, such as the f of `f(T)`."""
    aliases: dict[str, schema.Texts] = {}
    """Symbol to the other names that students give it."""
    accept: schema.Texts = []
    """Other right answers that are not equal to the key, such as one in other symbols."""
    reject: schema.Texts = []
    """Answers that only repeat the question. They are compared by form, not by value."""
    solved_for: schema.Text | None = None
    """The symbol that must stand alone on one side."""
    collected: schema.Texts = []
    """Symbols that may appear only once."""
    uses: schema.Texts = []
    """Symbols that must appear."""
    form_marks: schema.Marks = 0
    """What a right answer earns if it is not in the form that is required."""
    tolerance: schema.Tolerance = None


@dataclass(frozen=True)
class Limit:
    """A bound with units."""

    symbol: str
    upper: bool
    value: float  # in SI
    unit: Unit


@dataclass(frozen=True)
class Form:
    """How a right answer must be written."""

    solved_for: str | None
    collected: tuple[str, ...]
    uses: tuple[str, ...]
    marks: float

    def fault(self, reading: Written) -> str | None:
        if self.solved_for and not is_solved_for(reading, self.solved_for):
            return f"it is not solved for {self.solved_for}"
        if repeated := [symbol for symbol in self.collected if times_used(reading, symbol) > 1]:
            return f"the terms in {' and '.join(repeated)} are not collected"
        if absent := [symbol for symbol in self.uses if not times_used(reading, symbol)]:
            return f"it is not written in terms of {' and '.join(absent)}"
        return None


@dataclass(frozen=True, kw_only=True, eq=False)
class ExpressionPart(Part):
    text: str
    tree: Node | Relation  # of a bound with units, without the unit
    vocabulary: Vocabulary
    positive: bool
    keys: tuple[Key, ...]  # the key, then those of `accept`; empty for a bound with units
    limit: Limit | None
    tolerance: Tolerance  # for `limit`
    rejected: frozenset[str]  # shapes
    form: Form

    def key_for(self, text: str) -> Key:
        return Key(text, self.vocabulary, self.positive, self.form.solved_for)


def read_limit(text: str) -> Limit | None:
    match = _LIMIT.fullmatch(to_plain(text[:500]))
    if not match or not re.match(r"[-+.0-9]+ ?[^-+*.0-9]", bound := match["x"] or match["y"]):
        return None
    reading = parse_given(bound)
    unit = reading.unit or NO_UNIT
    upper = (match["after"] or "").startswith("<") or (match["before"] or "").startswith(">")
    return Limit(match["a"] or match["b"], upper, unit.to_si(reading.number), unit)


def build(keys: ExpressionKeys, common: Common, setting: Setting) -> ExpressionPart | None:
    place = common["place"]
    faults = len(place.source.faults)
    symbols = _own_symbols(keys) if keys.symbols is None else _listed(keys.symbols)
    _check_names(keys, symbols, place)
    if len(place.source.faults) > faults:
        return None
    vocabulary = _vocabulary(keys, symbols)
    form = Form(keys.solved_for, tuple(keys.collected), tuple(keys.uses), keys.form_marks)
    if form.marks > common["marks"]:
        (place / "form_marks").fault("`form_marks` is more than the part's marks. Lower it.")
    limit = _limit_in(keys, vocabulary, place)
    texts = {place / "expression": keys.expression} | {place / "accept" / n: t for n, t in enumerate(keys.accept)}
    right = [] if limit else [_key(text, keys, vocabulary, at) for at, text in texts.items()]
    rejected = [_key(text, keys, vocabulary, place / "reject" / n) for n, text in enumerate(keys.reject)]
    shapes = frozenset(shape(key.meaning) for key in rejected if key)
    if right and right[0]:
        _check_key(right[0], form, shapes, place)
    own = read_tolerance(keys.tolerance, place / "tolerance", limit.unit) if limit else None
    if keys.tolerance and not limit:
        (place / "tolerance").fault("Only a bound with units has a tolerance; expressions are exact. Remove it.")
    if len(place.source.faults) > faults:
        return None
    found = tuple(key for key in right if key)
    return ExpressionPart(
        **common,
        text=keys.expression.strip(),
        tree=_tree_of_limit(limit) if limit else _tree_of(found[0].written),
        vocabulary=vocabulary,
        positive=keys.positive,
        keys=found,
        limit=limit,
        tolerance=own or (limit and inherited_tolerance(setting.tolerances, limit.unit)) or _ONE_PERCENT,
        rejected=shapes,
        form=form,
    )


def _vocabulary(keys: ExpressionKeys, symbols: list[str]) -> Vocabulary:
    """An `i` or `j` in an expression is the imaginary unit, if `symbols` leaves it out."""
    plain = Vocabulary(symbols, keys.aliases, keys.functions)
    if not keys.solved_for and not re.search("[<>=≤≥]", keys.expression):
        for letter in re.findall(r"(?<![^\W\d])[ijI](?!\w)", keys.expression):
            if not plain.spells(letter):
                return Vocabulary(symbols, keys.aliases, keys.functions, letter)
    return plain


def _listed(symbols: list[str]) -> list[str]:
    """`symbols: a, b` is a list too."""
    return list(dict.fromkeys(name for text in symbols for name in re.split(r",\s+|\s+", text.strip()) if name))


def _own_symbols(keys: ExpressionKeys) -> list[str]:
    """The names of every key that is written as a formula. A key that is not gets its fault when it is read."""
    names = [keys.solved_for] if keys.solved_for else []
    for text in (keys.expression, *keys.accept, *keys.reject):
        with suppress(Unreadable):
            names += names_in(_as_formula(text))
    return [name for name in dict.fromkeys(names) if name not in (*CONSTANTS, "inf")]


def _as_formula(text: str) -> Node | Relation:
    return parse_relation(text) if re.search("[<>=≤≥]", text) else parse_formula(text)


def _check_names(keys: ExpressionKeys, symbols: list[str], place: Place) -> None:
    lists: Mapping[str, list[str]] = {"symbols": symbols, "functions": keys.functions}
    aliases = [alias for names in keys.aliases.values() for alias in names]
    for key, names in {**lists, "aliases": aliases}.items():
        for name in names:
            if len(name) > 60 or not re.fullmatch(r"[^\W\d][\w∞']*", to_plain(name.replace("{", "").replace("}", ""))):
                (place / key).fault(f"`{name}` cannot be a symbol. Use a letter, then letters, digits or `_`.")
    for alias in aliases:
        if alias in symbols or aliases.count(alias) > 1:
            (place / "aliases").fault(f"`{alias}` would stand for two symbols. Remove one of its uses.")
    named = {"aliases": [*keys.aliases], "collected": keys.collected, "uses": keys.uses}
    for key, names in (named | {"solved_for": [keys.solved_for] if keys.solved_for else []}).items():
        for name in names:
            if name not in (*symbols, *(keys.functions if key == "aliases" else ())):
                cure = did_you_mean(name, symbols, "Add it to `symbols`.")
                (place / key).fault(f"`{name}` is not a symbol of this part. {cure}")


def _limit_in(keys: ExpressionKeys, vocabulary: Vocabulary, place: Place) -> Limit | None:
    """The key as a bound with units, if it is not an inequality in the part's symbols."""
    with suppress(Unreadable):
        Key(keys.expression, vocabulary, keys.positive)
        return None
    with suppress(Unreadable):
        limit = read_limit(keys.expression)
        if limit and (keys.accept or keys.reject or keys.solved_for or keys.collected or keys.uses):
            place.fault("A bound with units takes no `accept`, `reject` or form. Remove those keys.")
        return limit
    return None


def _key(text: str, keys: ExpressionKeys, vocabulary: Vocabulary, place: Place) -> Key | None:
    with place.reading():
        try:
            key = Key(text, vocabulary, keys.positive, keys.solved_for)
        except UnknownSymbol as error:
            read_limit(text)  # if it was meant as a bound, the fault is in its unit
            if keys.symbols is None:
                _as_formula(text)  # the symbols could not be taken from it
            cure = f"Did you mean {error.guess}? If not, add" if error.guess else "Add"
            raise Unreadable(f"`{error.name}` is not a symbol of this part. {cure} it to `symbols`.") from None
        if isinstance(key.written, Statement) and len(key.written.relations) > 1:
            raise Unreadable("A key is one relation. Write a range as `0 < x < 1`, and other answers under `accept`.")
        if not key.has_values:
            cure = "Check its signs and brackets" + (", or set `positive: false`." if keys.positive else ".")
            raise Unreadable(f"This has no real value that can be computed. {cure}")
        return key
    return None


def _check_key(key: Key, form: Form, rejected: frozenset[str], place: Place) -> None:
    """The key itself must earn full marks."""
    if fault := form.fault(key.meaning):
        (place / "expression").fault(f"The key is not in the form that the part requires: {fault}. Rewrite it.")
    if shape(key.meaning) in rejected:
        (place / "reject").fault("This rejects the key itself. Remove it from `reject`.")


def _tree_of(written: Written) -> Node | Relation:
    return written.relations[0] if isinstance(written, Statement) else written


def _tree_of_limit(limit: Limit) -> Relation:
    number = limit.unit.from_si(limit.value)
    return Relation((Name(limit.symbol), Number(number, f"{number:.12g}")), ("<" if limit.upper else ">",))


KIND = Kind("expression", ExpressionKeys, build)
