"""The givens that are one student's own."""

from grader.notation.measure import DecimalMark
from grader.notation.quantity import read_quantity
from grader.notation.tree import Unreadable
from grader.rubric.exam import Exam, Question
from grader.sheets.script import Script


def givens_of(exam: Exam, question: Question, script: Script) -> dict[str, float]:
    """In SI. Raises Unreadable where the sheet's column does not hold a usable value."""
    givens = {}
    for name, draw in question.draws.items():
        if draw.column is None:
            givens[name] = draw.drawn(exam.seed, script.id, question.id, name)
            continue
        cell = script.givens.get(draw.column, "")
        unusable = Unreadable(f"The column {draw.column} does not hold a usable value of {name} for you.")
        try:
            reading = read_quantity(cell, draw.unit, DecimalMark.UNKNOWN)
        except Unreadable:
            raise unusable from None
        unit = reading.unit or draw.unit
        if unit.dimension != draw.unit.dimension or not reading.settled or reading.bound:
            raise unusable
        givens[name] = unit.to_si(reading.number)
    return givens
