"""What a question paper holds. Its template sees only this, so no answer can leak into it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from grader.notation.units import parse_unit, show_unit
from grader.reports.handouts.needed import data_names, set_parts, tables_used
from grader.reports.typeset.boxes import Box, Prose, Sign, row
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import AS_GIVEN, number, quantity
from grader.reports.typeset.solution import gutter_for
from grader.reports.typeset.symbols import symbol
from grader.rubric.exam import Exam, Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.sheets.script import Script
from grader.solver.constants import CONSTANTS
from grader.solver.function import Table

MOST_ROWS = 200


class Room(StrEnum):
    """The space that is left for an answer."""

    SHORT = "short"
    LINE = "line"
    LINES = "lines"
    BOX = "box"


_ROOMS = {ValuePart: Room.SHORT, ConditionPart: Room.SHORT, TextPart: Room.LINES, ManualPart: Room.BOX}


@dataclass(frozen=True)
class PaperPart:
    id: str
    prompt: Prose
    hint: str
    marks: float
    room: Room
    options: tuple[tuple[str, Prose], ...]
    several: bool


@dataclass(frozen=True)
class PaperQuestion:
    number: int
    title: str
    marks: float
    prompt: Prose
    data: tuple[Box, ...]
    parts: tuple[PaperPart, ...]

    @property
    def gutter(self) -> float:
        return gutter_for(part.id for part in self.parts)


@dataclass(frozen=True)
class PaperTable:
    name: str
    header: tuple[tuple[Box, str], ...]  # a symbol and its unit
    rows: tuple[tuple[Box, ...], ...]


@dataclass(frozen=True)
class Paper:
    title: str
    student: str  # empty on a paper that is the same for all
    name: str
    own_numbers: bool
    marks: float
    questions: tuple[PaperQuestion, ...]
    tables: tuple[PaperTable, ...]
    size: str


def exam_tables(exam: Exam) -> list[Table]:
    return list({table.name: table for q in exam.questions if set_parts(q) for table in tables_used(q)}.values())


def paper_for(exam: Exam, student: Script | None, givens: Sequence[Mapping[str, float]]) -> Paper:
    """`givens` are the student's own, question by question."""
    questions = tuple(
        _question(count, question, own)
        for count, (question, own) in enumerate(zip(exam.questions, givens, strict=True), 1)
        if set_parts(question)
    )
    return Paper(
        title=exam.title,
        student=student.id if student else "",
        name=student.name if student and student.name != student.id else "",
        own_numbers=any(givens),
        marks=round(sum(question.marks for question in questions), 6),
        questions=questions,
        tables=tuple(_table(table) for table in exam_tables(exam) if len(table.rows) <= MOST_ROWS),
        size=exam.report.paper,
    )


def _question(count: int, question: Question, givens: Mapping[str, float]) -> PaperQuestion:
    values = question.graph.with_givens(givens).givens

    def stated(name: str) -> Box:
        unit, figures = (question.units[name], AS_GIVEN) if name in question.units else (CONSTANTS[name].unit, 4)
        return row(symbol(name), Sign("="), quantity(values[name], unit, figures))

    parts = tuple(_part(question, part, givens) for part in set_parts(question))
    prompt = prose(question.prompt, question, givens)
    marks = round(sum(part.marks for part in parts), 6)
    return PaperQuestion(count, question.title, marks, prompt, tuple(map(stated, data_names(question))), parts)


def _part(question: Question, part: Part, givens: Mapping[str, float]) -> PaperPart:
    prompt = prose(part.prompt, question, givens)
    options: tuple[tuple[str, Prose], ...] = ()
    several, hint = False, ""
    if isinstance(part, ValuePart):
        prompt = prompt or Prose(("Find ", symbol(part.step), "."))
        hint = f"To {part.figures} significant figures." if part.figures else ""
    elif isinstance(part, ConditionPart):
        prompt = prompt or Prose(("Does ", formula(part.relation), " hold?"))
    elif isinstance(part, ChoicePart):
        options = tuple((label, prose(text, question, givens)) for label, text in part.options.items())
        several, hint = part.several, "Tick all that apply." * part.several
    return PaperPart(part.id, prompt, hint, part.max, _ROOMS.get(type(part), Room.LINE), options, several)


def _table(table: Table) -> PaperTable:
    header = tuple((symbol(name), show_unit(parse_unit(unit))) for name, unit in table.columns)
    return PaperTable(table.name, header, tuple(tuple(number(x, AS_GIVEN) for x in cells) for cells in table.rows))
