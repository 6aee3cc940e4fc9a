"""The decisions file on disk: lines that are only ever appended, under a lock, and synced before they count."""

import codecs
import os
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from io import FileIO
from pathlib import Path

from grader.decisions.batch import FORMAT, OPENING, Batch, NewerFormat, decode, encode
from grader.errors import GraderError

MAX_BYTES = 500_000_000
LOCK_SECONDS = 30
# Put after a line that a crash cut short, by the next writer, so that it is not taken for later damage.
SEAL = b" <- cut short, never in force"


@dataclass(frozen=True)
class Contents:
    batches: tuple[Batch, ...] = ()
    warnings: tuple[str, ...] = ()
    closing: bytes = b""  # what ends the last line, if it was left open


def read_journal(path: Path) -> Contents:
    try:
        with FileIO(path) as file:
            contents = _read(file, path)
            if not contents.closing:
                return contents
            # Another process may be in the middle of that last line.
            with _locked(file, path):
                return _read(file, path)
    except FileNotFoundError:
        return Contents()
    except OSError as error:
        raise GraderError(f"{path}: the decisions cannot be read ({error.strerror}). Check the path.") from None


@contextmanager
def appending(path: Path) -> Iterator[tuple[Contents, list[Batch]]]:
    """What the file holds, and a list to put new batches in. They are on disk when the block ends."""
    try:
        with FileIO(path, "a+") as file, _locked(file, path):
            contents = _read(file, path)
            added: list[Batch] = []
            yield contents, added
            if added:
                _append(file, contents, added)
                if not contents.batches:
                    _sync_folder(path.parent)
    except OSError as error:
        raise GraderError(
            f"{path}: the decisions cannot be saved ({error.strerror}), so none of these was recorded. "
            "Check the folder, its rights and free space."
        ) from None


def _read(file: FileIO, path: Path) -> Contents:
    if os.fstat(file.fileno()).st_size > MAX_BYTES:
        raise GraderError(f"{path}: a decisions file may hold at most {MAX_BYTES:,} bytes. Check that this is one.")
    file.seek(0)
    lines = file.readall().split(b"\n")
    batches: dict[str, Batch] = {}
    warnings = []
    closing = b"\n" if lines[-1] else b""
    foreign = False
    for number, raw in enumerate(lines, 1):
        line = raw.removeprefix(codecs.BOM_UTF8).strip()
        if not line or line.endswith(SEAL.strip()):
            continue
        try:
            batch = decode(line)
        except NewerFormat:
            raise GraderError(
                f"{path}:{number}: a newer grader wrote this line; this one reads format {FORMAT}. Upgrade grader."
            ) from None
        if batch is not None:
            if batches.setdefault(batch.id, batch) is not batch and batches[batch.id] != batch:
                warnings.append(f"{path}:{number}: this line is an edited copy of an earlier one, and is left out.")
            continue
        # After a power cut, the end of a file may be filled with zeros.
        foreign |= not OPENING.startswith(line.rstrip(b"\0")[: len(OPENING)])
        if number == len(lines):
            closing = SEAL + b"\n"
            warnings.append(f"{path}:{number}: the last save was cut short and is left out. Make it again.")
        else:
            warnings.append(
                f"{path}:{number}: this line is damaged, so its decisions are left out. "
                "Merge a backup into this file, or make them again; then delete the line."
            )
    if foreign and not batches:
        raise GraderError(
            f"{path}: this is not a decisions file. Those are named NAME.decisions.jsonl; check the path."
        )
    return Contents(tuple(batches.values()), tuple(warnings), closing)


def _append(file: FileIO, contents: Contents, batches: Sequence[Batch]) -> None:
    data = memoryview(contents.closing + b"".join(encode(batch) + b"\n" for batch in batches))
    size = file.seek(0, os.SEEK_END)
    try:
        while data:
            data = data[file.write(data) :]
        os.fsync(file.fileno())
    except BaseException:
        # A full disk or Ctrl-C: what was not acknowledged must not count later.
        with suppress(OSError):
            file.truncate(size)
        raise
    if sys.platform == "darwin":
        import fcntl

        with suppress(OSError):  # fsync leaves the data in the drive's cache there; not every volume can do better
            fcntl.fcntl(file, fcntl.F_FULLFSYNC)


def _sync_folder(folder: Path) -> None:
    """Make a new file's name last too. Windows neither needs nor allows this."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def _locked(file: FileIO, path: Path) -> Iterator[None]:
    """The system's own lock, which a killed process cannot leave behind."""
    deadline = time.monotonic() + LOCK_SECONDS
    while True:
        try:
            _lock(file, take=True)
            break
        except (BlockingIOError, PermissionError):
            if time.monotonic() > deadline:
                raise GraderError(
                    f"{path}: another grader has kept this file locked. Close it and try again."
                ) from None
            time.sleep(0.005)
        except OSError:  # a network disk without locks, where one writer must still be able to work
            break
    try:
        yield
    finally:
        with suppress(OSError):
            _lock(file, take=False)


def _lock(file: FileIO, *, take: bool) -> None:
    if sys.platform == "win32":
        import msvcrt

        file.seek(2 * MAX_BYTES)  # a locked byte cannot be read, so lock one that never holds data
        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK if take else msvcrt.LK_UNLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB if take else fcntl.LOCK_UN)
