"""Which column of an LMS's gradebook takes the exam's marks, and what the LMS will not take back."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from grader.errors import GraderError, did_you_mean
from grader.sheets.gradebooks import Download, Lms
from grader.sheets.headers import folded
from grader.sheets.people import listed


class GradeColumn(NamedTuple):
    position: int
    title: str
    out_of: str = ""  # as the download writes it


def _titled(download: Download, pattern: str) -> Iterator[GradeColumn]:
    for position, header in enumerate(download.headers):
        if match := re.fullmatch(pattern, header, re.DOTALL | re.IGNORECASE):
            yield GradeColumn(position, match["title"], match.groupdict().get("most") or "")


def _canvas(download: Download) -> Iterator[GradeColumn]:
    points = next((row.cells for row in download.table.rows if folded(row.cells[0]) == "pointspossible"), None)
    for column in _titled(download, r"(?P<title>.*?) *\(\d+\)"):
        yield column._replace(out_of=points[column.position].strip() if points else "")


def _moodle_grades(download: Download) -> Iterator[GradeColumn]:
    return _titled(download, r"(?!.* total \()(?:\w+: )?(?P<title>.*) \(Real\)")


def _moodle_worksheet(download: Download) -> Iterator[GradeColumn]:
    most = download.cell(download.students[0][0], "Maximum Grade")
    return (column._replace(out_of=most) for column in _titled(download, "(?P<title>Grade)"))


def _brightspace(download: Download) -> Iterator[GradeColumn]:
    return _titled(download, r"(?P<title>.*) Points Grade(?: <Numeric MaxPoints:(?P<most>[\d.,]+).*| <.*)?")


def _blackboard(download: Download) -> Iterator[GradeColumn]:
    # A calculated column's points are `up to` a number.
    return _titled(download, r"(?!.*Pts: up to)(?P<title>.*?)(?: \[Total Pts: (?P<most>[\d.,]+)[^\]]*\])? ?\|\d+")


class Rules(NamedTuple):
    columns: Callable[[Download], Iterator[GradeColumn]]
    upload_at: str
    left_out: tuple[str, ...] = ()


RULES = {
    Lms.CANVAS: Rules(_canvas, "Grades, Import"),
    Lms.MOODLE_GRADES: Rules(_moodle_grades, "Grades, Import, CSV file", ("Last downloaded from this course",)),
    Lms.MOODLE_WORKSHEET: Rules(_moodle_worksheet, "the assignment's Upload grading worksheet"),
    Lms.BRIGHTSPACE: Rules(_brightspace, "Grades, Import", ("Last Name", "First Name", "Email")),
    Lms.BLACKBOARD: Rules(_blackboard, "Grade Center, Work Offline, Upload"),
}


def choose_column(download: Download, named: str | None, exam_title: str) -> GradeColumn:
    """The one that the user names, or has the exam's title, or is the only one and still empty."""
    columns = list(RULES[download.lms].columns(download))
    where, titles = download.table.where, [column.title for column in columns]
    if not columns:
        raise GraderError(f"{where}: it has no column for marks. Create the item in the LMS, then download it again.")
    wanted = folded(named or exam_title)
    fitting = [c for c in columns if wanted in (folded(c.title), folded(download.headers[c.position]))]
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        headers = listed(download.headers[column.position] for column in fitting)
        raise GraderError(f"{where}: several columns have that title. Give --column one whole header: {headers}.")
    if named:
        cure = did_you_mean(named, titles, f"Its columns are: {listed(titles)}.")
        raise GraderError(f"{where}: there is no column `{named}`. {cure}")
    if len(columns) > 1:
        raise GraderError(f"{where}: say with --column which of these takes the marks: {listed(titles, 50)}.")
    [only] = columns
    graded = any(re.search(r"\d", row.cells[only.position]) for row, _ in download.students)
    if graded and download.lms is not Lms.MOODLE_WORKSHEET:
        raise GraderError(
            f'{where}: `{only.title}` already holds grades. To replace them, add --column "{only.title}".'
        )
    return only
