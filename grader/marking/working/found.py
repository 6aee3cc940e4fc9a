"""What the search of a working hands to the marking."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Found:
    text: str  # what is marked, as if it stood in the part's own column
    span: tuple[int, int] | None  # where the student wrote it
    doubt: str = ""  # why a person must look, where the assignment is not certain
