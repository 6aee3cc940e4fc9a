"""Check the key: answers that the key rejects, but on which many students, or the strongest, agree."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from grader.marking.result import StudentResult, Verdict
from grader.reports.cohort.agreement import Column, Group, columns, groups
from grader.reports.cohort.offers import Offer, key_shown, offers
from grader.rubric.exam import Exam
from grader.rubric.kinds.value import ValuePart

FEWEST = 3
MANY = 0.3
STRONGEST = 0.25
_GROUPS_TRIED = 3
_UNJUDGED = (Verdict.BLANK, Verdict.REVIEW)


@dataclass(frozen=True)
class KeyDoubt:
    question: str
    part: str
    answer: str  # what they agree on
    students: int
    answered: int
    sentence: str
    offers: tuple[Offer, ...]

    def __str__(self) -> str:
        return f"{self.part}: {self.sentence}"


def key_doubts(exam: Exam, students: Sequence[StudentResult]) -> tuple[KeyDoubt, ...]:
    """At most one for each part. Follow-through and named mistakes are accounted for, so they raise none."""
    doubts = []
    explained: dict[tuple[int, str], set[int]] = {}
    for column in columns(exam, students):
        if column.part.void or not (found := _doubt(column)):
            continue
        doubt, members = found
        if isinstance(column.part, ValuePart):
            # With follow-through off, one wrong step of the key would be reported again in each that uses it.
            before = [
                explained.get((column.number, s), set()) for s in column.question.graph.upstream(column.part.step)
            ]
            explained[column.number, column.part.step] = members
            if any(2 * len(members & earlier) > len(members) for earlier in before):
                continue
        doubts.append(doubt)
    return tuple(doubts)


def _doubt(column: Column) -> tuple[KeyDoubt, set[int]] | None:
    results = column.results
    verdicts = Counter(result.verdict for result in results)
    wrong = verdicts[Verdict.WRONG] + verdicts[Verdict.PARTIAL]
    if wrong < FEWEST:
        return None
    rejected = column.rejected()
    right = verdicts[Verdict.CORRECT] + wrong - len(rejected)
    answered = len(results) - sum(verdicts[verdict] for verdict in _UNJUDGED)
    strongest: set[int] | None = None
    for group in islice(groups(column, rejected), _GROUPS_TRIED):
        size = len(group.members)
        if size < FEWEST or size < STRONGEST * answered / 4:
            break
        strongest = _strongest(column) if strongest is None else strongest
        strong = len(strongest.intersection(group.members))
        by_the_strongest = strong >= FEWEST and 2 * strong > len(strongest)
        # A distractor or a typical slip draws a crowd even under a sound key. Any other number does not.
        expected = group.value is None or group.typical.mistake is not None
        many = size >= MANY * answered and not (expected and size <= right)
        if many or by_the_strongest:
            among = f", among them {strong} of the {len(strongest)} strongest" if by_the_strongest else ""
            sentence = _sentence(column, group, f"{size} of {answered} students{among}{',' * bool(among)}", right)
            doubt = KeyDoubt(
                column.question.id, column.part.id, group.shown, size, answered, sentence, offers(column, group)
            )
            return doubt, set(group.members)
    return None


def _strongest(column: Column) -> set[int]:
    """The best quarter by their other marks, so that the key in doubt does not choose its own judges."""
    students, results = column.students, column.results
    others = {n: students[n].total - r.marks for n, r in enumerate(results) if r.verdict not in _UNJUDGED}
    cut = sorted(others.values(), reverse=True)[int(STRONGEST * (len(others) - 1))]
    best = {n for n, marks in others.items() if marks >= cut - 1e-9}
    return best if 2 * len(best) <= len(others) else {n for n in best if others[n] > cut + 1e-9}


def _sentence(column: Column, group: Group, who: str, right: int) -> str:
    key, kind = key_shown(column), group.typical.mistake
    against = (
        f"The key has {key}, which {right or 'none'} gave."
        if key
        else f"The key accepts the answers of {right or 'none'}."
    )
    slip = f" The two differ by a typical slip ({kind}), which may be the key's." if kind else ""
    return f"{who} answered {group.shown}. {against}{slip}"
