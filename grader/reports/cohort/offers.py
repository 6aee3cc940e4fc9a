"""The rubric lines that would accept an answer, or name it as a mistake."""

import json
import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.marking.choice import show_ticks
from grader.marking.expression import NOT_EQUIVALENT
from grader.notation.form import show_expression
from grader.notation.show import show_quantity
from grader.notation.tree import Unreadable, names_in
from grader.reports.cohort.agreement import Column, Group
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.value import ValuePart
from grader.rubric.source import Keys, Place
from grader.solver.definitions import Definition, Formula, Methods, Solve

_WIDEST_TOLERANCE = 0.05
_PLAIN = re.compile(r"[\w(][\w ()*/^+.<>=%°-]*(?<! )")


@dataclass(frozen=True)
class Offer:
    purpose: str
    where: str  # where to paste, with the rubric's line
    lines: str  # YAML, to be indented like its neighbours
    keys: Keys  # the mapping or list of the rubric that the lines go into


def key_shown(column: Column) -> str:
    """Empty where the key has no one answer."""
    match part := column.part:
        case ChoicePart():
            return show_ticks(part, frozenset(part.right))
        case ExpressionPart():
            return part.text
        case ValuePart() if not column.personal:
            return show_quantity(column.question.graph.value(part.step), part.unit)
    return ""


def offers(column: Column, group: Group) -> tuple[Offer, ...]:
    match part := column.part:
        case ChoicePart():
            found = tuple(_for_choice(column, part, group))
        case ExpressionPart():
            found = tuple(_for_expression(column, part, group))
        case ValuePart() if group.value is not None:
            found = tuple(_for_value(column, part, group.value))
        case _:
            found = ()
    return (*found, _set("Give everyone the part's marks", part.place, "void", "full", part.id))


def _for_choice(column: Column, part: ChoicePart, group: Group) -> Iterator[Offer]:
    try:
        ticks = sorted(part.reader.ticked(group.typical.answer))
    except Unreadable:
        return
    labels = _text(ticks[0]) if len(ticks) == 1 else _list(ticks)
    if set(ticks).isdisjoint(part.accept):
        yield _set("Make it the key", part.place, "choice", labels, part.id)
    if not part.several or set(part.right) <= set(ticks):
        accepted = [label for label in dict.fromkeys((*part.accept, *ticks)) if label not in part.right]
        yield _set("Accept it as well", part.place, "accept", _list(accepted), part.id)
    yield _mistake(column, "answers", part.id, ", ".join(ticks))


def _for_expression(column: Column, part: ExpressionPart, group: Group) -> Iterator[Offer]:
    if part.limit:
        return
    try:
        if not part.key_for(group.shown).has_values:
            return
    except Unreadable:
        return
    accepted = [*(show_expression(key.written) for key in part.keys[1:]), group.shown]
    if group.typical.marks == 0 and NOT_EQUIVALENT in group.typical.reason:  # and not merely in the wrong form
        yield _set("Accept it as well", part.place, "accept", _list(accepted), part.id)
    yield _mistake(column, "answers", part.id, group.shown)


def _for_value(column: Column, part: ValuePart, value: float) -> Iterator[Offer]:
    question, step = column.question, part.step
    definition, place = question.graph.definitions[step], question.places[step]
    if column.personal:
        if part.unit.offset:  # A formula cannot hold "+ 3 K".
            return
        gap, written = abs(value - 1), _formula(definition)
        theirs = f"{value:.4g}*({written})" if written else ""
        instead = "" if isinstance(definition, Solve) else f"{value:.4g}*{step}"
    else:
        key = question.graph.value(step)
        gap = abs(value - key) / abs(key - part.unit.offset) if key != part.unit.offset else math.inf
        instead = f"{part.unit.from_si(value):.6g} {part.unit.text}".strip()
        theirs = f"{{value: {_text(instead)}}}"
    if gap < _WIDEST_TOLERANCE:
        wider = f"{math.ceil(200 * gap + 0.5) / 2:g}%"
        yield _set("Accept it by a wider tolerance", part.place, "tolerance", wider, part.id)
    theirs = _text(theirs) if column.personal and theirs else theirs
    if theirs and isinstance(definition, Methods):
        name = _unused("class", dict(definition.options))
        where = f"Add under `methods` of the step {step}, line {place.line}"
        yield Offer("Accept it as another method", where, f"{name}: {theirs}", (place / "methods").keys)
    elif theirs and isinstance(definition, Formula):
        unit = f"\n  unit: {_text(part.unit.text)}" if (place / "unit").keys in place.source.line_of else ""
        lines = f"{step}:\n  methods:\n    key: {_text(_formula(definition))}\n    class: {theirs}{unit}"
        yield Offer(
            "Accept it as another method", f"Replace the step {step}, line {place.line}", lines, place.keys[:-1]
        )
    if instead:
        yield _mistake(column, "instead", step, instead)


def _formula(definition: Definition) -> str:
    if isinstance(definition, Methods):
        definition = definition.chosen(None)
    if not isinstance(definition, Formula):
        return ""
    shown = show_expression(definition.tree).replace("·", "*")
    shown = re.sub("[⁰¹²³⁴-⁹]+", lambda power: f"^{unicodedata.normalize('NFKC', power[0])}", shown)
    return re.sub(r"\bπ\b", "pi", shown) if "pi" in names_in(definition.tree) else shown


def _set(purpose: str, place: Place, key: str, value: str, part: str) -> Offer:
    present = (place / key).keys in place.source.line_of
    verb = f"Replace `{key}` in" if present else "Add to"
    return Offer(purpose, f"{verb} the part {part}, line {(place / key).line}", f"{key}: {value}", place.keys)


def _mistake(column: Column, key: str, name: str, answer: str) -> Offer:
    question, part = column.question, column.part
    taken = {mistake.id: mistake for mistake in question.mistakes}
    item = [
        f"- id: {_text(_unused(f'common-error-in-{part.id}', taken))}",
        f"  {key}: {{{_text(name)}: {_text(answer)}}}",
        f"  deduct: {part.marks / 2:g}",
        "  feedback: Say here what went wrong.",
    ]
    purpose, at = "Name it as a mistake, for half the marks", question.place / "mistakes"
    if at.keys in at.source.line_of:
        return Offer(purpose, f"Add to the question's `mistakes`, line {at.line}", "\n".join(item), at.keys)
    lines = "\n  ".join(["mistakes:", *item])
    return Offer(purpose, f"Add to the question {question.id}, line {at.line}", lines, question.place.keys)


def _unused(name: str, taken: Mapping[str, object]) -> str:
    return name if name not in taken else next(n for i in range(2, len(taken) + 3) if (n := f"{name}-{i}") not in taken)


def _text(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and text != "null" else json.dumps(text, ensure_ascii=False)


def _list(texts: list[str]) -> str:
    return f"[{', '.join(map(_text, texts))}]"
