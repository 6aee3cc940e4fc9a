"""What is known so far of one student's answer to one question."""

from dataclasses import dataclass, field

from grader.marking.carry import Own
from grader.marking.key import Key
from grader.notation.measure import DecimalMark
from grader.rubric.exam import Mistake
from grader.rubric.kinds.value import ValuePart


@dataclass(slots=True)
class Progress:
    key: Key
    mark: DecimalMark
    numeric: frozenset[str]  # parts whose cell held a number
    diagnoses: bool = True  # False while only trying out what a statement could be
    own: dict[str, Own] = field(default_factory=dict)  # by step
    unread: dict[str, tuple[ValuePart, str]] = field(default_factory=dict)  # by step: the answers left for review
    shown: tuple[Mistake, ...] = ()
    affected: dict[str, list[str]] = field(default_factory=dict)  # a mistake's id to the parts that it is in
