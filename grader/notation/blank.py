"""Answers that only say that there is no answer."""

import re

_NO_ANSWER = re.compile(
    r"[\s\-–—−?.…_/!]*"
    r"(?:(?:sorry,? )?(?:"
    r"(?:i )?(?:really )?(?:do not|don['’]?t) (?:know|remember)|idk|dunno|(?:i have )?no (?:idea|clue|answer|time)"
    r"|(?:i['’]?m |i am )?not sure|not (?:answered|attempted)|unanswered|skip(?:ped)?|(?:left )?blank"
    r"|(?:i )?(?:ran )?out of time"
    r")(?:,? sorry)?[\s?.!:(]*)?",
    re.IGNORECASE,
)
_LONGEST = 60


def is_no_answer(text: str) -> bool:
    """True for `-`, `?` or "I don't know". `None` and `NA` may be real answers, so they are not blank."""
    text = text.strip()
    return len(text) <= _LONGEST and not text[:1].isdigit() and _NO_ANSWER.fullmatch(text) is not None
