"""An Excel number as its format shows it, without the format's rounding."""

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from grader.sheets.cells import Cell, Moment, Number, error_cell

_BUILT_IN = {9: "0%", 10: "0%"} | dict.fromkeys([*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)], "d")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[(?![hms]+\])[^\]]*\]|[_*].|([€£¥$°])', re.IGNORECASE)


class NumberFormat(NamedTuple):
    moment: bool = False
    percent: bool = False
    digits: int = 0  # the length that `00000` pads an id to
    unit: str = ""  # from `0.0" kW"`, or a currency


@lru_cache(maxsize=256)
def number_format(id_: int, code: str | None) -> NumberFormat:
    code = (code or _BUILT_IN.get(id_, "")).partition(";")[0]
    bare = _LITERAL.sub("", code).lower().replace("general", "")
    unit = "".join("".join(groups) for groups in _LITERAL.findall(code)).strip(" -()")
    digits = len(bare) if re.fullmatch("0+", bare) else 0
    return NumberFormat(bool(re.search("[dmyhs]", bare)), "%" in bare, digits, unit)


def number_cell(value: float, shown: NumberFormat, from_1904: bool = False) -> Cell:
    if shown.moment:
        try:
            moment = (datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)) + timedelta(
                0, round(value * 86400)
            )
        except (OverflowError, ValueError):
            return error_cell(f"{value:.15g}")
        return Moment(moment.time() if 0 <= value < 1 else moment.isoformat(" ").removesuffix(" 00:00:00"))
    if shown.percent:
        return Number(f"{value * 100:.15g}%")
    text = f"{value:.15g}".zfill(shown.digits)
    return Number(f"{text} {shown.unit}" if shown.unit else text)
