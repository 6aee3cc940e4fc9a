"""Who else is using the output folder: another run, or a spreadsheet program."""

import errno
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import GraderError

_held: dict[Path, threading.Lock] = {}


@contextmanager
def only_writer(lock: Path, out: Path) -> Iterator[None]:
    """Keep other runs out. The system lets go of the lock when a process dies, however it dies."""
    busy = GraderError(f"{out}: another run of the grader is writing to this folder. Wait for it, then try again.")
    # The system's lock is per process, so threads need their own.
    in_this_process = _held.setdefault(lock.resolve(), threading.Lock())
    if not in_this_process.acquire(blocking=False):
        raise busy
    try:
        with lock.open("ab") as file:
            try:
                _lock(file.fileno())
            except OSError as error:
                if error.errno in (errno.EACCES, errno.EAGAIN):  # anything else: a network disk without locks
                    raise busy from None
            yield
    finally:
        in_this_process.release()


def _lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        # Unlike flock, this is not inherited by workers, which can outlive a killed run.
        fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def refuse_if_open(path: Path) -> None:
    """Stop if a program has the file open, as what is saved there later would be lost or would undo this run."""
    if path.suffix in (".xlsx", ".csv"):
        for owner, program in ((f"~${path.name}", "Excel"), (f".~lock.{path.name}#", "LibreOffice")):
            if path.with_name(owner).exists():
                raise GraderError(
                    f"{path} is open in {program}. Close it and run again; nothing was changed. "
                    f"If it is not open, delete the hidden file {owner} beside it."
                )
    try:
        path.open("r+b").close()
    except FileNotFoundError:
        pass
    except PermissionError:
        raise in_use(path) from None


def in_use(path: Path) -> GraderError:
    return GraderError(
        f"{path} is open in Excel or another program, or is read-only. Close it and run again; nothing was changed."
    )
