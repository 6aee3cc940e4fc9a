"""From the batches in a file to the decisions in force. Clocks play no part: two laptops' may disagree."""

from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace

from grader.decisions.batch import Batch, Change
from grader.decisions.decision import Decision

Key = tuple[str, str]  # student, part
Entry = tuple[Batch, Change]


@dataclass(frozen=True)
class Conflict:
    """People decided one part differently, unaware of each other. None is in force until someone decides again."""

    student: str
    part: str
    sides: tuple[Entry, ...]

    def __str__(self) -> str:
        return f"student {self.student}, part {self.part}: " + "; ".join(map(self._side, self.sides))

    def _side(self, entry: Entry) -> str:
        batch, change = entry
        seen = {(c.decision.answer, c.decision.rubric) for _, c in self.sides if c.decision}
        versions = ", on another version of the answer or the part" if len(seen) > 1 and entry != self.sides[0] else ""
        return f"{change.decision.who if change.decision else batch.who} {described(change)} ({batch.when}{versions})"


def described(change: Change) -> str:
    """What a person did, to follow their name."""
    if (decision := change.decision) is None:
        return "withdrew the decision"
    said = []
    if decision.marks is not None:
        said.append(f"gave {decision.marks:g}")
    if decision.ideas is not None:
        said.append(f"ticked [{', '.join(decision.ideas)}]")
    if decision.deductions is not None:
        said.append(f"deducted [{', '.join(decision.deductions)}]")
    if decision.reading is not None:
        said.append(f'read it as "{decision.reading}"')
    if decision.comment:
        said.append(f'wrote "{decision.comment}"')
    return ", ".join(said) or "kept the automatic marks"


def undone(batches: Sequence[Batch]) -> frozenset[str]:
    """The batches that are taken back. Undoing an undo restores."""
    ids: set[str] = set()
    for batch in reversed(batches):
        if batch.undoes and batch.id not in ids:
            ids.add(batch.undoes)
    return frozenset(ids)


def last_words(batches: Sequence[Batch], only: Container[Key] | None = None) -> dict[Key, list[Entry]]:
    """For each student's part, the changes that nothing has replaced or undone, oldest first."""
    entries: defaultdict[Key, list[Entry]] = defaultdict(list)
    for batch in batches:
        for change in batch.changes:
            if only is None or (change.student, change.part) in only:
                entries[change.student, change.part].append((batch, change))
    dead = undone(batches)
    return {key: _standing(found, dead) for key, found in entries.items()}


def _standing(entries: list[Entry], dead: frozenset[str]) -> list[Entry]:
    if len(entries) == 1:
        return [] if entries[0][0].id in dead else entries
    parents = {batch.id: change.replaces for batch, change in entries}
    live = [(batch, change) for batch, change in entries if batch.id not in dead]
    replaced: set[str] = set()
    # Through undone changes too: what they had replaced stays replaced by whatever came after them.
    queue = [parent for _, change in live for parent in change.replaces]
    while queue:
        if (parent := queue.pop()) not in replaced:
            replaced.add(parent)
            queue.extend(parents.get(parent, ()))
    return sorted((entry for entry in live if entry[0].id not in replaced), key=lambda e: (e[0].when, e[0].id))


def settle(entries: Sequence[Entry]) -> Decision | Conflict | None:
    """What the last words on one part come to. People who agree on all but their comments keep both comments."""
    decisions = [change.decision for _, change in entries if change.decision]
    if not decisions:
        return None
    if len(entries) == 1:
        return decisions[0]
    if len(decisions) < len(entries) or len(set(map(_substance, decisions))) > 1:
        return Conflict(decisions[0].student, decisions[0].part, tuple(entries))
    comments = dict.fromkeys(decision.comment for decision in decisions if decision.comment)
    return replace(decisions[-1], comment=" ".join(comments))


def _substance(decision: Decision) -> object:
    lists = (None if names is None else tuple(sorted(names)) for names in (decision.ideas, decision.deductions))
    return decision.answer, decision.rubric, decision.marks, decision.reading, *lists
