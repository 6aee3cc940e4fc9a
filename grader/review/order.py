"""The order in which answers are offered: the least certain first, with near ones beside it."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache

from grader.marking.written.suggest import Suggestion
from grader.review.desk import State
from grader.review.groups import Group

_NEAR = 0.6  # the share of their words that near answers have in common
_MOST_WORDS = 80
_RANK = {state: rank for rank, state in enumerate(State)}


def arranged(groups: Sequence[Group], suggestions: Mapping[str, Suggestion]) -> list[tuple[Group, int]]:
    """Each group with the number of its family of near answers. `suggestions` are by the group's key."""
    families = _families(frozenset(group.result.answer for group in groups if group.result.value is None))

    def family(group: Group) -> Hashable:
        result = group.result
        return families[result.answer] if result.value is None else f"{result.value:.1e}"

    def urgency(group: Group) -> tuple[float, ...]:
        suggestion = suggestions.get(group.key)
        # Of automatic marks, those that went against the student are the ones worth a look.
        marks = 0 if group.state.waiting else group.result.marks - len(group.result.charges) / 100
        return _RANK[group.state], suggestion.confidence if suggestion else 0, marks, -len(group.students)

    runs: dict[tuple[State, Hashable], list[Group]] = {}
    numbers: dict[Hashable, int] = {}
    for group in sorted(groups, key=urgency):
        runs.setdefault((group.state, family(group)), []).append(group)
    return [(group, numbers.setdefault(kin, len(numbers))) for (_, kin), run in runs.items() for group in run]


@lru_cache(maxsize=16)
def _families(answers: frozenset[str]) -> dict[str, int]:
    """An answer joins the nearest founder of a family, or founds one. Decisions do not change the families."""
    founders: list[int] = []  # how many words each has
    using: defaultdict[str, list[int]] = defaultdict(list)
    families = {}
    for answer in sorted(answers, key=lambda answer: (len(answer), answer)):
        words = list(dict.fromkeys(re.findall(r"\w+", answer[:2000].casefold())))[:_MOST_WORDS]
        shared = Counter(founder for word in words for founder in using[word])
        likeness = ((n / (len(words) + founders[founder] - n), founder) for founder, n in shared.most_common(5))
        share, family = max(likeness, default=(0, 0))
        if share < _NEAR:
            family = len(founders)
            founders.append(len(words))
            for word in words:
                using[word].append(family)
        families[answer] = family
    return families
