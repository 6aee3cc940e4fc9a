"""A marked class that is kept in step with its files. The files are the truth: nothing lives only here."""

import time
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from grader.decisions.batch import Batch
from grader.decisions.decision import Decision
from grader.decisions.history import Conflict, Key
from grader.decisions.journal import appending
from grader.decisions.log import Log, read_log, record, undo
from grader.errors import GraderError
from grader.jobs.marked import Progress, mark_class
from grader.jobs.settings import Settings
from grader.marking.result import PartResult, StudentResult, Verdict
from grader.review.people import People
from grader.rubric.exam import Exam

_RETRY_SECONDS = 5  # A file that another program was still writing may become readable without changing again.


class State(StrEnum):
    """Where one student's part stands, in the order in which the page lists them."""

    CONFLICT = "conflict"
    STALE = "stale"
    OPEN = "open"
    DECIDED = "decided"
    AUTOMATIC = "automatic"

    @property
    def waiting(self) -> bool:
        return self not in (State.DECIDED, State.AUTOMATIC)


@dataclass(frozen=True)
class Step:
    """A save that can be taken back, and where on the page it was made."""

    batch: str
    part: str
    student: str


class Desk:
    def __init__(
        self, rubric: Path, answers: Path, settings: Settings, who: str = "", progress: Progress | None = None
    ) -> None:
        self.rubric, self.answers, self.settings, self.who = rubric, answers, settings, who
        self.version = 0  # goes up whenever anything on the page may have changed
        self.loads = 0  # goes up whenever the rubric and the sheet are read
        self.problem: GraderError | None = None  # why the files cannot be read as they now are
        self.done: list[Step] = []
        self.undone: list[Step] = []
        self.log_path = Path()
        self._held: dict[str, Batch] = {}  # every batch that the decisions file was ever seen to hold
        self._logs: dict[Path, object] = {}
        self._tried = time.monotonic()
        self._inputs = {path: _stamp(path) for path in (rubric, answers, settings.sheet.roster) if path}
        self._load(progress)

    @property
    def exam(self) -> Exam:
        return self.marked.exam

    @property
    def waiting(self) -> int:
        return sum(count for (_, state), count in self.tally.items() if state.waiting)

    def decisions(self, student: str) -> Mapping[str, Decision]:
        return self.log.in_force.get(student, {})

    def trial(self, student: str, decisions: Sequence[Decision] = ()) -> StudentResult:
        """How the student would stand with these further decisions."""
        in_force = {**self.decisions(student), **{decision.part: decision for decision in decisions}}
        disputed = [part for part in self.exam.parts if (student, part) in self.conflicts and part not in in_force]
        return self.marked.marker.mark(self.scripts[student], in_force, disputed)

    def state(self, student: str, result: PartResult) -> State:
        if (student, result.part) in self.conflicts:
            return State.CONFLICT
        if result.verdict is Verdict.REVIEW:
            return State.STALE if result.stale else State.OPEN
        return State.AUTOMATIC if result.decided_by is None else State.DECIDED

    def refresh(self) -> None:
        """Take in whatever has changed on disk. If it cannot be read, keep what was there, and set `problem`."""
        inputs, logs = {path: _stamp(path) for path in self._inputs}, self._look_at_logs()
        retry = self.problem is not None and time.monotonic() > self._tried + _RETRY_SECONDS
        if (inputs, logs) == (self._inputs, self._logs) and not retry:
            return
        reread = self.problem or inputs != self._inputs or logs.keys() != self._logs.keys()
        self._inputs, self._logs = inputs, logs
        try:
            if reread:
                self._load()
            else:
                self._take(read_log(self.log_path))
            self.problem = None
        except GraderError as error:
            self.problem = error
        self._tried = time.monotonic()

    def save(self, decisions: Sequence[Decision], why: str, withdrawn: Sequence[Key] = ()) -> None:
        """Returns once they are on disk."""
        batch = record(self.log_path, decisions, why, exam=self.exam, withdrawn=withdrawn, who=self.who)
        student, part = (decisions[0].student, decisions[0].part) if decisions else withdrawn[0]
        self.done.append(Step(batch, part, student))
        self.undone.clear()
        self.refresh()

    def take_back(self, *, redo: bool) -> Step:
        source, target = (self.undone, self.done) if redo else (self.done, self.undone)
        while source and source[-1].batch in self.log.undone:  # by another program
            source.pop()
        if not source:
            raise GraderError(f"There is nothing to {'redo' if redo else 'undo'}.")
        step = source[-1]
        target.append(Step(undo(self.log_path, step.batch, who=self.who), step.part, step.student))
        source.pop()
        self.refresh()
        return step

    @property
    def lost(self) -> list[Batch]:
        """Saves that have gone from the file, as when a synced folder puts an older copy in its place."""
        present = {batch.id for batch in self.log.history}
        return [batch for batch in self._held.values() if batch.id not in present]

    def restore(self) -> None:
        with appending(self.log_path) as (contents, added):
            present = {batch.id for batch in contents.batches}
            added.extend(batch for batch in self.lost if batch.id not in present)
        self.refresh()

    def forget_lost(self) -> None:
        self._held = {batch.id: batch for batch in self.log.history}
        self.done, self.undone = ([s for s in steps if s.batch in self._held] for steps in (self.done, self.undone))

    def _load(self, progress: Progress | None = None) -> None:
        marked = mark_class(self.rubric, self.answers, self.settings, progress)
        if marked.log_path != self.log_path:
            self.done, self.undone, self._held = [], [], {}
        self.marked, self.log_path, self.log = marked, marked.log_path, marked.log
        self.scripts = {script.id: script for script in marked.sheet.scripts}
        self.people = People(marked.sheet.scripts)
        self.results = {student.id: student for student in marked.students}
        self.conflicts = _conflicts(marked.log)
        self.tally = Counter(entry for student in self.results for entry in self._states(student))
        self.loads += 1
        self._inputs = {path: _stamp(path) for path in marked.exam.files} | self._inputs
        # Marking takes a while, and someone may have decided meanwhile.
        self._logs = self._look_at_logs()
        self._take(read_log(self.log_path))

    def _take(self, log: Log) -> None:
        """Mark again only the students whose decisions differ."""
        conflicts = _conflicts(log)
        moved = {student for student in self.results if log.in_force.get(student, {}) != self.decisions(student)}
        moved |= {student for student, _ in conflicts.keys() ^ self.conflicts.keys() if student in self.results}
        self.tally.subtract(entry for student in moved for entry in self._states(student))
        self.log, self.conflicts = log, conflicts
        self.results |= {student: self.trial(student) for student in moved}
        self.tally.update(entry for student in moved for entry in self._states(student))
        self._held |= {batch.id: batch for batch in log.history}
        self.version += 1

    def _states(self, student: str) -> list[tuple[str, State]]:
        return [(part, self.state(student, result)) for part, result in self.results[student].parts.items()]

    def _look_at_logs(self) -> dict[Path, object]:
        """A file that appears beside ours may be another TA's, of which `mark_class` will tell."""
        beside = dict.fromkeys(self.answers.parent.glob("*.decisions*.jsonl"))
        return {**beside, self.log_path: _stamp(self.log_path)}


def _conflicts(log: Log) -> dict[Key, Conflict]:
    return {(conflict.student, conflict.part): conflict for conflict in log.conflicts}


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
