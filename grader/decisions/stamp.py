"""Which exam a decisions file is about. A rubric has no id, and any one of its traits may be edited or reused."""

import hashlib
from dataclasses import dataclass
from enum import Enum, auto

from grader.rubric.exam import Exam


@dataclass(frozen=True, slots=True)
class Stamp:
    title: str
    rubric: str  # the file's name
    parts: tuple[str, ...]  # a digest of each part, with its question's wording

    def __str__(self) -> str:
        return f'"{self.title}" ({self.rubric})' if self.title else self.rubric


class Likeness(Enum):
    SAME = auto()
    EDITED = auto()  # two of title, file name and questions agree: an edit, or a sibling made from a copy
    UNCLEAR = auto()  # only the questions agree
    OTHER = auto()


def stamp_of(exam: Exam) -> Stamp:
    traits = (
        (q.id, q.title, q.prompt, part.id, part.prompt, part.fingerprint) for q, part in exam.questions_and_parts()
    )
    digests = (hashlib.sha256(ascii(trait).encode()).hexdigest()[:8] for trait in traits)
    return Stamp(exam.title, exam.path.name, tuple(sorted(digests)))


def likeness(one: Stamp, other: Stamp) -> Likeness:
    shared = len(set(one.parts) & set(other.parts))
    questions = 2 * shared >= min(len(one.parts), len(other.parts))
    title, file = one.title == other.title, one.rubric == other.rubric
    if title and ((file and questions) or (one.title and one.parts == other.parts)):
        return Likeness.SAME
    if title + file + questions == 2:
        return Likeness.EDITED
    return Likeness.UNCLEAR if questions else Likeness.OTHER
