"""What a user can say about how an answer sheet is read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path


class Attempt(StrEnum):
    """Which of a student's repeated attempts is marked."""

    LATEST = "latest"
    FIRST = "first"
    BEST = "best"


@dataclass(frozen=True)
class SheetOptions:
    attempt: Attempt = Attempt.LATEST
    roster: Path | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # header to a part, a question or a `headers.Field`
    worksheet: str | None = None
    encoding: str | None = None
    absent_zero: bool = False
