"""What users stored with a released format opens whole. The totals were worked by hand."""

import shutil
from pathlib import Path

import grader
from grader.reports.results_json import read_results

FORMAT_1 = Path(__file__).parent / "fixtures/1"


def test_a_format_1_rubric_and_decisions_give_the_stored_results(tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "stored")
    assert grader.check(folder / "exam.yaml").faults == ()
    graded = grader.grade(folder / "exam.yaml", folder / "answers.csv", tmp_path / "out", reports=False)
    assert ([student.total for student in graded.students], graded.warnings) == ([15.5, 7], ())
    decided = graded.students[1].parts["h"]
    assert (decided.marks, decided.comment, decided.decided_by) == (1.5, "It should level off.", "marker")

    stored, now = read_results(folder / "results.json"), read_results(tmp_path / "out/results.json")
    assert stored.rubric == now.rubric
    for then, student in zip(stored.students, now.students, strict=True):
        assert (then.id, then.name, then.total, then.deductions) == (
            student.id,
            student.name,
            student.total,
            student.deductions,
        )
        assert [part[:3] for part in then.parts.values()] == [part[:3] for part in student.parts.values()]
