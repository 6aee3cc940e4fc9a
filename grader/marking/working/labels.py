"""Which of a question's quantities a label, or a few words, may stand for."""

import re
from collections import Counter
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

from grader.marking.working.cues import FILLERS, SHORT
from grader.marking.working.vocabulary import DECORATIONS, ONLY_AS_SUBSCRIPTS, QUALIFIERS, QUANTITIES
from grader.notation.latex import GREEK
from grader.notation.plain import to_plain
from grader.notation.tree import Binary, Name, Node, Unreadable
from grader.rubric.exam import Question
from grader.rubric.kinds.value import ValuePart
from grader.solver.definitions import Formula

_SPELT_OUT = str.maketrans({letter: f"{name}_" for name, letter in GREEK.items()} | {"Δ": "d", "∞": "_inf_"})
_LONG_BASES = "|".join(sorted([*(name for name in GREEK if name.islower()), "eps"], key=len, reverse=True))
_BASE = re.compile(rf"(d[A-Z]|(?i:{_LONG_BASES})|(?:Re|Nu|Ra|Gr|Pr|Bi|Fo|NTU)(?![a-z]{{2}})|[^\W\d])(.*)")
_PIECES = re.compile(r"[0-9]+(?:\.[0-9]+)?|[^\W\d_]+")
_EMPTY = (FILLERS | SHORT | {"from", "with", "through", "that", "which", "this", "each", "into", "over"}) - {"out"}
_SECTION = re.compile(r"(?:^|[0-9][-_. ]?)\(?([a-h]|[ivx]{1,4})(?![a-z])")


class Symbol(NamedTuple):
    base: str  # "q"; empty for a word that is no symbol
    marks: frozenset[str]  # its subscripts, such as "conv"


def flat(label: str) -> str:
    """Without all that varies between spellings of one symbol, except for case: T_∞ and Tinf are one."""
    spelt = re.sub(r"^[Dd]elta[ _]?(?=\w)", "d", label).translate(_SPELT_OUT)
    return re.sub(r"[\W_]+", "", spelt).replace("infty", "inf").replace("epsilon", "eps")


@lru_cache(maxsize=4096)
def symbol_of(label: str) -> Symbol:
    spelt = re.sub(r"^[Dd]elta[ _]?(?=\w)", "d", re.sub(r"^B_i", "Bi", label)).translate(_SPELT_OUT)
    head, *pieces = _PIECES.findall(spelt) or [""]
    split = _BASE.fullmatch(head)
    base = head.lower()
    if split and len(head) > 1 and base not in QUANTITIES and base not in QUALIFIERS:
        rest = re.sub("^dot", "", split[2].lower())
        if len(rest) <= 2 or rest in QUALIFIERS or rest in QUANTITIES or not split[2].islower():
            base, pieces = split[1].lower(), [rest, *pieces]
    marks = frozenset(QUALIFIERS.get(piece, piece) for piece in map(str.lower, pieces) if piece) - DECORATIONS
    return Symbol(QUANTITIES.get(base, base), marks)


def meanings_of(words: Iterable[str]) -> set[str]:
    pieces = (piece for word in words for piece in re.findall(r"[^\W\d_]{2,}|\b\d\b", word.lower()))
    meant = (word for word in pieces if word not in ONLY_AS_SUBSCRIPTS and word not in _EMPTY)
    return {QUALIFIERS.get(word) or QUANTITIES.get(word) or word.removesuffix("s") for word in meant}


def section_of(part_id: str) -> str:
    """The letter in 1b, or in 2c-cost."""
    return found[1] if (found := _SECTION.search(part_id)) else ""


class _Entry(NamedTuple):
    symbols: tuple[Symbol, ...]  # of its name and its aliases
    marks: frozenset[str]
    words: frozenset[str]  # of its parts' prompts
    sections: frozenset[str]


class Labels:
    """The ways to name each given and step of one question."""

    def __init__(self, question: Question) -> None:
        self._spellings: dict[str, list[tuple[str, str]]] = {}
        self._entries: dict[str, _Entry] = {}
        parts = [part for part in question.parts if isinstance(part, ValuePart)]
        for name, definition in question.graph.definitions.items():
            spellings = [name, *map(_as_plain, question.aliases.get(name, ()))]
            symbols = [symbol_of(spelling) for spelling in spellings if " " not in spelling.strip()]
            if isinstance(definition, Formula) and _is_a_sum(definition.tree) and not symbols[0].marks:
                symbols.append(symbols[0]._replace(marks=frozenset({"total"})))
            for spelling in map(flat, spellings):
                self._spellings.setdefault(spelling.lower(), []).append((name, spelling))
            own = [part for part in parts if part.step == name]
            marks = frozenset().union(*(symbol.marks for symbol in symbols))
            words = meanings_of([*(part.prompt for part in own), *(s for s in spellings if " " in s)])
            sections = {*(section_of(part.id) for part in own), *re.findall(r"_([a-h])$", name)} - {""}
            self._entries[name] = _Entry(tuple(symbols), marks, frozenset(words), frozenset(sections))

    def spelt(self, label: str) -> set[str]:
        """Those that have this very name or alias. Case decides where it can."""
        spelling = flat(label)
        for attempt in (spelling, re.sub("(?<=.)(?:dot|bar)", "", spelling, count=1)):
            if found := self._spellings.get(attempt.lower()):
                return {name for name, _ in found}
        return set()

    def in_this_case(self, label: str, names: set[str]) -> set[str]:
        spelling = flat(label)
        return {name for name, own in self._spellings.get(spelling.lower(), ()) if own == spelling} & names or names

    def meant(self, symbol: Symbol, among: Collection[str]) -> set[str]:
        """Those whose symbol differs from this one only in spelling, as Q_convection does from Q_conv."""
        return {name for name in among if symbol in self._entries[name].symbols}

    def family(self, symbol: Symbol, among: Collection[str]) -> set[str]:
        return {name for name in among if any(symbol.base == own.base for own in self._entries[name].symbols)}

    def closest(self, marks: Collection[str], among: Collection[str]) -> set[str]:
        """Those that share the most subscripts, or start the same: T_w may be T_wire."""
        entries = self._entries
        return _best({name: sum(_likeness(mark, entries[name].marks) for mark in marks) for name in among})

    def contradicts(self, marks: Collection[str], name: str) -> bool:
        """T_film is not T_out, while T_2 may be."""
        own = self._entries[name]
        theirs, ours = ({mark for mark in some if mark in QUALIFIERS} for some in (marks, own.marks))
        return bool(theirs and ours) and theirs.isdisjoint(ours | own.words)

    def described(self, words: set[str], among: Collection[str]) -> set[str]:
        """Those that the words point to most. A word that is in every prompt points nowhere."""
        uses = Counter(word for name in among for word in self._entries[name].words)
        scores = {}
        for name in among:
            entry = self._entries[name]
            shared = words & entry.words
            telling = [word for word in shared if uses[word] < len(among) or len(among) == 1]
            enough = len(shared) > 1 or not shared.isdisjoint(QUALIFIERS)  # one stray word is no label
            prompted = sum(1 / uses[word] for word in telling) if enough else 0
            scores[name] = 2 * len(words & {m for m in entry.marks if len(m) > 2 or m.isdigit()}) + min(prompted, 1.9)
        return _best(scores)

    def of_kind(self, words: set[str], among: Collection[str]) -> set[str]:
        """Those of the kind that the words name, such as an area."""
        return {name for name in among if any(symbol.base in words for symbol in self._entries[name].symbols)}

    def in_section(self, section: str, among: Collection[str]) -> set[str]:
        return {name for name in among if section_of(section) in self._entries[name].sections}


def _best(scores: dict[str, float]) -> set[str]:
    top = max(scores.values(), default=0)
    return {name for name, score in scores.items() if score == top} if top else set()


def _likeness(mark: str, others: Collection[str]) -> float:
    if mark in others:
        return 1
    spellings = [*others, *(word for word, meaning in QUALIFIERS.items() if meaning in others and len(mark) == 1)]
    starts = (other.startswith(mark) or (len(other) > 2 and mark.startswith(other)) for other in spellings)
    return 0.4 if mark.isalpha() and any(starts) else 0


def _is_a_sum(tree: Node) -> bool:
    if not isinstance(tree, Binary) or tree.operator != "+":
        return False
    return all(isinstance(side, Name) or _is_a_sum(side) for side in (tree.left, tree.right))


def _as_plain(alias: str) -> str:
    try:
        return to_plain(alias)
    except Unreadable:
        return alias
