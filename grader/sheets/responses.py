"""What every layout is turned into: who answered what, before anything is matched to the rubric."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from grader.sheets.cells import Cell, Row, trimmed
from grader.sheets.headers import Field
from grader.sheets.people import Person, differ, person_in


class Item(NamedTuple):
    """A question as the sheet has it."""

    header: str  # how messages name it
    text: str  # its wording, which may be an id or a prompt
    serial: int = 0  # tells apart items that are worded alike
    tag: str = ""  # a name that the LMS gave it, trusted less than the wording
    position: int = 0  # from 1, in a layout that may have nothing else
    blanks: int = 0  # where it has several


class Blanks(Cell):
    """The answer to a question with several blanks."""

    pieces: Sequence[str]

    def __new__(cls, pieces: Sequence[str]) -> Self:
        cell = super().__new__(cls, "; ".join(filter(None, pieces)))
        cell.pieces = pieces
        return cell


@dataclass(frozen=True, slots=True)
class Submission:
    row: Row  # its first, which says whose it is and when it was made
    cells: Mapping[Item, str]  # every item that the student was given, in their order; trimmed
    finished: bool = True
    variables: Mapping[str, str] | None = None  # the numbers that the LMS drew for the student


@dataclass(frozen=True)
class Responses:
    layout: str
    header: Row
    fields: Mapping[Field, int]
    submissions: Sequence[Submission]
    lms_id: int | None = None  # the column of the LMS's own number for a student
    choice: Callable[[str], str] | None = None  # undoes what the layout does to a choice
    notes: Sequence[str] = field(default_factory=list)


def columns_of(items: Mapping[int, Item], row: Row, clean: Callable[[str], str] = trimmed) -> dict[Item, str]:
    """A row's answers, in a layout with a column for each item."""
    cells = row.cells
    return {item: clean(cells[column]) for column, item in items.items()}


def by_wording(answers: Iterable[tuple[Item, str]]) -> dict[Item, str]:
    """One student's answers, in a layout where the wording stands beside each answer."""
    cells: dict[Item, str] = {}
    for item, answer in answers:
        while item in cells:
            item = item._replace(serial=item.serial + 1)
        cells[item] = answer
    return cells


def grouped(rows: Iterable[Row], columns: Iterable[int]) -> list[list[Row]]:
    """The rows that agree in these columns."""
    keys = list(columns)
    groups: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(tuple(row.cells[column].strip() for column in keys), []).append(row)
    return list(groups.values())


def by_attempt(rows: Iterable[Row], fields: Mapping[Field, int]) -> list[list[Row]]:
    """The rows of each submission, in a layout with a row for each answer. Two people with one id stay apart."""
    attempts: dict[tuple[str, str], list[tuple[Person, list[Row]]]] = {}
    for group in grouped(rows, (column for kind, column in fields.items() if kind is not Field.TIME)):
        cells = group[0].cells
        person = person_in(cells, fields)
        known = attempts.setdefault(
            (person.id, cells[fields[Field.ATTEMPT]].strip() if Field.ATTEMPT in fields else ""), []
        )
        if same := next((own for other, own in known if not differ(person, other)), None):
            same += group
        else:
            known.append((person, group))
    return [own for known in attempts.values() for _, own in known]
