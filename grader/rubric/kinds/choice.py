"""A part that asks for one option, or for several."""

import string
from collections.abc import Mapping
from dataclasses import dataclass

from grader.errors import did_you_mean
from grader.notation.ticks import Options, comparable
from grader.notation.tree import Unreadable
from grader.rubric import schema
from grader.rubric.exam import Part
from grader.rubric.kinds.kind import Common, Kind, Setting
from grader.rubric.source import Place


class ChoiceKeys(schema.PartKeys):
    choice: schema.Texts
    """The right option's letter or text; or a list, where several must be ticked."""
    options: dict[str, schema.Text] | list[schema.Text] = {}
    """Letter to text, or a list of texts for a, b, c. Students may answer with either."""
    accept: schema.Texts = []
    """Other options that earn the marks too. Where several must be ticked, these may be ticked or not."""
    partial: bool = False
    """Where several must be ticked: each right tick earns its share, and each wrong one takes a share back."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ChoicePart(Part):
    options: Mapping[str, str]  # empty where the rubric lists none
    right: tuple[str, ...]  # labels, all of which must be ticked
    accept: tuple[str, ...]
    several: bool
    partial: bool
    reader: Options


def build(keys: ChoiceKeys, common: Common, setting: Setting) -> ChoicePart | None:
    place = common["place"]
    faults = len(place.source.faults)
    options = _options(keys, place / "options")
    if len(place.source.faults) > faults:
        return None
    texts = options or dict.fromkeys(string.ascii_lowercase, "")
    right = _labels(keys.choice, texts, place / "choice")
    accept = _labels(keys.accept, texts, place / "accept")
    several = len(right) > 1 or keys.partial
    if not keys.choice:
        (place / "choice").fault("`choice` names no option. Give the right one's letter.")
    if set(right) & set(accept):
        (place / "accept").fault("`accept` is for options other than those under `choice`. Remove the repeat.")
    if len(place.source.faults) > faults:
        return None
    return ChoicePart(
        **common,
        options=options,
        right=right,
        accept=accept,
        several=several,
        partial=keys.partial,
        reader=Options(texts, several),
    )


def _options(keys: ChoiceKeys, place: Place) -> dict[str, str]:
    if isinstance(keys.options, dict):
        options = {label.strip("().: "): text.strip() for label, text in keys.options.items()}
    else:
        options = dict(zip(string.ascii_lowercase, map(str.strip, keys.options), strict=False))
    if len({label.casefold() for label in options}) < len(keys.options):
        place.fault("Each option needs a letter of its own, and a list has room for 26. Relabel them.")
    seen: dict[str, str] = {}
    for label, text in options.items():
        if not label.isalnum():
            (place / label).fault(f"`{label}` cannot label an option. Use a letter or a number.")
        with (place / label).reading():
            if text and seen.setdefault(comparable(text), label) != label:
                (place / label).fault(f"Options {seen[comparable(text)]} and {label} have the same text. Change one.")
    return options


def _labels(names: list[str], texts: Mapping[str, str], place: Place) -> tuple[str, ...]:
    """In a rubric, a label wins over an option's text."""
    labels = {label.casefold(): label for label in texts}
    reader = Options(texts, several=False)
    found: set[str] = set()
    for name in names:
        if label := labels.get(name.strip().casefold()):
            found.add(label)
            continue
        try:
            ticks = reader.ticked(name)
        except Unreadable:
            cure = f"Use one of {', '.join(texts)}." if any(texts.values()) else "Use a letter, or list the `options`."
            place.fault(f"`{name}` is not an option. {did_you_mean(name, filter(None, texts.values()), cure)}")
            continue
        if len(ticks) > 1:
            place.fault(f"`{name}` names several options. Write `[{', '.join(sorted(ticks))}]` if all must be ticked.")
        found |= ticks
    return tuple(label for label in texts if label in found)


KIND = Kind("choice", ChoiceKeys, build)
