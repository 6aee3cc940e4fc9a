"""What stands between dollar signs, laid out as written. Unlike `notation`, this need not know what it means."""

import re
from collections.abc import Mapping

from grader.notation.formula import parse_formula, parse_relation
from grader.notation.latex import GREEK
from grader.notation.limits import MAX_DEPTH, TOO_DEEP, check_length
from grader.notation.maths import FUNCTIONS
from grader.notation.tree import Unreadable
from grader.reports.typeset.boxes import (
    THIN,
    Accented,
    Box,
    Digits,
    Fenced,
    Fraction,
    Root,
    Row,
    Scripts,
    Sign,
    Space,
    Word,
    row,
)
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.symbols import ACCENTS, GROUPS, LETTERS, label, letter, symbol
from grader.rubric.questions import PLACEHOLDER

_TOKEN = re.compile(
    rf"{PLACEHOLDER.pattern}|\\(?:text(?:rm|it|bf|normal)?|mbox)\s*\{{[^{{}}\\]*\}}|\\[A-Za-z]+|\\."
    r"|[A-Za-z]+|[0-9]+(?:\.[0-9]+)?|<=|>=|<<|>>|->|!=|\*\*|'+|\s+|.",
    re.DOTALL,
)
_PAIRS = (
    "times× cdot⋅ *⋅ ·⋅ -− div÷ pm± mp∓ le≤ leq≤ leqslant≤ <=≤ ge≥ geq≥ geqslant≥ >=≥ lt< gt> ne≠ neq≠ !=≠ ll≪ <<≪ "
    "gg≫ >>≫ approx≈ sim∼ simeq≃ cong≅ equiv≡ propto∝ to→ ->→ rightarrow→ leftarrow← Rightarrow⇒ implies⇒ "
    "leftrightarrow↔ rightleftharpoons⇌ in∈ int∫ iint∬ oint∮ sum∑ prod∏ ldots… dots… cdots⋯ perp⊥ parallel∥ "
    "angle∠ ast∗ star∗ prime′ langle⟨ rangle⟩ vert| lvert| rvert| mid| therefore∴"
)
_SIGNS = {pair[:-1]: pair[-1] for pair in _PAIRS.split()}
_WORDS = {"infty": "∞", "partial": "∂", "nabla": "∇", "circ": "°", "degree": "°", "ell": "ℓ", "hbar": "ℏ", "euro": "€"}
_WORDS |= {character: character for character in "%$&#_{}"}
_SPACES = {",": 0.17, ":": 0.22, ";": 0.28, " ": 0.33, "!": 0.0, "quad": 1.0, "qquad": 2.0, "\\": 1.0}
_UPRIGHT = ("mathrm", "operatorname", "textrm", "text", "si", "unit", "mathsf")
_PLAIN = ("mathit", "mathbf", "boldsymbol", "bm", "mathcal", "mathbb", "boxed", "num")
_IGNORED = re.compile(r"[bB]igg?[lr]?|(?:display|text)style|(?:no)?limits")
_CLOSING = {"(": ")", "[": "]"}


def written_maths(text: str, values: Mapping[str, Box]) -> Box:
    """LaTeX or plain notation, with `values` for its placeholders. Raises Unreadable."""
    check_length(text)
    if not re.search(r"[\\{]", text):
        for parse in (parse_formula, parse_relation):
            try:
                # `a/b` stays on the line, as in LaTeX, unless the text is plainly a formula.
                if "/" not in text or "*" in text:
                    return formula(parse(text))
            except Unreadable:
                continue
    reader = _Reader([match[0] for match in _TOKEN.finditer(text)][::-1], values, latex="\\" in text or "{" in text)
    return reader.until(())


class _Reader:
    def __init__(self, tokens: list[str], values: Mapping[str, Box], latex: bool) -> None:
        self._tokens = tokens  # a stack
        self._values = values
        self._latex = latex
        self._upright = False
        self._depth = 0

    def _peek(self) -> str:
        while self._tokens and self._tokens[-1].isspace():
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _take(self) -> str:
        if not self._peek():
            raise Unreadable("The maths ends too early.")
        return self._tokens.pop()

    def until(self, ends: tuple[str, ...]) -> Box:
        items: list[Box] = []
        while self._peek() and self._peek() not in ends:
            token = self._peek()
            if token in ("^", "**", "_") or token[0] == "'":
                items.append(self._scripted(items.pop() if items else Row(())))
                continue
            item = self._atom()
            if items and _needs_space(items[-1], item):
                items.append(THIN)
            items += item.items if isinstance(item, Row) and item.items and token != "{" else [item]
        return row(*items)

    def _scripted(self, base: Box) -> Box:
        token = self._take()
        script = Sign("′″‴"[min(len(token), 3) - 1]) if token[0] == "'" else self._script(below=token == "_")
        if script == Word("°"):
            return row(base, script)
        old = base if isinstance(base, Scripts) else Scripts(base)
        if token != "_":
            return Scripts(old.base, old.below, script if old.above is None else row(old.above, script))
        if isinstance(script, Word) and script.text in ACCENTS:
            return Accented(base, ACCENTS[script.text])
        return Scripts(old.base, script if old.below is None else row(old.below, Word(","), script), old.above)

    def _script(self, below: bool) -> Box:
        token = self._peek()
        if token.isalpha() and (token in LETTERS or (below and (token.islower() or not self._latex))):
            return label(self._take())
        if token == "(" and not self._latex:
            group = self._atom()
            return group.inside if isinstance(group, Fenced) else group
        if token == "-":
            return row(self._atom(), self._atom())
        if below and token == "{":  # T_{wall} is a label, not a product
            before, self._upright = self._upright, True
            script = self._atom()
            self._upright = before
            return label(script.text) if isinstance(script, Word) else script
        return self._atom() if token[:1].isdigit() else self._argument()

    def _argument(self) -> Box:
        token = self._peek()
        if len(token) > 1 and token.isalnum():  # \frac12
            self._tokens[-1:] = [token[1:], token[0]]
        return self._atom()

    def _atom(self) -> Box:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise Unreadable(TOO_DEEP)
        box = self._box(self._take())
        self._depth -= 1
        return box

    def _box(self, token: str) -> Box:
        if placeholder := PLACEHOLDER.fullmatch(token):
            return self._values.get(placeholder[1]) or symbol(placeholder[1])
        if token == "{":
            inside = self.until(("}",))
            self._take()
            return inside
        if token in _CLOSING:
            inside = self.until((")", "]", "}", "\\right"))
            closed = self._peek() in (")", "]")
            return Fenced(inside, token, self._take()) if closed else row(Sign(token), inside)
        if token in ("}", "&", "\\", "^", "_"):
            raise Unreadable(f"`{token}` cannot stand here.")
        if token[0] == "\\":
            return Word(token[token.index("{") + 1 : -1]) if token[2:].endswith("}") else self._command(token[1:])
        if token[0] in "0123456789":
            return Digits(token)
        if token.isalpha():
            return self._letters(token)
        if token == "~":
            return Space(_SPACES[" "])
        if self._upright and token in ",-":
            return Word(token)
        return Sign(_SIGNS.get(token, token)) if token in _SIGNS or token in "+=<>,;:!|)]−×≤≥≈±→" else Word(token)

    def _letters(self, word: str) -> Box:
        if word == "sqrt" and self._peek() == "(":
            return Root(self._script(below=False))
        if word in LETTERS and not (self._latex and self._upright and word != "inf"):
            return letter(LETTERS[word])
        if self._upright or word in FUNCTIONS or GROUPS.fullmatch(word):
            return Word(word)
        return Word(word) if len(word) > 3 and word.islower() and not self._latex else row(*map(letter, word))

    def _command(self, name: str) -> Box:
        if greek := GREEK.get(name.removeprefix("var").removeprefix("up") if name != "upsilon" else name):
            return letter(greek)
        if name in _WORDS:
            return Word(_WORDS[name])
        if name in _SIGNS and name.isalpha():
            return Sign(_SIGNS[name])
        if name in _SPACES or _IGNORED.fullmatch(name):
            return Space(_SPACES.get(name, 0.0))
        if name in FUNCTIONS.keys() - {"sqrt"} or name in ("lim", "arcsin", "arccos", "arctan", "det", "Pr", "Re"):
            return Word(name)
        if name in ("frac", "dfrac", "tfrac"):
            return Fraction(self._argument(), self._argument())
        if name == "sqrt":
            index = self._atom() if self._peek() == "[" else None
            return Root(self._argument(), index.inside if isinstance(index, Fenced) else index)
        if name in ACCENTS or name == "overline":
            return Accented(self._argument(), ACCENTS.get(name, ACCENTS["bar"]))
        if name == "left":
            opening, inside, _ = self._delimiter(), self.until(("\\right",)), self._take()
            return Fenced(inside, opening, self._delimiter())
        if name in _PLAIN:
            return self._argument()
        if name in ("SI", "qty"):
            return row(self._argument(), THIN, self._command("mathrm"))
        if name in _UPRIGHT or name == "rm":
            before, self._upright = self._upright, True
            inside = self.until(("}",)) if name == "rm" else self._argument()
            self._upright = before
            return inside
        raise Unreadable(f"\\{name} is not known.")

    def _delimiter(self) -> str:
        token = self._take().removeprefix("\\")
        if (sign := _SIGNS.get(token, token)) not in tuple("()[]{}|⟨⟩."):
            raise Unreadable(f"`{token}` is not a bracket.")
        return sign.strip(".")


def _needs_space(left: Box, right: Box) -> bool:
    """An upright word stands clear of a letter or number next to it."""
    edges = [box.base if isinstance(box, Scripts) else box for box in (left, right)]
    if any(isinstance(e, Sign | Space) or (isinstance(e, Word) and not e.text.isalnum()) for e in edges):
        return False
    return not isinstance(right, Fenced) and any(isinstance(e, Word) and e.text.isascii() for e in edges)
