"""Reading a student's conclusion on whether a condition holds."""

import re

from grader.notation.measure import NO_UNIT, DecimalMark
from grader.notation.quantity import read_quantity
from grader.notation.tree import Unreadable

MAX_LENGTH = 2_000

_GOOD = (
    r"valid|ok(?:ay)?|holds?|appl(?:y|ies|icable)|satisfied|met|fulfilled|justified|acceptable|allowed|appropriate|"
    r"suitable|true|fine|works?|(?:be )?used?|usable|(?:in|within|inside) (?:the |its )?range|lumped"
)
_NEGATED = re.compile(
    rf"(?:\bnot|n['’]t|\bcannot|\bno longer|\bnever|\bnon-?)\s*"
    rf"(?:(?:be|really|strictly|quite|a|the|very)\s+)*(?:{_GOOD})\b"
)
_FAILS = re.compile(
    r"^\W*no\b(?! (?:problem|issue|gradient))|\b(?:invalid|inapplicable|unsuitable|fail(?:s|ed)?|violated|false|"
    r"breaks down|too (?:large|big|high|small|low)|(?:out of|outside) (?:the |its )?range)\b"
)
_HOLDS = re.compile(rf"^\W*yes\b|[✓✔]|\b(?!lumped|(?:be )?used?\b)(?:{_GOOD})\b|\bcan (?:be )?used?\b")
_DOUBT = re.compile(
    r"\?|\b(?:maybe|perhaps|probably|unsure|not sure|might|either|or not|or no|if|unless|whether|only)\b"
)
_OTHER_NEGATION = re.compile(r"\b(?:not|no|never|cannot|neither|nor|hardly)\b|n['’]t\b")
# What follows these is about going on regardless, not about the condition.
_GOING_ON = re.compile(
    r"\b(?:but|however|nevertheless|anyway)\b(?=.*\b(?:approx|assum|continu|go on|proceed|anyway|estimat))"
)
_NUMBER = r"\d[\d.,]*(?:\s*(?:[eE]|[x×*]\s*10\s*\^)\s*[-+−]?\d+)?"
_COMPARISON = re.compile(rf"(?:({_NUMBER})|[^\W\d]\w*)\s*(<=|>=|<<|>>|[<>≤≥])\s*({_NUMBER})")


def says_it_holds(answer: str, limit: tuple[str, float] | None) -> bool:
    """`limit` is the condition's direction and number, where it is as simple as `Bi < 0.1`. Raises Unreadable."""
    if len(answer) > MAX_LENGTH:
        raise Unreadable(f"This is longer than {MAX_LENGTH:,} characters.")
    text = _GOING_ON.split(" ".join(answer.lower().split()))[0]
    if _DOUBT.search(text):
        raise Unreadable("This does not commit to whether the condition holds.")
    rest, negated = _NEGATED.subn(" ", text)
    rest, failing = _FAILS.subn(" ", rest)
    claims = {False} if negated or failing else set()
    if _HOLDS.search(rest):
        claims.add(True)
    if _OTHER_NEGATION.search(rest):
        claims |= {True, False}
    for match in _COMPARISON.finditer(text):
        # A bare `Bi < 0.1` may only be quoting the condition.
        claims |= _compared(match, *limit) - (set() if match[1] else {True}) if limit else set()
    if len(claims) != 1:
        raise Unreadable("It is not clear from this whether you find that the condition holds.")
    return claims.pop()


def _compared(match: re.Match[str], direction: str, limit: float) -> set[bool]:
    """What `0.057 < 0.1` claims. A comparison that is untrue of its own numbers claims both."""
    left, right = (_number(match[n]) if match[n] else None for n in (1, 3))
    if right is None or abs(right - limit) > 1e-9 * abs(limit):
        return set()
    less = match[2][0] in "<≤"
    if left is not None and left != right and (left < right) != less:
        return {True, False}
    return {less == (direction[0] == "<")}


def _number(text: str) -> float | None:
    try:
        return read_quantity(text.rstrip(".,"), NO_UNIT, DecimalMark.UNKNOWN).number
    except Unreadable:
        return None
