"""What the marks and deductions that a person typed into a sheet mean for one part."""

import math
import re
from collections.abc import Collection
from typing import NamedTuple

from grader.errors import did_you_mean
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart

_NUMBER = r"[-+]?(?:\d{1,9}(?:[.,]\d{0,20})?|[.,]\d{1,20})(?:[eE][-+]?\d\d?)?"
_MOST_TIMES = 50


class BadRow(Exception):
    """What is wrong with a row, and the cure."""


class Award(NamedTuple):
    marks: float | None
    deductions: tuple[str, ...] | None
    ideas: tuple[str, ...] | None = None


def number(cell: str) -> float | None:
    text = cell.strip().replace("．", ".").replace("−", "-").replace("–", "-")
    return float(text.replace(",", ".")) if re.fullmatch(_NUMBER, text) else None


def read_award(marks_cell: str, deductions_cell: str, part: Part, question: Question, exam: Exam) -> Award:
    kinds = [*exam.deductions, *(mistake.id for mistake in question.mistakes)]
    marks = _marks(marks_cell, part)
    if isinstance(part, TextPart | ManualPart) and part.deduct:
        deductions = _deductions(deductions_cell, kinds, part.deduct)
        return _missing_ideas(marks, deductions, part, part.deduct, exam.deductions[part.deduct].each)
    if marks is not None and not 0 <= marks <= part.marks + 1e-9:
        raise BadRow(f"{marks:g} marks, but part {part.id} is out of {part.marks:g}. Give 0 to {part.marks:g}.")
    return Award(marks, _deductions(deductions_cell, kinds, None))


def _marks(cell: str, part: Part) -> float | None:
    if not cell.strip():
        return None
    given, slash, out_of = cell.partition("/")
    marks = number(given)
    if marks is None or (slash and number(out_of) != part.marks):
        raise BadRow(f"`{cell[:40]}` is not a number of marks for part {part.id}. Write a number such as 1.5.")
    return round(marks, 6) + 0.0


def _deductions(cell: str, kinds: Collection[str], usual: str | None) -> tuple[str, ...] | None:
    """`units`, `units x2; sign-slip` or `none`. A bare count is of the `usual` kind."""
    text = cell.strip()
    if not text:
        return None
    if text.casefold() == "none" or number(text) == 0:
        return ()
    if (count := number(text)) is not None:
        if usual is None or not count.is_integer() or count < 0:
            cure = "Write how many ideas are missing." if usual else f"Name its kind: {', '.join(kinds)}."
            raise BadRow(f"`{text}` is not a deduction. {cure}")
        text = f"{usual} x{count:.0f}"
    known = {kind.casefold(): kind for kind in kinds}
    found: list[str] = []
    for item in filter(None, (" ".join(item.split()) for item in re.split(r"[,;\n]", text[:2000]))):
        name, times = item, 1
        if item.casefold() not in known and (counted := re.fullmatch(r"(\d+) ?[x×*]? (.+)|(.+?) ?[x×*] ?(\d+)", item)):
            name, times = counted[2] or counted[3], int(counted[1] or counted[4])
        if name.casefold() not in known:
            cure = did_you_mean(name, kinds, f"This question has: {', '.join(kinds)}.")
            raise BadRow(f"`{name[:40]}` is not a kind of deduction or a named mistake. {cure}")
        if times > _MOST_TIMES:
            raise BadRow(f"a deduction can be charged at most {_MOST_TIMES} times in a part. Check `{item[:40]}`.")
        found += [known[name.casefold()]] * times
    return tuple(found)


def _missing_ideas(
    marks: float | None, deductions: tuple[str, ...] | None, part: TextPart | ManualPart, kind: str, each: float
) -> Award:
    """A `deduct` part earns nothing, so its marks are 0, or below 0 by what its missing ideas cost."""
    most = len(part.ideas)
    how = (
        f"Part {part.id} has no marks of its own: each of its {most} ideas costs {each:g} when missing. "
        f"Put the number missing (0 to {most}) under `deductions`, or their cost (0, {-each:g}, ...) under `marks`."
    )
    if marks:
        missing = next((n for n in range(1, most + 1) if math.isclose(-marks, n * each)), None)
        if missing is None or (deductions is not None and deductions.count(kind) != missing):
            raise BadRow(f"{marks:g} marks do not fit. {how}")
        deductions = deductions or (kind,) * missing
    elif marks is None and deductions is None:
        return Award(None, None)
    deductions = deductions or ()
    if deductions.count(kind) > most:
        raise BadRow(f"{deductions.count(kind)} deductions are too many. {how}")
    known = {0: tuple(idea.text for idea in part.ideas), most: ()}
    return Award(0.0, deductions, known.get(deductions.count(kind)))
