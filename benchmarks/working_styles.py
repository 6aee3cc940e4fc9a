"""How a synthetic student writes their values out as one working."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from random import Random
from typing import NamedTuple

from grader.marking.working.labels import section_of
from grader.notation.show import show_number
from grader.rubric.exam import Question
from grader.rubric.kinds.value import ValuePart
from grader.solver.definitions import Fixed
from submissions.calculating import Worked, value_parts
from submissions.writing import Style, typed_value


class Line(NamedTuple):
    part: ValuePart
    label: str
    substitution: str
    value: str

    @property
    def sign(self) -> str:
        return "<" if self.part.bound == "upper" else ">" if self.part.bound else "="


def _labelled(line: Line, rng: Random) -> str:
    return f"{line.label} {line.sign} {line.value}"


def _substituted(line: Line, rng: Random) -> str:
    link = rng.choice((" = ", " = ", "\n   = ", " => "))
    return f"{line.label} = {line.substitution}{link}{line.value}" if line.sign == "=" else _labelled(line, rng)


def _latex(line: Line, rng: Random) -> str:
    base, _, marks = line.label.partition("_")
    label = (rf"\dot{{{base}}}" if base == "Q" else base) + (rf"_{{\text{{{marks}}}}}" if marks else "")
    value = re.sub(r" (?![x1]0?\^)(\S+)$", r"\\,\\mathrm{\1}", line.value).replace("%", r"\%")
    return rf"\({label} {line.sign} {value}\)"


def _html(line: Line, rng: Random) -> str:
    label = re.sub("_(.*)", r"<sub>\1</sub>", line.label)
    value = re.sub(r"\^(-?\d+)", r"<sup>\1</sup>", line.value).replace("°", "&deg;")
    return f"<p>{label}&nbsp;{line.sign.replace('<', '&lt;')} <strong>{value}</strong></p>"


def _prose(line: Line, rng: Random) -> str:
    words = line.part.prompt.replace("$", "").partition(" (")[0]
    verb = rng.choice(("is", "comes to", "is about")) if line.sign == "=" else f"is {line.sign}"
    return f"The {words[0].lower()}{words[1:]} {verb} {line.value}."


def _by_id(line: Line, rng: Random) -> str:
    return f"{line.part.id}) {line.sign.strip('=')}{line.value}"


def _unlabelled(line: Line, rng: Random) -> str:
    return f"{line.substitution} = {line.value}" if line.sign == "=" else _labelled(line, rng)


STYLES: Mapping[str, Callable[[Line, Random], str]] = {
    "labelled lines": _labelled,
    "substitutions": _substituted,
    "LaTeX": _latex,
    "HTML": _html,
    "prose": _prose,
    "part ids": _by_id,
    "no labels": _unlabelled,
}


def written_out(
    question: Question, worked: Mapping[str, Worked], style: str, rng: Random
) -> tuple[dict[str, str], str]:
    """The same values for the parts' own columns, and as a working, with copied givens and abandoned first tries."""
    typing = replace(Style.drawn(rng), labels=False)
    forgets_units, marks_sections = rng.choice((0, 0, 0, 0.2)), rng.random() < 0.6
    order = (
        [part for part in question.parts if isinstance(part, ValuePart)]
        if rng.random() < 0.7
        else value_parts(question)
    )
    lettered = any(not part.id[-1].isalpha() for part in order) and order == sorted(order, key=question.parts.index)
    lines = _givens(question, typing) if rng.random() < 0.3 else []
    answers, section = {}, ""
    for part in (part for part in order if part.id in worked):
        unbounded = replace(part, bound=None)
        value = typed_value(unbounded, worked[part.id], typing, with_unit=rng.random() >= forgets_units)
        line = Line(part, _label(part, question, rng), _substitution(part, question, typing), value)
        answers[part.id] = f"{line.sign.strip('=')}{value}"
        if lettered and marks_sections and style != "part ids" and section != (section := section_of(part.id)):
            lines.append(f"{section})")
        if rng.random() < 0.04 and style != "no labels":
            number = part.unit.from_si(worked[part.id].value) * rng.uniform(1.3, 2)
            first = typed_value(unbounded, Worked(part.unit.to_si(number), 3, True), typing)
            abandoned = STYLES[style](line._replace(value=first), rng)
            lines.append(rng.choice((f"{abandoned} (wrong)", abandoned, f"<del>{abandoned}</del>")))
        lines.append(STYLES[style](line, rng))
    joint = {"prose": " ", "labelled lines": rng.choice(("\n", "\n", "; ", ", "))}.get(style, "\n")
    return answers, joint.join(lines)


def _label(part: ValuePart, question: Question, rng: Random) -> str:
    name = rng.choice((part.step, *question.aliases.get(part.step, ())))
    return rng.choice((name, name, name.replace("_", "", 1)))


def _number(value: float, typing: Style) -> str:
    text = show_number(value, 4)
    return text.replace(".", ",") if typing.comma else text


def _substitution(part: ValuePart, question: Question, typing: Style) -> str:
    """A product of what the step is computed from. It stands for any arithmetic, which is never evaluated."""
    values = question.graph.values()
    numbers = [values[name] for name in question.graph.upstream(part.step)[:4]]
    return " * ".join(f"({_number(number, typing)})" for number in [*numbers, 2, 1][: max(len(numbers), 2)])


def _givens(question: Question, typing: Style) -> list[str]:
    asked = {part.step for part in value_parts(question)}
    givens = {name: d for name, d in question.graph.definitions.items() if isinstance(d, Fixed) and name not in asked}
    return [f"{name} = {_number(d.unit.from_si(d.value), typing)} {d.unit.text}".strip() for name, d in givens.items()]
