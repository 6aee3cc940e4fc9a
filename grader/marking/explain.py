"""Finding what accounts for a value: the key, a named mistake, or the student's own earlier values."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, islice
from typing import NamedTuple

from grader.marking.carry import Own, likely_pins, trivial, unlikely_pins
from grader.marking.closeness import Meant, fits
from grader.marking.key import Key, Outcome, outcomes
from grader.rubric.exam import Mistake
from grader.rubric.kinds.value import ValuePart

_MOST_PAIRS = 15
# Each further reading is another chance for a guess, so the unlikely ones must fit to about the typed digits.
_CLOSE = 0.002


class Account(NamedTuple):
    meant: Meant
    outcome: Outcome
    new: tuple[Mistake, ...] = ()  # the named mistakes that show here first
    continued: tuple[Mistake, ...] = ()  # those shown before and made again here


def by_key(part: ValuePart, meant: Meant, key: Key) -> Account | None:
    expected = key.expected(part.step)
    if len(expected) > 1:
        expected = sorted(expected, key=lambda outcome: abs(outcome.value - meant.value))
    for outcome in expected:
        if fits(part, meant, outcome, key):
            return Account(meant, outcome)
    return None


def by_working(
    part: ValuePart, meant: Meant, key: Key, own: Mapping[str, Own], shown: tuple[Mistake, ...]
) -> Account | None:
    """In order: a mistake made again, a new named mistake, plain follow-through, then rarer combinations."""
    bearing = key.mistakes_on(part.step)
    made = tuple(mistake for mistake in shown if mistake in bearing) if part.follow_through else ()
    fresh = [mistake for mistake in bearing if mistake not in shown and shows(mistake, part, key)]
    own = own if part.follow_through else {}
    plays = {name: value.play for name, value in own.items() if value.slip}

    def first(new: tuple[Mistake, ...], old: tuple[Mistake, ...], found: Iterable[Outcome]) -> Account | None:
        for outcome in found:
            involved = {*outcome.plan.computed, *outcome.plan.used.difference(outcome.pins)} if new or old else set()
            if any(involved.isdisjoint(mistake.instead) for mistake in new):
                continue
            continued = tuple(mistake for mistake in old if not involved.isdisjoint(mistake.instead))
            if (
                (new or continued or not old)
                and fits(part, meant, outcome, key, plays)
                and not (outcome.pins and not new and trivial(outcome, part.step, key))
            ):
                return Account(meant, outcome, new, continued)
        return None

    def carried(mistakes: tuple[Mistake, ...]) -> Iterator[Outcome]:
        graph = key.mistaken(mistakes)
        if mistakes and not graph.frontier(part.step, own):
            yield from key.expected(part.step, mistakes)
        for pins in likely_pins(graph, part.step, own):
            yield from sorted(outcomes(graph, part.step, pins), key=lambda outcome: abs(outcome.value - meant.value))

    def closely(found: Iterable[Outcome]) -> Iterator[Outcome]:
        width = meant.play(3) + _CLOSE * abs(meant.value - part.unit.offset)
        return (outcome for outcome in found if abs(outcome.value - meant.value) <= width)

    def accounts() -> Iterator[Account | None]:
        if made:
            yield first((), made, carried(made))
        for mistake in fresh:
            yield first((mistake,), made, carried((*made, mistake)))
            if made:
                yield first((mistake,), (), carried((mistake,)))
        if own:
            yield first((), (), carried(()))
        for mistake in fresh:
            yield first((mistake,), (), key.expected(part.step, (mistake,)))
        for pair in islice(combinations(fresh, 2), _MOST_PAIRS):
            yield first(pair, made, closely(carried((*made, *pair))))
        if len(plays) > 1:
            for pins in unlikely_pins(key.graph, part.step, own):
                yield first((), (), closely(outcomes(key.graph, part.step, pins)))

    return next(filter(None, accounts()), None)


def shows(mistake: Mistake, part: ValuePart, key: Key) -> bool:
    """A mistake that would pass as right in this part is not charged to those who slipped elsewhere."""
    found = key.expected(part.step, (mistake,))
    return not found or not all(by_key(part, exactly(outcome.value, part), key) for outcome in found)


def exactly(value: float, part: ValuePart) -> Meant:
    """A computed value, as if a student had typed every digit of it."""
    return Meant(value, part.unit.from_si(value), part.unit, None, None)
