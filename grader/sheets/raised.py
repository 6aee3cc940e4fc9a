"""Superscripts and subscripts as plain text, so that a raised 6 after 10 is never read as 106."""

import re
from collections.abc import Iterable
from enum import Enum
from itertools import groupby


class Level(Enum):
    LINE = ""
    RAISED = "^"
    LOWERED = "_"


def flatten(runs: Iterable[tuple[str, Level]]) -> str:
    pieces: list[str] = []
    open_ended = False  # the last piece would swallow a letter or digit after it
    for level, group in groupby((run for run in runs if run[0]), key=lambda run: run[1]):
        text = "".join(run[0] for run in group)
        core = text.strip()
        if level is Level.LINE or not core:
            pieces.append(f" {text}" if open_ended and text[0].isalnum() else text)
            open_ended = False
            continue
        gap = " " if text[-1].isspace() else ""
        open_ended = not gap
        if level is Level.RAISED and core in ("o", "O", "°", "º", "∘"):
            core, open_ended = "°", False
        elif re.fullmatch(r"[-+−]?\d+|[^\W\d]" if level is Level.RAISED else r"\w+|∞", core):
            core = level.value + core
        else:
            core = f"^({core})" if level is Level.RAISED else f"_{{{core}}}"
        pieces.append(core + gap)
    return "".join(pieces)
