"""LaTeX and Unicode to the plain text that the readers work on."""

import re
import unicodedata

from grader.notation.latex import from_latex, joined_fraction

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_RAISED = re.compile(f"[{SUPERSCRIPTS}ⁿⁱˣʸᵃᵇᵗᵐᵏ⁽⁾]+(?:[·˙.][⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹]))?")
_LOWERED = re.compile("[₀-₎ₐ-ₜᵢ-ᵪⱼ]+")
_VULGAR = re.compile("([¼-¾⅐-⅞])")
_NOT_YET_PLAIN = re.compile("[^\x00-\x7f°·€≈∞Α-ρσ-ω]")
_MARKED_UP = re.compile(r"[\\{$]")
_DEGREE = re.compile(r"\^\s*(?:\(\s*°\s*\)|°|\(o\)|o(?= ?[CF]\b))")
_ACCENT = re.compile("([A-Za-zΑ-ω])([\u0304\u0305\u0307])")
_LOOK_ALIKES = str.maketrans(
    {
        character: plain
        for plain, characters in {
            "-": "−–—‐‑‒﹣˗",
            "*": "×✕✖⨯∗",
            "·": "⋅∙•・",
            "/": "÷∕⁄",
            "°": "º˚∘ᵒ",
            "'": "’‘′´ʹ",
            "''": "″",
            '"': "“”",
            "<=": "≤⩽≦",
            ">=": "≥⩾≧",
            "≈": "≃≅∼≒",
            "→": "⇒⟹⟶∴",
            "Δ": "∆",
            "σ": "ς",
            "|": "∣│",
            "^": "ˆ",
            " sqrt ": "√",
            " cbrt ": "∛",
            ".": "٫",
            "": "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\ufeff\u00ad",
        }.items()
        for character in characters
    }
)


def to_plain(text: str) -> str:
    """One spelling for each sign: `8.86×10⁶` and `8.86 \\times 10^{6}` both become a product with a `^`.

    Greek stays as letters (`\\alpha` is α), subscripts follow `_`, `\\dot{Q}` is `Q_dot`, and a fraction is `(a/b)`.
    Line breaks are kept, and other white space is folded. Raises Unreadable only for braces nested past the limit.
    """
    if not text.isascii():
        text = _from_unicode(text)
    if _MARKED_UP.search(text):
        text = from_latex(text)
    if "^" in text:
        text = _DEGREE.sub("°", text)
    if "\n" in text or "\r" in text:
        return "\n".join(" ".join(words) for line in text.splitlines() if (words := line.split()))
    return " ".join(text.split())


def _from_unicode(text: str) -> str:
    text = _RAISED.sub(_power, text)
    if not _NOT_YET_PLAIN.search(text):
        return text
    text = _LOWERED.sub(r"_\g<0>", text)
    text, *rest = _VULGAR.split(text)
    for fraction, after in zip(rest[::2], rest[1::2], strict=True):
        top, _, bottom = unicodedata.normalize("NFKC", fraction).partition("⁄")
        text = joined_fraction(text, top, bottom) + after
    text = unicodedata.normalize("NFKD", text.translate(_LOOK_ALIKES))
    text = _ACCENT.sub(lambda found: found[1] + ("_dot" if found[2] == "\u0307" else "_bar"), text)
    text = unicodedata.normalize("NFC", text).translate(_LOOK_ALIKES)
    return re.sub(r"(?![0-9])\d", lambda digit: str(int(digit[0])), text)


def _power(raised: re.Match[str]) -> str:
    power = unicodedata.normalize("NFKC", raised[0].replace("˙", ".").replace("·", ".")).replace("−", "-")
    sign = "" if raised.string[raised.start() - 1 : raised.start()] == "^" else "^"
    runs_on = raised.string[raised.end() : raised.end() + 1].isalnum()
    return f"{sign}{power}" if power.lstrip("-").isdigit() and not runs_on else f"{sign}({power})"
