"""Recognising a rubric's prompt in the wording that an LMS gives a question."""

import re
from functools import lru_cache
from itertools import accumulate

from grader.sheets.headers import folded, unaccented

_GIVEN = re.compile(r"\{\{.*?\}\}")
_TYPESETTING = re.compile(r"\\(?:mathrm|text|mathit|mathbf|left|right|displaystyle|cdot|times|circ)\b")
_SHORTEST_START = 20


class Wording:
    """Text without its case, spacing, punctuation and typesetting, but with the places where its words end."""

    def __init__(self, text: str) -> None:
        words = re.findall(r"[^\W_]+", unaccented(_TYPESETTING.sub(" ", text[:5000])).casefold())
        self.letters = "".join(words)
        self.breaks = {0, *accumulate(map(len, words))}

    def equals(self, prompt: str) -> bool:
        return _pattern(prompt).fullmatch(self.letters) is not None

    def holds(self, prompt: str) -> bool:
        """The prompt is among other words, such as a question's data or its options."""
        found = _pattern(prompt).finditer(self.letters) if " " in prompt.strip() else ()
        return any(match.start() in self.breaks and match.end() in self.breaks for match in found)

    def starts(self, prompt: str) -> bool:
        """The text is the prompt, cut short."""
        return len(self.letters) >= _SHORTEST_START and folded(prompt).startswith(self.letters)


@lru_cache(maxsize=4096)
def _pattern(prompt: str) -> re.Pattern[str]:
    """A `{{given}}` stands for any number and unit."""
    *leading, last = (re.escape(Wording(piece).letters) for piece in _GIVEN.split(prompt))
    if not any([*leading, last]):
        return re.compile("(?!)")
    if not leading:
        return re.compile(last)
    # Atomic groups keep a prompt with many givens from backtracking without end.
    middle = "".join(f"(?>.{{0,30}}?{piece})" for piece in leading[1:])
    return re.compile(f"{leading[0]}{middle}.{{0,30}}?{last}")
