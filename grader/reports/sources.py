"""Which files the results were made from, so that marks that are out of date are not uploaded."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from grader.reports.manifest import file_hash

NAME = ".grader/sources.json"


def state_of(paths: Iterable[Path]) -> dict[str, str | None]:
    """None for a file that does not exist, as the decisions file does not at first."""
    return {str(path.resolve()): file_hash(path) if path.is_file() else None for path in paths}


def write_sources(path: Path, state: Mapping[str, str | None]) -> None:
    path.write_text(json.dumps(state), encoding="ascii")


def changed_sources(out: Path) -> list[str]:
    """A file that is gone is not one of them: the folder may have been moved or sent on."""
    try:
        then = dict(json.loads((out / NAME).read_bytes()))
    except (OSError, ValueError, TypeError):
        return []
    return [path for path, now in state_of(map(Path, then)).items() if now not in (None, then.get(path))]
