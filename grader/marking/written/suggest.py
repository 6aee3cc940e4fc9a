"""Suggested marks for answers in review. They are never awarded: a person confirms them."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar
from zlib import crc32

from grader.marking.written.mark import mark_text
from grader.rubric.kinds.text import TextPart

# These bound the work for any class. The commonest answers come first; the rest follow as those are decided.
MAX_LEARNT = 800
MAX_SUGGESTED = 3000
_MAX_LEVELS = 12

Item = TypeVar("Item", str, float)

# A logistic regression from the columns of `evidence` to the chance that a person gives the marks. It holds no word of
# any answer. Fitted by `benchmarks/explanations.py --fit` on the training splits of SemEval-2013 Task 7 (Dzikovska,
# Nielsen, Brew, Leacock, Giampiccolo, Bentivogli, Clark, Dagan and Dang, 2013; CC BY-SA 3.0).
WEIGHTS = (
    -1.029, 0.231, 1.78, 0.176, 2.366, -0.129, -1.145, -0.67, 0.517, 0.195, -0.087, 0.137, -0.221, 0.202,
    -0.053, -0.41, -0.223, 0.21, -0.444, -1.6, 1.644, 1.497, 2.716, -0.257, -0.007, -0.264, 0.013, 0.279,
    -0.218, 0.134,
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Suggestion:
    marks: float  # for a `deduct` part, the number of ideas to credit
    confidence: float  # the estimated chance that a person gives just these marks


def suggest(
    part: TextPart,
    decided: Sequence[tuple[str, float]],
    undecided: Sequence[str],
    weights: Sequence[float] = WEIGHTS,
) -> list[Suggestion | None]:
    """One suggestion for each undecided answer, learnt from the marks that a person gave to others.

    None for a blank, and for all while nothing is decided. The order of either list makes no difference.
    """
    given = marks_by_answer(decided)
    if not given:
        return [None] * len(undecided)
    folded = [fold(answer) for answer in undecided]
    wanted = _commonest(Counter(filter(None, folded)), MAX_SUGGESTED)
    full = float(len(part.ideas)) if part.deduct else part.marks
    if not wanted or not full:
        return [None] * len(undecided)

    from grader.marking.written.evidence import chances, evidence

    usual = _commonest(Counter(mark for marks in given.values() for mark in marks if 0 < mark < full), _MAX_LEVELS)
    levels = [0.0, *sorted(usual), full]
    rows = chances(evidence(part.model, part.prompt, given, wanted, levels[1:]), weights)
    found = {answer: _likeliest(levels, row, _certain(part, answer)) for answer, row in zip(wanted, rows, strict=True)}
    return [found.get(answer) for answer in folded]


def fold(answer: str) -> str:
    """The same for answers that differ only in case and spaces. Line breaks stay, as they end a negation."""
    return "\n".join(" ".join(line.split()) for line in answer.casefold().strip().splitlines())


def marks_by_answer(decided: Sequence[tuple[str, float]]) -> dict[str, list[float]]:
    """What there is to learn from: the commonest decided answers, each with all the marks that it was given."""
    given: defaultdict[str, list[float]] = defaultdict(list)
    for answer, marks in decided:
        given[fold(answer)].append(marks)
    counts = Counter({answer: len(marks) for answer, marks in given.items() if answer})
    return {answer: given[answer] for answer in _commonest(counts, MAX_LEARNT)}


def _commonest(counts: Counter[Item], most: int) -> list[Item]:
    # Ties go by a checksum: by the alphabet, a large class would be learnt from its answers that start with A.
    return sorted(counts, key=lambda item: (-counts[item], crc32(ascii(item).encode()), item))[:most]


def _certain(part: TextPart, answer: str) -> float:
    result = mark_text(part, answer)
    return float(len(result.ideas)) if part.deduct else result.marks


def _likeliest(levels: Sequence[float], chances: Sequence[float], certain: float) -> Suggestion:
    """Never less than the rules have already awarded."""
    pooled: defaultdict[float, float] = defaultdict(float)
    for level, chance in zip(levels, chances, strict=True):
        pooled[max(level, certain)] += chance
    marks = max(pooled, key=pooled.__getitem__)
    return Suggestion(marks, round(min(pooled[marks], 0.999), 3))
