"""What each part accepts, in a form that a lecturer can hold against their own solution."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from grader.marking.closeness import accepted_width
from grader.marking.key import Key
from grader.notation.form import show_expression
from grader.notation.measure import Unit
from grader.reports.typeset.boxes import Box, Prose
from grader.reports.typeset.expected import expected_answer, options_named
from grader.reports.typeset.pages import show_marks
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import AS_GIVEN, number, quantity
from grader.rubric.exam import Part, Void
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.graph import Route, route_name

MOST_RANGES = 12


class _Range(NamedTuple):
    low: float  # in SI
    high: float
    routes: tuple[Route, ...]


@dataclass(frozen=True)
class PartKey:
    id: str
    prompt: Prose
    marks: float
    expected: Prose  # empty for work on paper
    accepted: tuple[Prose, ...]  # ranges, or other right answers
    rules: tuple[Prose, ...]  # whatever else decides its marks


def marks_in_words(marks: float) -> str:
    return f"{show_marks(marks)} mark{'s' * (marks != 1)}"


def part_key(key: Key, part: Part, route: Route = ()) -> PartKey:
    question = key.question
    return PartKey(
        id=part.id,
        prompt=prose(part.prompt, question, key.givens),
        marks=part.max,
        expected=expected_answer(question, part, key.givens, route),
        accepted=tuple(_accepted(key, part)),
        rules=(*_checklist(key, part), *(Prose((rule,)) for rule in _rules(part))),
    )


def _accepted(key: Key, part: Part) -> Iterator[Prose]:
    if isinstance(part, ValuePart):
        yield from _ranges(key, part)
    elif isinstance(part, ChoicePart) and part.accept:
        lead = "with or without " if part.several else "also "
        yield Prose((lead, *options_named(key.question, part, part.accept, key.givens).pieces))
    elif isinstance(part, ExpressionPart):
        yield from (Prose((f"also {show_expression(other.written)}",)) for other in part.keys[1:])


def _ranges(key: Key, part: ValuePart) -> Iterator[Prose]:
    """Those of several choices of methods are joined where they overlap."""
    widths = ((outcome, accepted_width(part, outcome, key)) for outcome in key.expected(part.step))
    ranges: list[_Range] = []
    for low, high, route in sorted((o.value - width, o.value + width, o.plan.route) for o, width in widths):
        if ranges and low <= ranges[-1].high:
            last = ranges.pop()
            ranges.append(_Range(last.low, max(last.high, high), (*last.routes, route)))
        else:
            ranges.append(_Range(low, high, (route,)))
    for low, high, routes in ranges[:MOST_RANGES]:
        shared = tuple(pair for pair in routes[0] if all(pair in route for route in routes))
        by = route_name(shared) or ("several methods" if len(ranges) > 1 else "any method")
        yield Prose((*_ends(part.unit, low, high), f" by {by}" if routes[0] else ""))
    if more := ranges[MOST_RANGES:]:
        yield Prose(("further ranges by other methods, up to ", quantity(more[-1].high, part.unit)))


def _ends(unit: Unit, low: float, high: float) -> tuple[str | Box, ...]:
    """Rounded inwards, so that each end is itself accepted."""
    first, last = unit.from_si(low), unit.from_si(high)
    if last - first <= 1e-10 * abs(last):
        return "exactly ", quantity(low, unit, AS_GIVEN + 3)
    digit = 10.0 ** (math.floor(math.log10((last - first) / 2)) - 1)
    first, last = math.ceil(first / digit - 1e-9) * digit, math.floor(last / digit + 1e-9) * digit
    return number(first, 12), " to ", quantity(last, replace(unit, scale=1.0, offset=0.0), 12)


def _checklist(key: Key, part: Part) -> Iterator[Prose]:
    for idea in part.ideas if isinstance(part, TextPart | ManualPart) else ():
        worth = f" ({marks_in_words(idea.marks)})" if idea.marks else ""
        yield Prose(("Look for: ", *prose(idea.text, key.question, key.givens).pieces, worth))


def _rules(part: Part) -> Iterator[str]:
    if part.void:
        yield "Withdrawn: " + ("out of the total." if part.void is Void.DROP else "everyone gets its marks.")
    if isinstance(part, ValuePart):
        yield from _value_rules(part)
    if isinstance(part, ManualPart) or (isinstance(part, TextPart) and not any(idea.phrases for idea in part.ideas)):
        yield "A person marks this."
    if isinstance(part, TextPart | ManualPart) and part.deduct:
        yield f"Each missing idea costs one {part.deduct} deduction."
    if isinstance(part, ConditionPart) and part.stop:
        yield f"Where it fails and the student says so, {', '.join(part.stop)} need no answer."
    if part.needs:
        yield f"Earns its marks only with {', '.join(part.needs)} right too."
    if part.implies:
        yield f"If right, it also earns {', '.join(part.implies)} where blank."


def _value_rules(part: ValuePart) -> Iterator[str]:
    if part.tolerance:
        yield f"Stated tolerance: {part.tolerance.text}."
    for band in part.bands:
        yield f"Within {band.within.text}: {marks_in_words(band.marks)}."
    if part.figures:
        yield f"To {part.figures} significant figures."
    if part.unit_marks:
        yield f"The unit is worth {marks_in_words(part.unit_marks)}."
    if part.follow_through != 1:
        yield f"Follow-through earns {part.follow_through:.0%} of the marks."
