"""The record of which files in an output folder the grader wrote."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from grader.errors import GraderError


class Entry(NamedTuple):
    hashes: tuple[str, ...]  # of its bytes; the old and the new while it is being replaced
    digest: str | None  # of what it was made from


@dataclass(frozen=True)
class Manifest:
    files: Mapping[str, Entry] = field(default_factory=dict)
    settled: bool = True  # False while files are being moved, so also after a run that was killed then


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def stays_inside(name: str) -> bool:
    path = PureWindowsPath(name)  # which knows both kinds of slash
    return bool(path.parts) and not path.anchor and ".." not in path.parts


def read_manifest(path: Path) -> Manifest:
    try:
        data = json.loads(path.read_bytes())
        files = {name: Entry(tuple(hashes), digest) for name, (hashes, digest) in data["files"].items()}
        return Manifest({name: entry for name, entry in files.items() if stays_inside(name)}, data["settled"])
    except FileNotFoundError:
        return Manifest()
    except (ValueError, LookupError, TypeError, AttributeError):
        raise GraderError(
            f"{path}: the list of the grader's own files is damaged. Move the output folder away, or choose another "
            "with --out."
        ) from None


def write_manifest(path: Path, manifest: Manifest) -> None:
    draft = path.with_suffix(".new")
    with draft.open("w", encoding="utf-8") as file:
        file.write(json.dumps({"format": 1, "settled": manifest.settled, "files": manifest.files}, sort_keys=True))
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)
