"""Finding the answer to an expression part among the formulas of a working."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.marking.expression import mark_expression
from grader.marking.result import Verdict
from grader.marking.working import cues
from grader.marking.working.chains import Chain, Term
from grader.marking.working.doubts import UNCLEAR
from grader.marking.working.found import Found
from grader.marking.working.labels import flat, meanings_of, section_of, symbol_of
from grader.marking.working.source import Span
from grader.marking.working.statements import Working
from grader.marking.working.tokens import NAMES, Kind
from grader.notation.measure import DecimalMark
from grader.notation.plain import to_plain
from grader.notation.tree import Relation
from grader.rubric.kinds.expression import ExpressionPart

MAX_FORMULAS = 120  # that are tried for one part
_MOST_OTHER_TRIES = 2
_RANK = {Verdict.CORRECT: 3, Verdict.PARTIAL: 2, Verdict.WRONG: 1}
_SEVERAL = "Your working holds several formulas that could be your answer to this part."


class _Try(NamedTuple):
    chain: Chain
    label: str
    text: str
    verdict: Verdict


def find_formulas(
    parts: Sequence[ExpressionPart], working: Working, within: dict[str, Span], mark: DecimalMark
) -> dict[str, Found]:
    """`within` holds the stretch of the text that is certainly a part's own, for those that have one."""
    chosen: dict[ExpressionPart, tuple[_Try, str]] = {}
    for part in parts:
        used = [attempt.chain for attempt, _ in chosen.values()]
        if choice := _choose(
            part, list(_tries(part, working, within.get(part.id), used, mark)), working, parts, within
        ):
            chosen[part] = choice
    # Formulas have no names in the rubric, so two that are swapped show only by their order.
    bare = [part for part in chosen if not isinstance(part.tree, Relation) and part.id not in within]
    for first, second in pairwise(bare):
        if chosen[first][0].chain.first > chosen[second][0].chain.first:
            chosen |= {part: (chosen[part][0], UNCLEAR) for part in (first, second)}
    return {
        part.id: Found(attempt.text, working.source.span(*_extent(attempt.chain, working)), doubt)
        for part, (attempt, doubt) in chosen.items()
    }


def _extent(chain: Chain, working: Working) -> Span:
    return working.tokens[chain.first].start, working.tokens[chain.last].end


def _tries(
    part: ExpressionPart, working: Working, within: Span | None, used: list[Chain], mark: DecimalMark
) -> Iterator[_Try]:
    start, end = within or (0, len(working.source.text))
    chains = [c for c in working.chains if start <= _extent(c, working)[0] < end and all(c is not u for u in used)]
    formulas = [
        c for c in chains if c.last > c.first and any(t.kind in NAMES for t in working.tokens[c.first : c.last + 1])
    ]
    if len(formulas) > MAX_FORMULAS:
        return
    for chain in formulas:
        terms = [term for term in chain.terms if term.tokens]
        label = _text(terms[:1], working) if len(terms) > 1 else ""
        results = [(mark_expression(part, text, mark).verdict, text) for text in _readings(part, terms, working)]
        if readable := [(verdict, text) for verdict, text in results if verdict in _RANK]:
            verdict, text = max(readable, key=lambda result: _RANK[result[0]])
            yield _Try(chain, label, text, verdict)


def _readings(part: ExpressionPart, terms: list[Term], working: Working) -> list[str]:
    """A chain claims its last formula, which the numbers may follow."""
    if not isinstance(part.tree, Relation):
        symbolic = [term for term in terms[len(terms) > 1 :] if not (term.value or term.is_arithmetic)]
        return [_text(symbolic[-1:], working)] if symbolic and all(term.link in ("", "=") for term in terms) else []
    if len(terms) < 2:
        return []
    ends = f"{_text(terms[:1], working)} {terms[-1].link} {_text(terms[-1:], working)}"
    return list(dict.fromkeys([_text(terms, working), ends, _text(terms[-2:], working)]))


def _text(terms: list[Term], working: Working) -> str:
    return " ".join(working.source.text[terms[0].tokens[0].start : terms[-1].tokens[-1].end].split())


def _choose(
    part: ExpressionPart, tries: list[_Try], working: Working, parts: Sequence[ExpressionPart], within: dict[str, Span]
) -> tuple[_Try, str] | None:
    right = [attempt for attempt in tries if attempt.verdict is not Verdict.WRONG]
    own = [attempt for attempt in tries if part.id in within or _in_section(attempt, part, parts)]
    if not right:
        if own and (part.id in within or _is_one_to_a_section(working)):
            unsure = _is_hedged(own[-1].chain, working, []) or _is_for_another(own[-1], part, parts)
            return own[-1], _SEVERAL if unsure else ""
        return None
    best = max(right, key=lambda attempt: (attempt in own, _RANK[attempt.verdict], -attempt.chain.first))
    namesakes = [attempt for attempt in tries if flat(attempt.label) == flat(best.label)]
    wrong = [attempt for attempt in namesakes if attempt.verdict is Verdict.WRONG]
    last = [attempt for attempt in namesakes if attempt.chain.section == best.chain.section][-1]
    others = [attempt for attempt in tries if attempt.verdict is Verdict.WRONG and _is_like(attempt, best)]
    if _is_hedged(best.chain, working, right) or len(wrong) > _MOST_OTHER_TRIES or len(others) > 2 * _MOST_OTHER_TRIES:
        return best, _SEVERAL
    if last.verdict is Verdict.WRONG and not isinstance(part.tree, Relation):
        return (last, "") if part.id in within else (best, _SEVERAL)
    if last.verdict is Verdict.WRONG and len(parts) == 1:
        return best, _SEVERAL
    return best, UNCLEAR if best not in own and _is_for_another(best, part, parts) else ""


def _is_one_to_a_section(working: Working) -> bool:
    """Whether the working is a list of answers, `a) ... b) ...`, so that none can stand anywhere else."""
    sections = [chain.section for chain in working.chains if chain.last > chain.first]
    return all(sections) and len(set(sections)) == len(sections)


def _in_section(attempt: _Try, part: ExpressionPart, parts: Sequence[ExpressionPart]) -> bool:
    letter = section_of(attempt.chain.section)
    return bool(letter) and [other for other in parts if section_of(other.id) == letter] == [part]


def _is_like(attempt: _Try, best: _Try) -> bool:
    """T1, T2 and T3 may be tries at one thing."""
    return not attempt.label or not best.label or (attempt.label.isalnum() and attempt.label[0] == best.label[0])


def _is_hedged(chain: Chain, working: Working, right: list[_Try]) -> bool:
    """An `or` between two formulas offers a choice. One that starts a line goes on with the algebra."""
    before = working.tokens[max(chain.first - 3, 0) : chain.first]
    after = working.tokens[chain.last + 1 : chain.last + 8]
    on_the_line = [token for token in before[-2:] if token.kind is Kind.LINE] == [] and len(before) > 1
    near = [*(before[-1:] if on_the_line else []), *(t for t in after[:2] if after[0].kind is not Kind.LINE)]
    both_right = sum(
        abs(a.chain.first - chain.last) <= 3 or abs(a.chain.last - chain.first) <= 3
        for a in right
        if a.chain is not chain
    )
    offered = sum(token.text.lower() in cues.ALTERNATIVES for token in near) > both_right
    following = " ".join(token.text if token.kind is Kind.WORD else "." for token in after)
    negated = bool(before) and before[-1].text.lower() in cues.NEGATIONS | cues.WITHDRAWING
    return bool(offered or negated or cues.RETRACTION.search(following))


def _is_for_another(attempt: _Try, part: ExpressionPart, parts: Sequence[ExpressionPart]) -> bool:
    """Whether its label or its part marker belongs to another part."""

    def names(other: ExpressionPart) -> bool:
        spelt = len(flat(attempt.label)) > 1 and flat(attempt.label) in map(flat, to_plain(other.prompt).split())
        return spelt or (len(base := symbol_of(attempt.label).base) > 1 and base in meanings_of([other.prompt]))

    others = [other for other in parts if other is not part]
    if any(attempt.chain.section == other.id or _in_section(attempt, other, parts) for other in others):
        return True
    return any(map(names, others)) and not names(part)
