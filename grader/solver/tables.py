"""Property tables, as functions that formulas can call."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import partial

from grader.notation.show import show_quantity
from grader.notation.units import parse_unit
from grader.solver.function import Function, Impossible, Table

Column = tuple[str, str]
"""A name and a unit."""


def table_functions(table: str, columns: Sequence[Column], rows: Sequence[Sequence[float]]) -> list[Function]:
    """`table_k(T)` for each column k, interpolated linearly in the first, and `table_row(T)`, the nearest row's T."""
    (key, key_unit), *properties = columns
    units = [parse_unit(unit) for _, unit in columns]
    keys, *values = zip(*sorted([u.to_si(x) for u, x in zip(units, row, strict=True)] for row in rows), strict=True)
    slack = 1e-9 * (keys[-1] - keys[0])

    def position(at: float) -> tuple[int, float]:
        """The row below `at`, and how far `at` is towards the next."""
        if not keys[0] - slack <= at <= keys[-1] + slack:
            low, high, asked = (show_quantity(x, units[0]) for x in (keys[0], keys[-1], at))
            raise Impossible(f"the table {table} runs from {low} to {high}, and has no values at {asked}")
        below = min(max(bisect_left(keys, at), 1), len(keys) - 1) - 1
        return below, (at - keys[below]) / (keys[below + 1] - keys[below])

    def interpolated(column: Sequence[float], at: float) -> float:
        below, share = position(at)
        return column[below] + share * (column[below + 1] - column[below])

    def nearest(at: float) -> float:
        below, share = position(at)
        return float(keys[below + (share > 0.5 - 1e-9)])

    look_up = partial(Function, arguments={key: key_unit}, table=Table(table, tuple(columns), tuple(map(tuple, rows))))
    return [
        *(
            look_up(f"{table}_{name}", partial(interpolated, column), unit=unit, summary=f"{name} of {table}.")
            for (name, unit), column in zip(properties, values, strict=True)
        ),
        look_up(f"{table}_row", nearest, unit=key_unit, summary=f"The {key} of the nearest row of {table}."),
    ]
