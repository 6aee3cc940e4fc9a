import pytest

from grader.sheets.answers import read_answers
from grader.sheets.options import SheetOptions

RUBRIC = """
format: 1
title: Pumps
questions:
  - id: pump
    prompt: A pump lifts water to a tank.
    given: {P: 1.5 kW, v: 2.4 m/s}
    parts:
      - {id: 1a, prompt: What power does it draw?, value: P, unit: kW, marks: 2}
      - {id: 1b, prompt: How fast is the water?, value: v, unit: m/s, marks: 2}
  - id: flow
    parts:
      - id: "2"
        prompt: Which regime is the flow in?
        choice: b
        options: {a: Laminar, b: "Turbulent, fully"}
        marks: 1
"""


@pytest.fixture
def read(exam_of, tmp_path):
    """Read a sheet, given as text or as a path. An attempt's score is its number of answers."""

    def read(sheet, rubric=RUBRIC, **options):
        if isinstance(sheet, str):
            (tmp_path / "answers.csv").write_text(sheet, encoding="utf-8", newline="")
            sheet = tmp_path / "answers.csv"
        return read_answers(sheet, exam_of(rubric), SheetOptions(**options), lambda script: len(script.answers))

    return read


@pytest.fixture
def answers(read):
    return lambda *arguments, **options: {s.id: s.answers for s in read(*arguments, **options).scripts}


@pytest.fixture
def workbook(tmp_path):
    """Save worksheets, given as name=rows, with openpyxl."""
    from openpyxl import Workbook

    def workbook(**sheets):
        book = Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "answers.xlsx")
        return tmp_path / "answers.xlsx"

    return workbook
