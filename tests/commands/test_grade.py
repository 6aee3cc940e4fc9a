import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import grader

ROOT = Path(__file__).parents[2]
RUBRIC = """
format: 1
title: Kettle
questions:
  - id: kettle
    given: {m: 1.5 kg, c: 4200 J/(kg K), rise: 80 delta_degC, P: 2 kW}
    steps: {E: m*c*rise, t: E/P}
    parts:
      - {id: 1a, value: E, unit: kJ, marks: 2}
      - {id: 1b, value: t, unit: s, marks: 3}
"""
# By hand: E = 504 kJ, t = 252 s.
SHEET = """
student,name,1a,1b
007,One,504 kJ,4 min 12 s
008,Two,630 kJ,315
009,Three,504 or 505,
"""


@pytest.fixture
def files(write):
    return write("exam.yaml", RUBRIC), write("answers.csv", SHEET)


def totals(folder):
    return {s["id"]: s["total"] for s in json.loads((folder / "results.json").read_text("utf-8"))["students"]}


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_main_job(run, files, tmp_path):
    done = run("grade", "exam.yaml", "answers.csv", "--out", "Résultats de l'examen")
    out = tmp_path / "Résultats de l'examen"
    assert done.returncode == 0
    assert "3 students, mean 2.5 of 5" in done.stdout
    assert "1 answer to review: 1a (1)" in done.stdout
    assert totals(out) == {"007": 5, "008": 2.5, "009": 0}
    reports = {f"students/00{n}.{kind}" for n in (7, 8, 9) for kind in ("pdf", "html")}
    assert {"results.json", "marks.csv", "gradebook.xlsx", "class.html", *reports} <= contents(out).keys()


def test_the_api_does_what_the_command_does(run, files, tmp_path):
    run("grade", *files, "--no-reports")
    graded = grader.grade(*files, tmp_path / "api", reports=False)
    assert (graded.mean, graded.open_reviews) == (2.5, {"1a": 1})
    assert graded.students[1].parts["1b"].verdict is grader.Verdict.FOLLOW_THROUGH
    assert contents(tmp_path / "api")["results.json"] == contents(tmp_path / "reports")["results.json"]
    assert all(getattr(grader, name) for name in grader.__all__)


def test_a_regrade_lists_whose_marks_moved_falls_first(run, files, write, tmp_path):
    run("grade", *files, "--no-reports")
    write("exam.yaml", RUBRIC.replace("80 delta", "100 delta"))
    lines = run("grade", *files, "--no-reports").stdout.splitlines()
    start = lines.index("Marks moved since the last run: 1 down, 1 up")
    assert lines[start + 1].strip() == "007: 5 -> 3 (1a 2 -> 0: correct -> wrong, the rubric changed)"
    assert lines[start + 2].strip().startswith("008: 2.5 -> 4.5")
    assert (tmp_path / "reports/changes.csv").read_text("utf-8-sig").count("\n") == 3


def test_a_regrade_touches_only_what_changed_and_leaves_nothing_stale(files, write, tmp_path):
    out = tmp_path / "out"
    grader.grade(*files, out)
    (out / "students/notes.txt").write_text("mine")
    before = {path.name: path.stat() for path in (out / "students").iterdir()}
    write("answers.csv", SHEET.replace("630", "640").replace("009,Three,504 or 505,\n", ""))
    grader.grade(*files, out)
    same = {
        path.name: path.stat().st_mtime_ns == before[path.name].st_mtime_ns for path in (out / "students").iterdir()
    }
    assert same == {"007.pdf": True, "007.html": True, "008.pdf": False, "008.html": False, "notes.txt": True}


@pytest.mark.parametrize("error", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_an_interrupted_run_leaves_the_previous_outputs_whole(files, write, tmp_path, error):
    grader.grade(*files, tmp_path / "out")
    before = contents(tmp_path / "out")
    write("exam.yaml", RUBRIC.replace("2 kW", "3 kW"))

    def interrupt(stage, done, total):
        if stage != "Marking" and done:
            raise error

    with pytest.raises((KeyboardInterrupt, grader.GraderError)):
        grader.grade(*files, tmp_path / "out", progress=interrupt)
    assert contents(tmp_path / "out") == before


def test_marks_are_not_exported_after_a_later_decision(files, write, tmp_path):
    download = write("grades.csv", "OrgDefinedId,Quiz Points Grade,End-of-Line Indicator\n007,,#\n008,,#\n009,,#\n")
    grader.grade(*files, tmp_path / "out", reports=False)
    grader.decide(*files, write("marks.csv", "student,part,marks,comment\n009,1a,1,Fair\n"))
    with pytest.raises(grader.GraderError, match="out of date"):
        grader.export(download, tmp_path / "out", allow_open_reviews=True)
    grader.grade(*files, tmp_path / "out", reports=False)
    [upload] = grader.export(download, tmp_path / "out").files
    assert "009,1,#" in upload.read_text("utf-8")


def test_students_text_stays_text_in_every_output(files, tmp_path):
    texts = ["=1+1", "<b>", "#strong[x]", "$x$", "{{ 7*7 }}"]
    ids = ["007", "../up", "a/b", "A/B", "CON"]
    with files[1].open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("student", "name", "1a"), *zip(ids, texts, texts, strict=True)])
    out = tmp_path / "out"
    graded = grader.grade(*files, out)
    assert [(s.id, s.name, s.parts["1a"].answer) for s in graded.students] == list(zip(ids, texts, texts, strict=True))
    pdfs = list(tmp_path.rglob("*.pdf"))
    assert {pdf.parent for pdf in pdfs} == {out / "students"}
    assert len({pdf.name.lower() for pdf in pdfs}) == 5
    printed = "".join(PdfReader(pdf).pages[0].extract_text() for pdf in pdfs)
    assert all(printed.count(text) >= 2 for text in texts)
    assert any("&lt;b&gt;" in page.read_text("utf-8") for page in out.glob("students/*.html"))
    cells = [cell for sheet in openpyxl.load_workbook(out / "gradebook.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nothing.yaml", "answers.csv"], "nothing.yaml: the rubric cannot be opened"),
        (["exam.yaml", "nothing.csv"], "nothing.csv"),
        (["answers.csv", "exam.yaml"], "answers.csv:1: This is not a rubric"),
        (["exam.yaml", "answers.csv", "--out", "exam.yaml"], "exam.yaml"),
        (["exam.yaml", "answers.csv", "--column", "1a"], "HEADER=PART"),
    ],
)
def test_a_users_error_ends_with_a_message(run, files, arguments, words):
    done = run("grade", *arguments)
    assert (done.returncode, words in done.stderr) == (1, True), done.stderr


def test_the_console_survives_a_legacy_code_page(write, files):
    write("exam.yaml", RUBRIC.replace("Kettle", "水壶 ⁴"))
    for arguments in (["grade", *files, "--no-reports"], ["solve", files[0]], ["check", files[0]], ["--help"]):
        environment = os.environ | {"PYTHONIOENCODING": "cp437"}
        command = [sys.executable, "-m", "grader", *arguments]
        done = subprocess.run(command, cwd=files[0].parent, env=environment, capture_output=True)
        assert done.returncode == 0, done.stderr


def test_check_exits_with_one_on_a_fault_only(run, write):
    assert run("check", write("warned.yaml", RUBRIC.replace("P: 2 kW", "P: 2 kW, L: 1 m"))).returncode == 0
    done = run("check", write("faulty.yaml", RUBRIC.replace("E/P", "E/p")))
    assert (done.returncode, "faulty.yaml:6: " in done.stdout, "steps: {E" in done.stdout) == (1, True, True)


def test_solve_prints_json(run, files):
    rows = json.loads(run("solve", files[0], "--json").stdout)
    assert {"question": "kettle", "step": "E", "method": None, "value": 504, "unit": "kJ"} in rows


def test_help_imports_nothing_heavy():
    code = "import sys, grader.cli; print({'pydantic', 'pint', 'sympy', 'pandas', 'numpy', 'jinja2'} & {*sys.modules})"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "set()"
