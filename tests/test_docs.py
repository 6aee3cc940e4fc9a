"""The manual's examples, run page by page in an empty folder.

A fenced block with `title="NAME"` is written to that file. In a `console` block each `$ grader ...` line is run, and
each line under it must be in its output; `...` matches anything. A `python` block is executed.
"""

import re
import shlex
from pathlib import Path

import pytest
from ruamel.yaml import YAML

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def folded(text):
    return " ".join(text.replace("\\", "/").split())


def blocks(page):
    return [b for b in BLOCK.findall(page.read_text("utf-8")) if b[1] or b[0] in ("console", "python", "yaml")]


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples(page, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, title, body in blocks(page):
        if title:
            (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / title).write_text(body, encoding="utf-8")
        elif language == "python":
            exec(body, names)
        elif language == "yaml":
            assert YAML(typ="base").load(body)
        else:
            for command, *lines in (step.splitlines() for step in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]):
                program, *arguments = shlex.split(command, comments=True)
                assert program == "grader"
                done = run(*arguments)
                output = folded(done.stdout + done.stderr)
                assert done.returncode == 0 or any(line.startswith("error") for line in lines), output
                for line in lines:
                    assert re.search(".*".join(re.escape(folded(piece)) for piece in line.split("...")), output), (
                        command
                    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http|#)([^)#]+)", BLOCK.sub("", page.read_text("utf-8")))
    assert [link for link in links if not (page.parent / link).exists()] == []
