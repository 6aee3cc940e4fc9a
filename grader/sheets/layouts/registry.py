"""Every layout that is recognised."""

from dataclasses import replace

from grader.sheets.guide import Guide
from grader.sheets.layouts import (
    blackboard,
    brightspace,
    canvas_classic,
    canvas_new,
    google_forms,
    microsoft_forms,
    moodle,
    plain,
    qualtrics,
    row_per_answer,
)
from grader.sheets.layouts.layout import Candidate, Layout
from grader.sheets.people import listed
from grader.sheets.remarks import remarks_among
from grader.sheets.responses import Responses
from grader.sheets.table import Table

LAYOUTS: tuple[Layout, ...] = (
    canvas_classic.read,
    canvas_new.read,
    moodle.read,
    blackboard.read,
    brightspace.read,
    microsoft_forms.read,
    qualtrics.read,
    google_forms.read,
    row_per_answer.read,
)


def read_responses(table: Table, guide: Guide) -> Responses | None:
    """By the first layout that knows the header, or else as a plain sheet."""
    candidates = [Candidate(table, start, guide) for start in table.header_rows]
    fallback = plain.likeliest_header(candidates)
    # Under a plain header are students' answers, which must not pass for another header.
    for candidate in candidates[: fallback.start + 1] if fallback else candidates:
        for layout in LAYOUTS:
            if responses := layout(candidate):
                return _without_remarks(responses)
    return _without_remarks(plain.read(fallback)) if fallback else None


def _without_remarks(responses: Responses) -> Responses:
    remarks = remarks_among([submission.row for submission in responses.submissions], responses.fields)
    if not remarks:
        return responses
    note = f"Not taken for a student: {listed(f'row {number} (`{text[:40]}`)' for number, text in remarks.items())}."
    submissions = [submission for submission in responses.submissions if submission.row.number not in remarks]
    return replace(responses, submissions=submissions, notes=[*responses.notes, note])
