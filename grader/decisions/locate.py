"""Finding the decisions file for an answer sheet, whose name may change with every download."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from grader.decisions.batch import last_stamp
from grader.decisions.journal import read_journal
from grader.decisions.stamp import Likeness, Stamp, likeness, stamp_of
from grader.errors import GraderError
from grader.rubric.exam import Exam

SUFFIX = ".decisions.jsonl"


@dataclass(frozen=True)
class FoundLog:
    path: Path  # it may not exist yet
    notes: tuple[str, ...] = ()  # to be shown: anything but "this sheet's own file, and no rival"


@dataclass(frozen=True)
class _Candidate:
    path: Path
    about: Stamp | None
    likeness: Likeness
    batches: frozenset[str]


def log_path(answers: Path) -> Path:
    return answers.with_name(answers.stem + SUFFIX)


def find_log(answers: Path, exam: Exam, chosen: Path | None = None) -> FoundLog:
    """The file that `chosen` names; else the sheet's own; else the one beside it that is plainly about this exam."""
    stamp = stamp_of(exam)
    if chosen is not None:
        return _chosen(chosen, exam, stamp)
    own, notes = _own(answers, exam, stamp)
    neighbours = _neighbours(own.path, exam, stamp, notes)
    same = [other for other in neighbours if other.likeness is Likeness.SAME]
    if same and not own.batches:
        fresh, own = own.path, max(same, key=lambda other: len(other.batches))
        if any(not other.batches <= own.batches for other in same):
            names = " ".join(f'"{other.path}"' for other in same)
            raise GraderError(
                f"{answers}: several decisions files beside it are about this exam. "
                f"Join them with `grader merge {names}`, or choose one with --decisions FILE."
            )
        notes.append(
            f"Using the decisions in {own.path}, made on another download of this exam. "
            f'If this is a separate sitting, pass --decisions "{fresh}".'
        )
    for other in neighbours:
        if other.batches <= own.batches:
            continue
        if other.likeness is Likeness.SAME:
            merge = f'grader merge "{own.path}" "{other.path}"'
            notes.append(f"{other.path} holds other decisions on this exam, which are not used. To add them: {merge}")
        elif other.likeness is not Likeness.OTHER and not own.batches:
            notes.append(
                f"{other.path} is not used, though it is about {other.about or 'an exam'}, which resembles this one. "
                f'If they are the same, pass --decisions "{other.path}".'
            )
    return FoundLog(own.path, tuple(notes))


def _chosen(path: Path, exam: Exam, stamp: Stamp) -> FoundLog:
    if not path.exists():
        return FoundLog(path, (f"{path} does not exist yet, so no decisions are in force.",))
    found = _examine(path, exam, stamp)
    if found.about is None or found.likeness is Likeness.SAME:
        return FoundLog(path)
    return FoundLog(path, (f"Using {path} as asked, though it was made for {found.about}.",))


def _own(answers: Path, exam: Exam, stamp: Stamp) -> tuple[_Candidate, list[str]]:
    own = _examine(log_path(answers), exam, stamp)
    if own.about is None or own.likeness is Likeness.SAME:
        return own, []
    # The sheet's name may have been used again for another exam, whose decisions then get a file apart.
    tag = hashlib.sha256(ascii((stamp.title, stamp.rubric)).encode()).hexdigest()[:6]
    apart = _examine(answers.with_name(f"{answers.stem}.{tag}{SUFFIX}"), exam, stamp)
    if apart.batches:
        return apart, []
    if own.likeness is Likeness.EDITED:
        note = f"Using the decisions in {own.path}, made for {own.about}, which has changed since."
        return own, [f'{note} If this is another exam, pass --decisions "{apart.path}".']
    note = f"{own.path} is not used, as it is about {own.about}."
    return apart, [f'{note} If that is this exam, pass --decisions "{own.path}".']


def _neighbours(own: Path, exam: Exam, stamp: Stamp, notes: list[str]) -> list[_Candidate]:
    found = []
    # The pattern also takes in a mail program's or a synced folder's copies: "quiz.decisions (1).jsonl".
    for path in sorted(own.parent.glob("*.decisions*.jsonl")):
        if path != own and not path.name.startswith("._") and not any(str(path) in note for note in notes):
            try:
                found.append(_examine(path, exam, stamp))
            except GraderError as error:
                notes.append(f"Not used: {error}")
    return found


def _examine(path: Path, exam: Exam, stamp: Stamp) -> _Candidate:
    batches = read_journal(path).batches
    if about := last_stamp(batches):
        alike = likeness(about, stamp)
    else:
        current = {(part.id, part.fingerprint) for part in exam.parts.values()}
        decided = {(c.part, c.decision.rubric) for batch in batches for c in batch.changes if c.decision}
        alike = Likeness.UNCLEAR if decided & current else Likeness.OTHER
    return _Candidate(path, about, alike, frozenset(batch.id for batch in batches))
