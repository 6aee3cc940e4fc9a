"""The physics library: relations that formulas can call. A topic is a module with a tuple `FUNCTIONS`."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module

from grader.solver.function import Function

TOPICS = (
    "resistances",
    "conduction",
    "shape_factors",
    "fins",
    "lumped",
    "convection",
    "correlations",
    "radiation",
    "blackbody",
    "balances",
    "air",
)


@cache
def library() -> Mapping[str, Function]:
    """Every function, by name."""
    return {f.name: f for topic in TOPICS for f in import_module(f"{__name__}.{topic}").FUNCTIONS}
