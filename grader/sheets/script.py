"""What one student handed in."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Script:
    id: str
    name: str = ""
    email: str = ""
    answers: Mapping[str, str] = field(default_factory=dict)  # part id to the text as typed; blank ones are left out
    workings: Mapping[str, str] = field(default_factory=dict)  # question id to its whole working, as plain text
    givens: Mapping[str, str] = field(default_factory=dict)  # each of `Exam.columns` to the student's value
    doubts: Mapping[str, str] = field(default_factory=dict)  # part id to why its cell needs a person, as a sentence
    numeric: frozenset[str] = frozenset()  # parts whose cell held a number, so that its point is a decimal point
