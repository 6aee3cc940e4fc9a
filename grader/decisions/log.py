"""Reading and recording decisions. Nothing is ever rewritten: a change, an undo and a merge all add lines."""

import getpass
import os
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from grader.decisions.batch import Batch, Change, last_stamp
from grader.decisions.decision import Decision
from grader.decisions.history import Conflict, Key, last_words, settle, undone
from grader.decisions.journal import appending, read_journal
from grader.decisions.locate import FoundLog, find_log, log_path
from grader.decisions.stamp import Likeness, likeness, stamp_of
from grader.errors import GraderError
from grader.rubric.exam import Exam

__all__ = ["FoundLog", "Log", "find_log", "log_path", "merge_logs", "read_log", "record", "undo", "withdraw"]

_CONFLICTS_SHOWN = 20


@dataclass(frozen=True)
class Log:
    in_force: Mapping[str, Mapping[str, Decision]]  # student to part to decision
    conflicts: tuple[Conflict, ...]
    damage: tuple[str, ...]  # a warning for each line that cannot be read
    warnings: tuple[str, ...]  # those, then the conflicts
    history: tuple[Batch, ...]  # in the file's order
    undone: frozenset[str]  # the ids of the batches that are taken back


def read_log(path: Path) -> Log:
    """The decisions in a file; none if it does not exist."""
    contents = read_journal(path)
    in_force: dict[str, dict[str, Decision]] = {}
    conflicts = []
    for (student, part), entries in last_words(contents.batches).items():
        outcome = settle(entries)
        if isinstance(outcome, Conflict):
            conflicts.append(outcome)
        elif outcome is not None:
            in_force.setdefault(student, {})[part] = outcome
    conflicts.sort(key=lambda conflict: (conflict.student, conflict.part))
    warnings = list(contents.warnings)
    for conflict in conflicts[:_CONFLICTS_SHOWN]:
        warnings.append(f"{path}: conflict on {conflict}. None of these is in force; decide the part again.")
    if len(conflicts) > _CONFLICTS_SHOWN:
        warnings.append(f'{path}: {len(conflicts)} conflicts in all. `grader merge "{path}"` lists them.')
    return Log(
        in_force, tuple(conflicts), contents.warnings, tuple(warnings), contents.batches, undone(contents.batches)
    )


def record(
    path: Path,
    decisions: Sequence[Decision],
    why: str = "",
    *,
    exam: Exam | None = None,
    withdrawn: Sequence[Key] = (),
    who: str = "",
) -> str:
    """Save decisions as one batch, all or none, and return its id once it is on disk.

    Pass `exam`: it is how `find_log` knows the file again beside a download with another name.
    """
    batch = _new_batch(why, who or next((decision.who for decision in decisions), ""))
    changes: dict[Key, Decision | None] = dict.fromkeys(withdrawn)
    for decision in decisions:
        signed = replace(decision, who=decision.who or batch.who, when=decision.when or batch.when)
        changes[decision.student, decision.part] = signed
    stamp = stamp_of(exam) if exam else None
    with appending(path) as (contents, added):
        standing = last_words(contents.batches, changes)
        made = tuple(
            Change(*key, decision, tuple(earlier.id for earlier, _ in standing.get(key, ())))
            for key, decision in changes.items()
        )
        added.append(replace(batch, changes=made, exam=None if stamp == last_stamp(contents.batches) else stamp))
    return batch.id


def withdraw(path: Path, parts: Sequence[Key], why: str = "", *, who: str = "") -> str:
    """Hand each (student, part) back to the automatic marking. Returns the batch's id."""
    return record(path, (), why, withdrawn=parts, who=who)


def undo(path: Path, batch_id: str, *, who: str = "") -> str:
    """Take a batch back, so that what it replaced is in force again. Undoing the returned id redoes it."""
    batches = read_journal(path).batches
    if all(batch.id != batch_id for batch in batches):
        raise GraderError(f"{path}: there is no batch `{batch_id}` to undo. Check the id.")
    if batch_id in undone(batches):
        raise GraderError(f"{path}: batch `{batch_id}` is already undone.")
    batch = replace(_new_batch("", who), undoes=batch_id)
    with appending(path) as (_, added):
        added.append(batch)
    return batch.id


def merge_logs(path: Path, others: Sequence[Path]) -> tuple[tuple[Batch, ...], tuple[str, ...]]:
    """Add to `path` the batches that only `others` hold. Returns those, and warnings about `others`."""
    sources = {source: read_journal(source) for source in (path, *others)}
    stamps = [(source, stamp) for source, held in sources.items() if (stamp := last_stamp(held.batches))]
    for source, stamp in stamps[1:]:
        if likeness(stamps[0][1], stamp) not in (Likeness.SAME, Likeness.EDITED):
            raise GraderError(
                f"{source} is about {stamp}, but {stamps[0][0]} is about {stamps[0][1]}. "
                "Nothing was merged. Check the files."
            )
    known: dict[str, Batch] = {}
    for source, held in sources.items():
        for batch in held.batches:
            if known.setdefault(batch.id, batch) != batch:
                raise GraderError(
                    f"{source}: batch `{batch.id}` differs from its copy in another of these files, so one was "
                    "edited by hand. Nothing was merged. Delete that line from the edited file."
                )
    with appending(path) as (contents, added):
        present = {batch.id for batch in contents.batches}
        added.extend(batch for batch in known.values() if batch.id not in present)
    return tuple(added), tuple(w for source, held in sources.items() if source != path for w in held.warnings)


def _new_batch(why: str, who: str) -> Batch:
    return Batch(secrets.token_hex(6), who or _user(), datetime.now(UTC).isoformat(timespec="seconds"), why)


def _user() -> str:
    try:
        return os.environ.get("GRADER_WHO") or getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "unknown"
