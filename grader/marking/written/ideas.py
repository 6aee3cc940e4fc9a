"""Which of a part's ideas an answer states, for certain."""

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache

from grader.marking.written import english as en
from grader.marking.written.phrases import Match, Pattern, match_at, patterns_for
from grader.marking.written.stance import ASSERTED, DENIED, stances
from grader.marking.written.words import Reader
from grader.rubric.kinds.text import TextPart

MAX_LENGTH = 50_000
_MAX_MATCHES = 400
_ASKS_WHY = re.compile(r"\b(explain|why|how|describe|discuss|justify|because|therefore)\b", re.IGNORECASE)


class Sign(Enum):
    """What an answer shows of one idea."""

    STATED = auto()
    UNCLEAR = auto()  # negated, doubted, contradicted, or one keyword among many
    MISSING = auto()


class _Checklist:
    """A part's phrases, prepared once."""

    def __init__(self, part: TextPart) -> None:
        phrases = [idea.phrases for idea in part.ideas]
        self.reader = Reader(phrase for own in phrases for phrase in own)
        self.by_first_word: dict[str, list[Pattern]] = {}
        for pattern in patterns_for(phrases):
            for word in pattern.accepted[0]:
                self.by_first_word.setdefault(word, []).append(pattern)
        asked = f"{part.prompt} {part.model}"
        # Asked about a longer fin, an answer about a shorter one may use the right words for the wrong claim.
        given = set(self.reader.words(asked)) | {
            w for patterns in self.by_first_word.values() for p in patterns for w in p.words
        }
        premises = () if part.deduct else (en.COMPARISONS - en.DIRECTIONS).intersection(self.reader.words(part.prompt))
        self.other_premises = {other for word in premises for other in en.opposites(word)} - given
        self.other_trends = {trend for word in self.other_premises for trend in en.SAID_AS_A_TREND.get(word, ())}
        self.wants_sentences = not part.deduct and bool(_ASKS_WHY.search(asked)) and "assum" not in asked.casefold()


_checklist = lru_cache(maxsize=512)(_Checklist)


def find_ideas(part: TextPart, answer: str) -> list[Sign]:
    """One sign for each of the part's ideas."""
    signs = [Sign.MISSING] * len(part.ideas)
    checklist = _checklist(part)
    if len(answer) > MAX_LENGTH or not checklist.by_first_word:
        return signs
    # A pasted question is not the student's claim.
    words = checklist.reader.words(answer.replace(part.prompt, "\n") if len(part.prompt) > 20 else answer)
    matches = _matches(checklist, words)
    if not matches:
        return signs
    matches, tangled = _untangle(matches)
    claims = [match for match in matches if not match.opposite]
    claimed = {place for match in claims for place in match.at}
    matched = {place for match in matches for place in match.at}
    stance = stances(words, claimed)
    is_list = _is_keyword_list(words, claims, claimed, checklist.wants_sentences)
    is_sound = not is_list and not _has_another_premise(checklist, words)
    spoiled = set()
    for match in matches:
        idea, first, last = match.pattern.idea, match.at[0], match.at[-1]
        denied_within = any(words[n] in en.NEGATORS and n not in match.at for n in range(first, last))
        held = DENIED if denied_within else max(stance[first : last + 1])
        if match.opposite:
            if held != DENIED and not claimed.issuperset(match.at) and not _is_about_the_cause(match, words, claimed):
                spoiled.add(idea)
        elif held == DENIED or _is_taken_back(match, words, matched):
            spoiled.add(idea)
        elif held == ASSERTED and is_sound and match.at not in tangled:
            signs[idea] = Sign.STATED
        elif signs[idea] is Sign.MISSING:
            signs[idea] = Sign.UNCLEAR
    return [Sign.UNCLEAR if n in spoiled else sign for n, sign in enumerate(signs)]


def _has_another_premise(checklist: _Checklist, words: list[str]) -> bool:
    terms = [word for word in words if word != "the"] if checklist.other_trends else []
    return not checklist.other_premises.isdisjoint(words) or any(
        (first, second) in checklist.other_trends
        or (before in ("as", "if") and (second, first) in checklist.other_trends)
        for before, first, second in zip([".", *terms], terms, terms[1:], strict=False)
    )


def _matches(checklist: _Checklist, words: list[str]) -> list[Match]:
    present, by_first_word = set(words), checklist.by_first_word
    possible = {
        word: [p for p in by_first_word[word] if not p.accepted[-1].isdisjoint(present)]
        for word in present.intersection(by_first_word)
    }
    matches = []
    for start, word in enumerate(words):
        for pattern in possible.get(word, ()):
            if match := match_at(pattern, words, start):
                matches.append(match)
                if len(matches) > _MAX_MATCHES:
                    return []
    # In `lowers efficiency and effectiveness rises`, each subject has a predicate of its own.
    taken = {place for match in matches if not match.shared for place in _subject(match)}
    return [match for match in matches if not match.shared or taken.isdisjoint(_subject(match))]


def _subject(match: Match) -> tuple[int, ...]:
    predicate = match.pattern.predicate
    return () if predicate is None else match.at[1:] if predicate == 0 else match.at[:-1]


def _untangle(matches: list[Match]) -> tuple[list[Match], set[tuple[int, ...]]]:
    """In `A falls B rises`, the words `falls B` are no claim. Also gives the places that read both ways."""
    links: defaultdict[tuple[int, int, bool], list[Match]] = defaultdict(list)
    for match in matches:
        if match.pattern.predicate is not None and not match.shared:
            links[match.at[0], match.at[-1], match.pattern.predicate == 0].append(match)
    chains: list[list[tuple[int, int, bool]]] = []
    for link in sorted(links):
        last = chains[-1][-1] if chains else None
        if last and link[0] <= last[1] < link[1] and link[2] != last[2]:
            chains[-1].append(link)
        else:
            chains.append([link])
    dropped: set[int] = set()
    tangled: set[tuple[int, ...]] = set()
    for chain in chains:
        members = [match for link in chain for match in links[link]]
        if len(chain) % 2:
            dropped.update(id(match) for link in chain[1::2] for match in links[link])
        elif len({(match.pattern.idea, match.opposite) for match in members}) > 1:
            tangled.update(match.at for match in members)
    return [match for match in matches if id(match) not in dropped], tangled


def _is_about_the_cause(match: Match, words: Sequence[str], claimed: set[int]) -> bool:
    """The bare phrase `decreases` is not contradicted by `it decreases, because the wall grows`."""
    if len(match.at) > 1 or match.pattern.words[0] not in en.DIRECTIONS:
        return False
    cause = False
    for n in range(match.at[0] - 1, max(match.at[0] - 40, -1), -1):
        if words[n] in en.SENTENCE_ENDS or words[n] in ("but", "so"):
            return False
        if n in claimed and cause:
            return True
        cause |= words[n] in ("because", "as", "with")
    return False


def _is_taken_back(match: Match, words: Sequence[str], matched: set[int]) -> bool:
    """`Efficiency falls, or rather it rises`: an opposite with no subject of its own is about the same one."""
    predicate = match.pattern.predicate
    if predicate is None:
        return False
    opposites = en.opposites(match.pattern.words[predicate]) - {"no"}
    if predicate == 0:
        n = match.at[0] - 1
        while n > 0 and words[n] in ("and", "or", "/", "so"):
            n -= 1
        if n >= 0 and words[n] in opposites and (n not in matched or n == match.at[0] - 1):
            return True
    opens_clause = True
    for n in range(match.at[-1] + 1, min(match.at[-1] + 30, len(words))):
        word = words[n]
        if opens_clause and word in opposites:
            has_subject = n in matched or (n + 1 < len(words) and words[n + 1] not in en.GRAMMAR)
            return words[n - 1] != "not" and (not has_subject or (n == match.at[-1] + 1 and predicate > 0))
        if n in matched:
            return False
        if word in en.BREAKS:
            opens_clause = word not in ("as", ":")
        elif word not in en.LIGHT and word not in ("or", "rather"):
            opens_clause = False
    return False


def _is_keyword_list(words: Sequence[str], claims: Sequence[Match], claimed: set[int], wants_sentences: bool) -> bool:
    """Terms strung together in the hope that some count. A list of assumptions, one to an item, is not that."""
    if len(words) > 60 and not en.VERBS.isdisjoint(words):
        return False  # a working, where bare runs of symbols and names are normal
    terms = [word for word in words if word not in en.BREAKS]
    if wants_sentences and en.GRAMMAR.isdisjoint(terms) and en.COMPARISONS.isdisjoint(terms):
        lone = all(len(match.at) <= 2 for match in claims) and len(terms) > len(claims[0].at) if claims else False
        if lone and (len(claims) > 1 or len(terms) < len(words) - 1):
            return True
    repeats = len({match.at for match in claims}) - len({match.pattern.idea for match in claims})
    run = strays = lone_strays = 0
    for n, word in enumerate([*words, "."]):
        if word not in en.GRAMMAR and word.isalpha():
            run += 1
            strays += n not in claimed and len(word) > 2
            continue
        if run >= 8 and (strays >= 5 or repeats >= 3):
            return True
        is_item = run == 1 and word in en.BREAKS and (n < 2 or words[n - 2] in en.BREAKS)
        lone_strays += is_item and strays
        run = strays = 0
    return lone_strays >= 5 and 2 * lone_strays >= len(terms) - len(claimed)
