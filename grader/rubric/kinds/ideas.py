"""The checklist of a written or manual part, and what each idea on it is worth."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Annotated

from pydantic import BeforeValidator, Field

from grader.errors import did_you_mean
from grader.rubric import schema
from grader.rubric.kinds.bundled_ideas import BUNDLED
from grader.rubric.kinds.kind import Common, Setting
from grader.rubric.source import Place

MAX_IDEAS = 50
MAX_PHRASE_WORDS = 20


class IdeaKeys(schema.Keys):
    idea: schema.Text | None = None
    """What the answer should say or show, as the checklist and the student's report put it."""
    use: schema.Text | None = None
    """A bundled idea, such as `steady-state`. `idea` renames it, and `phrases` add to its own."""
    phrases: schema.Texts = Field(default=[])
    """Wordings that earn the idea. Typos, word forms and small changes of order are allowed for."""
    marks: schema.Marks | None = None
    """What the idea is worth. Ideas without marks share what is left equally."""


def _named(value: object) -> object:
    """A bare item is a bundled idea's name, or a slip for one, or else the idea in the lecturer's words."""
    if not isinstance(value, str):
        return value
    is_name = re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", value) and get_close_matches(value, BUNDLED, cutoff=0.85)
    return {"use" if is_name else "idea": value}


Item = Annotated[IdeaKeys, BeforeValidator(_named, json_schema_input_type=schema.Text | IdeaKeys)]


class ChecklistKeys(schema.PartKeys):
    deduct: schema.Text | None = None
    """In place of marks: the kind of deduction that each missing idea costs."""


@dataclass(frozen=True)
class Idea:
    text: str
    phrases: tuple[str, ...]  # with none, only a person can award it
    marks: float  # 0 in a `deduct` part


def read_checklist(
    items: Sequence[IdeaKeys], place: Place, keys: ChecklistKeys, common: Common, setting: Setting
) -> tuple[tuple[Idea, ...], Common] | None:
    """The ideas at `place`, and `common` with the marks and fingerprint that they give the part."""
    faults = len(place.source.faults)
    if len(items) > MAX_IDEAS:
        place.fault(f"A part may have at most {MAX_IDEAS} ideas. Split it into several parts.")
        return None
    worded = [_wording(item, place / n) for n, item in enumerate(items)]
    texts = [text.casefold() for text, _ in worded]
    for n, text in enumerate(texts):
        if text and text in texts[:n]:
            (place / n).fault(f"The idea `{worded[n][0]}` is listed twice. Remove or reword one of the two.")
    if keys.deduct is None:
        total, shares = _shares(items, keys.marks, common["place"])
    else:
        _check_deduct(items, place, keys, common["place"], setting)
        total, shares = 0.0, [0.0] * len(items)
    if len(place.source.faults) > faults:
        return None
    ideas = tuple(Idea(text, phrases, marks) for (text, phrases), marks in zip(worded, shares, strict=True))
    # Phrases and order are left out: adding a phrase must not put every decision on the part in doubt.
    judged = repr((common["fingerprint"], sorted((idea.text, round(idea.marks, 6)) for idea in ideas)))
    return ideas, {**common, "marks": total, "fingerprint": hashlib.sha256(judged.encode()).hexdigest()[:16]}


def _wording(item: IdeaKeys, place: Place) -> tuple[str, tuple[str, ...]]:
    text, phrases = " ".join((item.idea or "").split()), tuple(item.phrases)
    for n, phrase in enumerate(phrases):
        if not 0 < len(re.findall(r"\w+", phrase)) <= MAX_PHRASE_WORDS:
            (place / "phrases" / n).fault(f"A phrase has 1 to {MAX_PHRASE_WORDS} words. Keep those that matter.")
    if item.use is None:
        if not text:
            place.fault("This idea has no text. Add `idea: ...`, or name a bundled one with `use: ...`.")
        return text, phrases
    if item.use not in BUNDLED:
        cure = did_you_mean(item.use, BUNDLED, f"These are bundled: {', '.join(BUNDLED)}.")
        (place / "use").fault(f"`{item.use}` is not a bundled idea. {cure} For one of your own, write `idea: ...`.")
        return text, phrases
    name, own = BUNDLED[item.use]
    return text or name, (*own.split(", "), *phrases)


def _shares(items: Sequence[IdeaKeys], total: float | None, part: Place) -> tuple[float, list[float]]:
    stated = round(sum(item.marks or 0 for item in items), 6)
    unmarked = sum(item.marks is None for item in items)
    if total is None:
        if unmarked or not items:
            part.fault("This part has no marks. Add `marks`, or `deduct: KIND` if a missing idea costs a deduction.")
        total = stated
    elif unmarked and stated and stated >= total:
        (part / "marks").fault(
            f"Ideas with marks take {stated:g} of the part's {total:g}, which leaves none for the others. "
            "Raise the part's marks, or give every idea its own."
        )
    elif items and not unmarked and abs(stated - total) > 1e-6:
        (part / "marks").fault(f"The ideas' marks add up to {stated:g}, but the part has {total:g}. Make them agree.")
    return total, [(total - stated) / unmarked if item.marks is None else item.marks for item in items]


def _check_deduct(items: Sequence[IdeaKeys], place: Place, keys: ChecklistKeys, part: Place, setting: Setting) -> None:
    if keys.deduct not in setting.deductions:
        declare = f"Declare it at the top: `deductions: {{{keys.deduct}: {{each: 0.5, cap: 3}}}}`."
        cure = did_you_mean(keys.deduct or "", setting.deductions, declare)
        (part / "deduct").fault(f"`{keys.deduct}` is not a declared kind of deduction. {cure}")
    if keys.marks:
        (part / "marks").fault("`deduct` stands in place of `marks`. Remove one of the two.")
    for n, item in enumerate(items):
        if item.marks:
            (place / n / "marks").fault("In a `deduct` part each missing idea costs one deduction. Remove `marks`.")
