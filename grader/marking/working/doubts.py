"""Which assignments are too uncertain to mark, and which parts may be answered though no statement was chosen."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from grader.marking.result import Verdict
from grader.marking.wording import listed
from grader.marking.working.assign import CONFLICT, Assignment, Pick
from grader.marking.working.claims import Claim, Naming
from grader.marking.working.found import Found
from grader.marking.working.statements import Fault, Mood, Statement
from grader.marking.working.tokens import Kind
from grader.marking.working.trials import Trials
from grader.marking.working.values import Value
from grader.notation.measure import DecimalMark
from grader.rubric.kinds.value import ValuePart

UNCLEAR = "It is not clear whether this statement is your answer to this part."
UNEXPLAINED = "No answer to this part was recognised, but your working holds results that were not matched to a part."
_STRUCK = "The only answer to this part seems to be crossed out."
_CROWDED = "Your working holds several values that could be meant for this part."


class Doubts:
    def __init__(self, assignment: Assignment, loose: list[Statement], struck: list[Statement]) -> None:
        """`loose` holds the quantities inside formulas that lead to no result."""
        self._assignment = assignment
        self._loose, self._struck = loose, struck
        self._picks = assignment.picks
        self._earning = {pick.claim for pick in self._picks.values() if pick.accepted}
        self._unplaced = [claim for claim in assignment.claims if not self._is_placed(claim)]
        self.unexplained = [claim for claim in self._unplaced if not self._is_familiar(claim)]

    def found(self, answers: Mapping[str, str], mark: DecimalMark) -> dict[str, Found]:
        found: dict[str, Found] = {}
        for part in (part for part in self._assignment.parts if part.id not in answers):
            pick = self._picks.get(part.id)
            if answer := _found(pick.claim.statement, self._about(part, pick)) if pick else self._not_found(part):
                found[part.id] = answer
        while waiting := self._waiting(found, answers, mark):
            found |= waiting
        return found

    def _waiting(self, found: Mapping[str, Found], answers: Mapping[str, str], mark: DecimalMark) -> dict[str, Found]:
        """The engine carries no value that is in doubt, so what follows from one would be misjudged."""
        assignment = self._assignment
        parts, upstream = [part for part in assignment.parts if part.id in found], assignment.key.graph.upstream
        unsettled = [p for p in parts if found[p.id].doubt or self._picks[p.id].verdict is Verdict.REVIEW]
        sources = {
            part: [other.id for other in unsettled if other.step in upstream(part.step)]
            for part in parts
            if part not in unsettled and part.follow_through and self._picks[part.id].verdict is not Verdict.CORRECT
        }
        if not any(sources.values()):
            return {}
        trials, waiting = Trials(assignment.key, mark), {}
        for part in assignment.parts:
            if part.id in answers:
                trials.settle(part, answers[part.id])
            elif part.id in found and part not in unsettled:
                verdict = trials.settle(part, found[part.id].text).verdict
                if (verdict is Verdict.WRONG or not self._picks[part.id].accepted) and sources.get(part):
                    doubt = f"This may follow from your answer to {listed(sources[part])}, which a person will mark."
                    waiting[part.id] = replace(found[part.id], doubt=doubt)
                    trials.forget(part)
        return waiting

    def _is_placed(self, claim: Claim) -> bool:
        assignment, statement, value = self._assignment, claim.statement, claim.statement.value
        if claim in assignment.taken or claim in assignment.copies or assignment.restates(claim):
            return True
        if statement.bound or any(statement.span == other.statement.span for other in assignment.taken):
            return True
        if any(_supersedes(other, claim) or _finishes(other, claim) for other in assignment.taken):
            return True
        steps = {name for name in claim.names if not assignment.known.is_given(name)}
        if statement.linked and steps and claim.names.isdisjoint(assignment.steps):
            return True
        if not (value.unit or claim.label or statement.calculated or statement.linked) and statement.tail:
            return value.number is not None and value.number.is_integer() and value.figures < 3  # "2 sides"
        return False

    def _is_familiar(self, claim: Claim) -> bool:
        """Whether the key's working holds this number too. That may be chance."""
        known, value = self._assignment.known, claim.statement.value
        return known.is_a_piece(value) or any(
            known.is_like(value, name) for name in claim.open_to - self._assignment.steps
        )

    def _about(self, part: ValuePart, pick: Pick) -> str:
        statement = pick.claim.statement
        if statement.fault:
            return statement.fault.value
        if pick.doubt:
            return pick.doubt
        if statement.listed and not self._is_a_list_of_answers(pick.claim):
            return Fault.HEDGED.value
        return self._about_right(part, pick.claim) if pick.accepted else self._about_wrong(part, pick)

    def _is_a_list_of_answers(self, claim: Claim) -> bool:
        """Whether each of the values in a row has its own part."""
        claims = self._assignment.claims
        placed = {pick.claim for pick in self._picks.values() if pick.accepted or pick.confirmed} | {claim}
        for side in (claims[claim.place :], reversed(claims[: claim.place])):
            for other in side:
                if not other.statement.listed:
                    break
                if (
                    other not in placed
                    and not _finishes(claim, other)
                    and (claim.names or other in self.unexplained or other in self._assignment.taken)
                ):
                    return False
        return True

    def _rivals(self, part: ValuePart, claim: Claim) -> list[Claim]:
        dimension = claim.statement.value.dimension
        return [c for c in self.unexplained if part.step in c.open_to and c.statement.value.dimension == dimension]

    def _about_right(self, part: ValuePart, claim: Claim) -> str:
        rivals = self._rivals(part, claim)
        later = [rival for rival in rivals if rival.place > claim.place]
        for rival in (c for c in self._unplaced if c.place > claim.place and part.step in c.open_to):
            in_words = rival.names == {part.step} and not _has_symbol(rival)
            final = rival.statement.mood in (Mood.CORRECTION, Mood.CONCLUSION) and part.step in (
                rival.names or {part.step}
            )
            if in_words or (final and not self._unanswered(rival)):
                return CONFLICT
        if later and _is_a_second_thought(later[0], claim) and not self._unanswered(later[0]):
            return CONFLICT
        if claim.naming is Naming.EXACT:
            return ""
        if self._may_be_another(part, claim) or (rivals and self._is_out_of_turn(part, claim)):
            return UNCLEAR
        if claim.names == {part.step} and claim.label.isalpha():
            rivals = [rival for rival in rivals if part.step in rival.names]
            return _CROWDED if len(rivals) > 2 else ""
        if claim.names:
            rivals = [rival for rival in rivals if part.step in rival.names or not rival.label]
        if rivals and any(self._is_right(other, claim.statement) for other in self._unanswered(claim)):
            return UNCLEAR
        # Each value that is left over was one more chance to hit the key, unless a part is still waiting for it.
        excess = len(rivals) - len(self._unanswered(claim))
        return _CROWDED if excess > 1 or (excess > 0 and any(rival in later for rival in rivals)) else ""

    def _may_be_another(self, part: ValuePart, claim: Claim) -> bool:
        """Whether its label suits another part too, and its value or its place among its namesakes points there."""
        if any(other.step in claim.names and self._assignment.fits(other, claim) for other in self._unanswered(claim)):
            return True
        turns = self._assignment.in_turn(claim)
        return turns.get(claim, part.step) != part.step and not self._earning >= turns.keys()

    def _is_out_of_turn(self, part: ValuePart, claim: Claim) -> bool:
        """Whether it has no label, and stands where the answer to a part that has none would stand."""
        if claim.names:
            return False
        turn = {other.id: n for n, other in enumerate(self._assignment.key.question.parts)}
        others = [(turn[name], pick.claim.place) for name, pick in self._picks.items() if name != part.id]

        def disorder(taker: ValuePart) -> int:
            return sum((n < turn[taker.id]) != (place < claim.place) for n, place in others)

        return any(disorder(other) + 1 < disorder(part) for other in self._unanswered(claim))

    def _unanswered(self, claim: Claim) -> list[ValuePart]:
        waiting = (part for part in self._assignment.parts if part.id not in self._picks)
        return [part for part in waiting if part.step in claim.open_to]

    def _about_wrong(self, part: ValuePart, pick: Pick) -> str:
        assignment, claim = self._assignment, pick.claim
        others = [c for c in self._spare() if c not in assignment.taken and not _supersedes(claim, c)]
        if any(part.step in other.open_to and assignment.fits(part, other) for other in others):
            return CONFLICT
        if claim.statement.run_on:
            return UNCLEAR
        if claim.naming is Naming.EXACT or pick.confirmed:
            return UNCLEAR if self._may_be_another(part, claim) or self._is_out_of_turn(part, claim) else ""
        if claim.naming is Naming.MISFIT:
            value = claim.statement.value
            known = any(typed.dimension == value.dimension for typed in assignment.key.question.types.values())
            return UNCLEAR if known or not claim.statement.linked or claim.statement.calculated else ""
        unplaced = [other for other in assignment.parts if other is not part and other.step in claim.open_to]
        elsewhere = any(assignment.fits(other, claim) for other in unplaced) or assignment.is_another(claim, part)
        unsure = elsewhere or self._rivals(part, claim) or assignment.known.is_a_piece(claim.statement.value)
        return UNCLEAR if unsure else ""

    def _spare(self) -> list[Claim]:
        """Those that have earned nothing, and are not plainly givens."""
        assignment = self._assignment
        givens = {c for c in assignment.copies if c.names and c.names.isdisjoint(assignment.steps)}
        return [claim for claim in assignment.claims if claim not in self._earning and claim not in givens]

    def _not_found(self, part: ValuePart) -> Found | None:
        assignment = self._assignment
        spare = self._spare()
        spare = [claim for claim in spare if not assignment.restates(claim) or claim in assignment.taken]
        # Under another quantity's name, only the right value itself is worth a look.
        statements = [c.statement for c in spare if part.step in c.open_to or self._is_right(part, c.statement)]
        if fitting := self._fitting(part, [*self._loose, *statements]):
            return _found(fitting[-1], UNCLEAR)
        for claim in reversed(assignment.claims):
            statement = claim.statement
            named = claim.names == {part.step} and claim not in self._earning
            shares = (
                part.step in claim.also
                or (part.step in claim.names and self._fits(part, statement.value))
                or (claim in self._earning and self._is_right(part, statement))
            )
            if named or shares:
                return _found(statement, UNCLEAR)
        if self._fitting(part, self._struck):
            return Found("", None, _STRUCK)
        dimension = part.unit.dimension
        if likely := [c for c in self._unplaced if part.step in c.open_to and c.statement.value.dimension == dimension]:
            return _found(likely[-1].statement, UNEXPLAINED)
        # A value that is worked out anew may be another quantity of about the same size.
        again = [c for c in self._spare() if c not in assignment.taken and c.statement.calculated and not c.label]
        if again := [c for c in again if part.step in c.open_to and c.statement.value.unit and assignment.restates(c)]:
            return _found(again[-1].statement, UNCLEAR)
        return Found("", None, UNEXPLAINED) if self.unexplained else None

    def _is_right(self, part: ValuePart, statement: Statement) -> bool:
        return self._assignment.known.is_like(statement.value, part.step) and bool(self._fitting(part, [statement]))

    def _fitting(self, part: ValuePart, statements: Iterable[Statement]) -> list[Statement]:
        return [statement for statement in statements if self._fits(part, statement.value)]

    def _fits(self, part: ValuePart, value: Value) -> bool:
        other_kind = value.unit and value.dimension != part.unit.dimension
        if value.number is None or (
            other_kind and not self._assignment.known.is_like(value._replace(unit=None), part.step)
        ):
            return False
        return self._assignment.trials.fits(part, value.text)


def _found(statement: Statement, doubt: str) -> Found:
    return Found(statement.text, statement.span, doubt)


def _supersedes(later: Claim, earlier: Claim) -> bool:
    same = later.names == earlier.names and (
        later.label == earlier.label or later.naming is earlier.naming is Naming.EXACT
    )
    return bool(later.label) and later.place > earlier.place and same and len(later.names) == 1


def _finishes(later: Claim, earlier: Claim) -> bool:
    return earlier.statement.fault is Fault.UNFINISHED and later.place == earlier.place + 1 and not later.label


def _is_a_second_thought(later: Claim, earlier: Claim) -> bool:
    """As in `T = 41 °C, though it could be 43 °C`, whatever the words."""
    statement = later.statement
    bare = not (later.label or statement.calculated or statement.tail or statement.fault)
    return bare and later.place == earlier.place + 1 and statement.value.unit == earlier.statement.value.unit


def _has_symbol(claim: Claim) -> bool:
    return claim.statement.linked and any(token.kind is Kind.SYMBOL for token in claim.statement.lead[-2:])
