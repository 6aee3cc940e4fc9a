import openpyxl
import pytest

from grader.errors import GraderError
from grader.jobs.bundled import bundled_names, bundled_rubric
from grader.jobs.marked import mark_class
from grader.jobs.settings import Settings
from grader.jobs.template import write_template
from grader.sheets.options import SheetOptions


def fill_in(path, rows):
    book = openpyxl.load_workbook(path)
    headers = [cell.value for cell in book.active[1]]
    for number, row in enumerate(rows, 2):
        for header, text in row.items():
            book.active.cell(number, headers.index(header) + 1, text)
    book.save(path)


def drop_downs(path):
    sheet = openpyxl.load_workbook(path).active
    rules = (rule for rule in sheet.data_validations.dataValidation if rule.type == "list")
    return {sheet.cell(1, min(rule.ranges).min_col).value: rule.formula1.strip('"').split(",") for rule in rules}


@pytest.mark.parametrize(("name", "working"), [*((name, False) for name in bundled_names()), ("beams", True)])
def test_filled_in_it_grades_with_no_warning(name, working, tmp_path):
    path = tmp_path / "answers.xlsx"
    headers = write_template(bundled_rubric(name), path, working=working).headers
    lists = drop_downs(path)
    fill_in(path, [{header: lists.get(header, ["12"])[0] for header in headers[3:]} | {"student": "007"}])
    marked = mark_class(bundled_rubric(name), path, Settings())
    [student] = marked.students
    assert (marked.warnings, student.id) == ((), "007")
    assert all(part.seen for part in student.parts.values())
    assert [part for part in lists if student.parts[part].verdict == "review"] == []


def test_every_column_is_text_and_choices_drop_down(wall, tmp_path):
    write_template(wall, path := tmp_path / "answers.xlsx")
    sheet = openpyxl.load_workbook(path).active
    assert [cell.value for cell in sheet[1]] == ["student", "name", "email", "1a", "1b", "2a"]
    assert {column.number_format for column in sheet.column_dimensions.values()} == {"@"}
    assert drop_downs(path) == {"2a": ["a", "b"]}
    assert "b) Radiation" in sheet["F1"].comment.text


def test_a_drop_down_is_never_ambiguous(write, tmp_path):
    part = "{id: p, choice: 1, options: {1: '2', 2: '4', 3: '8'}, marks: 1}"
    rubric = write("exam.yaml", f"format: 1\nquestions: [{{id: q, parts: [{part}]}}]")
    write_template(rubric, path := tmp_path / "answers.xlsx")
    fill_in(path, [{"student": f"s{n}", "p": entry} for n, entry in enumerate(drop_downs(path)["p"])])
    verdicts = [student.parts["p"].verdict for student in mark_class(rubric, path, Settings()).students]
    assert verdicts == ["correct", "wrong", "wrong"]


def test_the_roster_and_its_givens_are_copied_as_text(own, tmp_path):
    rubric, roster = own
    write_template(rubric, path := tmp_path / "answers.xlsx", roster=roster)
    rows = list(openpyxl.load_workbook(path).active.iter_rows(min_row=2, max_col=4))
    assert [[cell.value for cell in row] for row in rows] == [
        ["0040712", "Noël Brühl", None, "20"],
        ["77", "=Li #strong[Wei]", None, "0.03 kN"],
    ]
    assert rows[1][1].data_type == "s"
    marked = mark_class(rubric, path, Settings(sheet=SheetOptions(roster=roster)))
    assert [student.questions[0].givens["F"] for student in marked.students] == [20, 30]


def test_a_filled_workbook_is_not_replaced_unasked_and_the_roster_never(wall, tmp_path):
    write_template(wall, path := tmp_path / "answers.xlsx")
    fill_in(path, [{"student": "1", "1a": "0.02"}])
    before = path.read_bytes()
    with pytest.raises(GraderError, match="--force"):
        write_template(wall, path)
    with pytest.raises(GraderError, match="own inputs"):
        write_template(wall, path, roster=path, force=True)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("roster", "cell"), [("student,Last name\n1,Li\n", None), ("student,Last name,L [kN]\n1,Li,2\n", "2 kN")]
)
def test_a_given_is_taken_from_the_roster_only_where_it_has_that_column(roster, cell, own, write, tmp_path):
    rubric = write("exam.yaml", own[0].read_text().replace("column: force", "column: L"))
    write_template(rubric, path := tmp_path / "answers.xlsx", roster=write("class.csv", roster))
    assert openpyxl.load_workbook(path).active["D2"].value == cell
