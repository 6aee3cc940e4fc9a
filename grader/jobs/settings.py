"""How a class's files are read."""

from dataclasses import dataclass, field
from pathlib import Path

from grader.sheets.options import SheetOptions


@dataclass(frozen=True, kw_only=True)
class Settings:
    """What `grade`, `decide` and `review` share. The defaults suit most classes."""

    sheet: SheetOptions = field(default_factory=SheetOptions)
    decisions: Path | None = None  # the decisions file, where it is not the one beside the answer sheet
    allow_code: bool = False  # run the Python file that the rubric names
