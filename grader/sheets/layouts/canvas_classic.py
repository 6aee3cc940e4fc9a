"""Canvas classic quizzes: Student Analysis."""

import re

from grader.sheets.cells import trimmed
from grader.sheets.headers import Field
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Blanks, Item, Responses, Submission
from grader.sheets.table import Row

_QUESTION = re.compile(r"(\d+):\s*(.*)", re.DOTALL)
_VARIABLE = re.compile(r"(\w+)=>([-+\d.eE]+)(?:,|$)")
_COMMA = re.compile(r"(?<!\\),")
_FIELDS = {Field.STUDENT: ["sis_id"], Field.NAME: ["name"], Field.ATTEMPT: ["attempt"], Field.TIME: ["submitted"]}


def read(sheet: Candidate) -> Responses | None:
    headers = sheet.headers
    # Each question is followed by a column that is headed by its points. The other headers may be translated.
    questions = {
        column: match
        for column, header in enumerate(headers[:-1])
        if (match := _QUESTION.fullmatch(header)) and re.fullmatch(r"[\d\W_eE]*", headers[column + 1])
    }
    if not questions or not (sheet.has("n correct") or sheet.has("section_id") or "." in headers[min(questions) + 1]):
        return None
    rows = sheet.rows
    items = {
        column: Item(match[0], match[2], column, match[1], blanks=_blanks(match[2], [r.cells[column] for r in rows]))
        for column, match in questions.items()
    }
    submissions = [_submission(row, items) for row in rows]
    fields = sheet.fields(_FIELDS)
    return Responses("Canvas classic quiz", sheet.header, fields, submissions, sheet.column("id"), _unescaped)


def _blanks(text: str, answers: list[str]) -> int:
    """A question shows each blank as `[name]`, and then every answer has that many pieces."""
    count = len(set(re.findall(r"\[\w+\]", text)))
    return count if count > 1 and {len(_COMMA.split(answer)) for answer in answers if answer} == {count} else 0


def _unescaped(text: str) -> str:
    return text.replace("\\,", ",")


def _submission(row: Row, items: dict[int, Item]) -> Submission:
    cells, variables = {}, {}
    for column, item in items.items():
        answer = trimmed(row.cells[column])
        if not answer and not row.cells[column + 1].strip():  # the student was not dealt this question
            continue
        while drawn := _VARIABLE.match(answer):
            variables[drawn[1]], answer = drawn[2], _unescaped(answer[drawn.end() :]).strip()
        cells[item] = Blanks([_unescaped(p).strip() for p in _COMMA.split(answer)]) if item.blanks else answer
    return Submission(row, cells, variables=variables)
