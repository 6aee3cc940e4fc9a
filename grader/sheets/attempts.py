"""Choosing one of each student's attempts: by number or time, never by the order of the rows."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import combinations

from grader.errors import GraderError
from grader.rubric.exam import Exam
from grader.sheets.options import Attempt
from grader.sheets.people import Person, differ, listed
from grader.sheets.script import Script
from grader.sheets.times import Order, possible_orders, read_time


@dataclass(frozen=True, slots=True)
class Sitting:
    """One attempt."""

    script: Script
    person: Person  # as the row has them, before any roster
    row: int
    number: str
    time: str
    finished: bool


@dataclass(frozen=True)
class Chosen:
    scripts: list[Script]
    notes: list[str]
    warnings: list[str]


def choose(
    sittings: Sequence[Sitting], which: Attempt, score: Callable[[Script], float], exam: Exam, where: str
) -> Chosen:
    by_student: dict[str, list[Sitting]] = defaultdict(list)
    for sitting in sittings:
        by_student[sitting.script.id].append(sitting)
    orders = possible_orders(sitting.time for sitting in sittings) if len(by_student) < len(sittings) else []
    scripts, repeated, unordered, unfinished, passed_over = [], [], [], [], []
    for id_, own in by_student.items():
        _refuse_two_people(own, where)
        finished = [sitting for sitting in own if sitting.finished]
        if not finished:
            unfinished.append(id_)
        elif len(finished) < len(own):
            passed_over.append(id_)
        tied = finished or own
        if len(tied) > 1 and which is Attempt.BEST:
            scores = [score(sitting.script) for sitting in tied]
            tied = [sitting for sitting, marks in zip(tied, scores, strict=True) if marks == max(scores)]
        if len(tied) > 1:
            tied = _at_the_end(tied, min if which is Attempt.FIRST else max, orders)
        taken = tied[0] if which is Attempt.FIRST else tied[-1]
        script = taken.script if which is Attempt.BEST else _with_disagreements(taken.script, tied, exam)
        scripts.append(script)
        if script is not taken.script:
            unordered.append(f"{id_} (rows {listed((sitting.row for sitting in tied), 5)})")
        elif len(own) > 1:
            repeated.append(f"{id_} (row {taken.row}, of {len(own)} attempts)")
    notes = [
        f"{text}: {listed(ids)}."
        for text, ids in (
            (f"Repeated attempts, of which the {which} is marked (see --attempt)", repeated),
            ("Unfinished attempts passed over for a finished one", passed_over),
            ("Never finished, and marked as far as it goes", unfinished),
        )
        if ids
    ]
    warning = (
        f"nothing says which attempt is the {which} for {listed(unordered)}, so the answers that differ go to review. "
        "Or delete a row, add an `attempt` column, or use --attempt best."
    )
    warnings = [warning] if unordered else []
    if namesakes := [id_ for id_, own in by_student.items() if len(own) > 1 and own[0].person == Person(id_, id_)]:
        warnings.append(f"rows with one name and no id or email were taken for one person: {listed(namesakes)}.")
    return Chosen(scripts, notes, warnings)


def _refuse_two_people(own: Sequence[Sitting], where: str) -> None:
    if len(own) == 1:
        return
    for one, other in combinations({sitting.person: sitting for sitting in own}.values(), 2):
        if differ(one.person, other.person):
            who = [" ".join(filter(None, (s.person.name, s.person.email, *s.person.logins))) for s in (one, other)]
            raise GraderError(
                f"{where}: row {one.row} ({who[0]}) and row {other.row} ({who[1]}) have the same id, {one.script.id}, "
                "but look like two people. Correct the id; or if it is one person, make the rows agree."
            )


def _at_the_end(own: Sequence[Sitting], end: Callable[..., object], orders: Sequence[Order]) -> list[Sitting]:
    """The latest or the first attempt; several where the sheet cannot tell."""
    if all(sitting.number.isdecimal() for sitting in own):
        number = end(int(sitting.number) for sitting in own)
        own = [sitting for sitting in own if int(sitting.number) == number]
    rows: set[int] = set()
    for order in orders:
        times: dict[int, datetime | None] = {sitting.row: read_time(sitting.time, order) for sitting in own}
        if None in times.values():
            return list(own)
        last = end(times.values())
        rows |= {row for row, time in times.items() if time == last}
    return [sitting for sitting in own if sitting.row in rows]


def _with_disagreements(script: Script, tied: Sequence[Sitting], exam: Exam) -> Script:
    if len(tied) == 1:
        return script
    doubts = {}
    for question, part in exam.questions_and_parts():
        texts = [s.script.answers.get(part.id) or s.script.workings.get(question.id, "") for s in tied]
        if len(set(texts)) > 1:
            versions = listed((f"row {s.row} has “{text[:80]}”" for s, text in zip(tied, texts, strict=True)), 5)
            doubts[part.id] = f"The sheet does not say which of several attempts counts: {versions}."
    return replace(script, doubts={**script.doubts, **doubts}) if doubts else script
