"""Writing the output folder: all of a run's files or none, and never over anything of a person's."""

import errno
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path

from grader.errors import GraderError
from grader.reports.locks import in_use, only_writer, refuse_if_open
from grader.reports.manifest import Entry, Manifest, file_hash, read_manifest, stays_inside, write_manifest

_OWN = ".grader"


class Folder:
    """One run's view of the output folder. Names are relative, with `/`."""

    def __init__(self, out: Path, work: Path, inputs: Iterable[Path]) -> None:
        self.out = out
        self.notes: list[str] = []  # for the user, once the files are in place
        self._work = work
        self._inputs = [path for path in inputs if path.exists()]
        self._manifest = out / _OWN / "manifest.json"
        self._before = read_manifest(self._manifest)
        self._by_case = {name.casefold(): name for name in self._before.files}
        self._staged: dict[str, str | None] = {}
        self._kept: dict[str, Entry] = {}

    def stage(self, name: str, digest: str | None = None) -> Path:
        """The temporary path to write `name` to. `digest` identifies what it is made from, for a later `keep`."""
        if not stays_inside(name):
            raise ValueError(f"{name!r} is not inside the output folder")
        self._refuse_unless_free(name)
        self._staged[name] = digest
        self._kept.pop(name, None)
        path = self._work / "new" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def keep(self, name: str, digest: str) -> bool:
        """Leave the file as it is, if the last run made it from `digest` and nobody has changed it."""
        entry = self._before.files.get(name)
        if entry is None or entry.digest != digest or not self._unchanged(name):
            return False
        self._kept[name] = entry
        return True

    def _unchanged(self, name: str) -> bool:
        path = self.out / name
        return path.is_file() and file_hash(path) in self._before.files[name].hashes

    def _is_input(self, path: Path) -> bool:
        return path.exists() and any(path.samefile(given) for given in self._inputs)

    def _refuse_unless_free(self, name: str) -> None:
        path = self.out / name
        if path.parent.is_file():
            raise GraderError(f"{path.parent} is a file where a folder is needed. Move it, or use another --out.")
        if not os.path.lexists(path):
            return
        if self._is_input(path):
            raise GraderError(
                f"{path} is an input of this run and would be overwritten. Move it, or use another --out."
            )
        # On a case-insensitive disk, the file may be ours under another spelling.
        earlier = name if name in self._before.files else self._by_case.get(name.casefold())
        if not (earlier and path.is_file() and (self.out / earlier).exists() and path.samefile(self.out / earlier)):
            raise GraderError(
                f"{path} was not written by the grader, so it will not be overwritten. Move it, or use another --out."
            )

    def _open(self, adding: bool) -> None:
        if adding:
            if not self._before.settled:
                raise GraderError(f"{self.out}: the last run was cut short. Run `grader grade` again first.")
            self._kept = dict(self._before.files)
            return
        for name in self._before.files:
            if name.endswith((".xlsx", ".csv")):  # said now, before the class is marked for nothing
                refuse_if_open(self.out / name)

    def _publish(self) -> None:
        new = {name: Entry((file_hash(self._work / "new" / name),), digest) for name, digest in self._staged.items()}
        for name in new:
            self._refuse_unless_free(name)
        leaving = [
            name
            for name in self._before.files
            if name not in self._kept and (self.out / name).is_file() and not self._is_input(self.out / name)
        ]
        for name in leaving:
            refuse_if_open(self.out / name)
        edited = {name for name in leaving if not self._unchanged(name)}

        # Should the run be killed from here on, the next one knows both versions of each file as its own.
        either = dict(self._before.files)
        for name, entry in new.items():
            either[name] = Entry(entry.hashes + (either[name].hashes if name in either else ()), None)
        with ExitStack() as undo:
            undo.callback(write_manifest, self._manifest, self._before)
            write_manifest(self._manifest, Manifest(either, settled=False))
            self._move(new, leaving, edited, undo)
            write_manifest(self._manifest, Manifest(self._kept | new))
            undo.pop_all()
        for parent in {(self.out / name).parent for name in leaving} - {self.out}:
            with suppress(OSError):  # it still holds files
                parent.rmdir()

    def _move(self, new: dict[str, Entry], leaving: list[str], edited: set[str], undo: ExitStack) -> None:
        """Each step's reverse is noted before the step, so that Ctrl-C cannot fall between the two."""
        path = self.out
        try:
            for number, name in enumerate(leaving):
                path = self.out / name
                aside = _unused_name(path) if name in edited else self._work / f"old-{number}"
                undo.callback(_move_back, aside, path)
                # A link leaves the old file in place until the new one takes over in a single step.
                if name in edited or name not in new or not _linked(path, aside):
                    path.replace(aside)
                if name in edited:
                    advice = " Marks typed there count once `grader decide --from` has read them." * (
                        path.suffix == ".xlsx"
                    )
                    self.notes.append(f"{path} had been edited, so your version is kept as {aside}.{advice}")
            for name in new:
                path = self.out / name
                path.parent.mkdir(parents=True, exist_ok=True)
                if not path.exists():
                    undo.callback(path.unlink, missing_ok=True)
                (self._work / "new" / name).replace(path)
        except PermissionError:
            raise in_use(path) from None


def _linked(path: Path, link: Path) -> bool:
    try:
        os.link(path, link)
    except OSError:  # as on a memory stick
        return False
    return True


def _move_back(aside: Path, path: Path) -> None:
    if aside.exists() and not (path.exists() and path.samefile(aside)):
        aside.replace(path)


def _unused_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


@contextmanager
def publishing(out: Path, inputs: Iterable[Path] = (), *, adding: bool = False) -> Iterator[Folder]:
    """Stage files, and move them into `out` together when the block ends without an exception.

    The grader's earlier files that were neither staged nor kept are removed, unless `adding`. One that a person has
    edited is renamed instead. `inputs` are never touched.
    """
    own = out / _OWN
    with ExitStack() as stack:
        try:
            own.mkdir(parents=True, exist_ok=True)
            if not os.access(out, os.W_OK):
                raise PermissionError(errno.EACCES, "it is read-only")
            stack.enter_context(only_writer(own / "lock", out))
            for left_over in own.glob("run-*"):
                shutil.rmtree(left_over, ignore_errors=True)
            # Not mkdtemp: on Windows, files would carry its private rights into the output folder.
            work = own / f"run-{os.urandom(4).hex()}"
            work.mkdir()
        except OSError as error:
            raise GraderError(
                f"{out}: the output folder cannot be written to ({error.strerror}). Choose another with --out."
            ) from None
        stack.callback(shutil.rmtree, work, ignore_errors=True)
        folder = Folder(out, work, inputs)
        folder._open(adding)
        try:
            yield folder
            folder._publish()
        except OSError as error:
            if error.errno != errno.ENOSPC:
                raise
            raise GraderError(f"{out}: the disk is full. Free some space and run again; nothing was changed.") from None
