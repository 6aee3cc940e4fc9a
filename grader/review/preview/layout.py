"""Placing a directed graph in rows, with every arrow pointing down and passing between the boxes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import accumulate, combinations, pairwise
from statistics import fmean

Point = tuple[float, float]
Edge = tuple[str, str]
_Slot = tuple[str, int]  # a name in a row: its box, or further down the lane that its arrows share

_GAP, _LANE_GAP, _ROW_GAP, _SWEEPS = 14.0, 10.0, 40.0, 12


@dataclass(frozen=True)
class Layout:
    width: float
    height: float
    corners: Mapping[str, Point]  # each box's top left
    paths: Mapping[Edge, Sequence[Point]]  # straight down within a row, and across between two rows


def lay_out(sizes: Mapping[str, Point], edges: Sequence[Edge]) -> Layout:
    """`edges` must not form a cycle."""
    level = _levels(sizes, edges)
    chains = {(a, b): [*((a, row) for row in range(level[a], level[b])), (b, level[b])] for a, b in edges}
    links = list(dict.fromkeys(link for chain in chains.values() for link in pairwise(chain)))
    rows: list[list[_Slot]] = [[] for _ in range(max(level.values(), default=-1) + 1)]
    for slot in dict.fromkeys([*level.items(), *(slot for link in links for slot in link)]):
        rows[slot[1]].append(slot)
    widths = {slot: sizes[slot[0]][0] if level[slot[0]] == slot[1] else 0.0 for row in rows for slot in row}
    x = _centres(_untangled(rows, links), links, widths)
    heights = [max((sizes[name][1] for name, at in row if level[name] == at), default=0) for row in rows]
    tops = [0.0, *accumulate(height + _ROW_GAP for height in heights)]
    corners = {
        name: (x[name, row] - sizes[name][0] / 2, tops[row] + (heights[row] - sizes[name][1]) / 2)
        for name, row in level.items()
    }
    arriving = defaultdict(list)
    for edge in sorted(edges, key=lambda edge: x[chains[edge][-2]]):
        arriving[edge[1]].append(edge)
    paths = {}
    for (a, b), chain in chains.items():
        # Arrows land side by side, in the order in which they come.
        spacing = min(12.0, 0.7 * sizes[b][0] / len(arriving[b]))
        landing = x[chain[-1]] + spacing * (arriving[b].index((a, b)) - (len(arriving[b]) - 1) / 2)
        points = [(x[slot], y) for slot in chain[:-1] for y in (tops[slot[1]], tops[slot[1]] + heights[slot[1]])]
        start = (x[chain[0]], corners[a][1] + sizes[a][1])
        paths[a, b] = [start, *points[1:], (landing, tops[level[b]]), (landing, corners[b][1])]
    width = max((x[slot] + widths[slot] / 2 for slot in x), default=0)
    return Layout(width, max(tops[-1] - _ROW_GAP, 0), corners, paths)


def _levels(names: Mapping[str, Point], edges: Sequence[Edge]) -> dict[str, int]:
    """Each as late as its uses allow, so that a given stands just above the first step that needs it."""
    before: dict[str, list[str]] = {name: [] for name in names}
    after: dict[str, list[str]] = {name: [] for name in names}
    for a, b in edges:
        before[b].append(a)
        after[a].append(b)
    order = list(TopologicalSorter(before).static_order())
    level: dict[str, int] = {}
    for name in order:
        level[name] = max((level[other] + 1 for other in before[name]), default=0)
    for name in reversed(order):
        level[name] = min((level[other] - 1 for other in after[name]), default=level[name])
    return {name: level[name] for name in names}


def _neighbours(links: Sequence[tuple[_Slot, _Slot]]) -> tuple[dict[_Slot, list[_Slot]], dict[_Slot, list[_Slot]]]:
    above, below = defaultdict(list), defaultdict(list)
    for upper, lower in links:
        above[lower].append(upper)
        below[upper].append(lower)
    return above, below


def _untangled(rows: list[list[_Slot]], links: Sequence[tuple[_Slot, _Slot]]) -> list[list[_Slot]]:
    """The order with the fewest crossings of those that sorting by neighbours' mean places comes upon."""
    above, below = _neighbours(links)
    place = {slot: (n + 0.5) / len(row) for row in rows for n, slot in enumerate(row)}
    tried = []
    for sweep in range(_SWEEPS):
        beside = below if sweep % 2 == 0 else above
        for row in reversed(rows) if sweep % 2 == 0 else rows:
            row.sort(key=lambda slot: fmean([place[other] for other in beside[slot] or [slot]]))
            place |= {slot: (n + 0.5) / len(row) for n, slot in enumerate(row)}
        spans = ([(place[slot], place[other]) for slot in row for other in below[slot]] for row in rows)
        crossings = sum((a - c) * (b - d) < 0 for row in spans for (a, b), (c, d) in combinations(row, 2))
        tried.append((crossings, [list(row) for row in rows]))
    return min(tried, key=lambda attempt: attempt[0])[1]


def _centres(
    rows: Sequence[Sequence[_Slot]], links: Sequence[tuple[_Slot, _Slot]], widths: Mapping[_Slot, float]
) -> dict[_Slot, float]:
    """Each as near to its neighbours as the others in its row allow."""
    from scipy.optimize import isotonic_regression

    above, below = _neighbours(links)
    packed = []
    x: dict[_Slot, float] = {}
    for row in rows:
        gaps = (
            (widths[a] + widths[b]) / 2 + (_GAP if widths[a] and widths[b] else _LANE_GAP) for a, b in pairwise(row)
        )
        packed.append([0.0, *accumulate(gaps)])
        x |= {slot: offset - packed[-1][-1] / 2 for slot, offset in zip(row, packed[-1], strict=False)}
    for _ in range(_SWEEPS):
        for row, offsets in zip(rows, packed, strict=True):
            wanted = [fmean([x[other] for other in above[slot] + below[slot] or [slot]]) for slot in row]
            # Less its place in a packed row, a centre may only rise from left to right.
            weights = [len(above[slot] + below[slot]) * (1 if widths[slot] else 3) + 0.1 for slot in row]
            slack = isotonic_regression([w - o for w, o in zip(wanted, offsets, strict=True)], weights=weights).x
            x |= {slot: float(s) + offset for slot, s, offset in zip(row, slack, offsets, strict=True)}
    left = min((x[slot] - widths[slot] / 2 for slot in x), default=0)
    return {slot: centre - left for slot, centre in x.items()}
