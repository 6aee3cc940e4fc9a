"""What a cell that holds a formula is read as."""

import re

from grader.sheets.cells import Cell, Doubtful


def computed(formula: str, value: str | None) -> Cell:
    """The value that was saved with the formula; failing that, the formula as typed."""
    if isinstance(value, Doubtful):
        cell: Cell = Doubtful(formula if formula != "=" else value, value.why)
    elif value is not None:
        cell = value if isinstance(value, Cell) else Cell(value.strip())
    elif formula == "=" or re.search(r"\b[A-Z]{1,3}\$?\d+\b", formula):
        cell = Doubtful(formula, "This cell is a formula that was saved without its value.")
    else:
        cell = Cell(formula)
    cell.formula = formula
    return cell
