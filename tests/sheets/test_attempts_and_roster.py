import pytest

from grader.errors import GraderError
from grader.sheets.options import Attempt
from grader.sheets.people import Directory, Person
from grader.sheets.roster import read_roster

ROSTER = "Class list\nStudent No,Surname,First name,E-mail\n007,Roy,Ada,ada@example.org\n008,Ito,Ben,ben@example.org\n"


@pytest.mark.parametrize(("which", "answer"), [(Attempt.LATEST, "ten"), (Attempt.FIRST, "one"), (Attempt.BEST, "two")])
def test_attempts_by_number(read, which, answer):
    sheet = read("student,attempt,1a,1b\n1,2,two,x\n1,10,ten,\n1,1,one,\n", attempt=which)
    assert [script.answers["1a"] for script in sheet.scripts] == [answer]
    assert any(f"the {which} is marked" in note and "3 attempts" in note for note in sheet.notes)


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("2026/05/04 1:05:00 PM EST", "2026/05/04 9:50:00 AM EST"),
        ("2026/05/04 1:05:00 AM GMT+2", "2026/05/04 12:50:00 AM GMT+2"),
        ("2026-11-01 01:10 EST", "2026-11-01 01:50 EDT"),
        ("2026-05-04T09:00:00Z", "2026-05-04T10:00:00+02:00"),
        ("2 May 2026  9:05 AM", "30 April 2026  11:00 PM"),
        ("mardi 1 décembre 2026 09:05", "lundi 30 novembre 2026 10:00"),
        ("01/06/2026 09:00", "31/05/2026 10:00"),
        ("6/1/2026 9:00", "5/31/2026 10:00"),
        ("01.06.2026 09:00", "02.05.2026 10:00"),
        ("46146.55", "46146.4"),
        ("5/4/2026 13:00:00", "5/4/2026 9:00:00"),
    ],
)
def test_attempts_by_time(read, later, earlier):
    for rows in ([f"1,{later},new", f"1,{earlier},old"], [f"1,{earlier},old", f"1,{later},new"]):
        [script] = read("\n".join(["student,submitted,1a", *rows])).scripts
        assert (script.answers, script.doubts) == ({"1a": "new"}, {})


@pytest.mark.parametrize("times", [("", ""), ("1/2/2026", "2/1/2026")])
def test_attempts_in_no_known_order_go_to_review_where_they_differ(read, times):
    sheet = read(f"student,date,1a,1b,2\n1,{times[0]},5,7,b\n1,{times[1]},6,7,b\n")
    assert list(sheet.scripts[0].doubts) == ["1a"]
    assert "rows 2, 3" in sheet.warnings[0]


@pytest.mark.parametrize("people", [("Ada Roy,", "Ben Roy,"), (",ada@example.org", ",ben@example.org")])
def test_two_people_with_one_id(read, people):
    with pytest.raises(GraderError, match=r"row 2 .* and row 4 .*same id, 7,"):
        read(f"student,name,email,1a\n7,{people[0]},1\n8,Cy,,2\n7,{people[1]},3\n")


def test_one_person_spelt_two_ways(answers):
    assert answers('student,name,attempt,1a\n7,Renée Roy,1,5\n7,"ROY, Renee",2,6\n') == {"7": {"1a": "6"}}


def test_the_roster_joins_and_lists_the_absent_and_unknown(read, write):
    text = "email,1a,1b,2\nADA@example.org,1,2,b\ncy@example.org,1,2,b\n"
    roster = write("class.csv", ROSTER)
    sheet = read(text, roster=roster)
    assert [(s.id, s.name) for s in sheet.scripts] == [("007", "Ada Roy"), ("cy@example.org", "")]
    assert sheet.absent == (Person("008", "Ben Ito", "ben@example.org"),)
    assert "cy@example.org" in sheet.notes[-2] and "008 (Ben Ito)" in sheet.notes[-1]
    zeroed = read(text, roster=roster, absent_zero=True).scripts[-1]
    assert (zeroed.id, zeroed.answers) == ("008", {})
    with pytest.raises(GraderError, match="--roster"):
        read(text, absent_zero=True)


def test_the_roster_restores_zeros_and_questions_a_wrong_name(read, write):
    sheet = read("student,name,1a,1b,2\n7,,1,2,b\n008,Cy Wu,1,2,b\n", roster=write("class.csv", ROSTER))
    assert [script.id for script in sheet.scripts] == ["007", "008"]
    assert "008 is Cy Wu in the sheet and Ben Ito in the roster" in sheet.warnings[0]


def test_a_name_or_an_lms_number_never_overrules_an_id():
    directory = Directory([Person("1", "Ada Roy", logins=("50",)), Person("2", "Li Na"), Person("3", "Li Na")])
    assert directory.find(Person("Roy Ada", "Roy Ada")).position == 0
    assert directory.find(Person("9", "Ada Roy")) is None
    assert directory.find(Person("50", "Ben Ito")) is None
    assert directory.find(Person("Li Na", "Li Na")) is None


@pytest.mark.parametrize(
    "download",
    [
        "Student,ID,SIS User ID,SIS Login ID,Section,Pumps (12)\n    Points Possible,,,,,5.00\n"
        '"Roy, Ada",41,007,ada@example.org,A,\n"Student, Test",49,,abc,A,\n',
        "First name,Last name,ID number,Email address,Quiz: Pumps (Real)\nAda,Roy,007,ada@example.org,-\n",
        "Identifier,Full name,ID number,Email address,Grade,Last modified (grade)\n"
        "Participant 3,Ada Roy,007,ada@example.org,,-\n",
        "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n#007,#ada,Roy,Ada,ada@example.org,#\n",
        "Last Name,First Name,Username,Student ID,Pumps |77\nRoy,Ada,ada@example.org,007,\n",
    ],
)
def test_gradebook_downloads_are_rosters(write, download):
    people = read_roster(write("class.csv", download))
    assert [(person.id, person.name, person.email) for person in people] == [("007", "Ada Roy", "ada@example.org")]


@pytest.mark.parametrize(
    ("text", "message"),
    [("a,b\n1,2\n", "lists nobody"), ("id,name\n1,Ada\n1,Ben\n", "rows 2 and 3"), ("id,name\n1,Roy, Ada\n", "row 2")],
)
def test_faulty_rosters(write, text, message):
    with pytest.raises(GraderError, match=message):
        read_roster(write("class.csv", text))
