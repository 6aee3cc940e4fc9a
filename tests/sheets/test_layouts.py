"""Synthetic downloads. In each, Ada's marked attempt is ADA and Ben's is BEN."""

import csv
import io
from datetime import datetime

import pytest

from grader.errors import GraderError

POWER, SPEED, REGIME = "What power does it draw?", "How fast is the water?", "Which regime is the flow in?"
ADA = {"1a": "1.5 kW", "1b": "-2.4 m/s", "2": "Turbulent, fully"}
BEN = {"1a": "1.5×10^3 W", "2": "Laminar"}
BEN_HTML = "<p>1.5&times;10<sup>3</sup>&nbsp;W</p>"


def text_of(rows, **dialect):
    file = io.StringIO()
    csv.writer(file, **dialect).writerows(rows)
    return file.getvalue()


CANVAS = f"""\
name,id,sis_id,section,section_id,submitted,attempt,30: Good luck,0.0,33: {REGIME},1.0,31: {POWER},2.0,32: {SPEED},2.0,\
n correct,n incorrect,score
Ada Roy,41,007,A,5,2026-05-04 09:00:00 UTC,1,,,Laminar,0.0,9 W,0.0,9,0.0,0,3,0.0
Ada Roy,41,007,A,5,2026-05-04 13:00:00 UTC,2,,,"Turbulent\\, fully",1.0,1.5 kW,2.0,-2.4 m/s,0.0,2,1,3.0
Ben Ito,42,008,A,5,2026-05-04 10:00:00 UTC,1,,,Laminar,0.0,1.5×10^3 W,0.0,,0.0,0,3,0.0
"""


def new_quiz_row(name, id_, attempt, *answers):
    return [name, f"4{id_}", id_, "", attempt, *(c for a in answers for c in ("9", "essay", a, "0", "Graded")), "0"]


NEW_QUIZZES = text_of(
    [
        ["Name", "ID", "SISID", "Submitted", "Attempt"]
        + [h for text in (POWER, SPEED, REGIME) for h in ("ItemID", "ItemType", text, "EarnedPoints", "Status")]
        + ["OverallScore"],
        new_quiz_row("Ada Roy", "007", "2", "<p>1.5 kW</p>", "<p>-2.4 m/s</p>", ADA["2"]),
        new_quiz_row("Ada Roy", "007", "1", "9", "9", "Laminar"),
        new_quiz_row("Ben Ito", "008", "1", BEN_HTML, "", "Laminar"),
    ]
)
MOODLE_HEADER = "Last name,First name,ID number,Email address,Status,Started,Completed,Duration,Grade/5.00"
MOODLE = f"""\
\ufeff{MOODLE_HEADER},Response 1,Response 2,Response 3
Roy,Ada,007,ada@example.org,Finished,4 May 2026  1:00 PM,4 May 2026  1:10 PM,-,0,1.5 kW,'-2.4 m/s,"Turbulent, fully"
Roy,Ada,007,ada@example.org,Finished,4 May 2026  9:00 AM,4 May 2026  9:10 AM,-,0,9,9,Laminar
Roy,Ada,007,ada@example.org,In progress,5 May 2026  9:00 AM,-,-,-,-,-,-
Ito,Ben,008,ben@example.org,Never submitted,4 May 2026  9:00 AM,-,-,-,1.5×10^3 W,-,Laminar
Wu,Cy,009,cy@example.org,-,-,-,-,-,-,-,-
"""
MOODLE_RANDOM = text_of(
    [
        ["Surname", "First name", "ID number", "State", "Started on"]
        + [f"{word} {n}" for n in (1, 2, 3) for word in ("Question", "Response")],
        ["Roy", "Ada", "007", "Finished", "", POWER, "1.5 kW", SPEED, "-2.4 m/s", f"{REGIME}: Laminar; T", ADA["2"]],
        ["Ito", "Ben", "008", "Finished", "", f"{REGIME}: T; Laminar", "Laminar", POWER, BEN["1a"], SPEED, "-"],
    ]
)
SHUFFLED = {
    ("007", "Roy", "Ada"): [(f"<p>{POWER}</p>", "1.5 kW"), (SPEED, "-2.4 m/s"), (REGIME, ADA["2"])],
    ("008", "Ito", "Ben"): [(REGIME, "Laminar"), (POWER, BEN_HTML), (SPEED, "<Unanswered>")],
}
WHO, EACH = ["Username", "Last Name", "First Name"], ["Question ID", "Question", "Answer", "Auto Score"]
BLACKBOARD = text_of(
    [WHO + [f"{header} {n}" for n in (1, 2, 3) for header in EACH]]
    + [
        [*who, *(cell for n, pair in enumerate(pairs, 1) for cell in (f"Question ID {n}", *pair, "0"))]
        for who, pairs in SHUFFLED.items()
    ],
    delimiter="\t",
)
BLACKBOARD_LONG = text_of(
    [WHO + EACH]
    + [[*who, f"Question ID {n + 1}", *pairs[n], "0"] for n in range(3) for who, pairs in SHUFFLED.items()],
    quoting=csv.QUOTE_ALL,
)
BRIGHTSPACE_HEADER = (
    "Org Defined ID,Username,FirstName,LastName,Attempt #,Q #,Q Type,Q Title,Q Text,Answer,Answer Match"
)
BRIGHTSPACE = f"""\
{BRIGHTSPACE_HEADER}
007,ada,Ada,Roy,2,1,FIB,,{POWER},Answer for blank # 1,1.5
007,ada,Ada,Roy,2,1,FIB,,{POWER},Answer for blank # 2,kW
007,ada,Ada,Roy,2,2,SA,,{SPEED},Answer for blank # 1, -2.4 m/s
007,ada,Ada,Roy,2,3,MC,,{REGIME},Laminar,UnChecked
007,ada,Ada,Roy,2,3,MC,,{REGIME},"Turbulent, fully",Checked
007,ada,Ada,Roy, 1,1,WR,,{POWER},9,
007,ada,Ada,Roy, 1,2,WR,,{SPEED},9,
007,ada,Ada,Roy, 1,3,MC,,{REGIME},Laminar,UnChecked
008,ben,Ben,Ito,1,1,MC,,{REGIME},Laminar,Checked
008,ben,Ben,Ito,1,2,WR,1a,Pump power,{BEN_HTML},
008,ben,Ben,Ito,1,3,SA,,{SPEED},Answer for blank # 1,
"""
GOOGLE = text_of(
    [
        ["Timestamp", "Username", "Total score"]
        + [f"{t}{end}" for t in ("Student ID", f"{POWER} ", SPEED, REGIME) for end in ("", " [Score]", " [Feedback]")],
        *(
            [time, email, "0 / 5", *(cell for answer in answers for cell in (answer, "-- / 0", ""))]
            for time, email, answers in (
                ("2026/05/04 1:00:00 PM GMT+2", "ada@example.org", ["", *ADA.values()]),
                ("2026/05/04 9:00:00 AM GMT+2", "ada@example.org", ["007", "9", "9", "Laminar"]),
                ("2026/05/04 9:30:00 AM GMT+2", "ben@example.org", ["008", BEN["1a"], "", "Laminar"]),
            )
        ),
    ]
)
QUALTRICS = text_of(
    [
        ["StartDate", "EndDate", "Status", "Finished", "ResponseId", "ExternalReference", "Q1", "Q2", "Q3", "Q4"],
        ["Start", "End", "Type", "Finished", "Response ID", "Reference", "Your student number", POWER, SPEED, REGIME],
        ['{"ImportId":"x"}'] * 10,
        ["", "2026-05-03 09:00:00", "Survey Preview", "True", "R_0", "", "test", "1", "1", "Laminar"],
        ["", "2026-05-04 13:00:00", "IP Address", "True", "R_1", "", "007", *ADA.values()],
        ["", "2026-05-04 14:00:00", "IP Address", "False", "R_2", "", "007", "9", "", ""],
        ["", "2026-05-04 09:00:00", "IP Address", "True", "R_3", "", "008", BEN["1a"], "", "Laminar"],
    ]
)
QUALTRICS_LEGACY = text_of(
    [
        ["V1", "V2", "V3", "V4", "V9", "V10", "Q1", "Q2", "Q3"],
        ["ResponseID", "ResponseSet", "Name", "ExternalDataReference", "EndDate", "Finished", POWER, SPEED, REGIME],
        ["R_1", "Default", "Ada Roy", "007", "2026-05-04 13:00:00", "1", *ADA.values()],
        ["R_2", "Default", "Ben Ito", "008", "2026-05-04 13:00:00", "1", BEN["1a"], "", "Laminar"],
    ]
)
DOWNLOADS = [
    ("Canvas classic", CANVAS),
    ("Canvas New", NEW_QUIZZES),
    ("Moodle", MOODLE),
    ("Moodle", MOODLE_RANDOM),
    ("Blackboard", BLACKBOARD),
    ("Blackboard", BLACKBOARD_LONG),
    ("Brightspace", BRIGHTSPACE),
    ("Google", GOOGLE),
    ("Qualtrics", QUALTRICS),
    ("Qualtrics", QUALTRICS_LEGACY),
]


@pytest.mark.parametrize(("layout", "download"), DOWNLOADS, ids=[layout for layout, _ in DOWNLOADS])
def test_every_download_gives_the_same_answers(read, layout, download):
    sheet = read(download)
    assert sheet.layout.startswith(layout)
    assert {script.id: script.answers for script in sheet.scripts} == {"007": ADA, "008": BEN}
    assert [script.doubts for script in sheet.scripts] == [{}, {}]
    assert sheet.warnings == ()


@pytest.mark.parametrize(
    "frame",
    [
        ["ID", "Start time", "Completion time", "Email", "Name", "Points"],
        ["Id", "Startzeit", "Fertigstellungszeit", "E-Mail", "Name", "Punkte"],
    ],
)
def test_microsoft_forms(read, workbook, frame):
    def row(counter, hour, email, name, *answers):
        time = datetime(2026, 5, 4, hour)
        return [counter, time, time, email, None, *(cell for answer in (name, *answers) for cell in (answer, 0))]

    header = frame[:5] + [h for text in ("Name2", POWER, SPEED, REGIME) for h in (text, f"{frame[5]} - {text}")]
    rows = [
        row(1, 13, "ada@example.org", "Ada Roy", "1.5 kW", "-2.4 m/s", "Turbulent, fully;"),
        row(2, 9, "ada@example.org", "Ada Roy", 9, 9, "Laminar"),
        row(3, 9, "anonymous", "Ben Ito", BEN["1a"], None, "Laminar"),
    ]
    sheet = read(workbook(Sheet1=[header, *rows]))
    assert {script.id: script.answers for script in sheet.scripts} == {"ada@example.org": ADA, "Ben Ito": BEN}
    assert (sheet.layout, sheet.warnings) == ("Microsoft Forms", ())


def test_moodle_says_what_it_did(read):
    notes = "\n".join(read(MOODLE).notes)
    assert "position: `Response 1` as 1a, `Response 2` as 1b, `Response 3` as 2" in notes
    assert "absent: 009 (Cy Wu)" in notes and "as far as it goes: 008" in notes


def moodle(*responses):
    headers = ",".join(f"Response {n}" for n in range(1, len(responses) + 1))
    return f"{MOODLE_HEADER},{headers}\nRoy,Ada,007,,Finished,,,,0,{','.join(responses)}\n"


def test_moodle_positions(read, answers):
    assert answers(moodle("part 1: 1.5 kW; part 2: ", "a")) == {"007": {"1a": "1.5 kW", "2": "a"}}
    assert read(moodle("P = 1 kW   v = 2 m/s", "a")).scripts[0].workings == {"pump": "P = 1 kW\nv = 2 m/s", "flow": "a"}
    with pytest.raises(GraderError, match="4 responses cannot be matched by position to the rubric's 3 parts"):
        read(moodle("yes", "1", "2", "a"))
    mapped = answers(moodle("yes", "1", "2", "a"), columns={"Response 1": "ignore"})
    assert mapped == {"007": {"1a": "1", "1b": "2", "2": "a"}}


def test_moodle_formula_cells_are_what_was_typed(answers, workbook):
    rows = list(csv.reader(moodle("=A1*2", "'=2", "a").splitlines()))
    [script] = answers(workbook(Responses=rows)).values()
    assert script == {"1a": "=A1*2", "1b": "=2", "2": "a"}


def test_canvas_blanks_formula_questions_and_undealt_ones(read):
    sheet = read(
        f"name,id,section_id,1: A pump lifts water to a tank. [P] [v],4.0,2: {REGIME},1.0\n"
        'Ada,41,5,"1\\,5 kW,2.4",0,"h=>3,Re=>4e4,b",0\nBen,42,5,",2.5",0,,\n'
    )
    assert {s.id: s.answers for s in sheet.scripts} == {
        "41": {"1a": "1,5 kW", "1b": "2.4", "2": "b"},
        "42": {"1b": "2.5"},
    }
    assert "do not have these parts at all, which count as blank for them: 2 (1)" in sheet.warnings[0]
    assert "their own Re, h" in sheet.warnings[1]


def test_what_a_download_does_not_hold_goes_to_review(read):
    coded = QUALTRICS_LEGACY.replace("Laminar", "1")
    assert "code" in read(coded).scripts[1].doubts["2"]
    picture = BLACKBOARD.replace(BEN_HTML, "<img src=scan.png>")
    assert "picture" in read(picture).scripts[1].doubts["1a"]
    ordering = f"{BRIGHTSPACE_HEADER}\n007,ada,Ada,Roy,1,1,ORD,,{POWER},first,2\n"
    assert "ORD" in read(ordering).scripts[0].doubts["1a"]


def test_qualtrics_tags_are_used_only_while_they_agree_with_the_rubric(read, answers):
    parts = "[{id: Q1, value: x, marks: 1}, {id: Q2, value: x, marks: 1}]"
    rubric = f"format: 1\nquestions: [{{id: z, given: {{x: 1}}, parts: {parts}}}]"
    download = "StartDate,EndDate,ResponseId,Q1,Q2\nStart,End,Response ID,{},Speed\n,,R_1,5,6\n"
    assert answers(download.format("Power"), rubric) == {"R_1": {"Q1": "5", "Q2": "6"}}
    with pytest.raises(GraderError, match="none of its columns"):
        read(download.format("Student ID"), rubric)
