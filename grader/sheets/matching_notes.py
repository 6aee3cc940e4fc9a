"""Telling the user how columns were matched, and what was left over on either side."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from grader.errors import GraderError, nearest
from grader.rubric.exam import Exam
from grader.rubric.kinds.manual import ManualPart
from grader.sheets.guide import By, Role
from grader.sheets.matching import Matching, shortened, unexpected
from grader.sheets.people import listed
from grader.sheets.responses import Item, Responses


def how_matched(matching: Matching) -> Iterator[str]:
    shown: dict[By, dict[str, str]] = defaultdict(dict)
    for item, link in matching.links.items():
        if link.target.role is not Role.NONE:
            target = str(link.target) + (f" in {link.unit}" if link.unit else "")
            obvious = link.by is By.PROMPT or item.header == target
            shown[link.by].setdefault(target, target if obvious else f"`{shortened(item.header, 40)}` as {target}")
    for by in sorted(shown):
        # Whatever rests on a guess is listed in full.
        yield f"Matched by {by}: {listed(shown[by].values(), 12 if by in (By.ID, By.PROMPT) else len(shown[by]))}."


def left_over(matching: Matching, responses: Responses, exam: Exam) -> Iterator[str]:
    answered = {item for item in unexpected(matching) if item.text}
    if len(answered) < len(unexpected(matching)):  # a column without a header matters only if it holds something
        answered |= {item for s in responses.submissions for item in unexpected(matching) if s.cells.get(item)}
    stray = [item for item in matching.unmatched if item in answered]
    for item in stray[:10]:
        yield f"the column `{shortened(item.header)}` matches no part, so it is not marked. {_cure(item, exam)}"
    if len(stray) > 10:
        yield f"{len(stray) - 10:,} more columns match no part."
    for target, count in Counter(matching.links[i].target for i in matching.papers[0] if i in matching.links).items():
        if count > 1 and target.role is not Role.NONE:
            yield f"{count} columns stand for {target}. Where a student's answers in them differ, it goes to review."
    if len(matching.papers) > 1:
        everyone = covered([matching], exam)
        lacking = {paper: everyone - _covered_by(paper, matching, exam) for paper in matching.papers}
        counts = Counter(id_ for submission in responses.submissions for id_ in lacking[tuple(submission.cells)])
        if counts:
            parts = listed(f"{id_} ({counts[id_]})" for id_ in exam.parts if id_ in counts)
            yield f"some attempts do not have these parts at all, which count as blank for them: {parts}."


def _cure(item: Item, exam: Exam) -> str:
    names = {question.id: question.id for question in exam.questions} | {id_: id_ for id_ in exam.parts}
    names |= {part.prompt: part.id for part in exam.parts.values() if part.prompt}
    header = shortened(item.tag or item.header)
    if near := nearest(item.text[:300], names) or _same_number(item.text, exam):
        return f'Did you mean {names[near]}? Then add --column "{header}={names[near]}".'
    return f'Add --column "{header}=PART", or =ignore.'


def _same_number(text: str, exam: Exam) -> str | None:
    """Ids are too short for `nearest`: `1x` is one letter from `1a`."""
    close = (id_ for id_ in exam.parts if len(id_) == len(text) > 1 and sum(map(str.__ne__, id_, text)) == 1)
    return next(close, None)


def _covered_by(items: Sequence[Item], matching: Matching, exam: Exam) -> set[str]:
    targets = {matching.links[item].target for item in items if item in matching.links}
    parts = {id_ for role, ids in targets if role is Role.ANSWER for id_ in ids}
    worked = {ids[0] for role, ids in targets if role is Role.WORKING}
    return parts | {part.id for question, part in exam.questions_and_parts() if question.id in worked}


def covered(matchings: Sequence[Matching], exam: Exam) -> set[str]:
    """The parts that have a column, or whose question has one."""
    return {id_ for matching in matchings for id_ in _covered_by(list(matching.links), matching, exam)}


def without_column(matchings: Sequence[Matching], exam: Exam) -> Iterator[str]:
    have = covered(matchings, exam)
    missing = [p.id for p in exam.parts.values() if p.id not in have and not p.void and not isinstance(p, ManualPart)]
    if missing:
        yield f"there is no column for {listed(missing, 50)}, so everyone is marked blank there."


def nothing_matched(where: str, matching: Matching, exam: Exam) -> GraderError:
    stray = [item for item in unexpected(matching) if item.text]
    if not stray:
        return GraderError(
            f"{where}: it lists students but no answers, like a class list or a report of grades. Download the "
            f"quiz's responses instead, or add a column for each part: {listed(exam.parts, 8)}."
        )
    return GraderError(
        f"{where}: none of its columns ({listed((f'`{shortened(item.header)}`' for item in stray), 6)}) matches a part "
        f"of {exam.path.name} ({listed(exam.parts, 8)}). Check that the two belong together. Give each part its "
        f"question's text as `prompt`, or map each column. {_cure(stray[0], exam)}"
    )
