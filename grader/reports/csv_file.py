"""CSV for people: Excel opens it as UTF-8, and runs none of it."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path


def write_csv(path: Path, rows: Iterable[Sequence[str | float]]) -> None:
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        csv.writer(file).writerows([_inert(c) if isinstance(c, str) else f"{c:.10g}" for c in row] for row in rows)


def _inert(text: str) -> str:
    starts_formula = text.startswith(("\t", "\r")) or text.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{text}" if starts_formula else text
