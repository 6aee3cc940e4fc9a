"""What a kind of part provides to the rubric's loader, and what it is given."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypedDict

from grader.errors import did_you_mean
from grader.notation.tree import Unreadable
from grader.rubric.exam import Condition, DeductionRule, Part, Void
from grader.rubric.formulas import Vocabulary
from grader.rubric.schema import PartKeys
from grader.rubric.source import Place
from grader.rubric.tolerance import Tolerance
from grader.solver.dimensions import Dimensions
from grader.solver.graph import Graph


class Common(TypedDict):
    """The fields of `Part`, ready to pass on."""

    id: str
    prompt: str
    marks: float  # 0 where the rubric states none
    void: Void | None
    needs: tuple[str, ...]
    implies: tuple[str, ...]
    fingerprint: str
    place: Place


@dataclass(frozen=True)
class Setting:
    """The question and exam around a part."""

    graph: Graph
    names: tuple[str, ...]  # every given and step, even those with faults
    dimensions: Dimensions
    part_ids: tuple[str, ...]
    tolerances: tuple[Tolerance, ...]  # the question's, then the exam's, where stated
    follow_through: float
    deductions: Mapping[str, DeductionRule]

    def check_name(self, name: str, place: Place, otherwise: str = "Check its name.") -> bool:
        """Whether it is a step or given. If not, a fault offers the nearest one, or else `otherwise`."""
        if name not in self.names:
            cure = did_you_mean(name, self.names, otherwise)
            place.fault(f"`{name}` is not a step or given of this question. {cure}")
        return name in self.names

    def check_part_ids(self, ids: Iterable[str], own: str | None, place: Place) -> None:
        others = [part for part in self.part_ids if part != own]
        for part in ids:
            if part not in others:
                cure = did_you_mean(part, others, "Check its id.")
                place.fault(f"`{part}` is not {'another' if own else 'a'} part of this question. {cure}")

    def read_condition(self, text: str, place: Place) -> Condition | None:
        with place.reading():
            relation = Vocabulary(self.names, self.graph.functions).relation(text)
            if "=" in relation.comparisons:
                raise Unreadable("A condition is an inequality. Write it with <, <=, > or >=.")
            if fault := self.dimensions.fault_in(relation):
                raise Unreadable(f"The dimensions of this condition do not fit. {fault}")
            return Condition(text, relation, place)
        return None


@dataclass(frozen=True)
class Kind:
    key: str  # the key whose presence makes a part this kind
    keys: type[PartKeys]
    build: Callable[[Any, Common, Setting], Part | None]  # None after noting a fault at `common["place"]`
    judged_by: tuple[str, ...] = ()  # keys whose change makes a person's decision stale
    needs_marks: bool = True  # False where `build` checks the marks itself
