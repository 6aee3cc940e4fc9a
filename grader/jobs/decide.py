"""Recording a person's marks from a sheet: all of its rows, or none."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from grader.decisions.cells import BadRow, number, read_award
from grader.decisions.decision import Decision, answer_fingerprint
from grader.decisions.history import Key
from grader.decisions.log import read_log, record
from grader.decisions.sheet import MarkedRow, read_marked_rows
from grader.errors import GraderError, did_you_mean
from grader.jobs.marked import MarkedClass, mark_class
from grader.jobs.settings import Settings
from grader.marking.decided import gives_marks
from grader.marking.result import PartResult, StudentResult, Verdict
from grader.rubric.exam import Part
from grader.sheets.cells import Number
from grader.sheets.headers import id_key
from grader.sheets.people import Directory, Person, listed, strangers


@dataclass(frozen=True)
class Decided:
    """What `decide` did."""

    path: Path  # the decisions file
    batch: str | None  # the id to undo it by; None if there was nothing new
    recorded: tuple[Decision, ...]
    withdrawn: tuple[Key, ...]
    unchanged: int  # rows that were in force already
    warnings: tuple[str, ...]


def decide(
    rubric: str | PathLike[str],
    answers: str | PathLike[str],
    source: str | PathLike[str],
    *,
    who: str = "",
    why: str = "",
    settings: Settings | None = None,
) -> Decided:
    """Record the marks in `source`, as `grader decide` does. Raises GraderError naming every bad row."""
    settings = settings or Settings()
    rows, warnings = read_marked_rows(Path(source), settings.sheet.encoding)
    marked = mark_class(Path(rubric), Path(answers), settings)
    reader = _Reader(marked)
    wanted = reader.read(rows, Path(source))
    changed = {key: new for key, new in wanted.items() if new != reader.in_force(key) or key in reader.conflicts}
    recorded = tuple(decision for decision in changed.values() if decision)
    withdrawn = tuple(key for key, decision in changed.items() if decision is None)
    batch = None
    if changed:
        why = why or f"from {Path(source).name}"
        batch = record(marked.log_path, recorded, why, exam=marked.exam, withdrawn=withdrawn, who=who)
    if not rows:
        warnings.append(f"{source}: no row has marks, deductions or a comment. Check that it was filled in and saved.")
    if replaced := [key for key, new in changed.items() if new and reader.overrules(new)]:
        reader.remark("These replace other marks that a person gave", replaced)
    # What was said of the decisions file is out of date: these rows may have settled its conflicts.
    warnings += [warning for warning in marked.warnings if warning not in marked.log.warnings]
    warnings += read_log(marked.log_path).warnings
    warnings += [f"{what}: {listed(f'{s} {p}' for s, p in keys)}." for what, keys in reader.remarks.items()]
    return Decided(marked.log_path, batch, recorded, withdrawn, len(wanted) - len(changed), tuple(warnings))


class _Reader:
    """Turns rows into decisions about one marked class."""

    def __init__(self, marked: MarkedClass) -> None:
        self.marked = marked
        self.directory = Directory([Person(s.id, s.name, s.email) for s in marked.students])
        self.questions = {part.id: question for question, part in marked.exam.questions_and_parts()}
        self.conflicts = {(conflict.student, conflict.part) for conflict in marked.log.conflicts}
        self.remarks: dict[str, list[Key]] = {}

    def read(self, rows: Sequence[MarkedRow], source: Path) -> dict[Key, Decision | None]:
        """What each student's part is to have in force; None for its automatic marks."""
        wanted: dict[Key, Decision | None] = {}
        first: dict[Key, str] = {}
        faults: list[str] = []
        for row in rows:
            try:
                if row.fault:
                    raise BadRow(row.fault)
                student, part = self._student(row, suggest=len(faults) < 20), self._part(row.cells["part"])
                key = student.id, part.id
                decision = self._decision(row, student, part)
                if wanted.setdefault(key, decision) != decision:
                    raise BadRow(f"{student.id} {part.id} is marked differently in {first[key]}. Keep one of the two.")
                first.setdefault(key, row.where.removeprefix(f"{source}, "))
            except BadRow as fault:
                faults.append(f"{row.where}: {fault}")
        if faults:
            count = "1 row is" if len(faults) == 1 else f"{len(faults)} rows are"
            raise GraderError("\n".join([f"{source}: {count} wrong, so nothing was recorded.", *faults]))
        return wanted

    def in_force(self, key: Key) -> Decision | None:
        decision = self.marked.log.in_force.get(key[0], {}).get(key[1])
        return decision and replace(decision, who="", when="")

    def overrules(self, new: Decision) -> bool:
        old = self.in_force((new.student, new.part))
        return old is not None and gives_marks(old) and replace(old, comment=new.comment) != new

    def remark(self, what: str, keys: Sequence[Key]) -> None:
        self.remarks.setdefault(what, []).extend(keys)

    def _student(self, row: MarkedRow, *, suggest: bool) -> StudentResult:
        id_ = row.cells["student"].strip()
        if not id_:
            raise BadRow("the student is missing. Fill in the id on every row.")
        found = self.directory.find(Person(id_, email=id_))
        if found is None:
            # Looking for the nearest id is slow in a large class.
            known = [s.id for s in self.marked.students] if suggest and len(self.marked.students) < 2000 else []
            raise BadRow(
                f"student `{id_[:60]}` is not in the answer sheet. {did_you_mean(id_, known, 'Check the id.')}"
            )
        student = self.marked.students[found.position]
        if strangers(Person(id_, row.cells.get("name", "")), Person(student.id, student.name)):
            raise BadRow(f"{student.id} is {student.name}, not {row.cells['name'][:60]}. Check the id.")
        return student

    def _part(self, cell: str) -> Part:
        parts, id_ = self.marked.exam.parts, cell.strip()
        if isinstance(cell, Number):  # a spreadsheet stores 1.10 as 1.1
            fitting = [known for known in parts if number(known) == number(id_)]
            if len(fitting) > 1:
                raise BadRow(f"the number {id_} may be part {' or '.join(fitting)}. Format the column as text.")
        else:
            fitting = [id_] if id_ in parts else [known for known in parts if id_ and id_key(known) == id_key(id_)]
        if len(fitting) != 1:
            cure = did_you_mean(id_, parts, f"The parts are {listed(parts)}.")
            raise BadRow(f"`{id_[:60]}` is not a part of this exam. {cure}" if id_ else f"the part is missing. {cure}")
        return parts[fitting[0]]

    def _decision(self, row: MarkedRow, student: StudentResult, part: Part) -> Decision | None:
        key, result = (student.id, part.id), student.parts[part.id]
        marks, deductions = row.cells.get("marks", ""), row.cells.get("deductions", "")
        comment = str(row.cells.get("comment", "")).strip()
        if marks.strip().casefold() == "auto":
            if comment or deductions.strip():
                raise BadRow("`auto` withdraws the whole decision. Empty the row's comment and deductions.")
            return None
        _check_current(row, result, part)
        award = read_award(marks, deductions, part, self.questions[part.id], self.marked.exam)
        old = None if result.stale else self.in_force(key)
        blank = Decision(*key, answer_fingerprint(result.seen), part.fingerprint, reading=old.reading if old else None)
        if award.marks is not None:
            if award.deductions == () and not deductions.strip():
                self.remark("On a part that only deducts, 0 marks means that nothing is deducted", [key])
            elif award.deductions is None and result.charges and result.decided_by is None:
                self.remark("These marks replace an automatic deduction, unless `deductions` names it", [key])
            return replace(blank, marks=award.marks, ideas=award.ideas, deductions=award.deductions, comment=comment)
        if result.stale or key in self.conflicts:
            raise BadRow(f"the earlier decision on {student.id} {part.id} needs another look. Give its marks too.")
        if result.verdict is Verdict.REVIEW:
            self.remark("These rows give no marks, so they stay in review", [key])
        kept = old or blank
        stated = kept.deductions if award.deductions is None else award.deductions
        return replace(kept, deductions=stated, comment=comment or kept.comment)


def _check_current(row: MarkedRow, result: PartResult, part: Part) -> None:
    """Marks given on an old gradebook are for what it showed."""
    cure = "Run `grader grade` again and mark this row on the new gradebook."
    if "answer" in row.cells:
        shown, cut, _ = _comparable(row.cells["answer"]).partition("…(cutshort")
        actual = _comparable(result.seen or result.answer)
        same_number = number(shown) is not None and number(shown) == number(actual)
        if not (shown == actual or same_number or (cut and actual.startswith(shown))):
            now = " ".join((result.seen or result.answer).split())[:60]
            raise BadRow(f"the `answer` cell is not the student's answer, which is now `{now}`. {cure}")
    if (most := number(row.cells.get("max", ""))) is not None and abs(most - part.max) > 1e-6:
        raise BadRow(f"part {part.id} was out of {most:g} on this sheet, and is now out of {part.max:g}. {cure}")


def _comparable(text: str) -> str:
    """Without what a workbook cannot hold or a spreadsheet program changes."""
    return re.sub(r"[\s\x00-\x1f\u2400-\u241f\ud800-\udfff\ufffd-\uffff]", "", text)
