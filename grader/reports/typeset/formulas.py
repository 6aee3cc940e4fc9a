"""Formulas, equations and inequalities as maths, in the author's order."""

from collections.abc import Mapping

from grader.notation.tree import Node, Relation
from grader.reports.typeset.boxes import Box, Sign, row

_COMPARISONS = {"<=": "≤", ">=": "≥"}


def formula(tree: Node | Relation, numbers: Mapping[str, Box] | None = None) -> Box:
    """With `numbers`, these stand in place of their names."""
    # sympy takes half a second to import.
    from grader.reports.typeset.printer import BoxPrinter
    from grader.reports.typeset.symbolic import to_sympy

    if not isinstance(tree, Relation):
        return BoxPrinter(numbers or {}).box(to_sympy(tree))
    items = [formula(tree.sides[0], numbers)]
    for comparison, side in zip(tree.comparisons, tree.sides[1:], strict=True):
        items += [Sign(_COMPARISONS.get(comparison, comparison)), formula(side, numbers)]
    return row(*items)
