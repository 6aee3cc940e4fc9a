import errno
import os
import random
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from grader.decisions.decision import Decision
from grader.decisions.log import merge_logs, read_log, record, undo, withdraw
from grader.errors import GraderError

WRITER = """
import sys
from pathlib import Path
from grader.decisions.decision import Decision
from grader.decisions.log import record

path, name, batches, size = Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]), int(sys.argv[4])
for n in range(batches):
    decisions = [Decision(f"{name}-{n}", f"p{k}", "a", "r", 1, "x" * 200) for k in range(size)]
    print(record(path, [*decisions, Decision("shared", "p", "a", "r", n, name)]), flush=True)
"""


def gave(marks, student="s1", part="1a", **fields):
    return Decision(student, part, "answer", "rubric", marks, **fields)


def marks_in(path):
    return {(s, p): d.marks for s, parts in read_log(path).in_force.items() for p, d in parts.items()}


def writer(path, name, batches, size):
    command = [sys.executable, "-c", WRITER, path, name, str(batches), str(size)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "quiz.decisions.jsonl"


@pytest.fixture
def copy(path):
    """A second TA's file, which starts as the first one's."""
    record(path, [gave(1)])
    return shutil.copy(path, path.with_name("theirs.decisions.jsonl"))


def test_no_file_means_no_decisions(path):
    assert (read_log(path).in_force, read_log(path).warnings, path.exists()) == ({}, (), False)


def test_every_field_comes_back(path):
    full = gave(
        0.5, "Noël\n007", comment='"a"\r\n\u2028🙂', ideas=(), deductions=("u", "u"), reading="", who="A", when="T"
    )
    record(path, [full, gave(None, who="B", when="U")], "moderation")
    log = read_log(path)
    assert log.in_force == {"Noël\n007": {"1a": full}, "s1": {"1a": gave(None, who="B", when="U")}}
    assert log.history[0].why == "moderation"


def test_who_and_when_are_filled_in(path, monkeypatch):
    monkeypatch.setenv("GRADER_WHO", "second marker")
    record(path, [gave(1)])
    decision = read_log(path).in_force["s1"]["1a"]
    assert decision.who == "second marker"
    assert decision.when.endswith("+00:00")


def test_a_format_1_line_keeps_its_meaning(path):
    path.write_bytes(
        b'{"format": 1, "id": "a1", "who": "A", "when": "T", "why": "", "changes": [{"student": "s1", "part": "1a", '
        b'"replaces": [], "answer": "answer", "rubric": "rubric", "marks": 2, "ideas": ["x"]}]}\n'
    )
    assert read_log(path).in_force == {"s1": {"1a": gave(2, ideas=("x",), who="A", when="T")}}


def test_changing_undoing_and_withdrawing_only_ever_append(path):
    record(path, [gave(1), gave(1, "s2")])
    start = path.read_bytes()
    second = record(path, [gave(2, when="1999")])  # an earlier clock does not make it an earlier decision
    assert marks_in(path)["s1", "1a"] == 2
    undoing = undo(path, second)
    assert marks_in(path)["s1", "1a"] == 1
    undo(path, undoing)
    assert marks_in(path)["s1", "1a"] == 2
    withdraw(path, [("s1", "1a")])
    assert marks_in(path) == {("s2", "1a"): 1}
    assert path.read_bytes().startswith(start)


def test_undoing_a_middle_batch_leaves_the_last_in_force(path):
    ids = [record(path, [gave(marks)]) for marks in (1, 2, 3)]
    undo(path, ids[1])
    assert (marks_in(path), read_log(path).conflicts) == ({("s1", "1a"): 3}, ())
    undo(path, ids[2])
    assert marks_in(path) == {("s1", "1a"): 1}
    for wrong, message in ((ids[1], "already undone"), ("nothing", "no batch")):
        with pytest.raises(GraderError, match=message):
            undo(path, wrong)


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_write_torn_at_any_byte_loses_nothing_else(path, earlier):
    path.touch()
    if earlier:
        record(path, [gave(1)])
    before, kept = path.read_bytes(), marks_in(path)
    record(path, [gave(2), gave(2, "s2")])
    line = path.read_bytes()[len(before) :]
    for cut in range(1, len(line) - 1):
        path.write_bytes(before + line[:cut] + b"\0" * (cut % 3))
        assert marks_in(path) == kept
        assert "cut short" in read_log(path).warnings[0]
        if cut % 20 == 1:
            record(path, [gave(3, "s3")])
            assert (marks_in(path), read_log(path).warnings) == (kept | {("s3", "1a"): 3}, ())


def test_a_file_saved_by_an_editor_still_reads(path):
    record(path, [gave(1)])
    record(path, [gave(2, "s2")])
    path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n\r\n").rstrip())
    record(path, [gave(3, "s3")])
    assert (list(marks_in(path).values()), read_log(path).warnings) == ([1, 2, 3], ())


@pytest.mark.parametrize("damage", [b"NaN", b'"2"', b"true", b"2.0}", b"\xff"])
def test_a_damaged_line_is_named_and_the_rest_stands(path, damage):
    for n in (1.0, 2.0, 3.0):
        record(path, [gave(n, f"s{n:g}")])
    path.write_bytes(path.read_bytes().replace(b'"marks": 2.0', b'"marks": ' + damage))
    assert list(marks_in(path).values()) == [1, 3]
    assert f"{path}:2: this line is damaged" in read_log(path).warnings[0]


@pytest.mark.parametrize(
    ("content", "message"), [(b"student,1a\ns1,5", "not a decisions file"), (b'{"format": 2}\n', "Upgrade")]
)
def test_other_files_are_refused_and_left_alone(path, content, message):
    path.write_bytes(content)
    with pytest.raises(GraderError, match=message):
        record(path, [gave(1)])
    assert path.read_bytes() == content


def test_a_save_that_fails_leaves_the_file_as_it_was(path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    record(path, [gave(1)])
    before = path.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(GraderError, match="No space left"):
        record(path, [gave(2)])
    assert path.read_bytes() == before


def test_acknowledged_batches_survive_being_killed(path):
    acknowledged = set()
    for n in range(4):
        with writer(path, f"w{n}", 10_000, 100) as process:
            acknowledged.add(process.stdout.readline().strip())
            time.sleep(0.02 * n)
            process.kill()
            acknowledged.update(process.stdout.read().split())
        log = read_log(path)
        assert acknowledged <= {batch.id for batch in log.history}
        assert {len(parts) for student, parts in log.in_force.items() if student != "shared"} == {100}


def test_processes_and_threads_writing_at_once_lose_nothing(path):
    with writer(path, "a", 40, 3) as one, writer(path, "b", 40, 3) as two, ThreadPoolExecutor(3) as threads:
        ids = [one.stdout.readline().strip()]
        ids += threads.map(lambda n: record(path, [gave(n, "shared", "p")]), range(40))
        ids += one.stdout.read().split() + two.stdout.read().split()
    log = read_log(path)
    assert len(ids) == 120
    assert {batch.id for batch in log.history} == set(ids)
    assert log.warnings == ()


def test_merging_takes_what_only_the_other_changed(path, copy):
    record(path, [gave(5, "s2")])
    record(copy, [gave(2), gave(6, "s3")])
    theirs = copy.read_bytes()
    assert len(merge_logs(path, [copy])[0]) == 1
    assert marks_in(path) == {("s1", "1a"): 2, ("s2", "1a"): 5, ("s3", "1a"): 6}
    assert merge_logs(path, [copy]) == ((), ())
    assert copy.read_bytes() == theirs


def test_a_conflict_leaves_nothing_in_force_until_someone_decides_again(path, copy):
    record(path, [gave(2, who="A")])
    record(copy, [gave(3, who="B")])
    merge_logs(path, [copy])
    log = read_log(path)
    assert log.in_force == {}
    assert all(words in log.warnings[0] for words in ("student s1, part 1a", "A gave 2", "B gave 3"))
    settling = record(path, [gave(2.5)])
    merge_logs(copy, [path])
    assert (marks_in(copy), read_log(copy).warnings) == ({("s1", "1a"): 2.5}, ())
    undo(path, settling)
    assert len(read_log(path).conflicts) == 1


@pytest.mark.parametrize("theirs", [None, gave(2, deductions=("units",)), replace(gave(2), answer="newer")])
def test_equal_marks_can_still_conflict(path, copy, theirs):
    record(path, [gave(2)])
    record(copy, [theirs]) if theirs else withdraw(copy, [("s1", "1a")])
    merge_logs(path, [copy])
    assert (read_log(path).in_force, len(read_log(path).conflicts)) == ({}, 1)


def test_people_who_agree_keep_both_comments(path, copy):
    record(path, [gave(2, comment="Neat.")])
    record(copy, [gave(2, comment="Label the axes.")])
    merge_logs(path, [copy])
    assert sorted(read_log(path).in_force["s1"]["1a"].comment.split(" ")) == ["Label", "Neat.", "axes.", "the"]


def test_a_line_edited_by_hand_stops_a_merge(path, copy):
    copy.write_bytes(copy.read_bytes().replace(b'"marks": 1', b'"marks": 9'))
    with pytest.raises(GraderError, match="edited by hand"):
        merge_logs(path, [copy])


@pytest.mark.parametrize("seed", range(8))
def test_files_agree_after_merging_in_any_order(tmp_path, seed):
    draw = random.Random(seed)
    paths = [tmp_path / f"{n}.decisions.jsonl" for n in range(3)]
    for _ in range(30):
        path, other = draw.sample(paths, 2)
        log, action = read_log(path), draw.random()
        live = [batch.id for batch in log.history if batch.id not in log.undone]
        if action < 0.2 and live:
            undo(path, draw.choice(live))
        elif action < 0.4:
            merge_logs(path, [other])
        else:
            decision = gave(draw.randrange(3), f"s{draw.randrange(4)}")
            record(path, [decision])
            assert marks_in(path)[decision.student, "1a"] == decision.marks
    for path in paths:
        merge_logs(path, draw.sample(paths, 3))
    first, *rest = map(read_log, paths)
    assert all((log.in_force, log.conflicts) == (first.in_force, first.conflicts) for log in rest)
