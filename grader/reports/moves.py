"""Whose marks moved since the last run, and why."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.marking.result import PartResult, StudentResult
from grader.reports.csv_file import write_csv
from grader.reports.results_json import SavedPart, SavedResults, SavedStudent
from grader.rubric.exam import Exam


@dataclass(frozen=True)
class Move:
    student: str
    before: float
    after: float
    causes: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.student}: {self.before:g} -> {self.after:g} ({'; '.join(self.causes)})"


def moves_since(saved: SavedResults, exam: Exam, students: Sequence[StudentResult]) -> tuple[Move, ...]:
    """The largest falls first. Empty where the saved results are those of another exam."""
    parts = saved.students[0].parts.keys() if saved.students else set()
    if saved.title != exam.title and parts != exam.parts.keys():
        return ()
    earlier = {student.id: student for student in saved.students}
    moves = [
        Move(now.id, then.total, now.total, tuple(_causes(then, now, saved.rubric != exam.fingerprint)))
        for now in students
        if (then := earlier.get(now.id)) and then.total != now.total
    ]
    return tuple(sorted(moves, key=lambda move: (move.after - move.before, move.student)))


def write_moves(path: Path, moves: Sequence[Move]) -> None:
    rows = ((move.student, move.before, move.after, "; ".join(move.causes)) for move in moves)
    write_csv(path, [("student", "before", "after", "why"), *rows])


def _causes(then: SavedStudent, now: StudentResult, new_rubric: bool) -> Iterator[str]:
    parts = now.parts
    for part, result in parts.items():
        old = then.parts.get(part)
        if old is None and result.marks:
            yield f"{part} is new"
        elif old and old.marks != result.marks:
            verdicts = f"{old.verdict} -> {result.verdict}, " if old.verdict != result.verdict else ""
            yield f"{part} {old.marks:g} -> {result.marks:g}: {verdicts}{_why(old, result, new_rubric)}"
    yield from (f"{part} was removed" for part, old in then.parts.items() if part not in parts and old.marks)
    before = {(d.question, d.kind): d.marks for d in then.deductions}
    after = {(d.question, d.kind): d.marks for d in now.deductions}
    for question, kind in sorted(before.keys() | after.keys()):
        old_cost, new_cost = before.get((question, kind), 0), after.get((question, kind), 0)
        if old_cost != new_cost:
            yield f"the {kind} deduction in {question} {old_cost:g} -> {new_cost:g}"


def _why(old: SavedPart, result: PartResult, new_rubric: bool) -> str:
    if old.answer != result.answer:
        return "the answer changed"
    if result.stale:
        return "its decision needs another look"
    if result.decided_by is not None:
        return f"decided by {result.decided_by}"
    if new_rubric:
        return "the rubric changed"
    return "its decision was withdrawn" if "person" in old.reason else "another answer or its reading changed"
