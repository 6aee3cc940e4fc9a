import datetime

import pytest

from grader.errors import GraderError

CLEAN = {"007": {"1a": "1.5 kW", "1b": "2.4 m/s", "2": "b"}}
ROW = "007,1.5 kW,2.4 m/s,b\n"
REPEATED_PROMPT = """
format: 1
questions:
  - {id: A, prompt: A wall., given: {x: 1}, parts: [{id: a1, prompt: Find the loss., value: x, marks: 1}]}
  - {id: B, prompt: A pipe., given: {x: 1}, parts: [{id: b1, prompt: Find the loss., value: x, marks: 1}]}
"""


@pytest.mark.parametrize(
    "sheet",
    [
        "student,1a,1b,2\n" + ROW,
        "Student ID, Q1 (a) ,QUESTION 1B,q2\n" + ROW,
        "Candidate No.,1(a) (2 marks),1.b [2 pts],Answer 2\n" + ROW,
        "id,what power does it draw,How fast is the water?,Which regime is the flow in?\n" + ROW,
        "student,1a) Power,Q1b: speed,Part two. Which regime is the flow in? Pick one.\n" + ROW,
        "Pumps quiz\nProblem 2\n\n,student,,1a,1b,2\n,,,,,\n,007,,1.5 kW,2.4 m/s,b\n",
        "student,1a,1b,2\n" + ROW + "student,1a,1b,2\nAverage,1,2,3\nExported on 3 May\n",
        "student,1a [kW],1b (m/s),2\n007,1.5,2.4,b\n",
        "student,1a in W,1b / km/h,2\n" + ROW,
        "student,1a,1a unit,1b,Unit,2\n007,1.5,kW,2.4,m/s,b\n",
        "student,1a,1b,2\n,kW,[m/s],\n007,1.5,2.4,b\n",
        "student,Question 1,,2\n,(a),(b),\n" + ROW,
        "student,name,part,answer\n007,Al O'Dea,1a,1.5 kW\n007,,1b,2.4 m/s\n007,Al O’Dea,2,b\n",
        "```\nstudent,1a,1b,2\0\n" + ROW + "```\n",
        "student,part,answer,unit\n007,1a,1.5,kW\n007,1b,2.4,m/s\n007,2,b,\n",
        "Student ID,Question,Part,Response\n007,2,,b\n,1,b,2.4 m/s\n,1,a,1.5 kW\n",
    ],
)
def test_sheets_as_people_save_them(read, sheet):
    found = read(sheet)
    assert {script.id: script.answers for script in found.scripts} == CLEAN
    assert found.warnings == ()


def test_a_unit_apart_from_its_number(read, answers):
    sheet = "student,1a [kW]\n1,P = 3/2\n2,1500 W\n3,1.5e0\n4,no idea\n"
    assert [found["1a"] for found in answers(sheet).values()] == ["P = 3/2 kW", "1500 W", "1.5e0 kW", "no idea"]
    same, other = read("student,1a,1a unit\n1,1.5 kW,kW\n2,1.5 W,kW\n").scripts
    assert (same.answers, same.doubts, list(other.doubts)) == ({"1a": "1.5 kW"}, {}, ["1a"])


def test_text_stays_as_typed(read):
    [script] = read("student,name,1a,1b,2\n../up,=1+1,None,<b>NA</b>,{{ 7*7 }}\n").scripts
    assert (script.id, script.name) == ("../up", "=1+1")
    assert script.answers == {"1a": "None", "1b": "<b>NA</b>", "2": "{{ 7*7 }}"}


def test_ids_that_differ_in_case_or_zeros_are_different_students(answers):
    assert list(answers("student,1a\na/b,1\nA/B,2\n7,3\n007,4\n")) == ["a/b", "A/B", "7", "007"]


def test_a_blank_script_is_a_script(read):
    sheet = read("student,1a,1b,2\n007,,,\n")
    assert [(script.id, script.answers) for script in sheet.scripts] == [("007", {})]
    assert "every answer is blank" in sheet.warnings[0]


def test_workings_go_to_their_question(read):
    sheet = read('student,A pump lifts water to a tank.,1b,flow\n007,"P = 1.5 kW\nv = 2",2.4,b\n')
    assert sheet.scripts[0].workings == {"pump": "P = 1.5 kW\nv = 2", "flow": "b"}
    assert (sheet.scripts[0].answers, sheet.warnings) == ({"1b": "2.4"}, ())


def test_givens_from_a_column(read):
    rubric = """
    format: 1
    questions:
      - id: rod
        given: {L: {value: 2 m, column: Length}}
        parts: [{id: rod, prompt: "Double {{L}} now.", value: L, unit: m, marks: 1}]
    """
    [script] = read("student,length [cm],Double 30 cm now.\n1,30,0.6 m\n", rubric).scripts
    assert (script.givens, script.answers) == ({"Length": "30 cm"}, {"rod": "0.6 m"})
    with pytest.raises(GraderError, match="column Length"):
        read("student,rod\n1,2\n", rubric)


def test_a_stray_column_and_a_missing_one_are_named(read):
    stray, missing = read("student,1a,How fast is teh watter?,2,Section\n007,1,2,b,A\n").warnings
    assert "Did you mean 1b?" in stray
    assert "no column for 1b" in missing


def test_explicit_mapping(answers):
    columns = {"who": "student", "Power of...": "1a", "V": "1b", "1a": "ignore"}
    assert answers("Who,Power of the pump,V,2,1a\n007,1.5 kW,2.4 m/s,b,9\n", columns=columns) == CLEAN


@pytest.mark.parametrize(
    ("sheet", "columns", "message"),
    [
        ("student,1a\n", {}, "no students"),
        ("1a,1b\n1,2\n", {}, "no column says whose"),
        ("007,1.5,2.4\n008,1.6,2.5\n", {}, "no header was found"),
        ("student,name\n1,Ada\n", {}, "no answers"),
        ("student,x,y\n1,2,3\n", {}, 'none of its columns.*--column "x=PART"'),
        ("student,1a,1b,Total\n1,2,1.5,3.5\n", {}, "report of grades"),
        ("student,name,email,total,max,to review,1a\n1,,,2,5,0,2\n", {}, "the grader wrote"),
        ("Surname,First name,State,Grade/5.00,Q. 1 /2.00\nA,B,Finished,2,2\n", {}, "choose Responses"),
        ("Student,ID,SIS User ID,Section,Q2 (12)\nA,1,2,S,4\n", {}, "Student Analysis"),
        ("student,Power\n1,2\n", {"Powr": "1a"}, "Did you mean Power"),
        ("student,Power\n1,2\n", {"Power": "1z"}, "`1z` is not in"),
    ],
)
def test_refusals_name_the_cause(read, sheet, columns, message):
    with pytest.raises(GraderError, match=message):
        read(sheet, columns=columns)


def test_an_unquoted_comma_sends_only_that_row_to_review(read):
    sheet = read("student,1a,1b,2\n1,1,5 kW,2.4,\n2,1.5,2.4,b\n")
    assert [set(script.doubts) for script in sheet.scripts] == [{"1a", "1b", "2"}, set()]
    assert "row 2" in sheet.warnings[0]


def test_two_columns_for_one_part(read):
    sheet = read("student,1a,1a,1b,2\n1,5,,,\n2,5,6,,\n")
    assert [(s.answers["1a"], list(s.doubts)) for s in sheet.scripts] == [("5", []), ("5\n6", ["1a"])]


def test_a_row_without_a_student_is_not_lost(read):
    sheet = read("student,1a,1b,2\n1,5,,\n,6,,\n")
    assert sheet.scripts[1].answers == {"1a": "6"}
    assert "row 3" in sheet.warnings[0]


def test_parts_with_one_prompt(answers):
    expected = {"1": {"a1": "5", "b1": "6"}}
    assert answers("student,Find the loss.,Find the loss.\n1,5,6\n", REPEATED_PROMPT) == expected
    assert answers("student,A pipe. Find the loss.,A wall. Find the loss.\n1,6,5\n", REPEATED_PROMPT) == expected
    with pytest.raises(GraderError, match="fits a1 and b1"):
        answers("student,Find the loss.\n1,5\n", REPEATED_PROMPT)


def test_numbered_ids_are_not_confused(answers):
    parts = ", ".join(f'{{id: "{id_}", value: x, marks: 1}}' for id_ in ("1.1", "11", "1.10", "date"))
    rubric = f"format: 1\nquestions: [{{id: z, given: {{x: 1}}, parts: [{parts}]}}]"
    assert answers("student,Q11,Q1.10,Q1.1,date\n1,a,b,c,d\n", rubric) == {
        "1": {"11": "a", "1.10": "b", "1.1": "c", "date": "d"}
    }


def test_dates_and_errors_go_to_review(read, workbook):
    rows = [["student", "1a", "1b", "2"], [7, datetime.date(2026, 5, 1), 2.4, "#NAME?"], [8, "=B2*2", None, None]]
    first, second = read(workbook(Class=rows)).scripts
    assert (first.id, first.answers["1b"], first.numeric) == ("7", "2.4", {"1b"})
    assert "date" in first.doubts["1a"] and "error" in first.doubts["2"] and "formula" in second.doubts["1a"]
    assert set(read("student,1a,1b,2\n1,01-May,#DIV/0!,1/2\n").scripts[0].doubts) == {"1a", "1b"}


def test_worksheets(read, answers, workbook):
    header = ["student", "1a"]
    assert answers(workbook(Notes=[["Read me"]], A=[header, ["1", "5"]], B=[header, ["2", "6"]])) == {
        "1": {"1a": "5"},
        "2": {"1a": "6"},
    }
    assert answers(workbook(A=[header, ["1", "5"]], B=[["id", "2"], ["1", "b"]])) == {"1": {"1a": "5", "2": "b"}}
    rivals = workbook(Old=[header, ["1", "5"]], New=[header, ["1", "6"]])
    assert answers(rivals, worksheet="new") == {"1": {"1a": "6"}}
    with pytest.raises(GraderError, match=r"Old and New.*--worksheet"):
        read(rivals)
    with pytest.raises(GraderError, match="Choose one of: Old, New"):
        read(rivals, worksheet="Newer")
