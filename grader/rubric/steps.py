"""A question's givens and steps as a checked graph."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from grader.notation.tree import Unreadable, names_in
from grader.notation.units import doubt_about
from grader.rubric.draws import Draw, read_fixed, read_given
from grader.rubric.formulas import Vocabulary
from grader.rubric.schema import GivenKeys, MethodKeys, QuestionKeys, StepKeys
from grader.rubric.source import Place
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Definition, Explicit, Fixed, Methods, Solve, bracket_trees, names_used
from grader.solver.dimensions import Dimensions
from grader.solver.function import Impossible
from grader.solver.graph import MAX_ROUTES, Graph, StepFailed, route_name

MAX_STEPS = 300


@dataclass(frozen=True)
class Solution:
    """What is sound of a question's solution. A step with a fault is left out, with all that depend on it."""

    graph: Graph
    dimensions: Dimensions
    draws: Mapping[str, Draw]
    places: Mapping[str, Place]


def step_names(key: str) -> list[str]:
    """A system's key lists its unknowns: `J1, J2`."""
    return [name.strip() for name in key.split(",")]


def read_solution(keys: QuestionKeys, place: Place, vocabulary: Vocabulary) -> Solution:
    definitions: dict[str, Definition] = {}
    places: dict[str, Place] = {}
    draws: dict[str, Draw] = {}

    def claim(name: str, at: Place) -> None:
        if not name.isidentifier():
            raise Unreadable(f"`{name}` cannot be a name. Use letters, digits and _, and start with a letter.")
        if name in places:
            raise Unreadable(f"`{name}` is already defined on line {places[name].line}. Rename one of the two.")
        places[name] = at

    if len(vocabulary.names) > MAX_STEPS:
        (place / "steps").fault(f"A question may have at most {MAX_STEPS} givens and steps. Split it in two.")
        place.source.raise_faults()
    for name, given in keys.given.items():
        with (at := place / "given" / name).reading():
            claim(name, at)
            definitions[name], draw = _given(given, vocabulary)
            if draw:
                draws[name] = draw
    for key, step in keys.steps.items():
        with (at := place / "steps" / key).reading():
            for name in step_names(key):
                claim(name, at)
            if definition := _step(step_names(key), step, at, vocabulary):
                definitions |= dict.fromkeys(step_names(key), definition)

    _check_shared_methods(definitions, places)
    definitions = _acyclic(_complete(definitions, vocabulary), places, vocabulary)
    # Each after those that it uses, or a long chain that is written backwards would overflow the stack.
    ordered = {name: definitions[name] for name in _sorter(definitions).static_order() if name in definitions}
    dimensions = Dimensions(ordered, vocabulary.functions)
    for name, fault in dimensions.faults.items():
        places[name].fault(
            f"The dimensions of `{name}` do not fit. {fault}{_suspects(name, fault, definitions, places)}"
        )
    sound = {name: d for name, d in definitions.items() if name in dimensions.types and name not in dimensions.faults}
    graph = Graph(_complete(sound, vocabulary), vocabulary.functions)
    for name, fault in failures(graph):
        places[name].fault(fault)
    return Solution(graph, dimensions, draws, places)


def _given(keys: GivenKeys, vocabulary: Vocabulary) -> tuple[Fixed, Draw | None]:
    try:
        return read_given(keys)
    except Unreadable as error:
        try:
            vocabulary.formula(keys.value or "")
        except Unreadable:
            raise error from None
        raise Unreadable("A given is a number with its unit. Move a formula under `steps`.") from None


def _step(names: list[str], keys: StepKeys, place: Place, vocabulary: Vocabulary) -> Definition | None:
    if sum(way is not None for way in (keys.formula, keys.solve, keys.methods)) != 1:
        raise Unreadable("A step is a formula, or has `solve`, or has `methods`. Give it exactly one of them.")
    if keys.like is not None and keys.methods is None:
        raise Unreadable("`like` belongs to a step with `methods`. Add them, or remove it.")
    if keys.solve is not None:
        return _solve(names, keys, place, vocabulary)
    if len(names) > 1 or keys.between is not None:
        raise Unreadable("Several unknowns and `between` belong to a step with `solve`. Add it, or remove them.")
    if keys.methods is None:
        return _formula(keys.formula or "", vocabulary)
    options = []
    for method, option in keys.methods.items():
        with (place / "methods" / method).reading():
            options.append((method, _method(method, option, vocabulary)))
    return Methods(tuple(options), keys.like) if len(options) == len(keys.methods) else None


def _formula(text: str, vocabulary: Vocabulary) -> Explicit:
    if "=" in text:
        raise Unreadable(
            "A step is a formula alone. Put your own figure under `printed`, or an equation under `solve`."
        )
    if isinstance(step := vocabulary.formula_or_quantity(text), Fixed):
        raise Unreadable(
            "Formulas hold no units. Move a number with a unit under `given`, or write the `*` of a product."
        )
    return step


def _suspects(step: str, fault: str, definitions: Mapping[str, Definition], places: Mapping[str, Place]) -> str:
    """The givens whose units may be the real cause of a step's mismatch."""
    hints = []
    for name in names_used(definitions[step]):
        if isinstance(given := definitions.get(name), Fixed):
            if doubt := doubt_about(given.unit):
                hints.append(f" See `{name}` on line {places[name].line}: {doubt}")
            elif not given.unit.text and "a pure number" in fault:
                hints.append(f" `{name}` on line {places[name].line} has no unit.")
    return "".join(hints)


def _method(name: str, keys: MethodKeys, vocabulary: Vocabulary) -> Explicit:
    if "+" in name:
        raise Unreadable("`+` joins the names of methods, so a name cannot hold it. Rename this method.")
    if (keys.formula is None) == (keys.value is None):
        raise Unreadable("A method is a formula, or a fixed quantity such as {value: 5 degC}. Give it one of them.")
    return read_fixed(keys.value) if keys.value is not None else vocabulary.formula(keys.formula or "")


def _solve(names: list[str], keys: StepKeys, place: Place, vocabulary: Vocabulary) -> Solve | None:
    equations, brackets = [], []
    if len(keys.solve or ()) != len(names):
        raise Unreadable("`solve` needs one equation per unknown. For a system, name the step like `J1, J2`.")
    for n, text in enumerate(keys.solve or ()):
        with (place / "solve" / n).reading():
            equation = vocabulary.relation(text)
            if equation.comparisons != ("=",):
                raise Unreadable("`solve` needs an equation. Write it with one `=`.")
            equations.append(equation)
    for name in names:
        with (place / "between").reading():
            ends = keys.between.get(name) if isinstance(keys.between, dict) else keys.between
            if ends is None or len(ends) != 2:
                raise Unreadable(f"`{name}` needs a bracket around its root. Add `between: [LOW, HIGH]`, with units.")
            brackets.append((vocabulary.formula_or_quantity(ends[0]), vocabulary.formula_or_quantity(ends[1])))
    complete = len(equations) == len(brackets) == len(names)
    return Solve(tuple(names), tuple(equations), tuple(brackets)) if complete else None


def _check_shared_methods(definitions: dict[str, Definition], places: Mapping[str, Place]) -> None:
    for name, step in definitions.items():
        if not isinstance(step, Methods) or step.like is None:
            continue
        other = definitions.get(step.like)
        names = [method for method, _ in step.options]
        if not isinstance(other, Methods) or other.like or [method for method, _ in other.options] != names:
            (places[name] / "like").fault(
                f"`like` must name a step that has the methods {', '.join(names)}, in that order, and no `like` itself."
            )


def _complete(definitions: dict[str, Definition], vocabulary: Vocabulary) -> dict[str, Definition]:
    """Without the steps that depend on one which is missing."""
    while True:
        known = {*definitions, *(name for name in CONSTANTS if name not in vocabulary.names)}
        kept = {name: d for name, d in definitions.items() if known.issuperset(names_used(d))}
        if len(kept) == len(definitions):
            return kept
        definitions = kept


def _sorter(definitions: Mapping[str, Definition]) -> TopologicalSorter[str]:
    def before(definition: Definition) -> list[str]:
        if isinstance(definition, Solve):  # Its equation may use what depends on it; its bracket may not.
            return [name for tree in bracket_trees(definition) for name in names_in(tree)]
        return list(names_used(definition))

    return TopologicalSorter({name: before(d) for name, d in definitions.items()})


def _acyclic(
    definitions: dict[str, Definition], places: Mapping[str, Place], vocabulary: Vocabulary
) -> dict[str, Definition]:
    while True:
        try:
            _sorter(definitions).prepare()
            return definitions
        except CycleError as error:
            cycle = error.args[1][::-1]
            places[cycle[0]].fault(
                f"These steps form a cycle, each using the next: {' -> '.join(cycle)}. "
                "Mend a formula, or make one of them implicit with `solve` and `between`."
            )
            definitions = _complete({n: d for n, d in definitions.items() if n not in cycle}, vocabulary)


def failures(graph: Graph) -> Iterator[tuple[str, str]]:
    """Each step that has no value under some choice of methods, with the cause."""
    reported: set[str] = set()
    for name in graph.definitions:
        if len(graph.combinations((name, *graph.upstream(name)), MAX_ROUTES + 1)) > MAX_ROUTES:
            yield name, f"`{name}` depends on more than {MAX_ROUTES} combinations of methods. Offer fewer."
            return
        for route in graph.routes(name):
            try:
                graph.value(name, route)
            except Impossible as error:
                step = error.step if isinstance(error, StepFailed) else name
                if step not in reported:
                    reported.add(step)
                    under = f" by the method {route_name(route)}" if route else ""
                    cure = "" if "Choose" in str(error) else " Check its formula and the givens."
                    yield step, f"`{step}` cannot be computed{under}: {error}.{cure}"
                break
