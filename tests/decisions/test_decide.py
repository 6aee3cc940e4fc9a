import shutil

import openpyxl
import pytest

from grader.decisions.decision import Decision, answer_fingerprint
from grader.decisions.log import read_log, record
from grader.errors import GraderError
from grader.jobs.decide import decide
from grader.jobs.grade import grade
from grader.jobs.marked import mark_class
from grader.jobs.settings import Settings
from grader.sheets.options import SheetOptions

RUBRIC = """
format: 1
title: Wall
deductions:
  assumptions: {each: 0.5, cap: 2}
questions:
  - id: wall
    given: {Q: 100 W}
    parts:
      - {id: 1a, value: Q, unit: W, marks: 4}
      - {id: 1b, text: Steady and 1D., deduct: assumptions, ideas: [steady-state, one-dimensional]}
      - {id: 1c, text: Foam traps air., marks: 3}
"""
ANSWERS = """
student,name,1a,1b,1c
007,Ada One,100 W,steady,It holds still air
008,Bo Two,100,"steady, 1D",It is soft
"""


@pytest.fixture
def files(write):
    return write("exam.yaml", RUBRIC), write("answers.csv", ANSWERS)


@pytest.fixture
def feed(files, write):
    def feed(*rows, header="student,part,marks,comment,deductions"):
        return decide(*files, write("marks.csv", "\n".join([header, *rows])))

    return feed


def students(files):
    return {student.id: student for student in mark_class(*files, Settings()).students}


def fill_in(path, marks):
    book = openpyxl.load_workbook(path)
    for row in book["Open reviews"].iter_rows(min_row=2):
        row[2].value = marks.get((row[0].value, row[1].value))
    book.save(path)


def test_marks_and_comments_come_into_force(files, feed):
    feed('007,1c,"2,5",Say why air helps', "008,1c,,")
    marked = students(files)
    assert (marked["007"].total, marked["007"].parts["1c"].comment) == (6.5, "Say why air helps")
    assert marked["008"].parts["1c"].verdict == "review"


def test_ids_and_headers_are_read_as_people_and_spreadsheets_write_them(files, feed):
    feed("Marks for week 3", "Mark;Part;Student ID", "1,5;Q1 (C);7", "2/3;1c;008", header="")
    assert [s.parts["1c"].marks for s in students(files).values()] == [1.5, 2]


@pytest.mark.parametrize(
    ("cells", "total"),
    [("0,,", 4), (",,none", 4), (",,1", 3.5), ("-1,,", 3), ("0,,assumptions x2", 3), ("-0.5,,1", 3.5)],
)
def test_a_deduct_part_takes_the_number_missing_or_their_cost(files, feed, cells, total):
    feed(f"007,1b,{cells}")
    student = students(files)["007"]
    assert student.total == total
    assert student.parts["1b"].verdict != "review"


def test_marks_replace_an_automatic_deduction_unless_it_is_named(files, feed):
    assert students(files)["008"].total == 3.5
    assert "replace an automatic deduction" in feed("008,1a,3").warnings[0]
    assert students(files)["008"].total == 3
    feed("008,1a,3,,units")
    assert students(files)["008"].total == 2.5


def test_a_guessed_code_page_is_warned_of_and_can_be_named(files, tmp_path):
    source = tmp_path / "marks.csv"
    source.write_bytes("student,part,marks,comment\n007,1c,1E+00,Неплохо".encode("cp1251"))
    assert "--encoding" in decide(*files, source).warnings[0]
    named = decide(*files, source, settings=Settings(sheet=SheetOptions(encoding="cp1251")))
    assert (named.recorded[0].marks, named.recorded[0].comment) == (1, "Неплохо")


def test_every_bad_row_is_named_and_nothing_is_recorded(feed, tmp_path):
    bad = {
        "009,1c,1": "not in the answer sheet",
        ",1c,1": "student is missing",
        "007,2z,1": "not a part",
        "007,1a,4.5": "out of 4",
        "007,1a,-1": "out of 4",
        "007,1a,nan": "not a number",
        "007,1a,1/2": "not a number",
        "007,1a,2,,unit": "Did you mean units?",
        "007,1a,2,,0.5": "Name its kind",
        "007,1b,1": "no marks of its own",
        "007,1b,-0.3": "no marks of its own",
        "007,1b,,,3": "too many",
        "007,1b,-1,,1": "do not fit",
        "007,1a,1,good,,but slow": "more cells",
        "008,1c,2": "marked differently in row 2",
    }
    with pytest.raises(GraderError) as refusal:
        feed("008,1c,1", *bad)
    summary, *lines = str(refusal.value).splitlines()
    assert "nothing was recorded" in summary
    for number, (line, message) in enumerate(zip(lines, bad.values(), strict=True), 3):
        assert f"marks.csv, row {number}:" in line
        assert message in line
    assert not list(tmp_path.glob("*.decisions*"))


@pytest.mark.parametrize(
    ("header", "row", "message"),
    [
        ("student,part,marks,comment", "007,1c,1,5", "Write 1.5"),
        ("student,part,marks,coment", "007,1c,1,Good", "`coment` is not read"),
        ("student,part,marks,score", "007,1c,1,2", "2 columns hold the marks"),
        ("student,1a,1b", "007,1,2", "no row holds the headers"),
        ("student,name,part,marks", "007,Bo Two,1c,1", "is Ada One"),
    ],
)
def test_a_sheet_that_could_be_misread_is_refused(feed, header, row, message):
    with pytest.raises(GraderError, match=message):
        feed(row, header=header)


def test_feeding_a_sheet_again_records_only_what_changed(feed):
    feed("007,1c,1", "008,1c,1")
    again = feed("007,1c,1", "008,1c,1")
    assert (again.batch, again.unchanged) == (None, 2)
    changed = feed("007,1c,1", "008,1c,2")
    assert [decision.student for decision in changed.recorded] == ["008"]
    assert "replace other marks" in changed.warnings[0]


def test_a_comment_alone_keeps_the_marks_and_auto_withdraws_them(files, feed):
    feed("007,1a,1")
    feed("007,1a,,See me")
    part = students(files)["007"].parts["1a"]
    assert (part.marks, part.comment) == (1, "See me")
    feed("007,1a,auto")
    part = students(files)["007"].parts["1a"]
    assert (part.marks, part.decided_by) == (4, None)


def test_marks_keep_a_corrected_reading(files, feed):
    marked = mark_class(*files, Settings())
    reading = Decision("008", "1a", answer_fingerprint("100"), marked.exam.parts["1a"].fingerprint, reading="100 W")
    record(marked.log_path, [reading])
    assert feed("008,1a,3").recorded[0].reading == "100 W"


def test_the_gradebook_can_be_filled_in_and_fed_back(files, tmp_path):
    book = grade(*files, tmp_path / "out", reports=False).out / "gradebook.xlsx"
    assert "no row has marks" in decide(*files, book).warnings[0]
    fill_in(book, {("007", "1c"): 2.5, ("007", "1b"): -0.5})
    assert len(decide(*files, book).recorded) == 2
    assert students(files)["007"].total == 6


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [(1, "holds still air", "is white", "now `It is white`"), (0, "marks: 3", "marks: 5", "now out of 5")],
)
def test_an_outdated_gradebook_is_refused(files, tmp_path, file, old, new, message):
    book = grade(*files, tmp_path / "out", reports=False).out / "gradebook.xlsx"
    fill_in(book, {("007", "1c"): 2.5})
    files[file].write_text(files[file].read_text().replace(old, new))
    with pytest.raises(GraderError, match=message):
        decide(*files, book)


def test_awkward_answers_survive_the_round_trip(files, write, tmp_path):
    write("answers.csv", f'student,1c\na,"=1+1\r\n\x07_x000D_ <b>"\nb,{"long " * 8000}\n')
    book = grade(*files, tmp_path / "out", reports=False).out / "gradebook.xlsx"
    fill_in(book, {("a", "1c"): 1, ("b", "1c"): 2})
    assert len(decide(*files, book).recorded) == 2


def test_decisions_survive_a_new_key_and_a_newer_download(files, feed, write):
    feed("007,1c,2", "008,1c,1", "007,1b,,,1")
    rubric = write(
        "exam.yaml", RUBRIC.replace("100 W", "90 W").replace("steady-state", "{use: steady-state, phrases: x}")
    )
    newer = write("answers (1).csv", "student,1c,1b\n009,late,\n008,It is light,\n007,It holds  still air,steady\n")
    marked = students((rubric, newer))
    assert (marked["007"].parts["1c"].marks, marked["007"].parts["1b"].charges) == (2, ("assumptions",))
    assert (marked["008"].parts["1c"].verdict, marked["008"].parts["1c"].stale) == ("review", True)
    with pytest.raises(GraderError, match="another look"):
        decide(rubric, newer, write("marks.csv", "student,part,marks,comment\n008,1c,,Fine"))


def test_two_people_mark_apart_merge_and_settle(files, write, run, tmp_path):
    for who, rows in (("A", "007,1c,3\n008,1c,0"), ("B", "008,1c,1")):
        write("marks.csv", f"student,part,marks\n{rows}")
        done = run("decide", *files, "--from", "marks.csv", "--who", who, "--decisions", f"{who}.decisions.jsonl")
        assert done.returncode == 0
    ours = shutil.move(tmp_path / "A.decisions.jsonl", tmp_path / "answers.decisions.jsonl")
    shown = run("merge", ours, "B.decisions.jsonl").stdout
    assert all(words in shown for words in ("1 conflict", "A gave 0", "B gave 1"))
    assert students(files)["008"].parts["1c"].verdict == "review"
    settled = decide(*files, tmp_path / "marks.csv", who="C", why="agreed")
    assert (settled.warnings, students(files)["008"].parts["1c"].marks) == ((), 1)
    assert "C gave 1 on 1c (agreed)" in run("history", ours, "--student", "008").stdout
    run("history", ours, "--undo", settled.batch)
    assert len(read_log(ours).conflicts) == 1
    assert "no such decisions file" in run("merge", ours, "typo.jsonl").stderr
