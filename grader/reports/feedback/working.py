"""A student's own text, cut to a length that a page can hold, with the statements that were marked."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from grader.marking.result import PartResult
from grader.reports.feedback.report import Stretch

MOST_CHARACTERS = 6_000
MOST_LINES = 200
_AROUND = 200


def shortened(text: str, most: int = MOST_CHARACTERS) -> str:
    kept = "\n".join(text[:most].split("\n")[:MOST_LINES])
    return text if kept == text else kept + _left_out(len(text) - len(kept))


def stretches(working: str, parts: Iterable[PartResult]) -> tuple[Stretch, ...]:
    """Where spans overlap, the shared text is marked once, and each part is named where its statement ends."""
    spans = [(*part.span, part.part) for part in parts if part.span and 0 <= part.span[0] < part.span[1]]
    cuts = sorted({0, len(working), *(min(at, len(working)) for span in spans for at in span[:2])})
    long = shortened(working, 2 * MOST_CHARACTERS) != working
    return tuple(_stretches(working, cuts, spans, long))


def _stretches(working: str, cuts: list[int], spans: list[tuple[int, int, str]], long: bool) -> Iterator[Stretch]:
    room = max(2 * MOST_CHARACTERS // len(cuts), _AROUND)
    for start, end in pairwise(cuts):
        text = working[start:end]
        marked = any(first <= start < last for first, last, _ in spans)
        ending = tuple(part for _, last, part in spans if min(last, len(working)) == end)
        yield Stretch(shortened(text, room) if long else text, marked, ending)


def _left_out(count: int) -> str:
    return f" [… {count:,} more characters are not shown] "
