import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from hypothesis import settings

from tests.browsing import chromium, page, serve  # noqa: F401

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture
def write(tmp_path):
    """Write dedented text to a file in the test's folder and return its path."""

    def write(name, text):
        path = tmp_path / name
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def exam_of(write):
    """Load an exam from YAML text."""
    from grader.rubric.load import load_exam

    return lambda text, **options: load_exam(write("exam.yaml", text), **options)


@pytest.fixture
def run(tmp_path):
    """Run the command in the test's folder, as a user would. No run may end in a traceback."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "grader", *map(str, arguments)]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", **options)
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run
