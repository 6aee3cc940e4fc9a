"""A student's PDF against the same report's HTML through WeasyPrint: python -m benchmarks.pdf_speed [RUBRIC ...]

WeasyPrint is needed only here: pip install weasyprint
"""

import logging
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from grader.marking.script import ExamMarker
from grader.reports.feedback.writer import ReportWriter
from grader.reports.typeset.theme import load_theme
from grader.rubric.load import load_exam
from submissions.make import synthetic_class

RUBRICS = Path(__file__).parent.parent / "rubrics"
TARGET = 20
# WeasyPrint is far slower at flex and grid layout, which would flatter us, so it is given plain blocks instead.
PLAIN_LAYOUT = """
header, h2, .summary, .entry, .entry dl, .givens, .step { display: block !important }
.step > .rest, .read-as { display: inline !important }
* { overflow: visible !important; overflow-wrap: normal !important }
"""


@dataclass(frozen=True)
class PdfSpeed:
    """Processor seconds for one report, from a marked script to the PDF's bytes."""

    ours: float
    weasyprint: float

    @property
    def ratio(self) -> float:
        return self.weasyprint / self.ours


def measure(rubric: Path = RUBRICS / "quiz-2021.yaml", students: int = 40, sampled: int = 4) -> PdfSpeed:
    """Every student differs and is set once. Each side first warms up on one more, who is not counted."""
    from weasyprint import CSS, HTML

    logging.getLogger("weasyprint").setLevel(logging.ERROR)
    exam = load_exam(rubric)
    marker, writer = ExamMarker(exam), ReportWriter(exam, load_theme(exam.report))
    first, *others = (marker.mark(script) for script in synthetic_class(exam, students + 1))
    writer.pdf(first)
    start = time.process_time()
    for student in others:
        writer.pdf(student)
    ours = (time.process_time() - start) / len(others)

    plain = [CSS(string=PLAIN_LAYOUT)]
    HTML(string=writer.html(first)).write_pdf(stylesheets=plain)
    pages = [writer.html(student) for student in others[:: max(len(others) // sampled, 1)]]
    start = time.process_time()
    for page in pages:
        HTML(string=page).write_pdf(stylesheets=plain)
    return PdfSpeed(ours, (time.process_time() - start) / len(pages))


if __name__ == "__main__":
    for path in map(Path, sys.argv[1:] or (RUBRICS / "quiz-2021.yaml", RUBRICS / "final-2005.yaml")):
        speed = measure(path)
        print(
            f"{path.stem}: {1000 * speed.ours:.0f} ms against {1000 * speed.weasyprint:.0f} ms, "
            f"{speed.ratio:.1f} times faster (target {TARGET})"
        )
