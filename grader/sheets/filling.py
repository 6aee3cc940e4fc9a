"""A submission's cells, put where the matching says that they belong."""

import re
from collections.abc import Iterator

from grader.rubric.exam import Exam
from grader.rubric.kinds.choice import ChoicePart
from grader.sheets.cells import ERROR, Cell, Doubtful, Moment, Number, error_cell
from grader.sheets.guide import Role
from grader.sheets.matching import Link, Matching
from grader.sheets.people import Person
from grader.sheets.responses import Blanks, Responses, Submission
from grader.sheets.script import Script
from grader.sheets.units import is_unit, with_unit

_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
# What Excel leaves in a CSV file of an answer such as 12.4 or 1/2 that it took for a date.
_DATE = re.compile(
    rf"\d\d?[-. ]+{_MONTH}(?:[-. ]+\d{{2,4}})?|{_MONTH}[-. ]+\d\d"
    r"|(?:\d\d?([./-])\d\d?\1(?:19|20)\d\d|\d{4}-\d\d-\d\d)"
    r"(?: [\d:]+)?",
    re.IGNORECASE,
)
_AS_DATE = "The spreadsheet turned this answer into a date or time, so what was typed is lost."


class Filler:
    def __init__(self, exam: Exam, responses: Responses, matching: Matching) -> None:
        self._exam = exam
        self._links = matching.links
        self._choice = responses.choice
        self._parts_of = {question.id: [part.id for part in question.parts] for question in exam.questions}
        self._numeric: dict[frozenset[str], frozenset[str]] = {}  # students share the same few sets

    def script(self, person: Person, submission: Submission, row_doubt: str) -> Script:
        found: dict[Role, dict[str, str]] = {role: {} for role in Role}
        for item, cell in submission.cells.items():
            if (link := self._links.get(item)) and (cell or link.doubt):
                texts = found[link.target.role]
                for id_, text in self._pieces(link, cell):
                    texts[id_] = _both(texts[id_], text) if id_ in texts else text
        answers, workings = found[Role.ANSWER], found[Role.WORKING]
        for id_, unit in found[Role.UNIT].items():
            if id_ in answers:
                answers[id_] = self._with_typed_unit(answers[id_], unit)
        doubts = {
            part: text.why
            for id_, text in workings.items()
            if isinstance(text, Doubtful)
            for part in self._parts_of[id_]
            if part not in answers
        }
        doubts |= {id_: text.why for id_, text in answers.items() if isinstance(text, Doubtful)}
        if row_doubt:
            doubts = dict.fromkeys(self._exam.parts, row_doubt)
        numeric = frozenset(id_ for id_, text in answers.items() if isinstance(text, Number))
        drawn = {name: text for name, text in (submission.variables or {}).items() if name in self._exam.columns}
        return Script(
            person.id,
            person.name,
            person.email,
            _plain(answers),
            _plain(workings),
            drawn | _plain(found[Role.GIVEN]),
            doubts,
            self._numeric.setdefault(numeric, numeric),
        )

    def _pieces(self, link: Link, cell: str) -> Iterator[tuple[str, str]]:
        role, ids = link.target
        if len(ids) == 1:
            if isinstance(cell, Blanks) and role is Role.WORKING:
                cell = "\n".join(cell.pieces)
            elif isinstance(cell, Blanks) and len(cell.pieces) == 2 and is_unit(cell.pieces[1]):
                cell = with_unit(cell.pieces[0], cell.pieces[1], typed=True)
            pieces = [cell]
        elif isinstance(cell, Blanks) and len(cell.pieces) == len(ids):
            pieces = list(cell.pieces)
        else:
            pieces = [Doubtful(cell, "This answer could not be split into its blanks.")] * len(ids)
        for id_, text in zip(ids, pieces, strict=True):
            if link.doubt:
                yield id_, Doubtful(text, link.doubt)
            elif text:
                if self._choice and role is Role.ANSWER and isinstance(self._exam.parts[id_], ChoicePart):
                    text = self._choice(text)
                text = _checked(text)
                yield id_, with_unit(text, link.unit, typed=False) if link.unit else text

    @staticmethod
    def _with_typed_unit(answer: str, unit: str) -> str:
        if isinstance(unit, Doubtful):
            return Doubtful(f"{answer} {unit}", unit.why)
        return with_unit(answer, unit, typed=True)


def _checked(cell: str) -> str:
    if isinstance(cell, Cell):
        return Doubtful(cell, _AS_DATE) if isinstance(cell, Moment) else cell
    if _DATE.fullmatch(cell):
        return Doubtful(cell, _AS_DATE)
    return error_cell(cell) if ERROR.fullmatch(cell) else cell


def _both(first: str, second: str) -> str:
    return first if first == second else Doubtful(f"{first}\n{second}", "The sheet holds two answers to this part.")


def _plain(cells: dict[str, str]) -> dict[str, str]:
    return {id_: str(text) for id_, text in cells.items() if text}
