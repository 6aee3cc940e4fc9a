"""Times of submission, read only so far as to put one student's attempts in order."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime, timedelta
from enum import Enum

_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?")
_OFFSET = re.compile(r"\s*(?:gmt|utc)?\s*([-+])(\d\d?):?(\d\d)?\s*")
_SUMMER = re.compile(r"\s*(?:[a-z]{1,2}dt|[cew]est|bst)\s*")
# How each month's name starts in English, German, Dutch, French, Spanish, Portuguese and Italian.
_MONTHS = (
    "jan|ene|gen",
    "feb|fev",
    "mar|maa|mrt",
    "apr|avr|abr",
    "may|mai|mei|mag",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|aou|ago",
    "sep|set",
    "oct|okt|out|ott",
    "nov",
    "dec|dez|dic",
)


class Order(Enum):
    MONTH_FIRST = 0
    DAY_FIRST = 1


def possible_orders(times: Iterable[str]) -> list[Order]:
    """The readings of 1/2/2026 that fit the most of a column: both, where no day is past the 12th."""
    distinct = set(times)
    fits = {order: sum(read_time(text, order) is not None for text in distinct) for order in Order}
    return [order for order in Order if fits[order] == max(fits.values())]


def read_time(text: str, order: Order) -> datetime | None:
    if re.fullmatch(r"[3-6]\d{4}(?:[.,]\d+)?", text):  # Excel's count of days, in a cell that lost its format
        return datetime(1899, 12, 30) + timedelta(float(text.replace(",", ".")))
    text = unicodedata.normalize("NFKD", text).lower()
    text = re.sub(r"[\u0300-\u036f]|(?<=\d)t(?=\d)", lambda match: " " if match[0] == "t" else "", text)
    since_midnight = timedelta()
    if clock := _CLOCK.search(text):
        hour = int(clock[1]) % 12 + 12 * (clock[4] == "p") if clock[4] else int(clock[1])
        since_midnight = timedelta(hours=hour, minutes=int(clock[2]), seconds=int(clock[3] or 0))
        before, after = text[: clock.start()], text[clock.end() :]
        if offset := _OFFSET.fullmatch(after):
            since_midnight -= int(f"{offset[1]}1") * timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        elif _SUMMER.fullmatch(after):
            since_midnight -= timedelta(hours=1)
        text = before if before.strip() else after
    with suppress(ValueError, OverflowError):
        return _day(text, order) + since_midnight
    return None


def _day(text: str, order: Order) -> datetime:
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    named = [n for word in re.findall("[a-z]+", text) for n, names in enumerate(_MONTHS, 1) if re.match(names, word)]
    if named and len(numbers) == 2:
        day, year = sorted(numbers) if max(numbers) > 31 else numbers
        month = named[-1]  # a weekday, such as `mardi`, comes before it
    else:
        month, day, year = numbers
        if month > 31:
            year, month, day = numbers
        elif order is Order.DAY_FIRST or re.search(r"\d\.\d+\.\d", text):
            day, month = month, day
    return datetime(year if year > 99 else 2000 + year, month, day)
