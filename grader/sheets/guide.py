"""What a sheet's columns can be: the exam's ids and prompts, and what the user has said."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import Enum, IntEnum
from typing import NamedTuple

from grader.errors import GraderError, did_you_mean
from grader.rubric.exam import Exam
from grader.sheets.headers import Field, find_fields, folded, id_key, is_admin
from grader.sheets.prompts import Wording
from grader.sheets.responses import Item
from grader.sheets.units import split_unit, unit_column_of

_LEADING_ID = re.compile(r"(.{1,24}?)(?:[:.)]|\s[-–])\s+(.+)|(\S*\d\S*(?<=[^\W\d])|[^\W\d]\S*\d)\s+(.+)", re.DOTALL)


class Role(Enum):
    ANSWER = "answer"
    WORKING = "working"
    GIVEN = "given"
    UNIT = "unit"
    NONE = "none"


class Target(NamedTuple):
    role: Role
    ids: tuple[str, ...] = ()  # several where each blank of an item is a part

    def __str__(self) -> str:
        kind = {Role.WORKING: "the working of ", Role.GIVEN: "the given ", Role.UNIT: "the unit of "}
        return kind.get(self.role, "") + " + ".join(self.ids)


class By(IntEnum):
    """How a column was matched, surest first."""

    YOUR_MAPPING = 0
    ID = 1
    PROMPT = 2
    PROMPT_WITHIN_THE_TEXT = 3
    ID_BEFORE_THE_TEXT = 4
    TAG = 5
    POSITION = 6

    def __str__(self) -> str:
        return self.name.lower().replace("_", " ")


class Guess(NamedTuple):
    by: By
    targets: Sequence[Target]  # several where they share a prompt
    unit: str = ""  # from the header


class Guide:
    def __init__(self, exam: Exam, columns: Mapping[str, str]) -> None:
        self.exam = exam
        self._exact = {q.id: Target(Role.WORKING, (q.id,)) for q in exam.questions}
        self._exact |= {header: Target(Role.GIVEN, (header,)) for header in exam.columns}
        self._exact |= {id_: Target(Role.ANSWER, (id_,)) for id_ in exam.parts}
        self._keys: dict[tuple[str, ...], list[Target]] = defaultdict(list)
        for name, target in self._exact.items():
            self._keys[id_key(name)].append(target)
        for question, part in exam.questions_and_parts():  # `Q1 (a)` for part `a` of question `1`
            self._keys.setdefault(id_key(question.id) + id_key(part.id), [self._exact[part.id]])
        self._part_prompts = [(p.prompt, self._exact[p.id], q) for q, p in exam.questions_and_parts() if p.prompt]
        self._prompts = [(prompt, target) for prompt, target, _ in self._part_prompts]
        self._prompts += [(q.prompt, Target(Role.WORKING, (q.id,))) for q in exam.questions if q.prompt]
        self._told = {header: self._meaning(header, meaning.strip()) for header, meaning in columns.items()}
        self._used: set[str] = set()

    def _meaning(self, header: str, meaning: str) -> Target | Field:
        if meaning in self._exact:
            return self._exact[meaning]
        if meaning.lower() in set(Field):
            return Field(meaning.lower())
        ids = tuple(id_.strip() for id_ in meaning.split(","))
        if all(id_ in self.exam.parts for id_ in ids):
            return Target(Role.ANSWER, ids)
        cure = did_you_mean(meaning, [*self._exact, *Field], f"Name a part, a question, or one of: {', '.join(Field)}.")
        raise GraderError(f'--column "{header}={meaning}": `{meaning}` is not in {self.exam.path.name}. {cure}')

    def _told_of(self, *names: str) -> Target | Field | None:
        """What the user said of a column. They may give its name in any case, or its start followed by `...`."""
        if not self._told:
            return None
        plain = [" ".join(name.split()) for name in names if name]
        for fold in (str, str.casefold):
            for header, meaning in self._told.items():
                key = fold(" ".join(header.split()))
                if any(fold(n) == key or (key.endswith("...") and fold(n).startswith(key[:-3])) for n in plain):
                    self._used.add(header)
                    return meaning
        return None

    def unused(self) -> list[str]:
        """The headers that the user named and that no column has had."""
        return [header for header in self._told if header not in self._used]

    def fields(self, headers: Sequence[str], known: Mapping[Field, int] | None = None) -> dict[Field, int]:
        """The columns that say who and when: those the user names, those `known` to the layout, or by wording."""
        told = [self._told_of(header) for header in headers]
        if known is None:
            known = find_fields(["" if header.strip() in self.exam.parts else header for header in headers])
        fields = {field: column for field, column in known.items() if told[column] is None}
        return fields | {t: column for column, t in enumerate(told) if isinstance(t, Field) and t is not Field.IGNORE}

    def knows(self, header: str) -> bool:
        guess = self.guess(Item(header, header.strip()))
        return guess is not None and guess.targets[0].role is not Role.NONE

    def guess(self, item: Item) -> Guess | None:
        return next((guess for guess in self._guesses(item) if guess.targets), None)

    def _guesses(self, item: Item) -> Iterator[Guess]:
        text = item.text
        if (told := self._told_of(item.header, text, item.tag)) is not None:
            yield Guess(By.YOUR_MAPPING, [told if isinstance(told, Target) else Target(Role.NONE)], split_unit(text)[1])
        yield from self._named(text, "")
        bare, unit = split_unit(text)
        if bare != text:
            yield from self._named(bare, unit)
        if owner := unit_column_of(text):
            for guess in self._named(owner, ""):
                yield Guess(guess.by, [Target(Role.UNIT, t.ids) for t in guess.targets if t.role is Role.ANSWER])
        if is_admin(text):
            return
        yield Guess(By.PROMPT_WITHIN_THE_TEXT, self._within(Wording(text)), unit)
        if (lead := _LEADING_ID.fullmatch(text)) and not is_admin(lead[2] or lead[4]):
            yield Guess(By.ID_BEFORE_THE_TEXT, self.with_id(lead[1] or lead[3]), unit)
        if not item.position:  # `Response 2` is a place, not the id 2
            yield Guess(By.TAG, self.with_id(item.tag), unit)

    def with_id(self, text: str) -> list[Target]:
        if text in self._exact:
            return [self._exact[text]]
        if not (key := id_key(text)):
            return []
        targets = self._keys.get(key, [])
        return [target for target in targets if target.role is Role.ANSWER] or targets

    def _named(self, text: str, unit: str) -> Iterator[Guess]:
        yield Guess(By.ID, self.with_id(text), unit)
        wording = Wording(text)
        alike = [(prompt, target) for prompt, target in self._prompts if wording.equals(prompt)]
        # `Find Q.` and `Find q.` may be different parts.
        targets = [target for prompt, target in alike if prompt.split() == text.split()] or [t for _, t in alike]
        yield Guess(By.PROMPT, [target for target in targets if target.role is Role.ANSWER] or targets, unit)

    def _within(self, wording: Wording) -> list[Target]:
        held = [entry for entry in self._part_prompts if wording.holds(entry[0])]
        questions = [q for q in self.exam.questions if q.prompt and wording.holds(q.prompt)]
        held = [entry for entry in held if entry[2] in questions] or held
        if not held:
            cut_short = [target for prompt, target in self._prompts if wording.starts(prompt)]
            return [Target(Role.WORKING, (question.id,)) for question in questions] or cut_short
        longest = max((folded(prompt) for prompt, _, _ in held), key=len)
        if all(folded(prompt) in longest for prompt, _, _ in held):
            return [target for prompt, target, _ in held if folded(prompt) == longest]
        # It asks several parts at once, so its answer is a whole working.
        return [Target(Role.WORKING, (id_,)) for id_ in dict.fromkeys(question.id for _, _, question in held)]
