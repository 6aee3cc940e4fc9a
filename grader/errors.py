"""Errors that a user can mend, as opposed to faults in the program."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class GraderError(Exception):
    """Bad input. The message names the file, the place and the cure."""


@dataclass(frozen=True)
class Finding:
    """A fault or a warning at one line of a rubric."""

    file: str
    line: int
    message: str
    source: str = ""

    def __str__(self) -> str:
        shown = f"\n    {self.line} | {self.source.strip()[:160]}" if self.source.strip() else ""
        return f"{self.file}:{self.line}: {self.message}{shown}"


class RubricError(GraderError):
    """A rubric that cannot be used, with every fault that was found in it."""

    def __init__(self, faults: Iterable[Finding]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` is most likely a misspelling of."""
    folded = {name.casefold(): name for name in known}
    matches = get_close_matches(word.casefold(), folded, n=1, cutoff=0.6)
    return folded[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the nearest known name, or else `otherwise`."""
    match = nearest(word, known)
    return f"Did you mean {match}?" if match else otherwise
