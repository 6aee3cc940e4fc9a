"""How quick the review page is with a large class, in Chromium: python -m benchmarks.review [STUDENTS]"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from random import Random

from playwright.sync_api import Page, sync_playwright

from grader.decisions.decision import Decision, answer_fingerprint
from grader.decisions.log import log_path, record
from grader.rubric.exam import Exam
from grader.rubric.kinds.text import TextPart
from grader.rubric.load import load_exam
from grader.sheets.script import Script
from submissions.make import rows_of, synthetic_class, write_sheet

RUBRIC = Path(__file__).parent.parent / "rubrics" / "fins-tutorial.yaml"
WRITTEN, PAPER = "7c", "6b"
REPEATS = 20

# From the key to the frame after the page has nothing left to do, by the browser's own clock.
_TIMED = """key => new Promise(resolve => {
  const start = performance.now();
  const watch = new MutationObserver(() => {
    if (document.body.ariaBusy === "true") return;
    watch.disconnect();
    requestAnimationFrame(() => resolve(performance.now() - start));
  });
  watch.observe(document.body, {attributeFilter: ["aria-busy"]});
  document.dispatchEvent(new KeyboardEvent("keydown", {key}));
})"""


def hard_class(exam: Exam, size: int) -> list[Script]:
    """No two answers to the written part are equal, and none is found by a phrase: the worst case."""
    part, rng = exam.parts[WRITTEN], Random(0)
    assert isinstance(part, TextPart)
    words = f"{part.model} {' '.join(question.prompt for question in exam.questions)}".split()
    words = [word for word in words if word.isalpha()]
    return [
        replace(script, answers={**script.answers, WRITTEN: " ".join(rng.choices(words, k=rng.randint(8, 30)))})
        for script in synthetic_class(exam, size)
    ]


def decide_half(exam: Exam, scripts: list[Script], answers: Path) -> None:
    part = exam.parts[WRITTEN]
    for number, script in enumerate(scripts[: len(scripts) // 2]):
        seen = answer_fingerprint(script.answers[WRITTEN])
        record(log_path(answers), [Decision(script.id, part.id, seen, part.fingerprint, number % 3)], exam=exam)


def report(what: str, milliseconds: Iterable[float]) -> None:
    times = list(milliseconds)
    print(f"{what:<46}{statistics.median(times):7.0f} ms   (slowest {max(times):.0f})", flush=True)


def settle(page: Page) -> None:
    page.wait_for_selector("body[aria-busy=false]", timeout=120_000)


def measure(page: Page, url: str) -> None:
    def timed(key: str) -> float:
        return float(page.evaluate(_TIMED, key))

    def save() -> float:
        timed("a")
        return timed("Enter")

    start = time.perf_counter()
    page.goto(url)
    settle(page)
    report("Load the page", [1000 * (time.perf_counter() - start)])
    for part, kind in ((PAPER, "paper"), (WRITTEN, "written")):
        page.click(f"#parts [data-value='{part}']")
        settle(page)
        print(f"{part}: {page.inner_text('#listed')}")
        report(f"Next answer ({kind})", (timed("j") for _ in range(REPEATS)))
        report(f"Tick an idea ({kind})", (timed("1") for _ in range(REPEATS)))
        report(f"Save and show the next ({kind})", (save() for _ in range(REPEATS)))


def main(size: int) -> None:
    exam = load_exam(RUBRIC)
    scripts = hard_class(exam, size)
    print(f"{size} students, {len(exam.parts)} parts")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        answers = Path(folder) / "class.xlsx"
        write_sheet(answers, rows_of(exam, scripts))
        decide_half(exam, scripts, answers)
        command = [sys.executable, "-m", "grader", "review", str(RUBRIC), str(answers), "--no-browser"]
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                url = next(line.split()[1] for line in server.stdout or () if line.startswith("Open "))
                report("Start, to the printed address", [1000 * (time.perf_counter() - start)])
                found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))))
                browser = playwright.chromium.launch(executable_path=found, args=["--disable-background-networking"])
                measure(browser.new_page(), url)
            finally:
                server.terminate()


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1000)
