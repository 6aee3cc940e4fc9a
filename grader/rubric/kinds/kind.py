"""What a kind of part provides to the rubric's loader, and what it is given."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypedDict

from grader.rubric.exam import DeductionRule, Part, Void
from grader.rubric.schema import PartKeys
from grader.rubric.source import Place
from grader.rubric.tolerance import Tolerance
from grader.solver.dimensions import Typed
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
    names: frozenset[str]  # every given and step, even those with faults
    types: Mapping[str, Typed]  # of the sound ones
    part_ids: tuple[str, ...]
    tolerances: tuple[Tolerance, ...]  # the question's, then the exam's, where stated
    follow_through: float
    deductions: Mapping[str, DeductionRule]


@dataclass(frozen=True)
class Kind:
    key: str  # the key whose presence makes a part this kind
    keys: type[PartKeys]
    build: Callable[[Any, Common, Setting], Part | None]  # None after noting a fault at `common["place"]`
    judged_by: tuple[str, ...] = ()  # keys whose change makes a person's decision stale
    needs_marks: bool = True  # False where `build` checks the marks itself
