"""An answer sheet's columns, named and grouped so that `grade` will match each to its part."""

import re
import string
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, groupby
from pathlib import Path

from grader.errors import GraderError, did_you_mean
from grader.jobs.drafting.guess import Asks, Guess, guess
from grader.rubric.exam import Exam, ReportStyle
from grader.sheets import wrong_files
from grader.sheets.guide import Guide
from grader.sheets.headers import id_key, is_admin
from grader.sheets.layouts.registry import read_responses
from grader.sheets.people import listed
from grader.sheets.responses import Blanks, Item, Responses
from grader.sheets.table import read_tables
from grader.sheets.units import is_unit, split_unit, unit_column_of

MOST_PARTS = 1_000
_ID = re.compile(r"\w[\w.()-]{0,19}|(?i:q|question|part|problem)?\.? ?\d+[ .]?\(?[a-z]{0,3}\)?")
_ID_THEN_PROMPT = re.compile(r"([Qq]?\d+(?:\.\d+|\(?[a-z]\)?)?)[:.)] +(\S.*)", re.DOTALL)
_MARKS = re.compile(r"[(\[]\s*(\d+(?:[.,]\d+)?)\s*(?:marks?|points?|pts?)\s*[)\]]", re.IGNORECASE)


@dataclass(frozen=True)
class DraftPart:
    id: str
    prompt: str
    guess: Guess
    marks: str = ""  # only where the header states them


@dataclass(frozen=True)
class DraftQuestion:
    id: str
    prompt: str
    parts: tuple[DraftPart, ...]
    working: bool = False  # its column holds a whole working


@dataclass(frozen=True)
class Draft:
    layout: str
    questions: tuple[DraftQuestion, ...]
    variables: tuple[str, ...]  # the numbers that the LMS drew for each student
    warnings: tuple[str, ...]


def read_draft(path: Path, worksheet: str | None = None, encoding: str | None = None) -> Draft:
    tables = read_tables(path, encoding=encoding)
    names = [table.name for table in tables if table.name]
    tables = [t for t in tables if (t.name.casefold() == worksheet.casefold() if worksheet else not t.hidden)]
    if not tables:
        cure = did_you_mean(worksheet or "", names, f"Name one of {listed(names)}." if names else "Leave that out.")
        raise GraderError(f"{path}: there is no worksheet `{worksheet or ''}` to read. {cure}")
    wrong_files.refuse_reports(tables)
    no_exam = Guide(Exam(path, "", (), {}, "", ReportStyle(), "", runs_code=False, files=()), {})
    sheets = [responses for table in tables if (responses := read_responses(table, no_exam))]
    if all(responses.layout == "plain sheet" for responses in sheets):
        wrong_files.refuse_gradebook(tables)
    columns: dict[tuple[str, int], tuple[Item, list[str], str]] = {}
    for responses in sheets:
        # A second worksheet is another group with the same columns, or the same students' other questions.
        for key, (item, cells, unit) in _numbered(list(_columns(responses))):
            columns.setdefault(key, (item, [], unit))[1].extend(cells)
    if not columns:
        raise GraderError(
            f"{path}: no answers were found to draft from. The sheet needs a header with `student` and a column for "
            "each part, and at least one student under it. Or run `grader new` alone for a starter."
        )
    if len(columns) > MOST_PARTS:
        raise GraderError(f"{path}: a draft takes at most {MOST_PARTS:,} columns. Check that this is the right file.")
    variables = {name for responses in sheets for s in responses.submissions for name in s.variables or ()}
    return Draft(
        " and ".join(dict.fromkeys(responses.layout for responses in sheets)),
        tuple(_questions(list(columns.values()))),
        tuple(sorted(name for name in variables if name.isidentifier())),
        tuple(warning for table in tables for warning in table.warnings),
    )


Column = tuple[Item, list[str], str]
"""An item, its cells, and the unit that the sheet states for them."""


def _numbered(columns: Sequence[Column]) -> Iterator[tuple[tuple[str, int], Column]]:
    seen: dict[str, Iterator[int]] = {}
    for column in columns:
        wording = column[0].text or column[0].header
        yield (wording, next(seen.setdefault(wording, count()))), column


def _columns(responses: Responses) -> Iterator[Column]:
    cells: dict[Item, list[str]] = {}
    for submission in responses.submissions:
        for item, cell in submission.cells.items():
            cells.setdefault(item, []).append(cell)
    units, before = {}, ""
    for item, texts in cells.items():
        if (owner := unit_column_of(item.text)) is not None and any(map(is_unit, texts)):
            typed = [text for text in texts[:300] if is_unit(text)]
            units[owner or before], cells[item] = max(typed, key=typed.count, default=""), []
        before = item.text
    for item, texts in cells.items():
        if texts and (item.text or item.position) and not is_admin(item.text):
            yield item, texts, split_unit(item.text)[1] or units.get(item.text, "")


class _Ids:
    """Ids that `grade` cannot confuse, as it would `Q1` and `1`."""

    def __init__(self) -> None:
        self._taken: set[tuple[str, ...]] = set()

    def take(self, wanted: str) -> str | None:
        if not id_key(wanted) or id_key(wanted) in self._taken:
            return None
        self._taken.add(id_key(wanted))
        return wanted

    def numbered(self, start: int) -> str:
        return next(filter(None, (self.take(f"Q{n}") for n in count(start))))


def _questions(columns: Sequence[Column]) -> Iterator[DraftQuestion]:
    ids = _Ids()
    # The sheet's own ids are taken first, so that one of ours never stands for another column.
    named = [_named(item, ids) for item, _, _ in columns]
    entries: list[DraftPart | DraftQuestion] = []
    for n, ((item, cells, unit), (own, prompt)) in enumerate(zip(columns, named, strict=True), 1):
        stated = _MARKS.search(item.text)
        marks = stated[1].replace(",", ".") if stated else ""
        entries.append(_entry(DraftPart(own or ids.numbered(n), prompt, guess(cells, unit), marks), item, cells, ids))
    taken = {entry.id for entry in entries}
    for number, run in groupby(entries, _question_number):
        group = list(run)
        yield from (entry for entry in group if isinstance(entry, DraftQuestion))
        if parts := tuple(entry for entry in group if isinstance(entry, DraftPart)):
            name = f"q{number}" if number else "quiz"
            name = next(free for n in count(1) if (free := name + f"-{n}" * (n > 1)) not in taken)
            taken.add(name)
            yield DraftQuestion(name, "", parts)


def _named(item: Item, ids: _Ids) -> tuple[str | None, str]:
    """The id that the header gives, if any, and the prompt."""
    bare = " ".join(split_unit(item.text)[0].split())
    if _ID.fullmatch(bare) and ids.take(bare):
        return bare, ""
    if (match := _ID_THEN_PROMPT.fullmatch(bare)) and ids.take(match[1]):
        return match[1], bare
    return None, bare


def _entry(part: DraftPart, item: Item, cells: Sequence[str], ids: _Ids) -> DraftPart | DraftQuestion:
    split = [cell.pieces for cell in cells if isinstance(cell, Blanks) and len(cell.pieces) == item.blanks]
    if item.blanks == 2 and 2 * sum(is_unit(pieces[1]) for pieces in split) > len(split):
        return replace(part, guess=guess(" ".join(pieces) for pieces in split))
    if item.blanks > 1:
        guesses = [guess(pieces[n] for pieces in split) for n in range(item.blanks)]
    elif part.guess.asks is Asks.WORKING:
        guesses = [Guess(Asks.VALUE, 0)]
    else:
        return part
    letters = (*string.ascii_lowercase, *(f"z{n}" for n in range(len(guesses))))
    parts = tuple(
        DraftPart(ids.take(part.id + letter) or ids.numbered(1), "", each)
        for letter, each in zip(letters, guesses, strict=False)
    )
    return DraftQuestion(part.id, part.prompt, parts, working=item.blanks < 2)


def _question_number(entry: DraftPart | DraftQuestion) -> str | None:
    """1 for 1a and 1.2. Parts that are only numbered stay together, as they may build on each other."""
    if isinstance(entry, DraftQuestion):
        return None
    first, *rest = id_key(entry.id)
    return first if rest and first.isdecimal() else ""
