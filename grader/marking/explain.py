"""Finding what accounts for a value: the key, a named mistake, or the student's own earlier values."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, islice
from typing import NamedTuple

from grader.marking.carry import Own, likely_pins, trivial, unlikely_pins
from grader.marking.closeness import Meant, fits
from grader.marking.key import Key, Outcome, outcomes
from grader.rubric.exam import Mistake
from grader.rubric.kinds.value import ValuePart
from grader.solver.graph import Route

_MOST_PAIRS = 15
# Each further reading is another chance for a guess, so the unlikely ones must fit to about the typed digits.
_CLOSE = 0.002
_REACH = 0.15
_TIE = 0.05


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


def by_conversion(part: ValuePart, meant: Meant, key: Key, earlier: Own) -> Account | None:
    """The student's own value for the same step, which an earlier part asked for in another unit."""
    found = (o for value in (earlier.typed, earlier.exact) for o in outcomes(key.graph, part.step, {part.step: value}))
    return next((Account(meant, outcome) for outcome in found if fits(part, meant, outcome, key)), None)


def evident_methods(part: ValuePart, account: Account, key: Key) -> Route:
    """The methods without which a right answer would not be right."""
    route = account.outcome.plan.route
    for other in key.expected(part.step):
        shared = tuple(pair for pair in route if pair in other.plan.route)
        if shared != route and fits(part, account.meant, other, key):
            route = shared
    return route


def by_working(
    part: ValuePart, meant: Meant, key: Key, own: Mapping[str, Own], shown: tuple[Mistake, ...]
) -> Account | None:
    """In order: a mistake made again, a new named mistake, plain follow-through, then rarer combinations."""
    bearing = key.mistakes_on(part.step)
    if not part.follow_through:
        own = {}
    if not bearing and not own:
        return None
    search = _Search(part, meant, key, own, {name: value.play for name, value in own.items() if value.slip})
    made = tuple(mistake for mistake in shown if mistake in bearing) if part.follow_through else ()
    if made and (again := search.first((), made, search.carried(made))):
        return again
    plain = search.first((), (), search.carried(()))
    fresh = [mistake for mistake in bearing if mistake not in shown and shows(mistake, part, key)]
    for mistake in fresh:
        account = search.mistaken(mistake, made)
        if account and (plain is None or search.prevails(account, plain)):
            return account
    return plain or next(filter(None, search.rare(fresh, made)), None)


class _Search(NamedTuple):
    part: ValuePart
    meant: Meant
    key: Key
    own: Mapping[str, Own]
    plays: Mapping[str, float]  # of the student's slips

    def first(self, new: tuple[Mistake, ...], old: tuple[Mistake, ...], found: Iterable[Outcome]) -> Account | None:
        """The first outcome that fits, and in which each new mistake has a hand."""
        for outcome in found:
            if not fits(self.part, self.meant, outcome, self.key, self.plays):
                continue
            involved = {*outcome.plan.computed, *outcome.plan.used.difference(outcome.pins)}
            continued = tuple(mistake for mistake in old if not involved.isdisjoint(mistake.instead))
            if any(involved.isdisjoint(mistake.instead) for mistake in new) or (old and not new and not continued):
                continue
            if new or not outcome.pins or not trivial(outcome, self.part, self.key):
                return Account(self.meant, outcome, new, continued)
        return None

    def carried(self, mistakes: tuple[Mistake, ...]) -> Iterator[Outcome]:
        graph, step = self.key.mistaken(mistakes), self.part.step
        if mistakes and not graph.frontier(step, self.own):
            yield from self.key.expected(step, mistakes)
        ends: list[float] = []
        for n, pins in enumerate(likely_pins(graph, step, self.own)):
            # The rest differ from the first two only by rounding, so they cannot reach an answer that is far off.
            if n == 2 and ends and self.beyond_rounding(ends):
                return
            found = outcomes(graph, step, pins)
            ends += [outcome.value for outcome in found]
            yield from sorted(found, key=self.gap) if len(found) > 1 else found

    def beyond_rounding(self, values: list[float]) -> bool:
        low, high = min(values), max(values)
        width = self.part.tolerance.width(high, self.part.unit) if self.part.tolerance else 0.0
        reach = 3 * (high - low) + width + _REACH * abs(self.meant.value - self.part.unit.offset)
        return not low - reach <= self.meant.value <= high + reach

    def mistaken(self, mistake: Mistake, made: tuple[Mistake, ...]) -> Account | None:
        def among(found: Iterable[Outcome], old: tuple[Mistake, ...] = ()) -> Account | None:
            return self.first((mistake,), old, self.closely(found) if self.plays else found)

        if account := among(self.carried((*made, mistake)), made) or (made and among(self.carried((mistake,)))):
            return account
        return None if self.could_have_shown(mistake) else among(self.key.expected(self.part.step, (mistake,)))

    def could_have_shown(self, mistake: Mistake) -> list[str]:
        """The earlier steps that the student answered, and that the mistake changes."""
        answered = (step for step in self.key.graph.upstream(self.part.step) if step in self.own)
        return [step for step in answered if mistake in self.key.mistakes_on(step)]

    def rare(self, fresh: list[Mistake], made: tuple[Mistake, ...]) -> Iterator[Account | None]:
        for pair in islice(combinations(fresh, 2), _MOST_PAIRS):
            yield self.first(pair, made, self.closely(self.carried((*made, *pair))))
        for mistake in fresh:
            # The student went back past their own sound answer, and made the mistake only here.
            if (passed := self.could_have_shown(mistake)) and self.plays.keys().isdisjoint(passed):
                rest = self._replace(own={step: value for step, value in self.own.items() if step not in passed})
                yield self.first((mistake,), made, self.closely(rest.carried((*made, mistake))))
        graph, step = self.key.graph, self.part.step
        for pins in unlikely_pins(graph, step, self.own) if self.plays else ():
            yield self.first((), (), self.closely(outcomes(graph, step, pins)))

    def prevails(self, mistaken: Account, plain: Account) -> bool:
        """A named mistake wins over follow-through, unless the typed digits speak against it."""
        # Digits that fit both are not enough, if the student must also have passed over values of their own.
        passes_over = mistaken.outcome.graph.frontier(self.part.step, self.own) != mistaken.outcome.pins.keys()
        play = (_TIE if passes_over else 1) * self.meant.play(3)
        if self.gap(mistaken.outcome) > self.gap(plain.outcome) + play + 1e-9 * abs(self.meant.value):
            return False
        if passes_over and any(self.could_have_shown(mistake) for mistake in mistaken.new):
            return False
        # With the student's own values the mistake may stay within the tolerance, and then nothing shows it.
        value = exactly(mistaken.outcome.value, self.part)
        without = outcomes(self.key.graph, self.part.step, mistaken.outcome.pins)
        return not any(fits(self.part, value, outcome, self.key) for outcome in without)

    def closely(self, found: Iterable[Outcome]) -> Iterator[Outcome]:
        width = self.meant.play(3) + _CLOSE * abs(self.meant.value - self.part.unit.offset)
        return (outcome for outcome in found if self.gap(outcome) <= width)

    def gap(self, outcome: Outcome) -> float:
        return abs(outcome.value - self.meant.value)


def shows(mistake: Mistake, part: ValuePart, key: Key) -> bool:
    """A mistake that would pass as right in this part is not charged to those who slipped elsewhere."""
    if (part.id, mistake) not in key.showing:
        found = key.expected(part.step, (mistake,))
        key.showing[part.id, mistake] = not found or not all(by_key(part, exactly(o.value, part), key) for o in found)
    return key.showing[part.id, mistake]


def exactly(value: float, part: ValuePart) -> Meant:
    """A computed value, as if a student had typed every digit of it."""
    return Meant(value, part.unit.from_si(value), part.unit, None, None)
