"""Qualtrics: the export of responses, with its two or three header rows."""

from grader.sheets.cells import Doubtful, trimmed
from grader.sheets.headers import Field, folded
from grader.sheets.layouts.layout import Candidate
from grader.sheets.responses import Item, Responses, Submission, columns_of

_FRAME = {
    *("startdate", "enddate", "status", "ipaddress", "progress", "durationinseconds", "finished", "recordeddate"),
    *("responseid", "recipientlastname", "recipientfirstname", "recipientemail", "externalreference"),
    *("locationlatitude", "locationlongitude", "locationaccuracy", "distributionchannel", "userlanguage"),
    *(f"v{n}" for n in range(1, 11)),
}
# Each with its tag in the legacy format.
_FIELDS = {
    Field.STUDENT: ["ExternalReference", "V4"],
    Field.NAME: ["V3"],
    Field.FIRST_NAME: ["RecipientFirstName"],
    Field.LAST_NAME: ["RecipientLastName"],
    Field.EMAIL: ["RecipientEmail", "V5"],
    Field.TIME: ["EndDate", "V9"],
}


def read(sheet: Candidate) -> Responses | None:
    current = sheet.has("StartDate", "EndDate", "ResponseId")
    if not (current or sheet.has("V1", "V2", "V3", "V10")):
        return None
    rows = sheet.rows
    response = sheet.column("ResponseId", "V1") or 0
    labelled = bool(rows) and not rows[0].cells[response].startswith("R_")
    if not current and not (labelled and rows[0].cells[response].strip().lower() == "responseid"):
        return None
    labels = [cell.strip() for cell in rows[0].cells] if labelled else sheet.headers
    # Tags such as Q1 are numbered by Qualtrics, so the wording is trusted more.
    items = {
        column: Item(tag if tag == text else f"{tag}: {text}", text or tag, column, tag)
        for column, (tag, text) in enumerate(zip(sheet.headers, labels, strict=True))
        if folded(tag) not in _FRAME
    }
    rows = [row for row in rows[labelled:] if not row.cells[response].startswith("{")]
    status, finished = ("Status", "Finished") if current else ("V7", "V10")
    real = [row for row in rows if sheet.cell(row, status).lower() not in ("survey preview", "survey test", "1", "2")]
    submissions = [
        Submission(row, columns_of(items, row, _answer), sheet.cell(row, finished).lower() not in ("false", "0"))
        for row in real
    ]
    own = sheet.fields(_FIELDS)
    if rows and all(sheet.cell(row, "V3") == "Anonymous" for row in rows):
        own.pop(Field.NAME, None)
    coded = any(sheet.cell(row, finished).isdecimal() for row in rows)
    notes = [f"Previews and tests left out: {len(rows) - len(real)}."] if len(real) < len(rows) else []
    fields = sheet.form_fields(own, items, real)
    anonymous = not fields.keys() - {Field.TIME}
    return Responses(
        "Qualtrics", sheet.header, fields, submissions, response if anonymous else None, _code if coded else None, notes
    )


def _answer(cell: str) -> str:
    text = trimmed(cell)
    return Doubtful(text, "Qualtrics may write -99 for a question that was not answered.") if text == "-99" else text


def _code(text: str) -> str:
    why = "Qualtrics exported a code for this choice. Export the choices' text instead of their numbers."
    return Doubtful(text, why) if text.replace(",", "").isdecimal() else text
