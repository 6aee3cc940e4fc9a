import csv
import re

import pytest

from grader.errors import GraderError, RubricError
from grader.jobs.check import check
from grader.jobs.drafting.columns import read_draft
from grader.jobs.drafting.guess import guess
from grader.jobs.marked import mark_class
from grader.jobs.new import new_rubric
from grader.jobs.settings import Settings
from grader.rubric.load import load_exam
from grader.rubric.source import read_source


def test_the_starter_is_sound_and_points_to_the_schema_beside_it(tmp_path):
    rubric = new_rubric(tmp_path / "course" / "quiz").rubric
    assert rubric.name == "quiz.yaml"
    checked = check(rubric)
    assert (checked.faults, checked.warnings, checked.printed) == ((), (), 2)
    named = re.match(r"# yaml-language-server: \$schema=(\S+)\n", rubric.read_text("utf-8"))[1]
    assert "draft-07" in (rubric.parent / named).read_text()


def test_no_file_is_replaced_unasked(tmp_path, write):
    mine, schema = write("exam.yaml", "mine"), write("rubric.schema.json", "{}")
    with pytest.raises(GraderError, match="--force"):
        new_rubric(mine)
    assert mine.read_text() == "mine"
    assert "was kept" in new_rubric(mine, force=True).notes[0]
    assert (load_exam(mine).max, schema.read_text()) == (5, "{}")


def test_a_sheet_is_never_taken_for_the_rubrics_name(write):
    sheet = write("answers.csv", "student,1a\n1,5 W\n")
    with pytest.raises(GraderError, match="--from"):
        new_rubric(sheet, force=True)
    assert sheet.read_text() == "student,1a\n1,5 W\n"


def test_a_bundled_exam_comes_with_its_own_table_or_not_at_all(tmp_path, write):
    assert load_exam(new_rubric(tmp_path / "a.yaml", example="beams").rubric).max == 20
    assert new_rubric(tmp_path / "b.yaml", example="beams").beside == ()
    table = write("beams-sections.csv", "another table")
    with pytest.raises(GraderError, match=r"beams-sections\.csv is there already"):
        new_rubric(tmp_path / "c.yaml", example="beams")
    assert table.read_text() == "another table"
    assert not (tmp_path / "c.yaml").exists()


@pytest.mark.parametrize(
    ("cells", "asks", "unit"),
    [
        (["2970 W", "2.97 kW", "Q = 2700 W", "", "no idea"], "value", "W"),
        (["41 C", "41.2 °C", "314 K"], "value", "degC"),
        (["0.13 W/mK", "0,13 W/mK"], "value", "W/(m*K)"),
        (["5.6 W/m2K", "5.64 W/m2K"], "value", "W/(m^2*K)"),
        (["8.9e6", "8.86×10^6", "1/3"], "value", ""),
        (["50%", "49 %"], "value", "percent"),
        (["2*h*L", "h*A*(T - T0)", "k/L"], "expression", ""),
        (["a", "B", "(c)", "b)"], "choice", ""),
        (["yes", "no", "Yes"], "choice", ""),
        (["The flow is steady (no storage).", "Steady state, and k is constant", "I assumed nothing"], "text", ""),
        (["A = 16.5 m^2\nQ = 2970 W", "A = 15; Q = 2700"], "working", ""),
        (["\\frac{" * 200, "{{{ what is this"], "text", ""),
        ([], "value", ""),
    ],
)
def test_kind_and_unit_are_guessed_from_the_form_of_the_answers(cells, asks, unit):
    guessed = guess(cells)
    assert (guessed.asks, guessed.unit) == (asks, unit)


def test_options_get_no_letters_of_ours_where_students_used_the_papers():
    assert guess(["Radiation", "Convection", "radiation.", "Radiation"]).options == ("Convection", "Radiation")
    assert guess(["Radiation", "Convection", "Radiation", "a"]).options == ()


PLAIN = """
Student ID,Name,Section,1a [kW],1b (3 marks),1b unit,Which mode matters most?,2a,Why?,Total
1,Ann,A,3,40,degC,Radiation,k*A/L,Because the wall is thin,
2,Bob,B,2.7,41,degC,Convection,k/L,It holds no heat at all,
3,Cy,B,3,41,K,Radiation,A*k/L,The air stands still,
"""
MOODLE = """
Last name,First name,ID number,Status,Grade/2.00,Response 1,Response 2
Lee,Ann,1,Finished,0,part 1: 3 kW; part 2: 40 degC,Radiation
Roe,Bob,2,Finished,0,part 1: 2.7 kW; part 2: 41 degC,Convection
"""
CANVAS = """
name,id,sis_id,section_id,attempt,71: Find the loss of the duct.,1.0,72: Which mode: pick one,1.0,n correct,score
Ann,91,1,3,1,"L=>3,3 kW",0.0,Radiation,1.0,1,1.0
Bob,92,2,3,1,"L=>4,2.7 kW",0.0,Convection,1.0,1,1.0
"""
WORKING = 'student,q1,2\n1,"P = 3 kW\nT = 40 degC",a\n2,"P = 2.7 kW; T = 41 degC",b\n'
KEYS = {"value": "P", "expression": "k*A/L", "choice": "b", "text": "It is thin", "marks": "1"}


def filled(text, leaving=None):
    """As a lecturer would fill it in, but for one blank."""
    text = text.replace("# L: 15 m", "P: 3 kW\n      T: 40 degC")
    text = re.sub(r"value:  # FILL IN: a typical.*", "value: 3 m", text)
    blanks = list(re.finditer(r"(\w+):  # FILL IN.*\n(?= *(# unit|unit: degC)?)", text))
    for n, blank in reversed(list(enumerate(blanks))):
        if n != leaving:
            key = {"# unit": f"P\n{' ' * 8}unit: kW", "unit: degC": "T"}.get(blank[2], KEYS[blank[1]])
            text = f"{text[: blank.start()]}{blank[1]}: {key}\n{text[blank.end() :]}"
    return text, len(blanks)


@pytest.mark.parametrize(
    ("sheet", "answers"),
    [
        (PLAIN, ["3 kW", "40 degC", "Radiation", "k*A/L", "Because the wall is thin"]),
        (MOODLE, ["3 kW", "40 degC", "Radiation"]),
        (CANVAS, ["3 kW", "Radiation"]),
        (WORKING, ["P = 3 kW", "a"]),
    ],
    ids=["plain", "moodle", "canvas", "working"],
)
def test_a_draft_marks_nobody_until_every_blank_is_filled_and_then_fits_its_sheet(sheet, answers, tmp_path, write):
    path = write("sheet.csv", sheet)
    rubric = new_rubric(tmp_path / "draft.yaml", sheet=path).rubric
    draft = rubric.read_text("utf-8")
    whole, blanks = filled(draft)
    assert blanks >= len(answers)
    for text in (draft, *(filled(draft, leaving=n)[0] for n in range(blanks))):
        with pytest.raises(RubricError):
            mark_class(write("draft.yaml", text), path, Settings())
    marked = mark_class(write("draft.yaml", whole), path, Settings())
    assert marked.warnings == ()
    assert [part.answer for part in marked.students[0].parts.values()] == answers


def test_parts_are_grouped_by_their_number_and_take_the_marks_in_their_header(write):
    first = read_draft(write("sheet.csv", PLAIN)).questions[0]
    assert [(part.id, part.marks) for part in first.parts] == [("1a", ""), ("1b", "3")]


def test_what_students_typed_stays_text(tmp_path):
    typed = ["x: y # z", "- [a, {b", "'q\" \\n", "null", "*all &any"]
    with (sheet := tmp_path / "sheet.csv").open("w", newline="", encoding="utf-8") as file:
        rows = [[n, f"pick this {text}"] for n, text in enumerate(typed * 2)]
        csv.writer(file).writerows([["student", "Pick: one\n  choice: a"], *rows])
    data, place = read_source(new_rubric(tmp_path / "draft.yaml", sheet=sheet).rubric)
    [part] = data["questions"][0]["parts"]
    assert (part["prompt"], part["choice"], place.source.faults) == ("Pick: one choice: a", None, [])
    assert set(part["options"].values()) == {f"pick this {text}" for text in typed}


@pytest.mark.parametrize("sheet", ["student,name\n1,Ann\n", "student,1a\n", "x,y\n1,2\n"])
def test_a_sheet_without_answers_gives_no_draft(sheet, tmp_path, write):
    with pytest.raises(GraderError, match="no answers were found"):
        new_rubric(tmp_path / "draft.yaml", sheet=write("sheet.csv", sheet))
    assert [path.name for path in tmp_path.iterdir()] == ["sheet.csv"]
