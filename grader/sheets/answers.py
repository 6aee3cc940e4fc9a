"""From an answer sheet, in any layout, to one script per student."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from grader.errors import GraderError, did_you_mean
from grader.rubric.exam import Exam
from grader.sheets import matching_notes, wrong_files
from grader.sheets.attempts import Sitting, choose
from grader.sheets.filling import Filler
from grader.sheets.guide import By, Guide, Role
from grader.sheets.headers import IDENTITY, Field
from grader.sheets.identity import Register
from grader.sheets.layouts.registry import read_responses
from grader.sheets.matching import Matching, match_items, shortened
from grader.sheets.options import SheetOptions
from grader.sheets.people import Directory, Person, differ, listed
from grader.sheets.responses import Responses
from grader.sheets.roster import read_roster
from grader.sheets.script import Script
from grader.sheets.table import Table, read_tables

_SHIFTED = "This row has more cells than the header, so its answers may have slid into the wrong columns."


@dataclass(frozen=True)
class AnswerSheet:
    scripts: tuple[Script, ...]
    layout: str  # its name, for people
    notes: tuple[str, ...]  # how columns were matched; repeated attempts; absent and unknown students
    warnings: tuple[str, ...]
    absent: tuple[Person, ...]  # in the roster but not in the sheet


class _Sheet(NamedTuple):
    table: Table
    responses: Responses
    matching: Matching


def read_answers(path: Path, exam: Exam, options: SheetOptions, score: Callable[[Script], float]) -> AnswerSheet:
    """`score` gives a script's total, and is called only to find a student's best attempt."""
    tables = read_tables(path, encoding=options.encoding)
    warnings = [warning for table in tables for warning in table.warnings]
    sheets = _with_answers(_wanted(tables, options.worksheet), Guide(exam, options.columns))
    notes = []
    if len(tables) > 1:
        others = [table.name for table in tables if all(table is not sheet.table for sheet in sheets)]
        unread = f" Not read: {listed(others)}." if others else ""
        notes.append(f"Worksheets read: {listed(sheet.table.name for sheet in sheets)}.{unread}")
    register = Register(Directory(read_roster(options.roster, options.encoding, warnings)) if options.roster else None)
    scripts: dict[str, Script] = {}
    found_in: dict[str, list[_Sheet]] = {}
    for sheet in sheets:
        table, responses, matching = sheet
        own = [*matching_notes.left_over(matching, responses, exam), *_own_numbers(sheet, exam)]
        sittings = list(_sittings(sheet, exam, register, table.name if len(sheets) > 1 else "", own))
        chosen = choose(sittings, options.attempt, score, exam, table.where)
        notes += [*matching_notes.how_matched(matching), *responses.notes, *chosen.notes]
        warnings += [f"{table.where}: {warning}" for warning in (*own, *chosen.warnings)]
        for script in chosen.scripts:
            if script.id in scripts:
                script = _joined(scripts[script.id], script, found_in[script.id], sheet, exam)
            scripts[script.id] = script
            if len(sheets) > 1:
                found_in.setdefault(script.id, []).append(sheet)
    if not scripts:
        raise _no_students(str(path))
    _refuse_missing_givens(path, exam, sheets)
    general = [*matching_notes.without_column([sheet.matching for sheet in sheets], exam), *register.warnings()]
    if not any(script.answers or script.workings for script in scripts.values()):
        general.append("every answer is blank. Check that this is the sheet that was filled in.")
    warnings += [f"{path}: {warning}" for warning in general]
    notes += register.notes()
    if absent := register.absent():
        outcome = "given zero" if options.absent_zero else "left out (--absent-zero gives them zero)"
        notes.append(f"Absent, and {outcome}: {listed(absent, 100)}.")
    if options.absent_zero:
        if not options.roster:
            raise GraderError("--absent-zero needs a class list to tell who is absent. Name one with --roster.")
        scripts |= {p.id: Script(p.id, p.name, p.email) for p in absent if p.id not in scripts}
    layout = " and ".join(dict.fromkeys(sheet.responses.layout for sheet in sheets))
    return AnswerSheet(tuple(scripts.values()), layout, tuple(dict.fromkeys(notes)), tuple(warnings), tuple(absent))


def _wanted(tables: Sequence[Table], worksheet: str | None) -> Sequence[Table]:
    if worksheet is None:
        return [table for table in tables if not table.hidden] or tables
    if named := [table for table in tables if table.name.strip().casefold() == worksheet.strip().casefold()]:
        return named
    names = [table.name for table in tables if table.name]
    cure = f"Choose one of: {listed(names)}." if names else "It is a single table, so leave out --worksheet."
    raise GraderError(f"{tables[0].path}: there is no worksheet `{worksheet}` with anything in it. {cure}")


def _with_answers(tables: Sequence[Table], guide: Guide) -> list[_Sheet]:
    wrong_files.refuse_reports(tables)
    sheets, refusals = [], []
    for table in tables:
        responses = read_responses(table, guide)
        if responses is None or not responses.submissions:
            refusals.append(_no_header(table, guide) if responses is None else _no_students(table.where))
            continue
        matching = match_items(responses, guide, table.where)
        if any(link.target.role is not Role.NONE for link in matching.links.values()):
            sheets.append(_Sheet(table, responses, matching))
        else:
            refusals.insert(0, matching_notes.nothing_matched(table.where, matching, guide.exam))
    # An item called `Q1 (45)` is a column of grades; a column headed `Q1` was added by someone for answers.
    if not any(link.by <= By.PROMPT for sheet in sheets for link in sheet.matching.links.values()):
        wrong_files.refuse_gradebook(tables)
    for header in guide.unused():
        known = [shortened(cell) for table in tables for n in table.header_rows[:3] for cell in table.rows[n].cells]
        cure = did_you_mean(header, known, "Give the whole header, or its start followed by `...`.")
        raise GraderError(f"{tables[0].path}: --column names `{header}`, but no column has that header. {cure}")
    if not sheets:
        raise refusals[0]
    for table, responses, matching in sheets:
        wrong_files.refuse_marks(table.where, responses, matching, guide.exam)
    named = [s for s in sheets if IDENTITY & s.responses.fields.keys() or s.responses.lms_id is not None]
    if not named:
        first = next((cell for cell in sheets[0].responses.header.cells if cell.strip()), "")
        raise GraderError(
            f"{sheets[0].table.where}: no column says whose the answers are. Head one `student`, `name` or `email`, "
            f'or name it as in --column "{shortened(first)}=student".'
        )
    return named


def _no_students(where: str) -> GraderError:
    return GraderError(f"{where}: there is a header but no students under it. Check that this is the right file.")


def _no_header(table: Table, guide: Guide) -> GraderError:
    first = shortened(", ".join(table.rows[0].cells), 80)
    return GraderError(
        f"{table.where}: no header was found; it starts with `{first}`. An answer sheet has a row with `student` and "
        f"each part's id ({listed(guide.exam.parts, 8)}), then a row for each student."
    )


def _sittings(sheet: _Sheet, exam: Exam, register: Register, worksheet: str, warnings: list[str]) -> Iterator[Sitting]:
    responses = sheet.responses
    filler = Filler(exam, responses, sheet.matching)
    [(usual, _)] = Counter(row.width for row in sheet.table.rows).most_common(1)
    width = responses.header.width
    shifted, short = [], []
    for submission, as_written, person in register.people(responses, worksheet):
        row = submission.row
        slid = row.width > width and (row.width > usual or any(cell.strip() for cell in row.cells[width:]))
        if slid:
            shifted.append(row.number)
        elif row.width < min(width, usual):
            short.append(row.number)
        number, time = (
            row.cells[responses.fields[f]].strip() if f in responses.fields else "" for f in (Field.ATTEMPT, Field.TIME)
        )
        script = filler.script(person, submission, _SHIFTED if slid else "")
        yield Sitting(script, as_written, row.number, number, time, submission.finished)
    if shifted:
        warnings.append(
            f"there are more cells than headers in row {listed(shifted)}, so those answers go to review. "
            "An answer with a comma needs quotes around it."
        )
    if short:
        warnings.append(f"there are fewer cells than headers in row {listed(short)}; the last answers count as blank.")


def _own_numbers(sheet: _Sheet, exam: Exam) -> Iterator[str]:
    drawn = {name for submission in sheet.responses.submissions for name in submission.variables or ()}
    if unused := sorted(drawn - set(exam.columns)):
        yield (
            f"the LMS gave each student their own {listed(unused)}, which the rubric does not use. "
            f"To mark against those numbers, give the given `column: {unused[0]}`."
        )


def _refuse_missing_givens(path: Path, exam: Exam, sheets: Sequence[_Sheet]) -> None:
    links = (link for sheet in sheets for link in sheet.matching.links.values())
    have = {link.target.ids[0] for link in links if link.target.role is Role.GIVEN}
    have |= {name for sheet in sheets for s in sheet.responses.submissions for name in s.variables or ()}
    if missing := [header for header in exam.columns if header not in have]:
        raise GraderError(
            f"{path}: the rubric takes each student's own numbers from the column {listed(missing)}, which is not "
            f'there. Add it, or name it as in --column "HEADER={missing[0]}".'
        )


def _joined(first: Script, second: Script, earlier: Sequence[_Sheet], sheet: _Sheet, exam: Exam) -> Script:
    """One student on two worksheets, which is sound where each holds other questions."""
    names = f"the worksheets {earlier[-1].table.name} and {sheet.table.name}"
    if differ(Person(first.id, first.name, first.email), Person(second.id, second.name, second.email)):
        raise GraderError(
            f"{sheet.table.path}: {names} give the id {first.id} to two people, {first.name or first.email} and "
            f"{second.name or second.email}. Correct one of them."
        )
    before = matching_notes.covered([other.matching for other in earlier], exam)
    if first != second and before & matching_notes.covered([sheet.matching], exam):
        raise GraderError(
            f"{sheet.table.path}: {names} both hold answers of {first.id} to the same parts. "
            f'Choose one, as in --worksheet "{earlier[0].table.name}".'
        )
    return replace(
        first,
        name=first.name or second.name,
        email=first.email or second.email,
        answers={**first.answers, **second.answers},
        workings={**first.workings, **second.workings},
        givens={**first.givens, **second.givens},
        doubts={**first.doubts, **second.doubts},
        numeric=first.numeric | second.numeric,
    )
