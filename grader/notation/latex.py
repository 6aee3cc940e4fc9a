"""LaTeX to plain text. A command that is not known here becomes a word, for the reader to accept or refuse."""

import re

from grader.notation.limits import MAX_DEPTH, TOO_DEEP
from grader.notation.tree import Unreadable

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon"
_LOWER = dict(zip([*_NAMES.split(), "phi", "chi", "psi", "omega"], "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK = _LOWER | {name.capitalize(): letter.upper() for name, letter in _LOWER.items()}

_LETTERS = GREEK | {prefix + name: letter for prefix in ("var", "up", "text") for name, letter in GREEK.items()}
_LETTERS |= {"infty": "∞", "ell": "l", "degree": "°", "textdegree": "°", "circ": "°", "euro": "€", "pounds": "£"}
_SIGNS = {
    name: sign
    for sign, names in {
        "*": "times ast",
        "·": "cdot cdotp bullet",
        "/": "div",
        "<": "lt",
        ">": "gt",
        "<=": "le leq leqslant",
        ">=": "ge geq geqslant",
        "≠": "ne neq",
        "≈": "approx simeq cong sim approxeq",
        "=": "equiv",
        "±": "pm mp",
        "→": "to rightarrow Rightarrow implies therefore longrightarrow Longrightarrow",
        "|": "vert lvert rvert mid |",
        "(": "{ lbrace",
        ")": "} rbrace rfloor rceil",
        " floor(": "lfloor",
        " ceil(": "lceil",
        "∈": "in",
        "∪": "cup",
        "[": "lbrack",
        "]": "rbrack",
        "%": "%",
        "$": "$",
        "_": "_",
        "\n": "\\ newline",
        " and ": "land wedge",
        " or ": "lor vee",
        " ": ", ; : > quad qquad space thinspace enspace ( ) [ ]",
        "": "! left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle rm it bf limits",
    }.items()
    for name in names.split()
}
_WRAPPER = re.compile(
    "text(?:rm|it|bf|normal|sf|tt)?|math(?:rm|it|bf|sf|cal|normal)|[mhf]box|operatorname|boldsymbol|bm|boxed"
    "|underline|emph|num|si|unit|ensuremath"
)
_FRACTIONS = frozenset({"frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac"})
_ACCENTS = {"dot": "dot", "ddot": "ddot", "bar": "bar", "overline": "bar", "hat": "hat", "tilde": "tilde", "vec": "vec"}
_DROPPED = frozenset({"begin", "end", "hspace", "vspace", "label", "tag", "color", "textcolor", "phantom"})

_TOKEN = re.compile(r"\\[A-Za-z]+|\\?.", re.DOTALL)
# A pair of dollar signs is maths, unless they stand against digits as prices do.
_MATHS = re.compile(r"(?<![\\0-9])(\$\$?)((?:\\.|[^$\\])+)\1(?![0-9])", re.DOTALL)
_TIDY = re.compile(r"\\(?:left|right)\s*\.|\\[,; ](?=\s*\^)")
_PRIMES = re.compile(r"\^(?:\{(?:\\prime ?)+\}|\\prime)")
_OVER = re.compile(r"(?:^|(?<=\{))([^{}=]+)\\over(?![a-z])([^{}=]+)(?=\}|$)")
_WHOLE_NUMBER = re.compile(r"(?<![\w.^,)/])([0-9]+) ?$")


def from_latex(text: str) -> str:
    text = _TIDY.sub("", _MATHS.sub(r" \2 ", text)).replace("{,}", ",").replace("{.}", ".")
    text = re.sub(r"(\\[A-Za-z]+)\{\}(?=[A-Za-z])", r"\1 ", text).replace("{}", "")
    if "\\over" in text:
        text = _OVER.sub(r"(\1)/(\2)", text.strip())
    if "\\" in text:
        text = _PRIMES.sub(lambda primes: "'" * primes[0].count("prime"), text)
        text = re.sub(r"(?<=[\w}])~", " ", text).replace("&", " ")
    return _group(_TOKEN.findall(text)[::-1], 0)


def _group(tokens: list[str], depth: int) -> str:
    """Text up to the closing brace. `tokens` is a stack, with the next one last."""
    text = ""
    while tokens:
        if tokens[-1] == "}" and depth:
            tokens.pop()
            break
        if tokens[-1][1:] in _FRACTIONS:
            text = _with_fraction(text, tokens, depth)
        elif tokens[-1] == "{":
            text += f"({_argument(tokens, depth)})"
        else:
            text += _item(tokens, depth)
    return text


def _argument(tokens: list[str], depth: int) -> str:
    if depth >= MAX_DEPTH:
        raise Unreadable(TOO_DEEP)
    _skip_space(tokens)
    if not tokens:
        return ""
    if tokens[-1] == "{":
        tokens.pop()
        return _group(tokens, depth + 1)
    return _with_fraction("", tokens, depth + 1) if tokens[-1][1:] in _FRACTIONS else _item(tokens, depth + 1)


def _skip_space(tokens: list[str]) -> None:
    while tokens and tokens[-1] == " ":
        tokens.pop()


def _with_fraction(before: str, tokens: list[str], depth: int) -> str:
    tokens.pop()
    top, bottom = _argument(tokens, depth).strip(), _argument(tokens, depth).strip()
    return joined_fraction(before, top, bottom)


def joined_fraction(before: str, top: str, bottom: str) -> str:
    """`before`, then a built-up fraction. A whole number and a proper fraction make a mixed number."""
    proper = re.fullmatch("[0-9]{1,3}/[0-9]{1,3}", f"{top}/{bottom}") and int(top) < int(bottom)
    if proper and (whole := _WHOLE_NUMBER.search(before, max(len(before) - 12, 0))):
        return f"{before[: whole.start()]}({whole[1]}+{top}/{bottom})"
    top, bottom = (side if re.fullmatch(r"[0-9.]+|[^\W\d]", side) else f"({side})" for side in (top, bottom))
    return f"{before}({top}/{bottom})"


def _item(tokens: list[str], depth: int) -> str:
    token = tokens.pop()
    if token == "_" and tokens and (tokens[-1] == "{" or tokens[-1].startswith("\\")):
        subscript = re.sub(r"\s", "", _argument(tokens, depth)).replace(",", "_")
        return f"_{subscript}" + (" " if tokens and tokens[-1][-1].isalnum() else "")
    if len(token) == 1:
        return token
    name = token[1:]
    if name in _LETTERS:
        if name in ("mu", "Delta", "upmu", "textmu", "circ"):  # \mu m and \Delta T are one word
            _skip_space(tokens)
        return _LETTERS[name]
    if name in _SIGNS:
        return _SIGNS[name]
    return _command(name, tokens, depth)


def _command(name: str, tokens: list[str], depth: int) -> str:
    if _WRAPPER.fullmatch(name):
        return _argument(tokens, depth)
    if name in ("SI", "qty"):
        return f"{_argument(tokens, depth)} {_argument(tokens, depth)}"
    if name in ("binom", "dbinom", "tbinom"):
        return f" binomial({_argument(tokens, depth)}, {_argument(tokens, depth)})"
    if name in _ACCENTS:
        inside = _argument(tokens, depth).strip()
        # A bar over digits makes them recur, which must not be lost.
        return f"{inside[0]}_{_ACCENTS[name]}{inside[1:]}" if inside[:1].isalpha() else f" {name}({inside})"
    if name in _DROPPED:
        _argument(tokens, depth)
        return " "
    if name == "sqrt":
        return _root(tokens, depth)
    if name.isspace():
        return " "
    return f" {name}" + (" " if tokens and tokens[-1] not in "_^({ " else "")


def _root(tokens: list[str], depth: int) -> str:
    if not tokens or tokens[-1] != "[" or "]" not in tokens:
        _skip_space(tokens)
        return " sqrt" if tokens and tokens[-1] in ("(", "\\left") else f" sqrt({_argument(tokens, depth)})"
    tokens.pop()
    index = ""
    while tokens and tokens[-1] != "]":
        index += _argument(tokens, depth)
    del tokens[-1:]
    inside = _argument(tokens, depth)
    return f" cbrt({inside})" if index == "3" else f"(({inside})^(1/({index})))"
