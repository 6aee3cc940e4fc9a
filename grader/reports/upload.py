"""An LMS's gradebook download with the marks filled in, and every other cell as it was."""

import csv
import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import GraderError
from grader.reports.grade_columns import RULES, GradeColumn
from grader.reports.results_json import SavedStudent
from grader.sheets.files.delimited import Dialect
from grader.sheets.gradebooks import Download
from grader.sheets.people import Directory, Person, listed, strangers
from grader.sheets.table import Row


@dataclass(frozen=True)
class Pairing:
    pairs: Sequence[tuple[Row, SavedStudent]]
    unmatched: Sequence[Person]  # marked, but not in the download
    unmarked: Sequence[Person]  # in the download, but not marked
    warnings: Sequence[str]


@dataclass(frozen=True)
class Grades:
    by_row: Mapping[int, str]
    notes: Sequence[str]


def pair_up(download: Download, students: Sequence[SavedStudent]) -> Pairing:
    directory = Directory([person for _, person in download.students])
    paired: dict[int, SavedStudent] = {}
    unmatched = []
    to_check: dict[str, list[str]] = defaultdict(list)
    for student in students:
        person = Person(student.id, student.name, student.email)
        match = directory.find(person)
        if match is None:
            unmatched.append(person)
            continue
        row, known = download.students[match.position]
        if match.position in paired:
            raise GraderError(
                f"{download.table.where}: row {row.number}, {known}, fits both {paired[match.position].id} and "
                f"{student.id}. Grade again with this file as --roster, which makes them one student."
            )
        paired[match.position] = student
        if strangers(person, known):
            to_check["have another name in the LMS"].append(f"{person} as {known}")
        elif match.by not in ("id", "email"):
            to_check[f"were matched by {match.by}"].append(f"{person} as {known}")
    if not paired:
        raise GraderError(
            f"{download.table.where}: none of its students ({listed(directory.people, 3)}) is among those marked "
            f"({listed(unmatched, 3)}). Check the course, or grade with a --roster that has both their ids and emails."
        )
    return Pairing(
        [(download.students[position][0], student) for position, student in paired.items()],
        unmatched,
        [person for position, person in enumerate(directory.people) if position not in paired],
        [f"check these students, who {why}: {listed(who)}." for why, who in to_check.items()],
    )


def grades_for(download: Download, column: GradeColumn, pairing: Pairing, out_of: float | None) -> Grades:
    exam_max = pairing.pairs[0][1].max
    _refuse_other_maximum(download, column, exam_max, out_of)
    scaled = out_of is not None and out_of != exam_max
    by_row: dict[int, str] = {}
    kept, replaced = [], []
    for row, student in pairing.pairs:
        old = row.cells[column.position].strip()
        if old.lower() in ("ex", "exempt") or download.cell(row, "Grade can be changed").lower() == "no":
            kept.append(student.id)
            continue
        marks = round(student.total * out_of / exam_max, 2) if out_of and scaled else round(student.total, 4)
        by_row[row.number] = f"{marks:.10g}".replace(".", "," if re.search(r",\d\d?$", column.out_of) else ".")
        if (before := _number(old)) is not None and before != marks:
            replaced.append(f"{student.id} ({old} to {by_row[row.number]})")
    notes = [f"Marks out of {exam_max:g} are scaled to {out_of:g}."] if scaled else []
    notes += [f"Excused or locked in the LMS, and left so: {listed(kept, 100)}."] if kept else []
    notes += [f"Earlier grades replaced: {listed(replaced)}."] if replaced else []
    return Grades(by_row, notes)


def _number(text: str) -> float | None:
    text = re.sub(r",(?=\d{3}\b)", "", text).replace(",", ".")
    return float(text) if re.fullmatch(r"\d+(?:\.\d+)?", text) else None


def _refuse_other_maximum(download: Download, column: GradeColumn, exam_max: float, out_of: float | None) -> None:
    if out_of is not None and not (0 < out_of < math.inf and exam_max):
        raise GraderError("--out-of needs a number above zero, and an exam that is worth some marks.")
    most = _number(column.out_of)
    if most is not None and out_of is None and not math.isclose(most, exam_max, abs_tol=0.005):
        raise GraderError(
            f"{download.table.where}: `{column.title}` is out of {most:g}, but the exam is out of {exam_max:g}. "
            f"Add --out-of {most:g} to scale the marks, or --out-of {exam_max:g} to enter them as they are."
        )


def upload_name(download: Download) -> str:
    path = download.table.path
    return path.name if download.table.dialect and path.suffix.lower() != ".zip" else f"{path.stem}.csv"


def write_upload(path: Path, download: Download, column: GradeColumn, grades: Grades) -> None:
    """In the download's own encoding and quoting. Its cells get no formula guard, as the LMS would keep that."""
    dialect = download.table.dialect or Dialect()
    left_out = RULES[download.lms].left_out
    kept = [position for position, header in enumerate(download.headers) if header not in left_out]
    with path.open("w", encoding=dialect.encoding, errors="replace", newline="") as file:
        writer = csv.writer(
            file,
            delimiter=dialect.delimiter,
            quoting=csv.QUOTE_ALL if dialect.quote_all else csv.QUOTE_MINIMAL,
            lineterminator=dialect.newline,
        )
        for row in download.table.rows:
            if row.number >= download.header.number:
                cells = list(row.cells)
                cells[column.position] = grades.by_row.get(row.number, cells[column.position])
                writer.writerow(cells[position] for position in kept)
