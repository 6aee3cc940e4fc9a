"""Answers that are words: a choice, a conclusion on a condition, and whatever stands after a part's own id."""

import re
from collections.abc import Collection, Iterator

from grader.marking.condition import mark_condition
from grader.marking.progress import Progress
from grader.marking.result import Verdict
from grader.marking.working.assign import Assignment
from grader.marking.working.claims import Claim
from grader.marking.working.found import Found
from grader.marking.working.labels import meanings_of, section_of
from grader.marking.working.source import Span
from grader.marking.working.statements import Working
from grader.marking.working.tokens import Kind
from grader.notation.tree import names_in
from grader.rubric.exam import Part
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart

_SENTENCE = re.compile(r"(?:[^\n.;!]|\.(?=\S))+")
_LINE = re.compile(r"[^\n]+")
_ON_A_MODEL = {"valid", "invalid", "model", "assumption", "approximation", "analysi", "condition", "lumped", "hold"}
_SENTENCES_AFTER = 3
_BRIEF = 4  # words: "so OK"
_MOST_LINES = 40


def found_at(working: Working, at: Span, doubt: str = "") -> Found | None:
    text = working.source.text[at[0] : at[1]]
    start = at[0] + len(text) - len(text.lstrip())
    text = text.strip().rstrip(",;")
    return Found(text, working.source.span(start, start + len(text)), doubt) if text else None


def under_id(part: Part, working: Working, ids: Collection[str]) -> Span | None:
    """What follows the last `4c)`, up to the id of another part."""
    markers = [token for token in working.tokens if token.kind is Kind.MARKER and token.text in ids]
    ends = [marker.start for marker in markers[1:]] + [len(working.source.text)]
    own = [(marker.end, end) for marker, end in zip(markers, ends, strict=False) if marker.text == part.id]
    return own[-1] if own else None


def find_choice(part: ChoicePart, working: Working) -> Found | None:
    """The one line that names an option in words. A bare `c)` may only number a line."""
    lines = list(_LINE.finditer(working.source.text))[:_MOST_LINES]
    texts = [text.casefold() for text in part.options.values() if len(text) > 3]
    naming = [line for line in lines if any(text in line[0].casefold() for text in texts)]
    if len(naming) != 1:
        return None
    start, end = naming[0].span()
    if numbering := re.match(rf" ?\(?{section_of(part.id)}\)", naming[0][0]):
        start += numbering.end()
    return found_at(working, (start, end))


def find_condition(part: ConditionPart, working: Working, assignment: Assignment, progress: Progress) -> Found | None:
    """The statement of the condition's quantity, with the sentences after it that draw the conclusion."""
    anchor = _anchor(part, assignment)
    if anchor is None:
        return None
    text, start = working.source.text, anchor.statement.at[0]
    later = [s.at[0] for s in working.statements[anchor.place + 1 :] if not s.bound and s.at[0] > start]
    markers = [token.start for token in working.tokens if token.kind is Kind.MARKER and token.start > start]
    limit = min([*later, *markers, len(text)])
    own, *following = [match for match in _SENTENCE.finditer(text, start, limit) if match[0].strip()]
    topic = _ON_A_MODEL | {word for word in meanings_of([part.prompt]) if len(word) > 4}
    relevant = [
        sentence
        for sentence in following[:_SENTENCES_AFTER]
        if topic & meanings_of([sentence[0]])
        or (len(sentence[0].split()) <= _BRIEF and _concludes(part, sentence[0], progress))
    ]
    # The first may be hedged, which the marking must see. Later ones matter only if they conclude too.
    chosen = [own, *relevant[:1], *(sentence for sentence in relevant[1:] if _concludes(part, sentence[0], progress))]
    found = found_at(working, (start, chosen[-1].end()))
    return found and Found(". ".join(sentence[0].strip() for sentence in chosen), found.span)


def _concludes(part: ConditionPart, sentence: str, progress: Progress) -> bool:
    return mark_condition(part, sentence, progress).verdict is not Verdict.REVIEW


def _anchor(part: ConditionPart, assignment: Assignment) -> Claim | None:
    return next((claim for name in names_in(part.relation) for claim in _stating(name, assignment)), None)


def _stating(name: str, assignment: Assignment) -> Iterator[Claim]:
    if name not in assignment.key.graph.definitions or assignment.known.is_given(name):
        return
    if name in assignment.steps:
        yield from (
            assignment.picks[p.id].claim for p in assignment.parts if p.step == name and p.id in assignment.picks
        )
        return
    for claim in reversed(assignment.claims):
        alone = claim.names == {name}
        if (
            not claim.statement.bound
            and name in claim.names
            and (alone or assignment.known.is_like(claim.statement.value, name))
        ):
            yield claim
