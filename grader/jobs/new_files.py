"""Writing the files that a lecturer asks for, without ever replacing one unasked."""

from collections.abc import Iterable
from pathlib import Path

from grader.errors import GraderError
from grader.reports.locks import refuse_if_open


def claim(paths: Iterable[Path], suffixes: tuple[str, ...], *, force: bool, inputs: Iterable[Path | None] = ()) -> None:
    """Stop, before anything is written, if any of these files may not be."""
    read = [path for path in inputs if path and path.exists()]
    for path in paths:
        if path.is_dir():
            raise GraderError(f"{path} is a folder. Name a file, such as {path / ('exam' + suffixes[0])}.")
        if path.suffix.lower() not in suffixes:
            raise GraderError(f"{path}: this file's name must end in {suffixes[0]}. Choose another name.")
        if not path.exists():
            continue
        if any(path.samefile(other) for other in read):
            raise GraderError(f"{path} is one of this command's own inputs. Choose another name.")
        if not force:
            raise GraderError(
                f"{path} is there already, and nothing was changed. Choose another name, or add --force to replace it."
            )
        refuse_if_open(path)


def write_whole(path: Path, data: bytes) -> None:
    """A run that is stopped half-way leaves the old file or the new one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.grader-part")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
