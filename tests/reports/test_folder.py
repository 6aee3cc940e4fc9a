import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from grader.errors import GraderError
from grader.reports.folder import publishing

OLD = {"gradebook.xlsx": "old book", "students/1.pdf": "old 1", "students/2.pdf": "old 2"}
NEW = {"gradebook.xlsx": "new book", "students/1.pdf": "new 1", "students/3.pdf": "new 3"}


def publish(out, files, **options):
    with publishing(out, **options) as folder:
        for name, text in files.items():
            folder.stage(name, digest=text).write_text(text)
    return folder


def contents(out):
    files = (path for path in out.rglob("*") if path.is_file() and ".grader" not in path.parts)
    return {path.relative_to(out).as_posix(): path.read_text() for path in files}


@pytest.fixture
def out(tmp_path):
    publish(tmp_path / "out", OLD)
    return tmp_path / "out"


def test_stale_files_go_and_other_files_stay(out):
    (out / "students/mine.pdf").write_text("mine")
    publish(out, NEW)
    assert contents(out) == NEW | {"students/mine.pdf": "mine"}


def test_adding_removes_nothing(out):
    publish(out, {"upload/x.csv": "x"}, adding=True)
    assert contents(out) == OLD | {"upload/x.csv": "x"}
    publish(out, NEW)
    assert not (out / "upload").exists()


def test_keep(out):
    before = (out / "students/1.pdf").stat()
    (out / "students/2.pdf").unlink()
    with publishing(out) as folder:
        assert folder.keep("students/1.pdf", "old 1")
        assert not folder.keep("students/2.pdf", "old 2")
        assert not folder.keep("gradebook.xlsx", "another digest")
    assert contents(out) == {"students/1.pdf": "old 1"}
    assert (out / "students/1.pdf").stat().st_mtime_ns == before.st_mtime_ns


def test_an_edited_file_is_set_aside_each_time(out):
    for text in ("my marks", "more marks"):
        (out / "gradebook.xlsx").write_text(text)
        folder = publish(out, NEW)
    assert contents(out) == NEW | {"gradebook-edited-1.xlsx": "my marks", "gradebook-edited-2.xlsx": "more marks"}
    assert "gradebook-edited-2.xlsx" in folder.notes[0]


def test_files_of_others_and_inputs_are_never_overwritten(out):
    (out / "students/3.pdf").write_text("mine")
    with pytest.raises(GraderError, match="not written by the grader"):
        publish(out, NEW)
    with pytest.raises(GraderError, match="an input"):
        publish(out, OLD, inputs=[out / "gradebook.xlsx"])
    assert contents(out) == OLD | {"students/3.pdf": "mine"}


@pytest.mark.parametrize("owner", ["~$gradebook.xlsx", ".~lock.gradebook.xlsx#"])
def test_an_open_gradebook(out, owner):
    (out / owner).write_text("")
    with pytest.raises(GraderError, match=r"gradebook\.xlsx is open in"):
        publish(out, NEW)
    assert contents(out) == OLD | {owner: ""}


FAILURES = [
    (KeyboardInterrupt(), KeyboardInterrupt),
    (OSError(errno.ENOSPC, "full"), GraderError),
    (PermissionError(errno.EACCES, "locked by Windows"), (GraderError, PermissionError)),
]


@pytest.mark.parametrize(("failure", "raised"), FAILURES)
@pytest.mark.parametrize("step", range(7))
def test_a_failure_at_any_move_leaves_the_old_outputs(out, monkeypatch, failure, raised, step):
    (out / "gradebook.xlsx").write_text("my marks")
    replace, calls = Path.replace, iter(range(100))

    def failing(source, target):
        if next(calls) == step:
            raise failure
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)
    with pytest.raises(raised):
        publish(out, NEW)
    assert contents(out) == OLD | {"gradebook.xlsx": "my marks"}
    publish(out, NEW)
    assert contents(out) == NEW | {"gradebook-edited-1.xlsx": "my marks"}


KILLED = """
import os, sys
from pathlib import Path
from grader.reports.folder import publishing
replace, calls = Path.replace, iter(range(100))
Path.replace = lambda *paths: os._exit(9) if next(calls) == int(sys.argv[2]) else replace(*paths)
with publishing(Path(sys.argv[1])) as folder:
    for name, text in {files}.items():
        folder.stage(name).write_text(text)
"""


@pytest.mark.parametrize("step", range(6))
def test_a_killed_run_leaves_whole_files_and_is_cleaned_up(out, step):
    assert subprocess.run([sys.executable, "-c", KILLED.format(files=NEW), out, str(step)]).returncode == 9
    left = contents(out)
    assert left.items() <= OLD.items() | NEW.items() and left.keys() >= OLD.keys() & NEW.keys()
    if step == 0:
        assert left == OLD
    else:
        with pytest.raises(GraderError, match="cut short"):
            publish(out, {}, adding=True)
    publish(out, OLD)
    assert contents(out) == OLD
    assert not list(out.glob(".grader/run-*"))


def test_one_run_at_a_time(out):
    with publishing(out, adding=True):
        with pytest.raises(GraderError, match="another run"):
            publish(out, NEW)
        other = subprocess.run([sys.executable, "-c", KILLED.format(files=NEW), out, "99"], capture_output=True)
        assert b"another run" in other.stderr
    assert contents(out) == OLD


def test_a_folder_that_cannot_be_written(out, monkeypatch):
    with pytest.raises(GraderError, match="cannot be written"):
        publish(out / "gradebook.xlsx", NEW)
    monkeypatch.setattr(os, "access", lambda *_: False)  # chmod does not bind root
    with pytest.raises(GraderError, match="read-only"):
        publish(out, NEW)
    assert contents(out) == OLD
