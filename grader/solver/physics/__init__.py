"""The physics library: relations that formulas can call."""

from collections.abc import Mapping

from grader.solver.function import Function


def library() -> Mapping[str, Function]:
    return {}
