"""Reading one question."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from grader.notation.measure import Unit
from grader.rubric.exam import DeductionRule, Example, Part, Printed, Question
from grader.rubric.formulas import Vocabulary
from grader.rubric.kinds.kind import Setting
from grader.rubric.kinds.value import ValuePart
from grader.rubric.mistakes import read_mistake
from grader.rubric.parts import read_part
from grader.rubric.printed import read_printed
from grader.rubric.schema import ExampleKeys, QuestionKeys
from grader.rubric.source import Place
from grader.rubric.step_units import default_unit, unit_for_step
from grader.rubric.steps import Solution, read_solution, step_names
from grader.rubric.tolerance import Tolerance, read_share, read_tolerance
from grader.rubric.validate import keys_at, respelt, validated
from grader.solver.definitions import Fixed
from grader.solver.dimensions import Temperature
from grader.solver.expand import shielded
from grader.solver.function import Function

PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")


@dataclass(frozen=True)
class Defaults:
    """What a question takes from the exam."""

    tolerance: Tolerance | None
    follow_through: float
    deductions: Mapping[str, DeductionRule]
    functions: Mapping[str, Function]


def read_question(data: Mapping[str, object], place: Place, defaults: Defaults) -> Question | None:
    data = respelt(data, keys_at(QuestionKeys), place)
    keys = validated(QuestionKeys, data, place)
    if keys is None:
        return None
    # From the file, not from `keys`: a step with a fault of its own is still a known name.
    written = [
        key for section in (data.get("given"), data.get("steps")) if isinstance(section, dict) for key in section
    ]
    names = dict.fromkeys(name for key in written for name in step_names(key))
    solution = read_solution(keys, place, Vocabulary(names, shielded(defaults.functions, names)))
    tolerances = (read_tolerance(keys.tolerance, place / "tolerance"), defaults.tolerance)
    setting = Setting(
        graph=solution.graph,
        names=tuple(names),
        dimensions=solution.dimensions,
        part_ids=tuple(str(part.get("id")) for part in keys.parts),
        tolerances=tuple(tolerance for tolerance in tolerances if tolerance),
        follow_through=read_share(keys.follow_through, place / "follow_through", defaults.follow_through),
        deductions=defaults.deductions,
    )
    parts = [part for n, data in enumerate(keys.parts) if (part := read_part(data, place / "parts" / n, setting))]
    if len(parts) == len(keys.parts):
        check_total(keys.total, sum(part.marks for part in parts), place / "total")
    mistakes = [read_mistake(mistake, place / "mistakes" / n, setting) for n, mistake in enumerate(keys.mistakes)]
    check_unique([(mistake.id, mistake.place) for mistake in mistakes], "mistake")
    for section, steps in (("units", keys.units), ("aliases", keys.aliases)):
        for step in steps:
            setting.check_name(step, place / section / step)
    for prompt, at in [(keys.prompt, place), *((part.prompt, part.place) for part in parts)]:
        for name in PLACEHOLDER.findall(prompt):
            setting.check_name(name, at / "prompt")
    printed = tuple(read_printed(keys.printed, place / "printed", setting))
    conditions = [setting.read_condition(text, place / "valid" / n) for n, text in enumerate(keys.valid)]
    return Question(
        id=keys.id,
        title=keys.title.strip(),
        prompt=keys.prompt.strip(),
        graph=solution.graph,
        units=_units(keys, place, solution, parts, printed),
        types=solution.dimensions.types,
        aliases={step: tuple(labels) for step, labels in keys.aliases.items()},
        draws=solution.draws,
        parts=tuple(parts),
        mistakes=tuple(mistakes),
        printed=printed,
        valid=tuple(condition for condition in conditions if condition),
        examples=tuple(_example(e, keys.id, place / "examples" / n, setting) for n, e in enumerate(keys.examples)),
        places=solution.places,
        place=place,
    )


def check_total(declared: float | None, found: float, place: Place) -> None:
    if declared is not None and not math.isclose(declared, found):
        place.fault(f"The marks add up to {found:g}, but `total` says {declared:g}. Mend the marks or the total.")


def check_unique(ids: list[tuple[str, Place]], what: str) -> None:
    first: dict[str, Place] = {}
    for name, place in ids:
        earlier = first.setdefault(name, place)
        if earlier is not place:
            line = (earlier / "id").line
            (place / "id").fault(f"The {what} id `{name}` is already used on line {line}. Rename one of the two.")


def _units(
    keys: QuestionKeys, place: Place, solution: Solution, parts: list[Part], printed: tuple[Printed, ...]
) -> dict[str, Unit]:
    types = solution.dimensions.types
    units = {
        name: replace(d.unit, difference=types[name].temperature is Temperature.DIFFERENCE)
        if isinstance(d, Fixed)
        else default_unit(types[name])
        for name, d in solution.graph.definitions.items()
    }
    units |= {figure.step: figure.unit for figure in reversed(printed)}
    named = [(name, text, place / "units" / name) for name, text in keys.units.items()]
    for key, step in keys.steps.items():
        named += [(name, step.unit, place / "steps" / key / "unit") for name in step_names(key) if step.unit]
    for name, text, at in named:
        if name in units and (found := unit_for_step(name, text, types[name], at)):
            units[name] = found[0]
    return units | {part.step: part.unit for part in reversed(parts) if isinstance(part, ValuePart)}


def _example(keys: ExampleKeys, question: str, place: Place, setting: Setting) -> Example:
    setting.check_part_ids((key for key in keys.answers if key != question), None, place / "answers")
    setting.check_part_ids(keys.marks, None, place / "marks")
    setting.check_part_ids(keys.verdicts, None, place / "verdicts")
    if keys.total is None and not keys.marks and not keys.verdicts:
        place.fault("This example expects nothing. Add `total`, `marks` or `verdicts`.")
    return Example(keys.name, keys.answers, keys.total, keys.marks, keys.verdicts, place)
