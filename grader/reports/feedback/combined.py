"""All the reports in one PDF, for printing."""

from collections.abc import Callable, Sequence
from pathlib import Path

from grader.reports.typeset.characters import printable


def write_combined(path: Path, reports: Sequence[tuple[str, Path]], advance: Callable[[int], None]) -> None:
    """Each report gets a bookmark and starts on a fresh sheet, so that two-sided printing never mixes students."""
    from pypdf import PdfReader, PdfWriter

    combined = PdfWriter()
    for count, (title, report) in enumerate(reports, 1):
        first = len(combined.pages)
        reader = PdfReader(report)
        for page in reader.pages:
            combined.add_page(page)
        combined.reset_translation(reader)  # or it keeps every reader alive
        combined.add_outline_item(title=printable(title), page_number=first)
        if len(combined.pages) % 2:
            combined.add_blank_page()
        advance(count)
    combined.write(path)
