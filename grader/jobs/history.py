"""Looking back over a decisions file, and taking a batch back."""

from os import PathLike
from pathlib import Path

from grader.decisions.batch import Batch
from grader.decisions.history import described
from grader.decisions.log import Log, read_log, undo
from grader.errors import GraderError


def history(path: str | PathLike[str], *, undoing: str | None = None, who: str = "") -> Log:
    """The file's contents, after the batch `undoing` is taken back."""
    if not Path(path).exists():
        raise GraderError(f"{path}: there is no such decisions file. Check the path.")
    if undoing is not None:
        undo(Path(path), undoing, who=who)
    return read_log(Path(path))


def history_lines(log: Log, student: str | None = None) -> list[str]:
    """Who did what, when and why: a line a batch or, for one student, a line a decision."""
    lines = []
    for batch in log.history:
        heading = f"{batch.id}  {batch.when}  {batch.who}"
        ending = (f" ({batch.why})" if batch.why else "") + ("  [undone]" if batch.id in log.undone else "")
        if student is None:
            lines.append(f"{heading} {_summary(batch)}{ending}")
        lines += [f"{heading} {described(c)} on {c.part}{ending}" for c in batch.changes if c.student == student]
    return lines


def _summary(batch: Batch) -> str:
    if batch.undoes:
        return f"took back {batch.undoes}"
    if len(batch.changes) == 1:
        return f"{described(batch.changes[0])} on {batch.changes[0].student} {batch.changes[0].part}"
    return f"made {len(batch.changes)} decisions on {', '.join(dict.fromkeys(c.part for c in batch.changes))}"
