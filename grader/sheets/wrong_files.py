"""Files that are easily mistaken for an answer sheet, and which download to take instead."""

import re
from collections.abc import Sequence

from grader.errors import GraderError
from grader.rubric.exam import Exam
from grader.sheets.gradebooks import Lms, find_download
from grader.sheets.guide import Role
from grader.sheets.headers import is_score
from grader.sheets.matching import Matching
from grader.sheets.responses import Responses
from grader.sheets.table import Table

_CANVAS = "In Canvas, open the quiz's statistics or reports and download Student Analysis."
_MOODLE = "In Moodle, open the quiz's Results, choose Responses rather than Grades, and download that."
_INSTEAD = {
    Lms.CANVAS: _CANVAS,
    Lms.MOODLE_GRADES: _MOODLE,
    Lms.MOODLE_WORKSHEET: _MOODLE,
    Lms.BRIGHTSPACE: "In Brightspace, open the quiz's Grade page and export the attempt details.",
    Lms.BLACKBOARD: "In Blackboard, choose Download Results from the test's column in the Grade Center.",
}


def refuse_reports(tables: Sequence[Table]) -> None:
    """Stop at a report that is known by its header."""
    for table in tables:
        for start in table.header_rows:
            headers = {cell.strip().lower() for cell in table.rows[start].cells}
            if any(re.fullmatch(r"q\. \d+ /[\d.,]+", header) for header in headers):
                raise _no_answers(table.where, "Moodle's Grades report", _MOODLE)
            if {"question id", "question title", "answered student count"} <= headers:
                raise _no_answers(table.where, "Canvas's Item Analysis", _CANVAS)
            if {"student", "total", "max", "to review"} <= headers:
                raise _no_answers(
                    table.where, "a list of marks that the grader wrote", "Name the answer sheet instead."
                )


def refuse_gradebook(tables: Sequence[Table]) -> None:
    if download := find_download(tables):
        cure = f"{_INSTEAD[download.lms]} This file is for --roster and `grader export`."
        raise _no_answers(download.table.where, f"a {download.lms}", cure)


def refuse_marks(where: str, responses: Responses, matching: Matching, exam: Exam) -> None:
    """Stop at a sheet with a total, in which every answer could be a mark."""
    totals = [item for item in matching.unmatched if is_score(item.text)]
    parts = {item: exam.parts[k.target.ids[0]] for item, k in matching.links.items() if k.target.role is Role.ANSWER}
    if not totals or not any(s.cells.get(item) for s in responses.submissions for item in parts):
        return
    for submission in responses.submissions:
        for item, part in parts.items():
            text = (submission.cells.get(item) or "0").replace(",", ".")
            if not re.fullmatch(r"\d+(?:\.\d+)?", text) or float(text) > part.marks:
                return
    cure = f'Download the responses instead. If these are answers after all, add --column "{totals[0].header}=ignore".'
    raise _no_answers(where, "a report of grades, by the look of its numbers", cure)


def _no_answers(where: str, what: str, cure: str) -> GraderError:
    return GraderError(f"{where}: this is {what}, which holds no answers. {cure}")
