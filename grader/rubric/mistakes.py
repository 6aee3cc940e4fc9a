"""Reading a question's named mistakes."""

from collections.abc import Iterable

from grader.notation.tree import Unreadable
from grader.rubric.exam import Mistake
from grader.rubric.formulas import Vocabulary
from grader.rubric.kinds.kind import Setting
from grader.rubric.schema import MistakeKeys
from grader.rubric.source import Place
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Definition, Fixed, Solve, names_used
from grader.solver.dimensions import describe
from grader.solver.function import Impossible
from grader.solver.graph import Graph, StepFailed


def read_mistake(keys: MistakeKeys, place: Place, setting: Setting) -> Mistake:
    if keys.id in setting.deductions:
        (place / "id").fault(f"`{keys.id}` is a kind of deduction already. Give the mistake another id.")
    setting.check_part_ids(keys.answers, None, place / "answers")
    changes: dict[str, Definition] = {}
    for name, text in keys.instead.items():
        at = place / "instead" / name
        if name not in CONSTANTS and not setting.check_name(name, at, "`instead` replaces steps and givens."):
            continue
        with at.reading():
            if change := _change(name, text, setting):
                changes[name] = change
    graph = setting.graph.replacing(changes) if changes else None
    if graph:
        _check_computable(graph, changes, place, setting)
    return Mistake(keys.id, graph, changes, keys.answers, keys.deduct, keys.feedback.strip(), place)


def _check_computable(graph: Graph, names: Iterable[str], place: Place, setting: Setting) -> None:
    try:
        setting.graph.values()
    except Impossible:
        return  # That fault is the solution's own.
    for name in names:
        try:
            graph.value(name)
        except Impossible as error:
            cure = "Check the formula." if isinstance(error, StepFailed) else "Use only steps that come before it."
            (place / "instead" / name).fault(f"With this mistake `{name}` cannot be computed: {error}. {cure}")


def _change(name: str, text: str, setting: Setting) -> Definition | None:
    change = Vocabulary(setting.names, setting.graph.functions).formula_or_quantity(text)
    definitions = setting.graph.definitions
    if any(used in setting.names and used not in definitions for used in (name, *names_used(change))):
        return None  # It rests on a step whose own fault is reported.
    if isinstance(definitions.get(name), Solve) and name in names_used(change):
        raise Unreadable(f"`{name}` is implicit, so its replacement cannot use it. Replace a step in its equation.")
    # A formula may break dimensions, as the student's did; a stated quantity that does is the lecturer's slip.
    typed = setting.dimensions.types.get(name)
    if isinstance(change, Fixed) and typed and change.unit.dimension != typed.dimension:
        raise Unreadable(f"`{name}` is {describe(typed.dimension)}, but `{text}` is not. Check its unit.")
    return change
