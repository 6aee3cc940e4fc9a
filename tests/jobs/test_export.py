import csv
import json
import zipfile

import pytest

from grader.errors import GraderError
from grader.jobs.export import export

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz (11),Pumps (12),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,10.00,5.00,(read only)
"Roy, Ada",41,007,ada,A, 9.50,{ada},95.00
"Wu, Cy",43,009,cy,A,=1+1,3.00,
"Ito, Ben",42,008,ben,A,EX,{ben},
"Student, Test",49,,abc,A,,,
"""
WORKSHEET = """\
\ufeffIdentifier,Full name,Email address,Grade,Maximum Grade,Grade can be changed,Last modified (grade),\
Feedback comments
Participant 31,Ada Roy,ADA@example.org,{ada},5.00,Yes,-,Well done
Participant 32,Ben Ito,ben@example.org,{ben},5.00,Yes,-,
"""
BLACKBOARD = (
    '"Last Name"\t"Username"\t"Student ID"\t"Total [Total Pts: up to 5 Score] |1"\t"Exam [Total Pts: 5 Score] |77"\r\n'
    '"Roy"\t"ada"\t"007"\t""\t"{ada}"\r\n"Ito"\t"008"\t""\t""\t"{ben}"\r\n'
)


@pytest.fixture
def out(tmp_path):
    def student(id_, name, email, total):
        parts = {"a": {"answer": "", "verdict": "correct", "marks": total, "reason": ""}}
        return {
            "id": id_,
            "name": name,
            "email": email,
            "total": total,
            "max": 5,
            "parts": parts,
            "deductions": [],
        }

    students = [student("007", "Ada_ Roy", "ada@example.org", 4.5), student("008", "Ben Ito", "", 0)]
    (tmp_path / "reports/students").mkdir(parents=True)
    (tmp_path / "reports/results.json").write_text(json.dumps({"format": 1, "title": "Pumps", "students": students}))
    for id_ in ("007", "008"):
        (tmp_path / f"reports/students/{id_}.pdf").write_text(f"report {id_}")
    return tmp_path / "reports"


@pytest.fixture
def fill(out):
    def fill(text, encoding="utf-8", **options):
        (out.parent / "grades.csv").write_bytes(text.format(ada="", ben="").encode(encoding))
        return export(out.parent / "grades.csv", out, **options)

    return fill


def text_of(done):
    return done.files[0].read_text("utf-8")


@pytest.mark.parametrize(
    ("download", "encoding"), [(CANVAS, "utf-8"), (WORKSHEET, "utf-8"), (BLACKBOARD, "utf-16")], ids=range(3)
)
def test_only_the_grades_change(fill, download, encoding):
    done = fill(download, encoding)
    assert done.files[0].read_bytes() == download.format(ada="4.5", ben="0").encode(encoding)
    assert (done.students, done.unmatched) == (2, ())


def test_moodle_grades_lose_their_time_stamp(fill):
    header = "ID number,Quiz: Pumps (Real),Course total (Real)"
    done = fill(f"{header},Last downloaded from this course\n007,-,-,1790000000\n009,-,-,1790000000\n")
    assert text_of(done) == f"{header}\n007,4.5,-\n009,-,-\n"
    assert [person.id for person in done.unmatched] == ["008"]
    assert "008 (Ben Ito)" in done.warnings[0] and "009" in done.notes[-1]


def test_brightspace(fill):
    grade = "Pumps Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator"
    done = fill(f"OrgDefinedId,Username,Last Name,First Name,Email,{grade}\n#007,#ada,Roy,Ada,,,#\n")
    assert text_of(done) == f"OrgDefinedId,Username,{grade}\n#007,#ada,4.5,#\n"


def test_moodle_feedback_zip(fill):
    with zipfile.ZipFile(fill(WORKSHEET).files[1]) as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == {
            "Ada Roy_31_assignsubmission_file_feedback.pdf": b"report 007",
            "Ben Ito_32_assignsubmission_file_feedback.pdf": b"report 008",
        }


def test_another_maximum_is_never_assumed(fill):
    download = "Student;ID;SIS User ID;Section;Pumps (12)\n    Points Possible;;;;15,00\nRoy, Ada;41;007;A;\n"
    with pytest.raises(GraderError, match="--out-of 15 to scale"):
        fill(download)
    assert text_of(fill(download, out_of=15)).endswith(";13,5\n")
    assert text_of(fill(download, out_of=5)).endswith(";4,5\n")


def test_the_column_is_never_guessed(fill):
    with pytest.raises(GraderError, match=r"--column .*: Quiz, Exam"):
        fill(CANVAS.replace("Pumps", "Exam"))
    with pytest.raises(GraderError, match="Did you mean Quiz"):
        fill(CANVAS, column="Quizz")
    with pytest.raises(GraderError, match="already holds grades"):
        fill(BLACKBOARD.replace("{ada}", "3"))
    notes = fill(CANVAS, column="quiz", out_of=10).notes
    assert "Excused or locked in the LMS, and left so: 008." in notes
    assert "Earlier grades replaced: 007 (9.50 to 9)." in notes


def test_canvas_ids_are_not_school_ids(fill):
    with pytest.raises(GraderError, match="none of its students"):
        fill('Student,ID,Section,Pumps (12)\n"Wu, Cy",007,A,\n')
    done = fill('Student,ID,Section,Pumps (12)\n"Wu, Cy",007,A,\n"Roy, Ada",41,A,\n')
    assert text_of(done).endswith('"Wu, Cy",007,A,\n"Roy, Ada",41,A,4.5\n')
    assert "matched by name" in done.warnings[0]


def test_open_reviews_hold_the_export_back(out, fill):
    results = out / "results.json"
    results.write_text(results.read_text().replace("correct", "review", 1))
    with pytest.raises(GraderError, match="007 still await review"):
        fill(CANVAS)
    assert not (out / "upload").exists()
    assert "007" in fill(CANVAS, allow_open_reviews=True).warnings[0]


def test_zip_and_mail_merge(out, run):
    done = run("export")
    assert done.returncode == 0 and "no email for 008" in done.stderr
    with zipfile.ZipFile(out / "upload/feedback.zip") as archive:
        assert archive.namelist() == ["007.pdf", "008.pdf"]
    first = next(csv.DictReader((out / "upload/mail-merge.csv").read_text("utf-8-sig").splitlines()))
    assert (first["email"], first["attachment"]) == ("ada@example.org", str((out / "students/007.pdf").resolve()))


def test_missing_things(out, fill):
    with pytest.raises(GraderError, match="not a gradebook download"):
        fill("student,a\n007,1\n")
    with pytest.raises(GraderError, match="no results here"):
        export(out=out / "elsewhere")
    (out / "students/008.pdf").unlink()
    with pytest.raises(GraderError, match="no PDF for 008"):
        export(out=out)
