"""Students' PDFs, packed for handing back."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from zipfile import ZipFile

from grader.reports.csv_file import write_csv
from grader.reports.results_json import SavedStudent
from grader.reports.upload import Pairing
from grader.sheets.gradebooks import Download


def write_zip(path: Path, members: Iterable[tuple[str, Path]]) -> None:
    with ZipFile(path, "w", strict_timestamps=False) as archive:  # PDFs are compressed already
        for name, file in members:
            archive.write(file, name)


def moodle_members(download: Download, pairing: Pairing, pdfs: Mapping[str, Path]) -> Iterator[tuple[str, Path]]:
    """Moodle finds the student by the number after the first `_`, and skips names that start with `.` or `~`."""
    for row, student in pairing.pairs:
        if number := re.search(r"\d+", download.cell(row, "Identifier")):
            name = " ".join(re.findall(r"[^\W_]+", student.name))[:60] or "student"
            yield f"{name}_{number[0]}_assignsubmission_file_feedback.pdf", pdfs[student.id]


def write_mail_merge(path: Path, students: Sequence[SavedStudent], pdfs: Mapping[str, Path]) -> None:
    header: list[str | float] = ["email", "name", "student", "total", "max", "file", "attachment"]
    rows: Iterator[list[str | float]] = (
        [s.email, s.name, s.id, s.total, s.max, pdfs[s.id].name, str(pdfs[s.id].resolve())] for s in students
    )
    write_csv(path, [header, *rows])
