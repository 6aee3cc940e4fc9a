"""What each statement claims to be, by its label, its words, its part marker and its dimension."""

from dataclasses import dataclass, replace
from enum import IntEnum

from grader.marking.working.cues import FILLERS
from grader.marking.working.labels import Labels, flat, meanings_of, symbol_of
from grader.marking.working.statements import Mood, Statement
from grader.marking.working.tokens import Kind
from grader.marking.working.vocabulary import GROUPS, QUALIFIERS
from grader.rubric.exam import Question
from grader.rubric.kinds.value import ValuePart
from grader.solver.dimensions import Temperature

_NONE: frozenset[str] = frozenset()
_MOST_WORDS = 12
_HEADING = 4  # words at most


class Naming(IntEnum):
    NONE = 0  # no label, or one that the rubric does not know
    MISFIT = 1  # a quantity's name, with a unit of another dimension
    HINT = 2  # words, a part marker, or a symbol of the same family
    EXACT = 3


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    statement: Statement
    place: int  # among the statements
    label: str  # the same for two statements of one quantity; empty where there is none
    naming: Naming
    names: frozenset[str]  # the givens and steps that it says it is
    open_to: frozenset[str]  # those that its value may show it to be, `names` among them
    also: frozenset[str] = _NONE  # those that its chain sets equal to it

    def is_namesake(self, other: "Claim") -> bool:
        return (self.label, self.naming, self.names) == (other.label, other.naming, other.names)


def claims_of(statements: list[Statement], question: Question, labels: Labels) -> list[Claim]:
    claims: list[Claim] = []
    for place, statement in enumerate(statements):
        unit = statement.value.unit
        fitting = {name for name, typed in question.types.items() if not unit or typed.dimension == unit.dimension}
        fitting &= question.graph.definitions.keys()
        if operands := set(map(flat, statement.operands)):  # `T_in - T_out = 17 K` does not state T_out
            fitting = {name for name in fitting if flat(name) not in operands}
        also = frozenset(name for label in statement.also for name in labels.spelt(label) & fitting)
        blank = Claim(statement, place, "", Naming.NONE, _NONE, frozenset(fitting), also)
        claim = _by_symbol(blank, labels, question) or _by_words(blank, labels)
        if claim.naming is Naming.NONE and not claim.label:
            claim = _as_correction(claim, claims) or _by_marker(claim, labels, question) or claim
        claims.append(_narrowed(claim, labels) if len(claim.names) > 1 else claim)
    return [_by_section(claim, claims, labels) for claim in claims]


def _by_section(claim: Claim, claims: list[Claim], labels: Labels) -> Claim:
    """In `b) Q = 2970 W ... d) Q = 5268 W`, where Q is part d's, the first Q is the one that part b asks for."""
    section = claim.statement.section
    if claim.naming is not Naming.EXACT or not section or not claim.statement.alone:
        return claim
    names = labels.in_section(section, claim.open_to)
    if len(names) != 1 or names <= claim.names:
        return claim
    if not any(c.is_namesake(claim) and labels.in_section(c.statement.section, c.names) for c in claims):
        return claim
    return _named(claim, section, Naming.HINT, names, claim.open_to)


def _named(claim: Claim, label: str, naming: Naming, names: set[str], others: set[str] | frozenset[str]) -> Claim:
    return replace(claim, label=label, naming=naming, names=frozenset(names), open_to=frozenset(names | others))


def _by_symbol(claim: Claim, labels: Labels, question: Question) -> Claim | None:
    statement, fitting = claim.statement, claim.open_to
    lead = list(statement.lead)
    while not statement.linked and lead and lead[-1].kind is Kind.WORD and lead[-1].text.lower() in FILLERS - {"out"}:
        lead.pop()
    if statement.linked and len(lead) > 1 and lead[-1].text in ("is", "are"):
        lead.pop()
    if not lead:
        return None
    # `Q conv` and `m dot` are one label each, as is an alias of several words.
    written = ["_".join(token.text for token in lead[-count:]) for count in range(min(len(lead), 4), 0, -1)]
    last = lead[-1]
    if last.kind is Kind.WORD and len(lead) > 1 and lead[-2].kind is Kind.SYMBOL and lead[-2].text != "A":
        symbolic = [written[-2]]
    elif last.kind is Kind.SYMBOL or (statement.linked and symbol_of(last.text).marks) or labels.spelt(last.text):
        symbolic = [last.text]
    else:
        symbolic = []
    for label in [*written, *symbolic, *statement.also]:
        symbol = symbol_of(label)
        exact = labels.spelt(label) & fitting or (labels.meant(symbol, fitting) if label in symbolic else set())
        if exact and (statement.linked or symbolic):
            exact = labels.in_this_case(label, exact)
            wider = {name for name in labels.family(symbol, fitting) if not symbol.marks}
            wordy = label.isalpha() and label.islower() and len(label) > 3 and not symbol.marks
            naming = Naming.HINT if wordy and (len(lead) > 1 or not statement.linked) else Naming.EXACT
            return _qualified(_named(claim, flat(label).lower(), naming, exact, wider), labels)
    for label in [*symbolic, *statement.also]:
        symbol = symbol_of(label)
        if family := labels.family(symbol, fitting):
            allowed = {name for name in family if not labels.contradicts(symbol.marks, name)}
            closest = labels.closest(symbol.marks, allowed)
            naming = Naming.HINT if allowed else Naming.NONE
            return _named(claim, flat(label).lower(), naming, closest or allowed, allowed)
    if not symbolic:
        return None
    label = flat(symbolic[0]).lower()
    steps = {part.step for part in question.parts if isinstance(part, ValuePart)}
    if misfits := labels.spelt(symbolic[0]) & steps:
        return _named(claim, label, Naming.MISFIT, misfits, _NONE)
    base, marks = symbol_of(symbolic[0])
    if base in GROUPS:
        return replace(claim, label=label, open_to=_NONE)
    allowed = {name for name in fitting if not labels.contradicts(marks, name)}
    if base == "dt":
        allowed = {name for name in allowed if question.types[name].temperature is not Temperature.ABSOLUTE}
    hinted = _by_words(replace(claim, open_to=frozenset(allowed)), labels, marks)
    return replace(hinted, label=label)


def _qualified(claim: Claim, labels: Labels) -> Claim:
    """In `Convection: Q = 2970 W`, the word says which Q is meant."""
    heading = claim.statement.heading
    words = _words(claim.statement) & QUALIFIERS.keys()
    words = words or (meanings_of(heading) & QUALIFIERS.keys() if len(heading) <= _HEADING else words)
    described = labels.described(words, claim.open_to) if len(claim.open_to) > 1 else set()
    if len(described) != 1 or described <= claim.names:
        return claim
    return replace(claim, label=f"{claim.label} {min(described)}", naming=Naming.HINT, names=frozenset(described))


def _words(statement: Statement) -> set[str]:
    lead = [token.text for token in statement.lead[-_MOST_WORDS:] if token.kind is Kind.WORD]
    return meanings_of([*lead, *statement.tail[:_MOST_WORDS]])


def _by_words(claim: Claim, labels: Labels, marks: frozenset[str] = _NONE) -> Claim:
    statement, fitting = claim.statement, claim.open_to
    words = _words(statement) | {mark for mark in marks if len(mark) > 2}
    kind = labels.of_kind(words, fitting)
    if statement.value.unit is None and not (kind or statement.linked or statement.calculated):
        return claim
    among = kind if kind and statement.value.unit is None else fitting
    names = labels.described(words, among) or kind
    if not names:
        return claim
    return _named(claim, " ".join(sorted(words)), Naming.HINT, names, fitting)


def _as_correction(claim: Claim, earlier: list[Claim]) -> Claim | None:
    """In `T = 45 °C, sorry, 41 °C`, the second value is T too."""
    if claim.statement.mood is not Mood.CORRECTION or not earlier:
        return None
    last = earlier[-1]
    if last.naming < Naming.HINT or last.statement.value.dimension != claim.statement.value.dimension:
        return None
    return replace(last, statement=claim.statement, place=claim.place)


def _by_marker(claim: Claim, labels: Labels, question: Question) -> Claim | None:
    """`1b) 2970 W` is as good as a label. A bare `b)` may follow the lettering of the paper, not of the rubric."""
    section = claim.statement.section
    if not section or not claim.statement.alone:
        return None
    for part in question.parts:
        if part.id == section and isinstance(part, ValuePart):
            naming = Naming.EXACT if part.step in claim.open_to else Naming.MISFIT
            return _named(claim, section, naming, {part.step}, _NONE)
    names = labels.in_section(section, claim.open_to)
    return _named(claim, section, Naming.HINT, names, claim.open_to) if len(names) == 1 else None


def _narrowed(claim: Claim, labels: Labels) -> Claim:
    """One label for several quantities: the words around it and the part marker may say which."""
    statement, names = claim.statement, set(claim.names)
    names = labels.in_section(statement.section, names) or names
    for words in (_words(statement), meanings_of(statement.heading)):
        if len(names) > 1:
            names = labels.described(words & QUALIFIERS.keys(), names) or names
    return replace(claim, naming=min(claim.naming, Naming.HINT), names=frozenset(names))
