"""Where an idea's phrases, or their opposites, stand in an answer. Whether the student means them comes later."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from grader.marking.written import english as en
from grader.marking.written.words import plain_word, tokens

_REACH = 10  # words between two of a phrase's
_KEPT = en.RELATIONS | {"only", "well"}
# `The efficiency eta falls` is about the efficiency; `the efficiency loss falls` is not.
_NAMES = frozenset(
    map(plain_word, ("rate", "value", "amount", "level", "coefficient", "eta", "epsilon", "lambda", "rho", "alpha"))
)
_EVEN = en.FIXED | en.ABSENT | {"steady"}


class Gap(Enum):
    """What may stand between two words of a phrase."""

    PLAIN = auto()  # perfect (thermal) contact
    TURNED = auto()  # the phrase's order is changed here, which takes a link: the flow (is) laminar
    BEFORE_SUBJECT = auto()  # constant (soil) conductivity
    AFTER_SUBJECT = auto()  # conductivity (of the soil is) constant


@dataclass(frozen=True, slots=True)
class Pattern:
    """One order of one phrase's words."""

    idea: int
    words: tuple[str, ...]
    gaps: tuple[Gap, ...]
    predicate: int | None  # the first or last word, where that says something of the others
    accepted: tuple[frozenset[str], ...]  # each word with its opposites
    awards: bool  # False where only its opposite matters
    others: frozenset[str]  # other ideas' words, which would change the claim if they stood in a gap


class Match(NamedTuple):
    pattern: Pattern
    at: tuple[int, ...]  # the place of each of the pattern's words
    opposite: bool
    shared: bool  # its predicate is shared with another subject: `k and h are constant`


def patterns_for(ideas: Sequence[Sequence[str]]) -> list[Pattern]:
    """The patterns for each idea's phrases."""
    phrases = [(n, *_phrase_words(phrase)) for n, phrases in enumerate(ideas) for phrase in phrases]
    implied = [(n, *_phrase_words(more)) for n, words, _ in phrases if words for more in en.IMPLIED.get(words[0], ())]
    patterns: dict[Pattern, None] = {}
    for count, (idea, words, has_of) in enumerate(phrases + implied):
        family = next((family for family in en.FAMILIES if not family.isdisjoint(words)), None)
        rivals = (w for n, other, _ in phrases if n != idea and (not family or family & set(other)) for w in other)
        others = frozenset(rivals) - set(words) - en.GRAMMAR - en.PREDICATES
        for order, gaps, predicate in _orders(words, has_of) if words else ():
            accepted = tuple(en.opposites(word) | {word} for word in order)
            patterns[Pattern(idea, order, gaps, predicate, accepted, count < len(phrases), others)] = None
    return list(patterns)


def _phrase_words(phrase: str) -> tuple[tuple[str, ...], bool]:
    spelt = tokens(phrase.strip().rstrip("."))
    words = [plain_word(token) for token in spelt]
    kept = _KEPT | ({"a"} if re.search(r"\bA\b", phrase) else set())  # the area, or point A
    needed = [
        word
        for n, word in enumerate(words)
        if word not in en.FILLERS or word in kept or (word in ("in", "consider") and n == len(words) - 1)
    ]
    return (() if set(needed) <= en.FILLERS else tuple(needed)), "of" in words


def _orders(words: tuple[str, ...], has_of: bool) -> Iterator[tuple[tuple[str, ...], tuple[Gap, ...], int | None]]:
    def plain(run: tuple[str, ...]) -> tuple[Gap, ...]:
        return (Gap.PLAIN,) * (len(run) - 1)

    said = [n for n, word in enumerate(words) if word in en.PREDICATES]
    # `A is hotter than B` and `insulation reduces the loss` mean something else in any other order.
    is_fixed = any(word in en.GRAMMAR and word != "and" for word in words[words[0] == "no" :]) or len(words) == 1
    if is_fixed or said not in ([], [0], [len(words) - 1]):
        yield words, plain(words), None
        return
    subject = words if not said else words[1:] if said == [0] else words[:-1]
    subjects = [(subject, plain(subject))]
    if 1 < len(subject) <= 3 and "and" not in subject and (said or len(subject) == 2 or has_of):
        seam = Gap.PLAIN if has_of else Gap.TURNED
        for cut in range(1, len(subject)):
            subjects.append((subject[cut:] + subject[:cut], (*plain(subject[cut:]), seam, *plain(subject[:cut]))))
    for run, gaps in subjects:
        if not said:
            yield run, gaps, None
            continue
        yield (words[said[0]], *run), (Gap.BEFORE_SUBJECT, *gaps), 0
        if words[said[0]] != "no":
            yield (*run, words[said[0]]), (*gaps, Gap.AFTER_SUBJECT), len(run)


def match_at(pattern: Pattern, words: Sequence[str], start: int) -> Match | None:
    at, shared = [start], False
    flips = words[start] != pattern.words[0]
    for n, gap in enumerate(pattern.gaps, 1):
        accepted, after = pattern.accepted[n], at[-1] + 1
        for place in range(after, min(after + _REACH + 1, len(words))):
            if words[place] in accepted:
                break
        else:
            return None
        if place > after or gap is Gap.TURNED:
            between = words[after:place]
            if not _bridges(between, gap, pattern):
                if not _coordinates(between, gap, words[place + len(pattern.words) - n :][:1]):
                    return None
                shared = True
        if words[place] != pattern.words[n]:
            if flips:
                return None
            flips = True
        at.append(place)
    if pattern.words[0] in _EVEN and at[-1] + 1 < len(words) and words[at[-1] + 1] in en.DERIVED:
        return None
    if pattern.predicate and pattern.words[-1] in en.DIRECTIONS and _is_possessor(words, start):
        return None
    return Match(pattern, tuple(at), flips, shared) if flips or pattern.awards else None


def _is_possessor(words: Sequence[str], n: int) -> bool:
    """In `the cost of (the) efficiency falls`, it is the cost that falls."""
    n -= n > 0 and words[n - 1] == "the"
    return n > 1 and words[n - 1] == "of" and words[n - 2] not in _NAMES and words[n - 2] not in en.REMARKS


def _bridges(between: Sequence[str], gap: Gap, pattern: Pattern) -> bool:
    if gap is Gap.AFTER_SUBJECT and between[0] == "(" and ")" in between:  # conductivity (k) is constant
        end = between.index(")")
        between = between[end + 1 :] if en.PREDICATES.isdisjoint(between[:end]) else between
    # `Efficiency: falls`, and `k is taken as constant`.
    passed = (":", "as") if gap is Gap.AFTER_SUBJECT and not en.VERBS.isdisjoint(between) else (":",)
    extra = [word for word in between if word not in en.LIGHT and word not in passed]
    if not extra:
        return gap is not Gap.TURNED or not {"is", "are", "of", ":"}.isdisjoint(between)
    if gap is Gap.BEFORE_SUBJECT and pattern.words[0] in en.FIXED and extra[-1] in en.FIXED:
        return extra[:-1] in ([], ["and"])  # constant and uniform k
    if gap is Gap.TURNED or any(word in en.GRAMMAR or word in en.PREDICATES or word in en.DERIVED for word in extra):
        return False
    first, last = between.index(extra[0]), len(between) - between[::-1].index(extra[-1])
    is_direction = pattern.predicate is not None and pattern.words[pattern.predicate] in en.DIRECTIONS
    if gap is not Gap.AFTER_SUBJECT:
        # Only words that describe the next one, and so stand right before it.
        most = 2 if gap is Gap.BEFORE_SUBJECT and not is_direction and pattern.words[0] != "no" else 1
        return len(between) - first == len(extra) <= most and pattern.others.isdisjoint(extra)
    if not en.VERBS.isdisjoint(between[:last]):
        return False
    if first and between[0] in ("of", "in"):
        return len(extra) <= 3 and (extra[-1] not in pattern.others or len(extra) == 1)
    is_name = len(extra) == 1 and (len(extra[0]) <= 2 or extra[0] in _NAMES)
    return not first and (is_name or (not is_direction and len(extra) <= 2)) and pattern.others.isdisjoint(extra)


def _coordinates(between: Sequence[str], gap: Gap, following: Sequence[str]) -> bool:
    """`k (and h are) constant`, or `constant (density and) k`."""
    links = [n for n, word in enumerate(between) if word in ("and", "or")]
    extra = [word for word in between if word not in en.LIGHT and word not in ("and", "or")]
    if len(links) != 1 or not 0 < len(extra) <= 3 or any(w in en.GRAMMAR or w in en.PREDICATES for w in extra):
        return False
    if gap is Gap.AFTER_SUBJECT:
        verbs = [n for n, word in enumerate(between) if word in en.VERBS]
        return links == [0] and "is" not in between and all(word in en.LIGHT for word in between[min(verbs or [99]) :])
    ends_there = not following or following[0] in en.BREAKS - {":"}
    return gap is Gap.BEFORE_SUBJECT and ends_there and between[0] in extra and between[links[0] - 1] == extra[-1]
