"""How a synthetic student types."""

import re
from dataclasses import dataclass
from decimal import Decimal
from random import Random

from grader.notation.units import show_unit
from grader.rubric.exam import Part
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.compute import holds
from grader.solver.graph import Graph
from submissions.calculating import Worked

_SPELLINGS = {
    "degC": ("°C", "C", "degC", "oC"),
    "delta_degC": ("K", "°C"),
    "percent": ("%",),
    "EUR": ("€", "EUR", "euro"),
    "W": ("W", "W", "watts"),
    "1/m": ("1/m", "m^-1", "m-1", "m⁻¹"),
    "W/(m^2*K)": ("W/m2K", "W/(m^2 K)", "W/m²K"),
    "W/(m*K)": ("W/mK", "W/(m K)"),
}
_VAGUE = (
    "It depends on the conditions.",
    "The usual ones from the lectures.",
    "Because heat goes from hot to cold.",
    "It becomes larger, as the formula shows.",
    "Nothing changes with time and the material is the same everywhere.",
)


@dataclass(frozen=True)
class Style:
    comma: bool = False
    labels: bool = False
    power: str = "e{}"
    spelling: int = 0
    kilo: bool = False

    @staticmethod
    def drawn(rng: Random) -> "Style":
        power = rng.choice(("e{}", "E{}", " x 10^{}", "*10^{}"))
        return Style(rng.random() < 0.15, rng.random() < 0.3, power, rng.randrange(12), rng.random() < 0.25)


def typed_value(part: ValuePart, worked: Worked, style: Style, *, with_unit: bool = True) -> str:
    number = Decimal(f"{part.unit.from_si(worked.value):.{worked.figures - 1}e}")
    spellings = _SPELLINGS.get(part.unit.text, (part.unit.text, show_unit(part.unit)))
    unit = spellings[style.spelling % len(spellings)] if with_unit else ""
    if style.kilo and unit == "W" and abs(number) >= 1000:
        number, unit = number.scaleb(-3), "kW"
    power = number.adjusted()
    text = f"{number:f}" if -4 < power < 6 else f"{number.scaleb(-power):f}{style.power.format(power)}"
    text = text.replace(".", ",") if style.comma else text
    relation = {"upper": "<", "lower": ">", None: "="}[part.bound]
    label = f"{part.step} {relation} " if style.labels or part.bound else ""
    return f"{label}{text} {unit}".strip()


def typed_answer(part: Part, graph: Graph, right: bool, rng: Random) -> str:
    """An answer to a part that asks for no value; "" for work on paper."""
    if isinstance(part, ChoicePart):
        letters = part.right if right else [rng.choice([o for o in part.options or "abcd" if o not in part.right])]
        return ", ".join(rng.choice((letter, letter.upper(), f"({letter})")) for letter in letters)
    if isinstance(part, ExpressionPart):
        text = part.text if right else re.sub(r"[*/]|$", f"*{rng.randint(2, 40)}\\g<0>", part.text, count=1)
        return rng.choice((text, text.replace(" ", ""), text.replace("^", "**"), text.replace("*", " * ")))
    if isinstance(part, ConditionPart):
        if holds(part.relation, graph.values(), graph.functions) == right:
            return rng.choice(("yes", "Yes, so the model is valid", f"{part.text} holds"))
        return rng.choice(("no", "No, the model is not valid", "The condition fails"))
    if isinstance(part, TextPart):
        phrases = [rng.choice(idea.phrases) for idea in part.ideas if idea.phrases]
        if right:
            return ", ".join(phrases).capitalize() if part.deduct and phrases else part.model
        return rng.choice((*_VAGUE, *phrases[:1]))
    return ""
