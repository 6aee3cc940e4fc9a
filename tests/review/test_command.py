import json
import re
import signal
import subprocess
import sys
import urllib.request

import pytest


@pytest.fixture
def started(room, tmp_path):
    command = [sys.executable, "-m", "grader", "review", "exam.yaml", "class.csv", "--no-browser", "--who", "Second TA"]
    # A shell's background job ignores Ctrl-C, and its children would inherit that.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    process = subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8")
    signal.signal(signal.SIGINT, before)
    with process:
        url = next(found for line in process.stdout if (found := re.search(r"(http://127\.0\.0\.1:\d+)/\S+", line)))

        def ask(route, **request):
            headers = {"Origin": url[1], "Content-Type": "application/json"}
            sent = urllib.request.Request(f"{url[0]}api/{route}", json.dumps(request).encode(), headers)
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(sent, timeout=30) as reply:
                return json.load(reply)

        try:
            row = ask("part", part="2a", query="s103")["rows"][0]
            ask("decide", part="2a", student=row["student"], key=row["key"], draft={"marks": 3})
            yield process
        finally:
            process.kill()


def test_an_acknowledged_decision_survives_a_kill(started, room):
    started.kill()
    started.wait()
    part = room.graded()["s103"].parts["2a"]
    assert (part.marks, part.decided_by) == (3, "Second TA")


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process on Windows.")
def test_ctrl_c_ends_it_cleanly_and_says_what_is_left(started):
    started.send_signal(signal.SIGINT)
    out, errors = started.communicate(timeout=30)
    assert started.returncode == 0 and "Traceback" not in errors
    assert "9 answers left to review" in out and "grader grade exam.yaml class.csv" in out


def test_a_missing_sheet_is_an_error_and_no_page(room, run):
    done = run("review", "exam.yaml", "absent.csv", "--no-browser", timeout=60)
    assert done.returncode == 1 and "absent.csv" in done.stderr and "http" not in done.stdout
