"""The empty answer workbook. Every cell is text, so that Excel leaves `0040712`, `1/2` and `1.10` as they are typed."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from grader.errors import GraderError
from grader.notation.tree import Unreadable
from grader.notation.units import show_unit
from grader.reports.handouts.plain_text import to_text
from grader.reports.typeset.characters import printable
from grader.reports.typeset.prose import prose
from grader.reports.workbook import MOST_COLUMNS, MOST_ROWS
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.value import ValuePart
from grader.rubric.questions import PLACEHOLDER
from grader.sheets.script import Script

_TEXT = "@"
_LONGEST_HINT = 255  # Excel calls a workbook damaged if a cell's hint or list is longer
_WHO = ("student", "name", "email")


@dataclass(frozen=True)
class Column:
    header: str
    width: float
    note: str = ""
    choices: tuple[str, ...] = ()
    wraps: bool = False


def columns_for(exam: Exam, *, working: bool = False) -> list[Column]:
    """With `working`, a question's values share one column for its whole working."""
    columns = [Column(header, width) for header, width in zip(_WHO, (14, 24, 28), strict=True)]
    draws = {draw.column: (name, draw) for q in exam.questions for name, draw in q.draws.items() if draw.column}
    for header, (name, draw) in draws.items():
        unit = f", in {show_unit(draw.unit)}" if draw.unit.text else ""
        if header.lower() not in _WHO:
            columns.append(Column(header, 14, f"This student's own value of {name}{unit}."))
    for question in exam.questions:
        columns += _question_columns(question, working and question.id not in exam.parts)
    if len(columns) > MOST_COLUMNS:
        raise GraderError(f"{exam.path}: Excel holds {MOST_COLUMNS:,} columns. Split the exam into smaller ones.")
    return columns


def _question_columns(question: Question, working: bool) -> Iterator[Column]:
    values = [part.id for part in question.parts if working and isinstance(part, ValuePart)]
    if values:
        yield Column(question.id, 60, f"The whole working for {', '.join(values)}, a step to a line.", wraps=True)
    yield from (_part_column(part) for part in question.parts if part.id not in values)


def _part_column(part: Part) -> Column:
    prompt = _worded(part.prompt)
    match part:
        case ValuePart():
            return Column(part.id, 16, f"{prompt}\nThe number and its unit, if it has one.")
        case ChoicePart():
            lines = [prompt, *(f"{label}) {_worded(text)}" for label, text in part.options.items())]
            if part.several:
                return Column(part.id, 12, "\n".join([*lines, "List all that apply, with commas."]))
            return Column(part.id, 12, "\n".join(lines), tuple(_entry(part, label) for label in part.options))
        case ConditionPart():
            return Column(part.id, 12, prompt, ("yes", "no"))
        case ManualPart():
            return Column(part.id, 16, f"{prompt}\nA person marks this from the paper, so it may stay empty.")
    return Column(part.id, 28 if isinstance(part, ExpressionPart) else 48, prompt, wraps=True)


def _entry(part: ChoicePart, label: str) -> str:
    """An option's letter; with its text too, where the letter alone is another option's text."""
    try:
        part.reader.ticked(label)
    except Unreadable:
        return f"{label}) {part.options[label]}"
    return label


def _worded(text: str) -> str:
    """With each given's name, as its value may differ from row to row."""
    return to_text(prose(PLACEHOLDER.sub(r"\1", text)))


def answer_workbook(columns: Sequence[Column], students: Sequence[Script]) -> bytes:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Answers"
    sheet.freeze_panes = "C2"
    for number, column in enumerate(columns, 1):
        _add_column(sheet, number, column)
    headers = {column.header: number for number, column in enumerate(columns, 1)}
    for row, student in enumerate(students, 2):
        cells = {**student.givens, **dict(zip(_WHO, (student.id, student.name, student.email), strict=True))}
        for header, text in cells.items():
            if text and header in headers:
                _put(sheet, row, headers[header], text)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _add_column(sheet: Worksheet, number: int, column: Column) -> None:
    letter = get_column_letter(number)
    whole = sheet.column_dimensions[letter]
    whole.width = max(column.width, len(column.header) + 3)
    whole.number_format = _TEXT
    whole.alignment = Alignment(vertical="top", wrap_text=column.wraps)
    header = _put(sheet, 1, number, column.header)
    header.font = Font(bold=True, color="FFFFFF")
    header.fill = PatternFill("solid", fgColor="1F4E79")
    note, listing = printable(column.note.strip()), printable(",".join(column.choices))
    if note:
        header.comment = Comment(
            note[:2000], "grader", width=360, height=60 + 18 * (len(note) // 50 + note.count("\n"))
        )
    if not note and not listing:
        return
    hint = note if len(note) <= _LONGEST_HINT - 50 else f"{note[: _LONGEST_HINT - 50]}…"
    # No alert for other entries: what a student wrote must be typed in as it is, even if it is no option.
    rule = DataValidation(allow_blank=True, showInputMessage=bool(hint), prompt=hint, showErrorMessage=False)
    if listing and len(listing) <= _LONGEST_HINT and not any(c in entry for entry in column.choices for c in ',"\n'):
        rule.type, rule.formula1 = "list", f'"{listing}"'
    rule.add(f"{letter}2:{letter}{MOST_ROWS}")
    sheet.add_data_validation(rule)


def _put(sheet: Worksheet, row: int, column: int, text: str) -> Cell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    cell.value = printable(text)
    cell.data_type = "s"  # or openpyxl writes `=...` as a formula
    cell.number_format = _TEXT
    cell.alignment = Alignment(vertical="top")
    return cell
