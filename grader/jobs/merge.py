"""Joining the decisions files of people who marked apart."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from grader.decisions.batch import Batch
from grader.decisions.history import Conflict
from grader.decisions.log import merge_logs, read_log
from grader.errors import GraderError


@dataclass(frozen=True)
class Merged:
    """What `merge` did."""

    path: Path
    added: tuple[Batch, ...]
    in_force: int
    conflicts: tuple[Conflict, ...]  # all that are open in the file, old and new
    warnings: tuple[str, ...]


def merge(into: str | PathLike[str], others: Sequence[str | PathLike[str]]) -> Merged:
    """Add to the file `into` the decisions that only `others` hold, as `grader merge` does. `others` are only read."""
    path, sources = Path(into), [Path(other) for other in others]
    for needed in sources or [path]:
        if not needed.exists():
            raise GraderError(f"{needed}: there is no such decisions file. Check the path.")
    warnings = []
    if not path.exists():
        if not path.match("*.decisions*.jsonl"):
            raise GraderError(f"{path}: there is no such file. To start a new one, name it NAME.decisions.jsonl.")
        warnings.append(f"{path} did not exist, and was started afresh.")
    added, damage = merge_logs(path, sources) if sources else ((), ())
    log = read_log(path)
    in_force = sum(map(len, log.in_force.values()))
    return Merged(path, added, in_force, log.conflicts, (*warnings, *damage, *log.damage))
