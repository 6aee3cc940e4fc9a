"""Which options an answer ticks: `c`, `(C)`, `c) Radiation`, `Radiation`, or several of those joined."""

import re
from collections.abc import Mapping
from functools import lru_cache

from grader.notation.limits import MAX_LENGTH, quoted
from grader.notation.plain import to_plain
from grader.notation.tree import Unreadable

Ticks = frozenset[str]

_OPENING = re.compile(
    r"^(?:(?:i (?:think|choose|pick)|it'?s|it is|both|only|my|the|correct|final"
    r"|answers?|options?|choices?|is|are)\b[ :]*)+",
    re.IGNORECASE,
)
_EXPLANATION = re.compile(r"[ ,.:;(-]{1,5}(?:because|since|as)\b(?!.*\b(?:or|maybe|either|but)\b).*", re.IGNORECASE)
_LABEL = re.compile(r"(?:(?:option|answer|choice) )?[(\[]?(\w+)[)\]]?(?:[.:](?![0-9]))?", re.IGNORECASE)
_AFTER_LABEL = re.compile(r" ?(?:[-:,=] ?)?\(?")
_BETWEEN = re.compile(r"\)?\.?(?:$|(?: ?[,;&+\n|] ?| )(?:and )?)", re.IGNORECASE)
_ALTERNATIVE = re.compile(r"\b(?:or|either|maybe|not|and)\b|(?<![\w'])\(?[a-z]\)|[/?]", re.IGNORECASE)


def comparable(text: str) -> str:
    """An option's text, without what an LMS or a student may change in it."""
    return re.sub(r" ?([=<>+*/^·()]) ?", r"\1", to_plain(text)).replace("\n", " ").rstrip(".! ")


class Options:
    """`texts` maps each label to its text, which is empty where the rubric gives none."""

    def __init__(self, texts: Mapping[str, str], several: bool) -> None:
        self._labels = {label.casefold(): label for label in texts}
        self._several = several
        self._texts = {label: comparable(text) for label, text in texts.items() if text}
        # Case counts only where it tells options apart, as with mW and MW.
        folded = [text.casefold() for text in self._texts.values()]
        self._patterns = {
            label: re.compile(_spaced(text), 0 if folded.count(text.casefold()) > 1 else re.IGNORECASE)
            for label, text in self._texts.items()
        }
        self._longest = MAX_LENGTH + sum(len(text) for text in texts.values())
        self.ticked = lru_cache(maxsize=256)(self._ticked)  # a class gives few distinct answers

    def _ticked(self, answer: str) -> Ticks:
        if len(answer) > self._longest:
            raise Unreadable("The answer is much longer than the options.")
        text = to_plain(answer).rstrip(".!,; ")
        bare = _OPENING.sub("", text)
        for attempt in (text, bare, _EXPLANATION.sub("", bare, count=1)):
            if readings := self._readings(attempt):
                if len(readings) > 1:
                    raise Unreadable("This could be an option's letter or another option's text.")
                return readings.pop()
        if ticks := self._letters(bare):
            return ticks
        raise Unreadable(f"{quoted(answer)} does not clearly name one of the options.")

    def _readings(self, text: str) -> set[Ticks]:
        """The sets of options that the whole text spells in the fewest items. Option texts may hold commas too."""
        reached: dict[int, set[Ticks]] = {0: {frozenset()}}
        for _ in range(len(self._labels)):
            further: dict[int, set[Ticks]] = {}
            for start, before in reached.items():
                for label, end in self._items(text, start):
                    if gap := _BETWEEN.match(text, end):
                        further.setdefault(gap.end(), set()).update(ticks | {label} for ticks in list(before)[:4])
            if text and len(text) in further:
                return further[len(text)]
            reached = further
        return set()

    def _items(self, text: str, start: int) -> list[tuple[str, int]]:
        found = [(label, m.end()) for label, pattern in self._patterns.items() if (m := pattern.match(text, start))]
        match = _LABEL.match(text, start)
        if match and (label := self._labels.get(match[1].casefold())):
            after = _AFTER_LABEL.match(text, match.end())
            rests = (match.end(), after.end() - after[0].endswith("("), after.end()) if after else ()
            own = [
                m.end() for rest in rests if label in self._patterns and (m := self._patterns[label].match(text, rest))
            ]
            # In `b) Radiation` the letter and the text are one tick, and must agree.
            if own or not re.match(r" \w\w", text[match.end() :]) or text[match.end() :].lower().startswith(" and "):
                found += [(label, end) for end in (*own, match.end())]
        return found

    def _letters(self, text: str) -> Ticks | None:
        """`acd` for several ticks; or, where the rubric has no texts, a letter with any text after it."""
        letters = text.casefold()
        if self._several and letters.isalpha() and list(letters) == sorted(set(letters) & set(self._labels)):
            return frozenset(self._labels[letter] for letter in letters)
        match = re.fullmatch(r"\(?(\w)(?:[).:]| -) ?([^\n]+)", text)
        if match and not self._texts and not self._several and not _ALTERNATIVE.search(match[2]):
            return frozenset({label}) if (label := self._labels.get(match[1].casefold())) else None
        return None


def _spaced(text: str) -> str:
    """A pattern for the text with any spacing around its signs, and the commas of a list in any style."""
    loose = {", ": "(?: ?, ?| )(?:and )?", " ": "[ \n]"} | {sign: f" ?{re.escape(sign)} ?" for sign in "=<>+*/^·()"}
    return "".join(loose.get(piece) or re.escape(piece) for piece in re.findall(", |.", text))
