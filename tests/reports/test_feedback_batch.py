import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from pypdf import PdfReader

from grader.reports.feedback import crew
from grader.reports.feedback.batch import COMBINED, write_reports
from grader.reports.folder import publishing
from grader.sheets.script import Script
from tests.reports.reporting import PIPE, marked


def written(exam, students, out, **options):
    """The warnings, and how many reports were made."""
    made = [0]

    def progress(stage, done, total):
        made.append(total if stage == "Reports" else 0)

    with publishing(out) as folder:
        return write_reports(exam, students, folder, progress=progress, **options), max(made)


def files_in(out):
    return {path.name: path.read_bytes() for path in (out / "students").iterdir()}


@pytest.fixture
def workers(monkeypatch):
    """Start a process for even a small class, and let it do its share before this one begins."""
    started = []

    class Awaited(crew._Worker):
        def __init__(self, *arguments):
            super().__init__(*arguments)
            started.append(self)
            self._thread.join()

    monkeypatch.setattr(crew, "REPORTS_PER_PROCESS", 1)
    monkeypatch.setattr(crew, "_Worker", Awaited)
    return started


def test_a_worker_started_from_a_thread_writes_the_same_bytes(exam_of, tmp_path, workers):
    exam = exam_of(PIPE)
    students = marked(exam, *({"1a": f"0.{n} m^2", "1b": f"{78 * n} W"} for n in range(1, 5)))
    written(exam, students, tmp_path / "one", jobs=1)
    with ThreadPoolExecutor() as thread:
        assert thread.submit(written, exam, students, tmp_path / "two", jobs=2).result() == ([], 4)
    assert [worker.done for worker in workers] == [4]
    assert files_in(tmp_path / "one") == files_in(tmp_path / "two")


def test_a_rubric_edited_meanwhile_does_not_reach_the_reports(exam_of, write, tmp_path, workers):
    exam = exam_of(PIPE)
    write("exam.yaml", PIPE.replace("A hot pipe", "Edited"))
    [warning], _ = written(exam, marked(exam, {}, {}), tmp_path / "out", jobs=2)
    assert "changed during this run" in warning
    assert b"A hot pipe" in files_in(tmp_path / "out")["s1.html"]


def test_a_small_class_starts_no_process(exam_of, tmp_path, monkeypatch):
    monkeypatch.setattr(crew, "_Worker", lambda *_: pytest.fail("A process was started."))
    exam = exam_of(PIPE)
    assert written(exam, marked(exam, {}, {}), tmp_path / "out", jobs=8) == ([], 2)


def test_only_changed_reports_are_rewritten(exam_of, write, tmp_path):
    (tmp_path / "look").mkdir()
    rubric, out = PIPE.replace("title: Pipes", "report: {templates: look}"), tmp_path / "out"
    exam = exam_of(rubric)
    assert written(exam, marked(exam, {}, {}), out)[1] == 2
    assert written(exam, marked(exam, {}, {}), out)[1] == 0
    assert written(exam, marked(exam, {}, {"2a": "b"}), out)[1] == 1
    write("look/feedback.css", "body { color: navy }")
    assert written(exam, marked(exam, {}, {"2a": "b"}), out)[1] == 2
    exam = exam_of(rubric.replace("A hot pipe", "A warm pipe"))
    assert written(exam, marked(exam, {}), out)[1] == 1
    assert sorted(files_in(out)) == ["s0.html", "s0.pdf"]


def test_no_report_holds_another_student_and_none_shares_a_sheet(exam_of, tmp_path):
    exam, out = exam_of(PIPE), tmp_path / "out"
    students = marked(exam, Script("a/b", "Alpha"), Script("A/B", "Beta"))
    written(exam, students[:1], out)
    written(exam, students, out, combined=True)
    pages = [page for name, page in files_in(out).items() if name.endswith(".html")]
    assert sorted((b"Alpha" in page, b"Beta" in page) for page in pages) == [(False, True), (True, False)]
    combined = PdfReader(out / COMBINED)
    starts = [combined.get_destination_page_number(bookmark) for bookmark in combined.outline]
    assert [start % 2 for start in starts] == [0, 0]
    assert "Alpha" in combined.pages[starts[0]].extract_text() and "Beta" in combined.pages[starts[1]].extract_text()


def test_a_character_with_no_font_is_warned_of_on_every_run(exam_of, tmp_path, monkeypatch):
    import typst

    from grader.reports.typeset import pdf

    bundled_only = typst.Compiler(ignore_system_fonts=True)
    monkeypatch.setattr(pdf, "_compiler", lambda: bundled_only)
    monkeypatch.setattr(pdf, "_has_font", pdf._has_font.__wrapped__)
    exam = exam_of(PIPE)
    students = marked(exam, Script("s1", "Noël Ωμέγα Жук"), Script("s2", "李"))
    for _ in range(2):
        [warning], _ = written(exam, students, tmp_path / "out")
        assert "U+674E" in warning and "s2" in warning and "s1" not in warning


UNGUARDED = """
    import sys
    import grader

    def progress(stage, done, total):
        if stage == "Reports" and done > 3:
            open("under-way", "w").close()

    print("started", flush=True)
    try:
        grader.grade("exam.yaml", "answers.csv", "out", jobs=2, progress=progress)
    except KeyboardInterrupt:
        sys.exit(130)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
def test_ctrl_c_in_a_script_with_no_main_guard_leaves_no_process_and_no_traceback(write, tmp_path):
    import os

    write("exam.yaml", PIPE)
    write("answers.csv", "student,1a,1b,2a,2b,2c\n" + "".join(f"s{n},{n} m^2,,,,\n" for n in range(2_000)))
    command = [sys.executable, write("mine.py", UNGUARDED)]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A background job inherits it ignored.
    ) as run:
        while run.poll() is None and not (tmp_path / "under-way").exists():
            time.sleep(0.05)
        os.killpg(run.pid, signal.SIGINT)
        assert run.communicate() == ("started\n", "")
    assert run.returncode == 130 and not (tmp_path / "out" / "students").exists()
    with pytest.raises(ProcessLookupError):
        os.killpg(run.pid, 0)
