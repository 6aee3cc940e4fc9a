import csv
import json

import openpyxl
import pytest

from grader.errors import GraderError
from grader.marking.result import Deduction, PartResult, QuestionResult, StudentResult, UnitVerdict, Verdict
from grader.reports import workbook
from grader.reports.gradebook import write_gradebook
from grader.reports.marks_csv import write_marks
from grader.reports.results_json import SavedPart, read_results, write_results
from grader.sheets.table import read_tables

RUBRIC = """
format: 1
title: Pumps
questions:
  - id: pump
    given: {P: 1.5 kW}
    parts: [{id: a, value: P, unit: kW, marks: 2}, {id: b, value: P, unit: kW, marks: 3}]
"""


def student(id_, name="Renée", answer="=1+1"):
    parts = (
        PartResult("a", "1.5", Verdict.CORRECT, 2, 2, "Right.", "1.5", UnitVerdict.MISSING),
        PartResult("b", answer, Verdict.REVIEW, 0, 3, "Unreadable.", seen=answer, suggested=1.5, confidence=0.8),
    )
    deduction = Deduction("pump", "units", 0.5, 0.5, 3, ("a",), "No unit.")
    return StudentResult(id_, name, "", (QuestionResult("pump", parts, (deduction,), 1.5, 5, {}),), 1.5, 5)


@pytest.fixture
def written(exam_of, tmp_path):
    def written(writer, *students):
        path = tmp_path / ("out.xlsx" if writer is write_gradebook else "out")
        writer(path, exam_of(RUBRIC), students)
        return path

    return written


def test_results_follow_the_contract(written):
    data = json.loads(written(write_results, student("007")).read_text("utf-8"))
    [saved] = data["students"]
    assert (data["format"], saved["id"], saved["name"], saved["total"], saved["max"]) == (1, "007", "Renée", 1.5, 5)
    assert saved["parts"]["a"] == {
        **{"answer": "1.5", "verdict": "correct", "marks": 2, "max": 2},
        **{"unit": "missing", "mistake": None, "reason": "Right.", "read_as": "1.5"},
    }
    assert (saved["parts"]["b"]["unit"], saved["parts"]["b"]["suggested"]) == (None, 1.5)
    assert saved["deductions"][0].items() >= {"question": "pump", "kind": "units", "marks": 0.5}.items()


@pytest.mark.parametrize("count", [0, 1, 3])
def test_results_are_read_back_however_they_are_laid_out(written, count):
    path = written(write_results, *(student(str(n), answer="a\n\u2028]}") for n in range(count)))
    results = read_results(path)
    assert [s.parts["b"] for s in results.students] == [SavedPart("a\n\u2028]}", "review", 0, "Unreadable.")] * count
    path.write_text(json.dumps(json.loads(path.read_text("utf-8")), indent=1))
    assert read_results(path) == results


def test_results_that_cannot_be_used(written):
    path = written(write_results, student("1"), student("2"), student("3"))
    text = path.read_text("utf-8")
    for broken in ("".join(text.splitlines(True)[:3]), "[]", text.replace('"format": 1', '"format": 2')):
        path.write_text(broken, "utf-8")
        with pytest.raises(GraderError, match="grader grade"):
            read_results(path)


def test_marks_csv(written):
    data = written(write_marks, student("007"), student("@x", "=1+1")).read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert list(csv.reader(data.decode("utf-8-sig").splitlines())) == [
        ["student", "name", "email", "total", "max", "to review", "a", "b", "deductions"],
        ["007", "Renée", "", "1.5", "5", "1", "2", "0", "0.5"],
        ["'@x", "'=1+1", "", "1.5", "5", "1", "2", "0", "0.5"],
    ]


def test_gradebook(written):
    book = openpyxl.load_workbook(written(write_gradebook, student("007", "=1+1")))
    assert book.sheetnames == ["Marks", "Answers", "Reasons", "Deductions", "Open reviews", "Legend"]
    marks = book["Marks"]
    assert list(marks.values)[1] == ("007", "=1+1", 1.5, 5, 30, 1, 2, 0, -0.5, None)
    assert (marks.freeze_panes, marks.auto_filter.ref) == ("C2", "A1:J2")
    colours = {row[0].value: row[0].fill.fgColor.rgb for row in book["Legend"]}
    assert (marks["G2"].fill.fgColor.rgb, marks["H2"].fill.fgColor.rgb) == (colours["correct"], colours["review"])
    assert list(book["Deductions"].values)[1] == ("007", "=1+1", "pump", "units", 0.5, "a", "No unit.")
    assert [row[:9] for row in book["Open reviews"].values] == [
        ("student", "part", "marks", "comment", "deductions", "max", "answer", "reason", "suggested"),
        ("007", "b", None, None, None, 3, "=1+1", "Unreadable.", 1.5),
    ]
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)


@pytest.mark.parametrize(
    ("answer", "shown"),
    [('<b>&"</b>', '<b>&"</b>'), ("a\x00\x1b\uffff\ud800b", "a␀␛\ufffd\ufffdb"), ("T_x0041_\r\n2", "T_x0041_\r\n2")],
    ids=range(3),
)
def test_no_text_breaks_the_workbook(written, answer, shown):
    path = written(write_gradebook, student("1", answer=answer))
    assert openpyxl.load_workbook(path)["Answers"]["C2"].value == "1.5"
    assert read_tables(path)[1].rows[1].cells[3] == shown


def test_excels_limits(written, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 3)
    book = openpyxl.load_workbook(written(write_gradebook, *(student(id_, answer="😀" * 20_000) for id_ in "abc")))
    pages = [[row[0] for row in book[name].values] for name in ("Open reviews", "Open reviews 2")]
    assert pages == [["student", "a", "b"], ["student", "c"]]
    long = book["Answers"]["D2"].value
    assert len(long.encode("utf-16-le")) <= 2 * 32_767 and "cut short" in long
