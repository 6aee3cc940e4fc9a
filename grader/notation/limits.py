"""How much text is read. The limits lie far above real answers, and bound the work without a time-out."""

from grader.notation.tree import Unreadable

MAX_LENGTH = 2000
MAX_TOKENS = 500
MAX_OPERANDS = 200  # also bounds the height of a tree, which is walked by recursion
MAX_DEPTH = 40
MAX_UNIT_LENGTH = 100
MAX_UNIT_POWER = 20

TOO_DEEP = f"Brackets, powers or signs are nested more than {MAX_DEPTH} deep."
OUT_OF_RANGE = "A number is too large or too small to work with (the range is 10^-300 to 10^300)."


def check_length(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"The text has {len(text):,} characters, and at most {MAX_LENGTH:,} are read.")


def check_tokens(count: int) -> None:
    if count > MAX_TOKENS:
        raise Unreadable(f"There are more than {MAX_TOKENS} numbers, names and signs.")


def in_range(value: float) -> float:
    """`value`, once it is known to leave room for a change of unit."""
    if value and not 1e-300 <= abs(value) <= 1e300:
        raise Unreadable(OUT_OF_RANGE)
    return value


def literal_value(digits: str) -> float:
    """The value of a literal such as `1.5e-3`. One that would silently become 0 or infinity is refused."""
    value = float(digits)
    if not value and digits.lower().partition("e")[0].strip("+-0."):
        raise Unreadable(OUT_OF_RANGE)
    return in_range(value)


def quoted(text: str) -> str:
    """A piece of the writer's text, short enough for a message."""
    text = " ".join(text.split())
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"
