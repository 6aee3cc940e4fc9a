"""Which statement of a working answers which part."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from grader.marking.key import Key
from grader.marking.order import marking_order
from grader.marking.progress import Progress
from grader.marking.working.assign import Assignment
from grader.marking.working.claims import Claim, Naming, claims_of
from grader.marking.working.cues import UNSEEN
from grader.marking.working.doubts import UNCLEAR, Doubts
from grader.marking.working.formulas import find_formulas
from grader.marking.working.found import Found
from grader.marking.working.labels import Labels
from grader.marking.working.passages import find_choice, find_condition, found_at, under_id
from grader.marking.working.source import Span, cleaned
from grader.marking.working.statements import Statement, Working, read_working
from grader.marking.working.tokens import Lexicon
from grader.marking.working.trials import TOO_MANY
from grader.marking.working.values import Units
from grader.notation.blank import is_no_answer
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable, names_in
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart

__all__ = ["Found", "find_answers", "reassigned", "statement_spans"]

MAX_LENGTH = 30_000
MAX_STATEMENTS = 250
_MOST_STRUCK = 20
_MAY_BE_THERE = "No answer to this part was recognised, but it may be in your working."
_UNSEEN = "Your working holds a picture or a file, which is only in the LMS."


class _Prepared(NamedTuple):
    labels: Labels
    units: Units
    values: tuple[ValuePart, ...]  # in the order of marking


@lru_cache(maxsize=256)
def _prepared(question: Question) -> _Prepared:
    values = tuple(part for part in marking_order(question) if isinstance(part, ValuePart))
    # One unit of each dimension, and of temperatures an absolute one, so that °C keeps its zero.
    units = sorted(question.units.values(), key=lambda unit: not unit.difference)
    return _Prepared(Labels(question), tuple({unit.dimension: unit for unit in units}.values()), values)


def find_answers(key: Key, working: str, answers: Mapping[str, str], mark: DecimalMark) -> dict[str, Found]:
    """For the parts that are not in `answers`. One that is left out is blank."""
    wanted = [part for part in key.question.parts if part.id not in answers]
    if not wanted or is_no_answer(working):
        return {}
    try:
        found = _search(key, working, answers, mark)
    except Unreadable as error:
        return {part.id: Found("", None, str(error)) for part in wanted}
    return {part.id: found[part.id] for part in wanted if part.id in found}


def statement_spans(working: str, question: Question | None = None) -> list[Span]:
    """Where each statement stands that a person could assign to a part, in order and without overlaps."""
    try:
        read = _read(working, _lexicon(question, DecimalMark.UNKNOWN))[0]
    except Unreadable:
        return []
    formulas = (chain for chain in read.chains if len(chain.terms) > 1)
    extents = (read.source.span(read.tokens[c.first].start, read.tokens[c.last].end) for c in formulas)
    spans: list[Span] = []
    for start, end in sorted([*(statement.span for statement in read.statements), *extents]):
        if spans and start < spans[-1][1]:
            start, end = spans[-1][0], max(end, spans.pop()[1])
        spans.append((start, end))
    return spans


def reassigned(question: Question, part: Part, statement: str, mark: DecimalMark) -> str:
    """What to mark, where a person has given a part this stretch of the working."""
    try:
        read = _read(statement, _lexicon(question, mark))[0]
    except Unreadable:
        return statement
    if not isinstance(part, ValuePart):
        return read.source.text.strip()
    fitting = [s for s in read.statements if s.value.dimension == part.unit.dimension] or read.statements
    return fitting[0].text if len(fitting) == 1 else statement


def _lexicon(question: Question | None, mark: DecimalMark) -> Lexicon:
    return (
        Lexicon(_prepared(question).units, tuple(part.id for part in question.parts), mark) if question else Lexicon()
    )


def _read(working: str, lexicon: Lexicon) -> tuple[Working, str, list[Statement]]:
    """The statements that stand, the text that stands, and the statements that are crossed out."""
    if len(working) > MAX_LENGTH:
        raise Unreadable(f"Your working is longer than the {MAX_LENGTH:,} characters that are read automatically.")
    standing, struck = cleaned(working)
    read = read_working(standing, lexicon)
    if max(len(read.statements), len(read.loose)) > MAX_STATEMENTS:
        raise Unreadable(TOO_MANY)
    gone = [s for text in struck[-_MOST_STRUCK:] for s in read_working(cleaned(text).standing, lexicon).statements]
    return read, standing.text, gone


def _search(key: Key, text: str, answers: Mapping[str, str], mark: DecimalMark) -> dict[str, Found]:
    question = key.question
    labels, _, values = _prepared(question)
    working, standing, struck = _read(text, _lexicon(question, mark))
    claims = claims_of(working.statements, question, labels)
    spoken_for = _spoken_for(claims, text, answers, values)
    own = {part.id: reassigned(question, part, answers[part.id], mark) for part in values if part.id in answers}
    assignment = Assignment(key, values, claims, own, spoken_for, mark)
    doubts = Doubts(assignment, working.loose, struck)
    found = doubts.found(own, mark)
    found |= _other_kinds(working, assignment, found, mark)
    for part in question.parts:
        if isinstance(part, TextPart | ManualPart):
            found[part.id] = Found(standing, None)
        elif part.id not in found and UNSEEN in standing:
            found[part.id] = Found("", None, _UNSEEN)
    missing = [part for part in question.parts if part.id not in found and not isinstance(part, ValuePart)]
    if missing and _has_more(text, list(found.values())):
        found |= {part.id: Found("", None, _MAY_BE_THERE) for part in missing}
    return found


def _spoken_for(
    claims: list[Claim], working: str, answers: Mapping[str, str], parts: tuple[ValuePart, ...]
) -> dict[str, int]:
    """For each part whose own answer is a stretch of the working, the place of the statement there."""
    places = {}
    for part in parts:
        answer = answers.get(part.id, "").strip()
        spans = [match.span() for match in re.finditer(re.escape(answer), working)] if answer else []
        whole = [
            c
            for c in claims
            if any(start <= c.statement.span[0] and c.statement.span[1] <= end for start, end in spans)
        ]
        # A column may hold the same few characters by chance, so only a whole statement is taken from another part.
        named = [claim for claim in whole if part.step in claim.names and claim.naming >= Naming.HINT]
        if whole:
            places[part.id] = (named or whole)[-1].place
    return places


def _other_kinds(
    working: Working, assignment: Assignment, values: Mapping[str, Found], mark: DecimalMark
) -> dict[str, Found]:
    parts = assignment.key.question.parts
    ids = {part.id for part in parts}
    whole = (0, len(working.source.text)) if len(parts) == 1 else None
    within = {part.id: at for part in parts if (at := under_id(part, working, ids) or whole)}
    found = find_formulas([part for part in parts if isinstance(part, ExpressionPart)], working, within, mark)
    for part in parts:
        answer = None
        if part.id in found or not isinstance(part, ExpressionPart | ChoicePart | ConditionPart):
            continue
        if part.id in within:
            answer = found_at(working, within[part.id])
        elif isinstance(part, ChoicePart) and not assignment.parts:
            answer = find_choice(part, working)
        elif isinstance(part, ConditionPart):
            answer = find_condition(part, working, assignment, Progress(assignment.key, mark, frozenset()))
        if answer and isinstance(part, ConditionPart):
            sources = [other.id for other in assignment.parts if other.step in names_in(part.relation)]
            if any(values[source].doubt for source in sources if source in values):
                answer = Found(answer.text, answer.span, UNCLEAR)
        if answer:
            found[part.id] = answer
    return found


def _has_more(working: str, found: list[Found]) -> bool:
    """Whether the working says anything besides the answers that were found and their markers."""
    rest = list(working)
    for start, end in (answer.span for answer in found if answer.span):
        rest[start:end] = "\0" * (end - start)
    return bool(re.search(r"[^\W_]", re.sub(r"\b\w{1,4}[):.]\W{0,4}\0", "", "".join(rest))))
