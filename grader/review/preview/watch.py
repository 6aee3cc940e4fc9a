"""A rubric that is being edited: what is wrong with it now, and the last version that loaded."""

from contextlib import suppress
from pathlib import Path

from grader.errors import Finding, GraderError, RubricError
from grader.jobs.check import Checked, audit
from grader.marking.script import ExamMarker
from grader.rubric.load import load_exam
from grader.rubric.source import MAX_BYTES, Value, read_source

_REPORT_FILES = ("logo", "templates")


class Watched:
    def __init__(self, path: Path, *, allow_code: bool) -> None:
        if not path.is_file():
            raise GraderError(f"{path}: there is no such file. Check the path, or start a rubric with `grader new`.")
        self.path = path
        self._allow_code = allow_code
        self._files = [path]
        self._seen: list[bytes | None] = []
        self.version = 0
        self.marker: ExamMarker | None = None  # of the last version that loaded
        self.loads = False
        self.checked = Checked(())

    def refresh(self) -> None:
        """By content: a file's time may not change between two quick saves, and changes when nothing else has."""
        if [*map(_content, self._files)] == self._seen:
            return
        # Read before loading, so that a save in between is seen as a change next time.
        own = _content(self.path)
        self._files = [self.path, *self._named_files()]
        self._seen = [own, *map(_content, self._files[1:])]
        self.version += 1
        self.loads = False
        try:
            marker = ExamMarker(load_exam(self.path, allow_code=self._allow_code))
        except RubricError as error:
            self.checked = Checked(error.faults)
        except GraderError as error:
            self.checked = Checked((Finding(str(self.path), 0, str(error)),))
        else:
            self.checked, self.marker, self.loads = audit(marker), marker, True

    def _named_files(self) -> list[Path]:
        """Its tables, code and logo: mending one of those mends the rubric."""
        names: list[Value] = []
        with suppress(GraderError):
            exam = _keys(read_source(self.path)[0])
            names += (_keys(table).get("file") for table in _keys(exam.get("tables")).values())
            names += [exam.get("functions"), *(_keys(exam.get("report")).get(key) for key in _REPORT_FILES)]
        return [self.path.parent / name for name in names if isinstance(name, str)]


def _keys(value: Value) -> dict[str, Value]:
    return value if isinstance(value, dict) else {}


def _content(path: Path) -> bytes | None:
    try:
        if path.is_dir():
            return b""
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError):  # Some editors take the file away for a moment as they save.
        return None
