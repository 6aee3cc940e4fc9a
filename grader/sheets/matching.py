"""Which of a sheet's items answers which part."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from grader.errors import GraderError
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.value import ValuePart
from grader.sheets.guide import By, Guess, Guide, Role, Target
from grader.sheets.headers import is_admin
from grader.sheets.responses import Item, Responses
from grader.sheets.units import unit_column_of


class Link(NamedTuple):
    target: Target
    by: By
    unit: str = ""
    doubt: str = ""


@dataclass(frozen=True)
class Matching:
    links: Mapping[Item, Link]
    unmatched: Sequence[Item]
    papers: Sequence[tuple[Item, ...]]  # each distinct list of items that a student was given


def shortened(text: str, most: int = 60) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else f"{text[: most - 3]}..."


def match_items(responses: Responses, guide: Guide, where: str) -> Matching:
    papers = list(dict.fromkeys(tuple(submission.cells) for submission in responses.submissions))
    guesses = {item: guide.guess(item) for item in dict.fromkeys(item for paper in papers for item in paper)}
    if _tags_mislead(guesses, guide):
        guesses = {item: None if guess and guess.by is By.TAG else guess for item, guess in guesses.items()}
    links: dict[Item, Link] = {}
    for paper in papers:
        links |= _by_wording({item: guess for item in paper if (guess := guesses[item])}, len(papers) > 1, where)
    if len(papers) == 1:
        links |= _by_position(papers[0], links, guide, where)
        links |= _unit_columns(papers[0], links)
    links = {item: _fitted(item, links[item], guide) for item in guesses if item in links}
    return Matching(links, [item for item in guesses if item not in links], papers)


def _tags_mislead(guesses: Mapping[Item, Guess | None], guide: Guide) -> bool:
    """If the LMS's Q1 is plainly not the rubric's Q1, its Q2 is no more likely to be."""
    tagged = ((guide.with_id(item.tag), guess) for item, guess in guesses.items() if item.tag)
    return any(targets and (guess is None or targets[0] not in guess.targets) for targets, guess in tagged)


def _by_wording(guesses: Mapping[Item, Guess], shuffled: bool, where: str) -> dict[Item, Link]:
    """A part goes to the items that name it most surely."""
    rivals: dict[tuple[By, tuple[Target, ...]], list[Item]] = defaultdict(list)
    for item, guess in guesses.items():
        rivals[guess.by, tuple(guess.targets)].append(item)
    links: dict[Item, Link] = {}
    taken: set[Target] = set()
    for (by, targets), items in sorted(rivals.items(), key=lambda rival: (rival[0][0], len(rival[0][1]))):
        free = [target for target in targets if target not in taken]
        if len(free) == 1 and len(targets) == 1:
            links |= {item: Link(free[0], by, guesses[item].unit) for item in items}
        elif len(free) == len(items):
            doubt = "Several questions are worded alike, and their order differs between students." * shuffled
            links |= {item: Link(t, by, guesses[item].unit, doubt) for item, t in zip(items, free, strict=True)}
        elif free:
            header = shortened(items[0].header)
            raise GraderError(
                f"{where}: `{header}` fits {' and '.join(map(str, free))} equally well. Give them prompts that differ, "
                f'or say which it is: --column "{header}={free[0].ids[0]}".'
            )
        taken.update(free)
    return links


def _by_position(paper: Sequence[Item], links: Mapping[Item, Link], guide: Guide, where: str) -> dict[Item, Link]:
    """Only where the counts leave one way to do it."""
    items = [item for item in paper if item.position and item not in links]
    taken = {(link.target.role, id_) for link in links.values() for id_ in link.target.ids}
    questions = [q for q in guide.exam.questions if (Role.WORKING, q.id) not in taken]
    parts = [part for q in questions for part in q.parts if (Role.ANSWER, part.id) not in taken]
    worded = any(item.text for item in items)
    if not items or not parts or (worded and any(part.prompt for part in parts)):
        return {}
    numbered = [guide.with_id(str(item.position)) for item in items]
    if all(len(t) == 1 and t[0].role is Role.ANSWER and (Role.ANSWER, t[0].ids[0]) not in taken for t in numbered):
        return {item: Link(targets[0], By.POSITION) for item, targets in zip(items, numbered, strict=True)}
    for candidates in (parts, [part for part in parts if not isinstance(part, ManualPart)]):
        for sizes in ([item.blanks or 1 for item in items], [1] * len(items)):
            if sum(sizes) == len(candidates):
                ids = (part.id for part in candidates)
                targets = [Target(Role.ANSWER, tuple(next(ids) for _ in range(size))) for size in sizes]
                return {item: Link(target, By.POSITION) for item, target in zip(items, targets, strict=True)}
    if len(questions) == len(items):
        return {i: Link(Target(Role.WORKING, (q.id,)), By.POSITION) for i, q in zip(items, questions, strict=True)}
    raise GraderError(
        f"{where}: its {len(items)} responses cannot be matched by position to the rubric's {len(parts)} parts. "
        "Download it with the question text shown and give the parts that text as their prompts, or map the columns: "
        f'--column "{items[0].tag}={parts[0].id}", and =ignore for one that is not marked.'
    )


def _unit_columns(paper: Sequence[Item], links: Mapping[Item, Link]) -> dict[Item, Link]:
    """A column headed only `unit` belongs to the one before it."""
    found = {}
    for before, item in pairwise(paper):
        link = links.get(before)
        if item not in links and unit_column_of(item.text) == "" and link and link.target.role is Role.ANSWER:
            found[item] = Link(Target(Role.UNIT, link.target.ids), link.by)
    return found


def _fitted(item: Item, link: Link, guide: Guide) -> Link:
    role, ids = link.target
    if role is Role.WORKING and item.blanks:
        [parts] = (question.parts for question in guide.exam.questions if question.id == ids[0])
        if len(parts) == item.blanks:
            return link._replace(target=Target(Role.ANSWER, tuple(part.id for part in parts)), unit="")
    takes_unit = role is Role.GIVEN or (role is Role.ANSWER and isinstance(guide.exam.parts[ids[0]], ValuePart))
    return link if takes_unit else link._replace(unit="")


def unexpected(matching: Matching) -> list[Item]:
    return [item for item in matching.unmatched if not is_admin(item.text)]
