"""The points at which expressions are compared. They are the same on every machine and in every run."""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import count

from grader.notation.evaluate import Point
from grader.notation.tree import Node, Number, Relation, walk


class Sameness(Enum):
    SAME = auto()
    DIFFERENT = auto()
    UNSURE = auto()


@dataclass(frozen=True)
class Outcome:
    sameness: Sameness
    doubt: str = ""  # for UNSURE, a sentence for the student


SAME, DIFFERENT = Outcome(Sameness.SAME), Outcome(Sameness.DIFFERENT)
ROUNDED = Outcome(Sameness.UNSURE, "It agrees only if its decimals are taken as rounded.")
UNDECIDED = Outcome(Sameness.UNSURE, "It could not be evaluated well enough to be judged.")


def points(symbols: Sequence[str], positive: bool, decades: int) -> Iterator[Point]:
    """Endless points, each symbol on its own within `decades` powers of ten of 1."""
    # Only `random()` is used, the one method whose stream Python promises to keep.
    draw = random.Random(decades).random
    while True:
        yield {
            name: float(f"{1 + 9 * draw():.12f}e{math.floor(decades * (2 * draw() - 1))}")
            * (1 if positive or draw() < 0.5 else -1)
            for name in symbols
        }


def scaled_points(symbols: Sequence[str], positive: bool) -> Iterator[Point]:
    """Points at which every symbol is very large, or every one very small."""
    sizes = (1e3, 1e-3, 1e13, 1e-13)
    for n, point in zip(count(), points(symbols, True, 1)):
        if n == len(sizes) * (1 if positive else 2):
            return
        size = sizes[n % len(sizes)] * (1 if n < len(sizes) else -1)
        yield {name: value * size for name, value in point.items()}


def rounding_in(*trees: Node | Relation) -> float:
    """The relative error that the trees would carry if their decimals, such as 0.33 and 3.14, had been rounded."""
    total = 0.0
    for node in (node for tree in trees for node in walk(tree)):
        if isinstance(node, Number) and "." in node.text:
            digits = node.text.lower().partition("e")[0].replace(".", "").lstrip("0")
            total += 0.55 / int(digits[:15]) if len(digits.rstrip("0")) > 1 else 0
    return min(total, 0.03)
