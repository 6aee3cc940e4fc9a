"""Which words of an answer are asserted, and which stand under a negation or a doubt.

Scopes err on the wide side: too wide sends a right answer to a person, too narrow awards a wrong one.
"""

from collections.abc import Container, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.marking.written import english as en
from grader.marking.written.spelling import stem

ASSERTED, DOUBTED, DENIED = range(3)

_MARKERS = en.NEGATORS | en.LACKING | en.HEDGES | en.REVERSALS | {"false", "or", "?", stem("before")}
_Scope = tuple[int, int, int]  # stance, start, end


class _Clause(NamedTuple):
    start: int
    end: int  # the break that ends it stands here
    sentence_start: int
    sentence_end: int


def stances(words: Sequence[str], claimed: Container[int]) -> bytearray:
    """The stance on each word. `claimed` places belong to a phrase, whose own `no` negates nothing else."""
    scopes: set[_Scope] = set()
    openers = {word for before, word in pairwise([".", *words]) if before in en.SENTENCE_ENDS}
    if not _MARKERS.isdisjoint(words) or not en.VERBS.isdisjoint(openers) or "what" in openers:
        for clause in _clauses(words):
            if clause.start == clause.sentence_start and _asks(words, clause):
                scopes.add((DOUBTED, clause.start, clause.sentence_end))
            seen = 0
            for n in range(clause.start, min(clause.end + 1, len(words))):
                if words[n] in _MARKERS and n not in claimed:
                    scopes.update(_scopes(words, n, clause))
                    if (seen := seen + 1) > 8:  # no sentence is like this, and it bounds the work
                        scopes.add((DENIED, clause.start, clause.end))
                        break
    result = bytearray(len(words))
    for stance, start, end in sorted(scopes):
        result[start:end] = bytes([stance]) * (min(end, len(words)) - start)
    return result


def _clauses(words: Sequence[str]) -> Iterator[_Clause]:
    ends: list[int] = []
    first = 0
    for n in [*(n for n, word in enumerate(words) if word in en.BREAKS), len(words)]:
        # `not modelled as steady` is one clause.
        if n < len(words) and words[n] == "as" and not en.NEGATORS.isdisjoint(words[max(n - 4, 0) : n]):
            continue
        ends.append(n)
        if n == len(words) or words[n] in en.SENTENCE_ENDS:
            start = first
            for end in ends:
                yield _Clause(start, end, first, n)
                start = end + 1
            ends, first = [], n + 1


def _asks(words: Sequence[str], clause: _Clause) -> bool:
    """A question without its mark: `is it steady`. `Can assume steady` is not one."""
    if clause.end - clause.start < 3:
        return False
    first, second = words[clause.start : clause.start + 2]
    if first not in en.VERBS:
        return first == "what" and second in en.VERBS
    return second not in en.VERBS and second not in en.BELIEFS and second not in en.PREDICATES


def _scopes(words: Sequence[str], n: int, clause: _Clause) -> Iterator[_Scope]:
    word = words[n]
    after = [w for w in words[n + 1 : min(clause.end, n + 20)] if w not in en.LIGHT or w in en.BELIEFS]
    if word == "or":
        yield from _alternatives(words, n, clause)
    elif word in ("if", stem("before")):
        yield DOUBTED, n, clause.end
    elif word == "may" and (after[:1] == ["assum"] or not en.DISMISSING.isdisjoint(after[:1])):
        return  # permission, not doubt
    elif word not in en.LACKING - {"no"} and en.REMARKS.issuperset(words[clause.start : clause.end]):
        yield _remark(words, word, clause)
    elif word in en.REVERSALS:
        return  # `in the opposite direction` denies nothing
    elif word == "?":
        yield DOUBTED, clause.sentence_start, n
    elif word in ("maybe", "may"):
        yield DOUBTED, clause.start, _onward(words, clause)
    elif word in ("false", "neither") or (word in en.NEGATORS and _denies_belief(after)):
        # `We cannot assume A, B and C` looks forward; `A, B and C do not hold` looks back.
        looks_forward = not en.REMARKS.issuperset(after)
        yield DENIED, clause.start if looks_forward else clause.sentence_start, _onward(words, clause)
    elif "that" in words[n : min(clause.end, n + 8)] or (word == "except" and n == clause.sentence_start):
        yield DENIED, clause.start, _onward(words, clause)  # nothing shows that A and B
    else:
        yield from _negation(words, n, clause, after)


def _denies_belief(after: Sequence[str]) -> bool:
    """`Not valid`, `no need to assume`; but `no radiation is assumed` denies only the radiation."""
    return next((word for word in after if word not in ("need", "reason")), "") in en.BELIEFS


def _remark(words: Sequence[str], word: str, clause: _Clause) -> _Scope:
    """`Not sure`, `no`, `none of these hold`: about its sentence or, standing alone, about the whole answer."""
    stance = DENIED if word in en.NEGATORS or word == "false" else DOUBTED
    alone = en.REMARKS.issuperset(words[clause.sentence_start : clause.sentence_end])
    if word == "no" and clause.end - clause.start == 1:  # `No, it falls` answers what came before
        return stance, 0 if clause.start == clause.sentence_start else clause.sentence_start, clause.end
    if alone or words[clause.end : clause.end + 1] == [":"]:
        return stance, 0, len(words)
    return stance, clause.sentence_start, clause.sentence_end


def _negation(words: Sequence[str], n: int, clause: _Clause, after: Sequence[str]) -> Iterator[_Scope]:
    start, end = clause.start, clause.end
    before = words[start:n]
    if words[n] != "not":
        if "with" in after and after[0] != "with":  # no radiation, with constant k
            end = words.index("with", n)
        elif not before and after and "the" in words[n + 2 : min(end, n + 4)]:  # without foam the loss is larger
            subject = words.index("the", n + 2)
            if words[subject - 1] not in en.REMARKS and not en.VERBS.isdisjoint(words[subject : min(end, n + 10)]):
                end = subject
        if after[:1] and after[0] not in en.GRAMMAR and en.VERBS.isdisjoint(before[-2:] if words[n] != "no" else ()):
            start = n
        elif not before or (not after and words[end : end + 1] == [":"]):  # Neglected: A, B
            end = _onward(words, clause)
    elif after and after[0] in en.POLAR and before and before[-1] not in en.VERBS:  # steady not transient
        start = n
    elif not after:  # it is not, in general, steady; or a line wrapped after the `not`
        end = _onward(words, clause) + (3 if words[end : end + 1] == ["\n"] else 0)
    elif words[end : end + 1] in (["and"], ["/"]):  # not steady and isothermal
        tail = words[end + 1 : end + 3]
        if tail and (len(tail) == 1 or tail[1] in en.BREAKS):
            yield DOUBTED, end, end + 2
    if "with" in before and start < n:  # steady conduction with radiation neglected
        start = n - 1 - before[::-1].index("with") if words[n] != "not" else start
    yield DENIED, start, end
    if "or" in words[end : min(clause.sentence_end, end + 12)] and words[end] == ",":  # not A, B or C
        yield DOUBTED, end, clause.sentence_end


def _alternatives(words: Sequence[str], n: int, clause: _Clause) -> Iterator[_Scope]:
    """The words on both sides of an `or`. In `no radiation or convection` it is no hedge."""
    if not en.LACKING.isdisjoint(words[clause.start : n]):
        return
    for step in (-1, 1):
        edge = n + step
        while 0 <= edge < len(words) and abs(edge - n) < 6 and words[edge] in en.GRAMMAR:
            edge += step
        while 0 <= edge < len(words) and abs(edge - n) < 9 and words[edge] not in en.GRAMMAR:
            edge += step
        yield DOUBTED, min(edge + 1, n), max(edge, n)


def _onward(words: Sequence[str], clause: _Clause) -> int:
    """Where a scope that outlives its clause ends: with the sentence, at a `but`, or after the list it opens."""
    rest = words[clause.end : min(clause.sentence_end, clause.end + 200)]
    if rest[:1] == [":"]:
        return len(words)
    return clause.end + rest.index("but") if "but" in rest else clause.sentence_end
