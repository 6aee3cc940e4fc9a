import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

from grader.jobs.bundled import bundled_class, bundled_names, bundled_rubric
from grader.rubric.load import load_exam
from submissions.make import sample_rows

ROOT = Path(__file__).parents[2]


def test_the_demo_runs_from_a_wheel_that_holds_no_real_answers(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    project = tmp_path / "project"
    for folder in ("grader", "rubrics", "submissions"):
        shutil.copytree(ROOT / folder, project / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for file in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / file, project)
    (project / "submissions/real.xlsx").write_text("private")
    [wheel] = WheelBuilder(str(project)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        assert not [name for name in archive.namelist() if "real" in name]
        archive.extractall(tmp_path / "site")

    command = [sys.executable, "-m", "grader", "demo", "--out", tmp_path / "out"]
    done = subprocess.run(command, cwd=tmp_path / "site", capture_output=True, encoding="utf-8")
    assert "41 students" in done.stdout, done.stderr
    students = {s["id"]: s for s in json.loads((tmp_path / "out/results.json").read_text("utf-8"))["students"]}
    assert students["printed"]["total"] == students["printed"]["max"] == 30
    verdicts = {part["verdict"] for student in students.values() for part in student["parts"].values()}
    assert verdicts >= {"correct", "follow-through", "mistake", "wrong", "blank", "review"}
    assert len(list(tmp_path.glob("out/students/*.pdf"))) == 41


@pytest.mark.parametrize("name", bundled_names())
def test_each_synthetic_class_is_what_its_seed_gives(name):
    sheet = openpyxl.load_workbook(bundled_class(name)).active
    assert [[cell or "" for cell in row] for row in sheet.values] == sample_rows(load_exam(bundled_rubric(name)))
