"""Marking that is allowed, but probably not what the lecturer wants."""

import re
from collections.abc import Iterator
from dataclasses import replace

from grader.errors import Finding
from grader.marking.closeness import DEFAULT, fits
from grader.marking.diagnosis import slip_values
from grader.marking.explain import exactly, shows
from grader.marking.key import Key, outcomes
from grader.marking.written.mark import mark_text
from grader.notation.show import show_quantity
from grader.notation.tree import names_in
from grader.notation.units import doubt_about
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.rubric.questions import PLACEHOLDER
from grader.solver.compute import explicit_computer
from grader.solver.definitions import Fixed, Solve, names_used
from grader.solver.dimensions import COLDEST_LIKELY, NAMED_LIKE_A_DIFFERENCE, Temperature
from grader.solver.graph import Graph

# A term smaller than this share of the result is lost in three figures, whatever the tolerance.
_TELLABLE = 0.002
_NARROW_KELVIN = 0.05
_DISTINCT = 0.001  # of the bracket, between two roots


def weaknesses(key: Key) -> Iterator[Finding]:
    parts = [part for part in key.question.parts if isinstance(part, ValuePart) and not part.void]
    for part in parts:
        yield from _tolerance(part, key)
        yield from _skipped_term(part, parts, key)
    yield from _mistakes(parts, key)
    yield from _givens(key)
    yield from _other_roots(key)
    for text in key.question.parts:
        if isinstance(text, TextPart):
            found = mark_text(text, text.model).ideas
            if missed := [idea.text for idea in text.ideas if idea.phrases and idea.text not in found]:
                yield (text.place / "text").finding(
                    f"The model answer of {text.id} would itself go to review: no phrase finds `{missed[0]}` in it. "
                    "Add a phrase in its words."
                )


def _tolerance(part: ValuePart, key: Key) -> Iterator[Finding]:
    value = key.expected(part.step)[0].value
    shown = show_quantity(value, part.unit)
    place = part.place / "tolerance"
    if part.tolerance is None or (part.tolerance.dimension is None and part.tolerance.amount):
        share = DEFAULT if part.tolerance is None else part.tolerance.amount
        width = share * abs(value - part.unit.offset)
        if part.unit.offset and abs(part.unit.from_si(value)) < 5 and width < _NARROW_KELVIN * max(share / DEFAULT, 1):
            yield place.finding(
                f"Part {part.id} is {shown}, so near 0 that a relative tolerance allows only {width:.2g} K. "
                "State an absolute one, such as `tolerance: 0.2 K`."
            )
        elif value == 0:
            yield place.finding(
                f"Part {part.id} is 0, so a relative tolerance allows nothing else. State an absolute one."
            )
    if (
        part.temperature is Temperature.ABSOLUTE
        and part.unit.offset
        and value < 100
        and not key.question.types[part.step].shift
    ):
        yield (part.place / "unit").finding(
            f"Part {part.id} comes to {shown}. If it is a difference, use `delta_degC`."
        )
    if part.temperature is Temperature.EITHER and value < COLDEST_LIKELY:
        yield (part.place / "unit").finding(
            f"Part {part.id} may be a temperature or a difference, so answers in °C can go to review. "
            "Use `degC` for a temperature and `delta_degC` for a difference."
        )


def _skipped_term(part: ValuePart, parts: list[ValuePart], key: Key) -> Iterator[Finding]:
    """Only in this part's own steps: an earlier part answers for its own."""
    outcome = key.expected(part.step)[0]
    marked = {other.step for other in parts if part.step not in key.graph.upstream(other.step)}
    pins = {step: outcome.values[step] for step in key.graph.frontier(part.step, marked) if step in outcome.values}
    plan = key.graph.plan(part.step, outcome.plan.route, frozenset(pins))
    if any(isinstance(key.graph.definitions[step], Solve) for step in plan.computed):
        return  # Feedback in the loop damps every term, so each would be reported.
    size = abs(outcome.value - part.unit.offset)
    for slip, value in slip_values(part, key, plan, pins):
        gap = abs(value - outcome.value)
        if slip.kind == "missing-term" and gap > _TELLABLE * size and fits(part, exactly(value, part), outcome, key):
            yield (part.place / "tolerance").finding(
                f"Part {part.id} accepts {show_quantity(value, part.unit)} "
                f"for {show_quantity(outcome.value, part.unit)}, "
                f"which comes from {slip.did}. If that term matters, state a tolerance below "
                f"{show_quantity(gap, replace(part.unit, offset=0.0), 2)}."
            )
            return


def _mistakes(parts: list[ValuePart], key: Key) -> Iterator[Finding]:
    for mistake in key.question.mistakes:
        if not mistake.instead or mistake.answers:
            continue
        bearing = [part for part in parts if mistake in key.mistakes_on(part.step)]
        if not bearing:
            yield mistake.place.finding(
                f"The mistake {mistake.id} changes no part's value, so it is never found. Add a part that shows it."
            )
        elif not any(key.expected(part.step, (mistake,)) and shows(mistake, part, key) for part in bearing):
            yield mistake.place.finding(
                f"The mistake {mistake.id} cannot be told from the right answer in any part, so it is never charged. "
                "Narrow the tolerance, or add a part that shows it."
            )


def _other_roots(key: Key) -> Iterator[Finding]:
    graph = key.graph
    for step, solve in graph.definitions.items():
        if not isinstance(solve, Solve) or len(solve.unknowns) > 1:
            continue
        found = key.expected(step)[0]
        low, high = sorted(explicit_computer(end, graph.functions)(found.values) for end in solve.brackets[0])
        margin = _DISTINCT * (high - low)
        for ends in ((low, found.value - margin), (found.value + margin, high)):
            narrowed = replace(solve, brackets=((Fixed(ends[0]), Fixed(ends[1])),))
            others = outcomes(Graph({**graph.definitions, step: narrowed}, graph.functions), step)
            if ends[0] < ends[1] and others and others[0].plan.route == found.plan.route:
                taken, other = (show_quantity(o.value, key.question.units[step]) for o in (found, others[0]))
                yield (key.question.places[step] / "between").finding(
                    f"`{step}` is taken as {taken}, but {other} solves its equation too. "
                    "Narrow `between` to the root that you mean."
                )
                break


def _givens(key: Key) -> Iterator[Finding]:
    question = key.question
    changes = [change for mistake in question.mistakes for change in mistake.instead.values()]
    used = {name for definition in (*question.graph.definitions.values(), *changes) for name in names_used(definition)}
    used.update(name for condition in question.valid for name in names_in(condition.relation))
    used.update(PLACEHOLDER.findall(question.prompt))
    for part in question.parts:
        used.update(PLACEHOLDER.findall(part.prompt))
        used.update([part.step] if isinstance(part, ValuePart) else ())
        used.update(names_in(part.relation) if isinstance(part, ConditionPart) else ())
    for prompt, at in [(question.prompt, question.place), *((part.prompt, part.place) for part in question.parts)]:
        for name in re.findall(r"(?<![{\w^])\{(\w+)\}(?!\})", re.sub(r"\$.*?\$", "", prompt)):
            if name in question.units:
                yield (at / "prompt").finding(
                    f"`{{{name}}}` is printed as it is. To show its value, write `{{{{{name}}}}}`."
                )
    for name, given in question.graph.definitions.items():
        if not isinstance(given, Fixed):
            continue
        place = question.places[name]
        if name not in used:
            yield place.finding(f"The given `{name}` is not used. Check the formulas, or remove it.")
        if doubt := doubt_about(given.unit):
            yield place.finding(doubt)
        if given.unit.offset and NAMED_LIKE_A_DIFFERENCE.match(name):
            kelvin = f"{given.value:g} K"
            yield place.finding(
                f"`{name}` enters formulas as {kelvin}. If it is a difference, use `delta_degC` or `K`."
            )
