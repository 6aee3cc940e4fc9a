import shutil

import pytest

from grader.decisions.decision import Decision
from grader.decisions.log import FoundLog, find_log, log_path, merge_logs, record
from grader.errors import GraderError
from grader.rubric.load import load_exam


@pytest.fixture
def exam(write):
    def exam(title="Quiz 1", file="quiz1.yaml", topic="fin", length="2 m"):
        text = f"""
        format: 1
        title: {title}
        questions:
          - id: q
            given: {{L: {length}}}
            parts:
              - {{id: a, prompt: How long is the {topic}, value: L, unit: m, marks: 1}}
              - {{id: b, prompt: Sketch the {topic}, manual: [Shape], marks: 1}}
        """
        return load_exam(write(file, text))

    return exam


def decide_on(answers, exam, student="s1"):
    path = log_path(answers)
    record(path, [Decision(student, "b", "", exam.parts["b"].fingerprint, 1)], exam=exam)
    return path


def test_a_sheet_has_its_own_file_beside_it(tmp_path, exam):
    answers = tmp_path / "my answers.v2.csv"
    own = FoundLog(tmp_path / "my answers.v2.decisions.jsonl")
    assert find_log(answers, exam()) == own
    decide_on(answers, exam())
    assert find_log(answers, exam(length="3 m")) == own


@pytest.mark.parametrize("change", [{}, {"length": "3 m"}, {"file": "quiz1-fixed.yaml"}])
def test_a_newer_download_finds_the_decisions_and_says_so(tmp_path, exam, change):
    path = decide_on(tmp_path / "responses.csv", exam())
    found = find_log(tmp_path / "responses (1).xlsx", exam(**change))
    assert found.path == path
    assert str(path) in found.notes[0]


def test_another_exam_in_the_folder_shares_nothing(tmp_path, exam):
    decide_on(tmp_path / "one.csv", exam())
    assert find_log(tmp_path / "two.csv", exam("Quiz 2", "quiz2.yaml", "pipe")) == FoundLog(
        tmp_path / "two.decisions.jsonl"
    )


@pytest.mark.parametrize("change", [{"title": "Resit"}, {"title": "Resit", "file": "resit.yaml"}, {"topic": "pipe"}])
def test_a_neighbour_that_only_resembles_is_named_but_not_used(tmp_path, exam, change):
    path = decide_on(tmp_path / "one.csv", exam())
    found = find_log(tmp_path / "two.csv", exam(**change))
    assert found.path == tmp_path / "two.decisions.jsonl"
    assert f'--decisions "{path}"' in found.notes[0]


def test_a_sheets_name_used_again_for_another_exam_starts_afresh(tmp_path, exam):
    answers = tmp_path / "answers.csv"
    first = decide_on(answers, exam())
    other = exam("Quiz 2", "quiz1.yaml", "pipe")
    found = find_log(answers, other)
    assert found.path != first
    assert "not used" in found.notes[0]
    record(found.path, [Decision("s1", "b", "", "", 0)], exam=other)
    assert find_log(answers, other) == FoundLog(found.path)
    assert find_log(answers, exam()) == FoundLog(first)


def test_a_new_title_keeps_the_sheets_own_decisions(tmp_path, exam):
    answers = tmp_path / "answers.csv"
    path = decide_on(answers, exam("Qiuz 1"))
    found = find_log(answers, exam())
    assert found.path == path
    assert "Qiuz 1" in found.notes[0]
    decide_on(answers, exam())
    assert find_log(answers, exam()) == FoundLog(path)


def test_a_colleagues_file_is_pointed_out_until_it_is_merged(tmp_path, exam):
    answers = tmp_path / "answers.csv"
    ours = decide_on(answers, exam())
    theirs = shutil.move(decide_on(tmp_path / "b.csv", exam(), "s2"), tmp_path / "answers.decisions (1).jsonl")
    assert "grader merge" in find_log(answers, exam()).notes[0]
    with pytest.raises(GraderError, match="several decisions files"):
        find_log(tmp_path / "newer.csv", exam())
    merge_logs(ours, [theirs])
    assert find_log(answers, exam()) == FoundLog(ours)
    assert find_log(tmp_path / "newer.csv", exam()).path == ours


def test_a_chosen_file_wins_with_a_word_if_it_looks_wrong(tmp_path, exam):
    answers = tmp_path / "answers.csv"
    path = decide_on(tmp_path / "old.csv", exam())
    assert find_log(answers, exam(), path) == FoundLog(path)
    assert "made for" in find_log(answers, exam("Quiz 2", "quiz2.yaml", "pipe"), path).notes[0]
    assert "does not exist" in find_log(answers, exam(), tmp_path / "typo.jsonl").notes[0]


def test_two_exams_files_are_not_merged(tmp_path, exam):
    one = decide_on(tmp_path / "one.csv", exam())
    two = decide_on(tmp_path / "two.csv", exam("Quiz 2", "quiz2.yaml", "pipe"))
    with pytest.raises(GraderError, match="Nothing was merged"):
        merge_logs(one, [two])
