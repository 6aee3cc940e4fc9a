"""Grading a bundled exam, on copies that the user can then edit and review."""

import re
import shutil
from pathlib import Path

from grader.jobs.bundled import bundled_class, bundled_rubric


def copy_rubric(name: str, target: Path) -> None:
    """With the tables that it names. A file that is already there is the user's, and is kept."""
    rubric = bundled_rubric(name)
    _copy(rubric, target)
    for table in re.findall(r"[\w-]+\.csv", rubric.read_text("utf-8")):
        if (rubric.parent / table).is_file():
            _copy(rubric.parent / table, target.parent / table)


def demo_files(name: str, folder: Path) -> tuple[Path, Path]:
    """A rubric and its synthetic class in `folder`, where decisions can be stored beside them."""
    rubric, answers = folder / bundled_rubric(name).name, folder / bundled_class(name).name
    folder.mkdir(parents=True, exist_ok=True)
    copy_rubric(name, rubric)
    _copy(bundled_class(name), answers)
    return rubric, answers


def _copy(source: Path, target: Path) -> None:
    if not target.exists():
        partial = target.with_name(f"{target.name}.part")
        shutil.copyfile(source, partial)
        partial.replace(target)
