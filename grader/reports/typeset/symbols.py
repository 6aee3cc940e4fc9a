"""A rubric's names as symbols: `m_dot`, `T_inf`, `eps` and `Nu_D` as a lecturer would write them."""

import re
from functools import lru_cache

from grader.notation.latex import GREEK
from grader.reports.typeset.boxes import THIN, Accent, Accented, Box, Digits, Letter, Scripts, Sign, Word, joined, row

# The capitals that look like Latin letters are left out: `Nu` is the Nusselt number.
LETTERS = {name: letter for name, letter in GREEK.items() if letter not in "ΑΒΕΖΗΙΚΜΝΡΤΥΧ"} | {
    "eps": "ε",
    "lam": "λ",
    "lambda_": "λ",
    "inf": "∞",
    "infty": "∞",
    "infinity": "∞",
}
ACCENTS = {accent.name.lower(): accent for accent in Accent}
_RAISED = {"prime": "′", "pp": "″", "ppp": "‴", "star": "∗"}
GROUPS = re.compile("Bi|Bo|Br|Da|Ec|Eu|Fo|Fr|Gr|Gz|Ja|Kn|Le|Ma|Nu|Oh|Pe|Pr|Ra|Re|Ri|Sc|Sh|St|We")
_DIFFERENCE = re.compile(r"(?:[dD]elta_?(?=[A-Z]|p(?:_|$))|Delta_(?=[a-z])|d(?=T(?:_|\d|$))|Δ_?(?=[^\W\d_]))(.+)")
_RUN_TOGETHER = re.compile(r"([A-Za-z])(dot|bar|inf)|(c)([pv])|([A-Z])([a-z])|(T)(in|out)")
_NUMBERED = re.compile(r"([^\W\d]+)(\d+[a-z]?)")


@lru_cache(maxsize=4096)
def symbol(name: str) -> Box:
    if name.endswith("′"):  # a value before a mistake changed it
        return symbol(name[:-1] + "_true")
    if difference := _DIFFERENCE.fullmatch(name):
        return row(Word("Δ"), symbol(difference[1]))
    head, *rest = [piece for piece in name.split("_") if piece] or [name]
    for pattern in (_NUMBERED, _RUN_TOGETHER):
        if not GROUPS.fullmatch(head) and (split := pattern.fullmatch(head)):
            head, first = filter(None, split.groups())
            rest.insert(0, first)
    if is_word(head) and len(rest) > 1 and all(is_word(piece) or piece in ("of", "in", "to") for piece in rest):
        return Word(" ".join((head, *rest)))
    base, above, labels = _base(head), None, []
    for piece in rest:
        if piece in ACCENTS:
            base = Accented(base, ACCENTS[piece])
        elif piece in _RAISED and above is None:
            above = Sign(_RAISED[piece])
        else:
            labels.append(label(piece))
    return (
        Scripts(base, joined(labels, THIN if "per" in rest else Word(",")) if labels else None, above)
        if labels or above
        else base
    )


def is_word(text: str) -> bool:
    return len(text) > 2 and text.isalpha() and text.islower() and text not in LETTERS


def letter(character: str) -> Box:
    """Greek capitals and ∞ stand upright."""
    return Letter(character) if re.fullmatch("[A-Za-zα-ωϑϕϵ]", character) else Word(character)


def label(text: str) -> Box:
    """A subscript: italic where it is one letter, upright where it is a word."""
    if text.isascii() and text.isdigit():
        return Digits(text)
    text = LETTERS.get(text, text)
    return letter(text) if len(text) == 1 else Word(text)


def _base(head: str) -> Box:
    if len(head) == 2 and head.isalpha() and head not in LETTERS and not GROUPS.fullmatch(head):
        return row(*map(letter, head))  # hA, UA and mL are products
    return label(head)
