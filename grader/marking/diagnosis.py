"""Naming the slip behind a wrong value. It changes the feedback, never the marks."""

import math
from collections.abc import Iterable, Iterator, Mapping

from grader.marking.carry import Own
from grader.marking.closeness import Meant, fits
from grader.marking.key import Key, Outcome, outcomes
from grader.marking.slips import Slip, slips_in
from grader.rubric.kinds.value import ValuePart
from grader.solver.function import Impossible
from grader.solver.graph import Plan

# A slip must fit to the typed digits, give or take what 273 for 273.15 and the like can do.
_SLACK = 0.0012
_EXACT = 0.0001
# So that a random number is rarely diagnosed, slips may claim only this share of the numbers near an answer.
_NEAR = 1.25
_SHARE = 0.02
_FEWEST_EXACT = 4
_MOST_ROUTES = 2
_MOST_SLIPS = 200
# How many steps may be computed per method. The key's own values give results that all students share.
_EFFORT_SHARED = 8_000
_EFFORT_OWN = 250
_MOST_REMEMBERED = 2_000

_SIGN = Slip("sign", "a lost sign; check in which direction the quantity is counted")


def diagnose(part: ValuePart, meant: Meant, key: Key, own: Mapping[str, Own]) -> Slip | None:
    pins = {name: own[name].exact for name in sorted(key.graph.frontier(part.step, own))}
    offset = part.unit.offset
    answer = meant.value - offset
    if answer == 0:
        return None
    honest = outcomes(key.graph, part.step, pins) if pins else key.expected(part.step)
    flipped = meant._replace(value=offset - answer, number=meant.unit.from_si(offset - answer))
    if any(fits(part, flipped, outcome, key) for outcome in honest):
        return _SIGN
    rounding = sum(abs(own[name].typed / value - 1) for name, value in pins.items() if value)
    width = meant.play(3) + (_SLACK + min(rounding, 0.005)) * abs(answer)
    effort = _EFFORT_SHARED if all(own[name].right for name in pins) else _EFFORT_OWN
    slipped = (found for o in honest[:_MOST_ROUTES] for found in _slipped(part, key, o, pins, effort))
    near = [(slip, value) for slip, value in slipped if 1 / _NEAR < (value - offset) / answer < _NEAR]
    # A slip that gives the very digits claims fewer numbers, so there is room for more of those.
    for limit, fewest in ((meant.play(3) + _EXACT * abs(answer), _FEWEST_EXACT), (width, 1)):
        room = max(fewest, int(_SHARE * math.log(_NEAR) * abs(answer) / limit))
        for slip, value in _first_few(near, room, limit):
            if abs(value - meant.value) <= limit:
                return slip
    return None


def _first_few(slips: Iterable[tuple[Slip, float]], room: int, width: float) -> Iterator[tuple[Slip, float]]:
    """Slips up to `room` distinct values, and any others that come to one of those."""
    claimed: list[float] = []
    for slip, value in slips:
        if any(abs(value - other) <= width for other in claimed):
            yield slip, value
        elif len(claimed) < room:
            claimed.append(value)
            yield slip, value


def _slipped(
    part: ValuePart, key: Key, honest: Outcome, pins: Mapping[str, float], effort: int
) -> list[tuple[Slip, float]]:
    name = (part.id, honest.plan.route, effort, *pins.items())
    found = key.slipped.get(name)
    if found is None:
        tried = slip_values(part, key, honest.plan, pins, effort // max(honest.plan.effort, 1))
        found = [(slip, value) for slip, value in tried if not math.isclose(value, honest.value, rel_tol=1e-6)]
        found += _misscaled(part, honest.value)
        if effort == _EFFORT_SHARED and len(key.slipped) < _MOST_REMEMBERED:
            key.slipped[name] = found
    return found


def slip_values(
    part: ValuePart, key: Key, plan: Plan, pins: Mapping[str, float], most: int = _MOST_SLIPS
) -> Iterator[tuple[Slip, float]]:
    """What the part comes to with each typical slip in the plan's steps."""
    pinned = frozenset(pins)
    name = (part.step, plan.route, pinned)
    if name not in key.slips:
        key.slips[name] = slips_in(key.question, plan, pinned)
    for slipped in key.slips[name][: min(most, _MOST_SLIPS)]:
        graph = slipped.graph.with_givens(key.givens)
        try:
            yield slipped.slip, graph.run(graph.plan(part.step, plan.route, pinned), pins)[part.step]
        except Impossible:
            continue


def _misscaled(part: ValuePart, honest: float) -> Iterator[tuple[Slip, float]]:
    if not part.unit.text or part.unit.offset:
        return
    factors = [100] if not part.unit.dimension.powers else [1e3, 1e6, 100]
    if "s" in dict(part.unit.dimension.powers):
        factors += [60, 3600]
    for factor in factors:
        slip = Slip("unit-not-converted", f"a stray factor of {factor:,.0f}; check each conversion of units")
        yield slip, honest * factor
        yield slip, honest / factor
