"""A working as a list of statements: each a result, with the words and symbols that say what it is."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from itertools import pairwise

from grader.marking.working import cues
from grader.marking.working.chains import Chain, chains_in
from grader.marking.working.source import Source, Span, plain
from grader.marking.working.tokens import BREAKS, NAMES, Kind, Lexicon, Token, tokens_of
from grader.marking.working.values import Value, unit_for

_FLIPPED = str.maketrans("<>", "><")
_MOST_HEADING_WORDS = 14


class Fault(Enum):
    """Why a statement cannot be marked as it stands. The value is the sentence for the student."""

    UNFINISHED = "The calculation for this part stops before its result."
    HEDGED = "Your working offers more than one value here."
    QUALIFIED = "The words around this value may change or withdraw it."
    INCONSISTENT = "This statement gives two values that are not the same."


class Mood(Enum):
    PLAIN = auto()
    SUPPOSED = auto()  # after "if" or "try"
    CORRECTION = auto()  # after "actually"
    CONCLUSION = auto()  # after "answer"


@dataclass(frozen=True, slots=True)
class Statement:
    value: Value
    span: Span  # in the working as given
    at: Span  # in the plain text
    lead: tuple[Token, ...] = ()  # the words and symbols before it, its label last
    linked: bool = False  # the label is tied to it by a sign, such as =
    also: tuple[str, ...] = ()  # further labels in its chain
    operands: tuple[str, ...] = ()  # the names in a formula that stands in the place of a label
    tail: tuple[str, ...] = ()  # the words after it
    heading: tuple[str, ...] = ()  # the words of the line above, where that has no result
    section: str = ""  # the last part marker
    alone: bool = False  # no other result stands under that marker
    bound: str = ""
    calculated: bool = False
    run_on: bool = False  # nothing but a space parts it from its neighbour, which may instead be a factor
    listed: bool = False  # one of several bare values in a row
    mood: Mood = Mood.PLAIN
    fault: Fault | None = None

    @property
    def text(self) -> str:
        return f"{self.bound} {self.value.text}".lstrip()


@dataclass(slots=True)
class Working:
    source: Source
    tokens: list[Token]
    chains: list[Chain] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    loose: list[Statement] = field(default_factory=list)  # quantities in formulas that lead to no result


def read_working(standing: Source, lexicon: Lexicon) -> Working:
    """Raises Unreadable for braces nested past the limit."""
    source = plain(standing).sub(cues.ANNOTATIONS, " ")
    for pattern, sign in cues.BOUNDS:
        source = source.sub(pattern, sign)
    tokens = tokens_of(source.text, lexicon)
    working = Working(source, tokens, list(chains_in(tokens)))
    found: list[tuple[Chain, Statement]] = []
    in_formulas: set[int] = set()
    for chain in working.chains:
        stated = list(_stated(_without_zero_end(chain), working, lexicon))
        since = found[-1][0].last + 1 if found else 0
        found += [(chain, _in_context(statement, chain, working, since, in_formulas)) for statement in stated]
        if not stated:
            in_formulas.update(range(chain.first, chain.last + 1) if len(chain.terms) > 1 else ())
            ends = [term for term in chain.terms[:-1][:1] if term.value and term.value.unit] + chain.terms[-1:]
            values = [t for term in ends for t in term.tokens if t.value and (t.value.unit or t.value.figures > 2)]
            working.loose += [
                Statement(t.value, source.span(t.start, t.end), (t.start, t.end)) for t in values if t.value
            ]
    working.statements = _with_neighbours(found, tokens)
    return working


def _without_zero_end(chain: Chain) -> Chain:
    """A size is positive anyway, so `0 < h < 900` states one limit."""
    if len(chain.terms) != 3:
        return chain
    low, name, high = chain.terms
    if low.value and low.value.number == 0 and name.label and name.link[0] == high.link[0] == "<":
        return replace(chain, terms=[replace(name, link=""), high])
    return chain


def _stated(chain: Chain, working: Working, lexicon: Lexicon) -> Iterator[Statement]:
    """One statement for each dimension among the chain's results."""
    terms, bound, fault = chain.equal_terms, "", None
    results = [term.value for term in terms if term.value]
    labels = [term.label for term in terms if term.label]
    if len(terms) > 1 and terms[0].value and not terms[-1].value and not terms[-1].label:
        return  # an equation to be solved, such as 0.23 = exp(-t/4500)
    if len(terms) == 1 and len(chain.terms) == 2 and results and chain.terms[1].label:  # 12000 > h
        bound, labels = chain.terms[1].link.translate(_FLIPPED), [chain.terms[1].label]
    elif not results and len(chain.terms) == len(terms) + 1 and chain.terms[-1].value:
        bound, results = chain.terms[-1].link, [chain.terms[-1].value]
    elif terms and not results and len(terms) == len(chain.terms) and terms[-1].is_arithmetic:
        written = working.source.text[terms[-1].tokens[0].start : terms[-1].tokens[-1].end]
        unit = next((t.value.unit for t in terms[-1].tokens[-1:] if t.value), None)
        results, fault = [Value(written, None, unit, 0)], Fault.UNFINISHED
    elif len(terms) > 1 and results and terms[-1].is_arithmetic and not results[-1].unit:
        fault = Fault.UNFINISHED
    if bound in ("≠", "!="):
        bound, fault = "", Fault.QUALIFIED
    at = (working.tokens[chain.first].start, working.tokens[chain.last].end)
    calculated = any(term.tokens and not term.value and not term.label for term in terms)
    whole = Statement(Value("", None, None, 0), working.source.span(*at), at, bound=bound, calculated=calculated)
    if labels:
        whole = replace(whole, lead=(labels[0],), linked=True, also=tuple(label.text for label in labels[1:]))
    elif len(terms) > 1:
        whole = replace(whole, operands=tuple(token.text for token in terms[0].tokens if token.kind in NAMES))
    for value, consistent in _distinct(results):
        if value.unit or value.number != 0 or not calculated:  # a balance is set to zero
            if labels and labels[0].unit and not value.unit:
                value = value._replace(
                    text=f"{value.text} {labels[0].unit}", unit=unit_for(labels[0].unit, lexicon.units)
                )
            yield replace(whole, value=value, run_on=chain.run_on, fault=fault if consistent else Fault.INCONSISTENT)


def _distinct(results: list[Value]) -> Iterator[tuple[Value, bool]]:
    """The best-written value of each dimension, and whether the others say the same."""
    with_units = [value for value in results if value.unit]
    for dimension in dict.fromkeys(value.dimension for value in with_units or results):
        same = [value for value in with_units or results if value.dimension == dimension]
        consistent = all(same[-1].agrees(value) or _roughly(value, same[-1]) for value in same)
        yield max(reversed(same), key=lambda value: min(value.figures, 3)) if consistent else same[-1], consistent


def _roughly(exact: Value, rough: Value) -> bool:
    """5268 W ≈ 5 kW"""
    if rough.figures > 1 or not exact.number or not rough.number:
        return False
    sizes = [value.unit.scale if value.unit else 1 for value in (exact, rough)]
    return float(f"{exact.number * sizes[0] / sizes[1]:.0e}") == rough.number


def _in_context(statement: Statement, chain: Chain, working: Working, since: int, skipped: set[int]) -> Statement:
    """With the words around it. `since` is the first token after the result before."""
    tokens = working.tokens
    before = [tokens[at] for at in range(max(since, chain.first - 60), chain.first) if at not in skipped]
    lead = _last_clause(before, after_value=since > 0)
    line = max((n for n, token in enumerate(before) if token.kind is Kind.LINE), default=0)
    above = [t for t in _last_clause(before[:line], since > 0) if t.kind in NAMES] if line else []
    if not lead and not statement.lead and line and before[line - 1].kind is Kind.COLON:
        lead = before[line - 1 - len(above) : line] if len(above) < line else []
    names = tuple(token for token in lead if token.kind in NAMES)
    own = statement.lead
    sentence = {t.text.lower() for t in _after_last(before, (Kind.LINE, Kind.STOP, Kind.MARKER))}
    near = [token.text.lower() for token in names[-3:]]
    tail = _tail(tokens, chain.last + 1)
    changed = not own and (cues.NEGATIONS.intersection(near) or cues.CHANGING_BEFORE.intersection(near[-2:]))
    if changed or cues.CHANGING_AFTER.intersection(tail[:1]) or _withdraws(lead):
        statement = replace(statement, fault=statement.fault or Fault.QUALIFIED)
    if cues.COMPARATIVES.intersection(tail[:1]) and not own:
        names, tail = (), ()
    moods = (cues.CORRECTING, Mood.CORRECTION), (cues.SUPPOSING, Mood.SUPPOSED), (cues.CONCLUDING, Mood.CONCLUSION)
    linked = statement.linked or (bool(lead) and lead[-1].kind in (Kind.COLON, Kind.ARROW))
    shown = names[-1:] if names and names[-1].kind is Kind.SYMBOL and (not own or own[0].kind is Kind.WORD) else ()
    return replace(
        statement,
        span=working.source.span(shown[0].start, statement.at[1]) if shown else statement.span,
        lead=(*names, *own),
        linked=linked,
        tail=tail,
        heading=tuple(token.text for token in above) if len(above) <= _MOST_HEADING_WORDS else (),
        section=chain.section,
        mood=next((mood for words, mood in moods if words & sentence), Mood.PLAIN),
    )


def _withdraws(lead: list[Token]) -> bool:
    """`Wrong: Q = 30 W` and `ignore Q = 30 W` do. `Ignore radiation: Q = 30 W` does not."""
    names = [token.text.lower() for token in lead if token.kind in NAMES]
    return len(names) == 1 and names[0] in cues.WITHDRAWING


def _after_last(tokens: list[Token], kinds: tuple[Kind, ...]) -> list[Token]:
    return tokens[max((n + 1 for n, token in enumerate(tokens) if token.kind in kinds), default=0) :]


def _last_clause(tokens: list[Token], after_value: bool) -> list[Token]:
    clause = _after_last(tokens, BREAKS)
    joins = [n for n, token in enumerate(clause) if token.text.lower() in cues.JOINS]
    # The words before a join describe the value before: "2970 W by convection and 2298 W by radiation".
    return clause[joins[0] + 1 :] if joins and after_value and len(clause) == len(tokens) else clause


def _tail(tokens: list[Token], start: int) -> tuple[str, ...]:
    """The words that follow a value and lead to no other."""
    words: list[str] = []
    for at, token in enumerate(tokens[start : start + 20]):
        if at == 0 and token.kind is Kind.COMMA and token.text in "([":
            continue
        if token.kind in BREAKS or token.text.lower() in cues.JOINS:
            break
        if token.kind not in NAMES:
            return tuple(words[:1] if words and words[0] in cues.CHANGING_AFTER | cues.COMPARATIVES else ())
        words.append(token.text.lower())
    return tuple(words)


def _with_neighbours(found: list[tuple[Chain, Statement]], tokens: list[Token]) -> list[Statement]:
    """Notes the lists, alternatives and retractions that only show between one statement and the next."""
    sizes = Counter(chain.opened for chain, _ in found)
    statements = [replace(statement, alone=sizes[chain.opened] == 1) for chain, statement in found]
    ends = [chain.first for chain, _ in found[1:]] + [len(tokens)]
    for n, ((chain, statement), end) in enumerate(zip(found, ends, strict=False)):
        between = tokens[chain.last + 1 : end]
        if cues.RETRACTION.search(" ".join(t.text if t.kind in NAMES else "." for t in between[:14])):
            statements[n] = replace(statements[n], fault=statement.fault or Fault.QUALIFIED)
    for n, ((chain, first), (other, second)) in enumerate(pairwise(found)):
        a, b = first.value, second.value
        if chain is other or (a.unit and b.unit and a.dimension != b.dimension) or a.agrees(b):
            continue
        between = tokens[chain.last + 1 : other.first]
        words = {token.text.lower() for token in between if token.kind in NAMES}
        bare = not second.lead or not second.linked
        offered = words & cues.ALTERNATIVES and len(words) < 6 and (bare or _label(first) == _label(second))
        ranged = bare and ((words == {"to"} and not a.unit) or (words == {"and"} and _label(first) == "between"))
        if "respectively" in second.tail:
            statements[n : n + 2] = [replace(s, fault=Fault.QUALIFIED) for s in statements[n : n + 2]]
        elif offered or ranged:
            statements[n : n + 2] = [replace(s, fault=Fault.HEDGED) for s in statements[n : n + 2]]
        elif bare and words <= {"and"} and not second.tail and not second.calculated and chain.opened == other.opened:
            kinds = {token.kind for token in between}
            if Kind.ARROW not in kinds and (bool(a.unit) == bool(b.unit) or not kinds & {Kind.LINE, Kind.STOP}):
                statements[n : n + 2] = [replace(s, listed=True) for s in statements[n : n + 2]]
    return statements


def _label(statement: Statement) -> str:
    return statement.lead[-1].text.lower() if statement.lead else ""
