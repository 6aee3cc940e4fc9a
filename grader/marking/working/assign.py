"""Choosing the statement that answers each value part, in the order in which the parts are marked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.marking.key import Key
from grader.marking.links import ACCEPTED
from grader.marking.result import Verdict
from grader.marking.working.claims import Claim, Naming
from grader.marking.working.known import Known
from grader.marking.working.labels import section_of
from grader.marking.working.statements import Fault, Mood
from grader.marking.working.trials import Trials
from grader.notation.measure import DecimalMark
from grader.rubric.kinds.value import ValuePart

_GUESSES = 4  # so many bare values in a row under one label are no longer corrections
_MOST_SLIPS_TRIED = 4
_NEARBY = 12  # statements, within which a value is used if it is used at all
_FAR_OFF = 4  # times the key: a bare number that is further from it is some other quantity
CONFLICT = "Your working gives different values for this part, and it is not clear which one counts."


@dataclass(slots=True)
class Pick:
    claim: Claim
    doubt: str = ""
    confirmed: bool = False  # a wrong value, placed by the order of the statements or by what follows from it
    verdict: Verdict = Verdict.REVIEW

    @property
    def accepted(self) -> bool:
        return self.verdict in ACCEPTED


class Assignment:
    """`picks` holds each part's statement. Parts with their own answer get one too, so that it is spoken for."""

    def __init__(
        self,
        key: Key,
        parts: Sequence[ValuePart],
        claims: list[Claim],
        answers: Mapping[str, str],
        assigned: Mapping[str, int],
        mark: DecimalMark,
    ) -> None:
        """`assigned` holds the place of each statement that a person gave to a part."""
        self.key, self.parts = key, parts
        self.known = Known(key)
        self.trials = Trials(key, mark)
        self.steps = {part.step for part in parts}
        self.claims = [self._without_givens(claim) for claim in claims]
        self.copies = {claim for claim in self.claims if self._is_copy(claim)}
        self.picks: dict[str, Pick] = {}
        self._assigned = {part: self.claims[place] for part, place in assigned.items()}
        self.taken = set(self._assigned.values())
        self._reserved = self._last_words()
        self._sections = {section_of(claim.statement.section) for claim in claims} - {""}
        self._open = [part.step for part in parts]
        for part in parts:
            self._open.remove(part.step)
            if pick := self._choose(part):
                self.picks[part.id] = pick
                self.taken.add(pick.claim)
                if part.id in self._assigned:
                    pick.verdict = Verdict.CORRECT  # whatever it earns, it is spoken for
                elif part.id in answers:
                    pick.verdict = self.trials.result(part, pick.claim.statement.text).verdict
                elif not pick.claim.statement.fault:
                    pick.verdict = self.trials.settle(part, pick.claim.statement.text).verdict
            if part.id in answers:
                self.trials.settle(part, answers[part.id])

    def fits(self, part: ValuePart, claim: Claim) -> bool:
        return claim.statement.value.number is not None and self.trials.fits(part, claim.statement.text)

    def restates(self, claim: Claim) -> bool:
        """Whether it only repeats a value that has found its part."""
        value = claim.statement.value
        return any(
            value.agrees(other.statement.value) and (value.unit or not other.names.isdisjoint(claim.open_to))
            for other in self.taken
        )

    def _without_givens(self, claim: Claim) -> Claim:
        """A bare `T = 45 °C` that copies no given is about a step."""
        steps = frozenset(name for name in claim.names if name in self.steps or not self.known.is_given(name))
        if steps and steps != claim.names and not self.known.givens_like(claim.statement.value) & claim.names:
            return replace(claim, names=steps)
        return claim

    def _is_copy(self, claim: Claim) -> bool:
        named = claim.names <= self.steps and (
            claim.naming is Naming.EXACT or (claim.naming is Naming.HINT and claim.statement.calculated)
        )
        return not named and bool(self.known.givens_like(claim.statement.value) - self.steps)

    def _last_words(self) -> set[Claim]:
        """A statement under a quantity's own name is that quantity's, unless it shows a calculation of another."""
        exact = [claim for claim in self.claims if claim.naming is Naming.EXACT]
        last = {claim.names: claim.statement.value for claim in exact if claim.names <= self.steps}
        return {
            claim
            for claim in exact
            if not claim.statement.calculated
            or (claim.names in last and last[claim.names].agrees(claim.statement.value))
            or any(self.known.is_like(claim.statement.value, name) for name in claim.names)
        }

    def _choose(self, part: ValuePart) -> Pick | None:
        step = part.step
        if part.id in self._assigned:
            return Pick(self._assigned[part.id])
        usable = [c for c in self.claims if step in c.open_to and (part.bound or not c.statement.bound)]
        usable = [claim for claim in usable if claim not in self._assigned.values()]
        exact = [claim for claim in usable if claim.naming is Naming.EXACT and claim.names == {step}]
        if any(claim.statement.fault is not Fault.UNFINISHED for claim in exact):
            last = exact[-1]
            first_said = (c for c in usable if c.names == {step} and c.naming is Naming.HINT and c.place < last.place)
            restated = [claim for claim in first_said if claim.statement.value.agrees(last.statement.value)]
            return self._latest(part, [*restated, *exact])
        unavailable = self._reserved | self.taken | self.copies
        free = [claim for claim in usable if claim not in unavailable]
        if exact:  # The result may stand alone, after the substitution.
            after = [claim for claim in free if claim.place == exact[-1].place + 1]
            return self._by_value(part, after) or self._latest(part, exact)
        return self._by_value(part, free) or self._as_a_slip(part, free)

    def _latest(self, part: ValuePart, claims: list[Claim]) -> Pick | None:
        """Of several statements of one quantity, the last counts."""
        *earlier, last = claims
        if last in self.taken:
            return None
        statement, value = last.statement, last.statement.value
        loops = part.step in (name for up in self.key.graph.upstream(part.step) for name in self.key.graph.upstream(up))
        if statement.mood is Mood.CORRECTION or not earlier:
            return Pick(last)
        if not loops and _are_guesses(claims[-_GUESSES:]):
            return Pick(last, Fault.HEDGED.value)
        same = [claim for claim in earlier if value.agrees(claim.statement.value) and not claim.statement.fault]
        if self.fits(part, last):
            supposed = statement.mood is Mood.SUPPOSED and not loops and not self.fits(part, earlier[-1])
            restated = [last, *(claim for claim in reversed(same) if self.fits(part, claim))]
            return Pick(max(restated, key=_fullness), CONFLICT if supposed else "")
        right = [claim for claim in earlier if not claim.statement.fault and self.fits(part, claim)]
        unclear = right and (
            same
            or statement.mood is Mood.SUPPOSED
            or not (statement.linked or last.naming is Naming.EXACT)
            or statement.section != right[-1].statement.section
            or self.known.is_a_piece(value)
            or self.is_another(last, part)
        )
        return Pick(last, CONFLICT if unclear else "")

    def is_another(self, claim: Claim, part: ValuePart) -> bool:
        """Whether it has the key's value for some other quantity that it could be."""
        return any(self.known.is_like(claim.statement.value, name) for name in claim.open_to - {part.step})

    def _by_value(self, part: ValuePart, free: list[Claim]) -> Pick | None:
        step = part.step
        fitting: list[Claim] = []
        for rank in ((True, True), (False, True), (False, False)):  # its own label, a shared one, then none
            ranked = (c for c in free if (c.names == {step}, step in c.names) == rank and self._may_be(part, c))
            fitting = [c for c in ranked if self.fits(part, c) and (rank[0] or not self._belongs_elsewhere(part, c))]
            if fitting:
                break
        if not fitting:
            return None
        first = fitting[0]
        wanted_later = any(self.known.is_like(first.statement.value, name) for name in first.open_to & {*self._open})
        # Where two parts have about one value, they take their statements in order. A summary is less exact.
        chosen = (
            first
            if wanted_later or all(first.statement.value.agrees(c.statement.value) for c in fitting)
            else fitting[-1]
        )
        if not chosen.statement.value.unit:
            chosen = next((claim for claim in fitting if claim.statement.value.unit), chosen)
        if chosen.names != {step} or not chosen.label:
            return Pick(chosen)
        return self._latest(part, self._namesakes(part, chosen, free))

    def _namesakes(self, part: ValuePart, claim: Claim, free: list[Claim]) -> list[Claim]:
        same = (other for other in free if other.is_namesake(claim))
        return [c for c in same if c is claim or self.fits(part, c) or not self._is_spoken_for(c, part)]

    def _is_spoken_for(self, claim: Claim, part: ValuePart) -> bool:
        return self.is_another(claim, part) or self.restates(claim)

    def _may_be(self, part: ValuePart, claim: Claim) -> bool:
        """Whether the right value would be enough to take it for this part."""
        statement, value = claim.statement, claim.statement.value
        if part.step in claim.names:
            return True
        if self._is_in_another_section(part, claim):
            return False
        if claim.naming is Naming.HINT and len(claim.names) == 1:
            # The words point elsewhere. They may be passed over only if that quantity has a statement of its own.
            namesakes = (other for other in self.claims if other is not claim and other.names == claim.names)
            return claim.names <= self.steps and any(other.place < claim.place for other in namesakes)
        if value.unit or statement.calculated:
            return True
        return not part.unit.text and (bool(claim.label) or value.figures > 2)

    def _is_in_another_section(self, part: ValuePart, claim: Claim) -> bool:
        """Whether it stands under `c)`, which asks for such a value, while this part's `a)` is there too."""
        own, its = section_of(part.id), section_of(claim.statement.section)
        asked = (section_of(other.id) for other in self.parts if other.step in claim.open_to)
        return own != its and {own, its} <= self._sections and its in asked

    def _belongs_elsewhere(self, part: ValuePart, claim: Claim) -> bool:
        value = claim.statement.value
        if self.restates(claim) and not (claim.statement.calculated or (claim.label and part.step in claim.names)):
            return True
        by_key = self.trials.result(part, claim.statement.text).verdict is Verdict.CORRECT
        rivals = claim.open_to if not by_key else claim.names if part.step not in claim.names else frozenset()
        if not by_key and self.restates(claim) and claim.naming is not Naming.HINT:
            return True
        return any(
            self._is_right_for(name, claim) for name in rivals & {*self._open} if self.known.is_like(value, name)
        )

    def _is_right_for(self, step: str, claim: Claim) -> bool:
        """Whether the step has no better statement, and so will want this one."""
        others = (other for other in self.claims if other is not claim and other not in self.taken)
        return not any(
            other.names == {step} or (step in other.open_to and other.place > claim.place) for other in others
        )

    def _as_a_slip(self, part: ValuePart, free: list[Claim]) -> Pick | None:
        """No statement has a value that fits, so the one for this part, if there is one, is wrong."""
        step = part.step
        named = [claim for claim in free if claim.names == {step}]
        named = [claim for claim in named if claim.naming is Naming.HINT] or named
        unnamed = [c for c in free if (step in c.names or not c.names) and not self.restates(c) and c not in named]
        tried = [*reversed(named), *(c for c in unnamed if self._may_be_a_slip(part, c))]
        for claim in tried[:_MOST_SLIPS_TRIED]:
            if not claim.statement.fault and self._is_carried(part, claim):
                pick = self._latest(part, self._namesakes(part, claim, free)) if claim in named else Pick(claim)
                return pick and replace(pick, confirmed=pick.claim is claim)
        if named:
            return self._latest(part, self._namesakes(part, named[-1], free))
        in_turn = (c for c in unnamed if self.in_turn(c).get(c) == step and not self.is_another(c, part))
        return next((Pick(claim, confirmed=True) for claim in in_turn), None)

    def _may_be_a_slip(self, part: ValuePart, claim: Claim) -> bool:
        value = claim.statement.value
        if not self._may_be(part, claim) or self.is_another(claim, part):
            return False
        return bool(value.unit) or (not part.unit.text and self.known.is_like(value, part.step, _FAR_OFF))

    def _is_carried(self, part: ValuePart, claim: Claim) -> bool:
        """Whether a later value follows from this one."""
        value = claim.statement.value
        later = [
            other
            for other in self.parts
            if other.step in self._open and part.step in self.key.graph.upstream(other.step)
        ]
        labelled = {name for other in self.claims if other.naming is Naming.EXACT for name in other.names}
        return any(
            self.trials.follows(part, claim.statement.text, target, other.statement.text)
            for target in later[:_MOST_SLIPS_TRIED]
            for other in self.claims[claim.place + 1 : claim.place + _NEARBY]
            if target.step in (other.names or other.open_to)
            and (other.naming is Naming.EXACT or target.step not in labelled)
            and not (other.statement.fault or other in self.copies or value.agrees(other.statement.value))
            and not self.known.is_like(other.statement.value, target.step)
        )

    def in_turn(self, claim: Claim) -> dict[Claim, str]:
        """One symbol for n quantities, which are stated n times: the step of each statement, in the rubric's order."""
        stated = [c for c in self.claims if c.names and c.names <= claim.names and c.statement.linked]
        stated = [c for c in stated if c.statement.fault is not Fault.QUALIFIED]
        names = [name for name in self.key.graph.definitions if name in claim.names]
        turns = dict(zip(stated, names, strict=False))
        return turns if len(stated) == len(names) and all(name in c.names for c, name in turns.items()) else {}


def _fullness(claim: Claim) -> tuple[bool, int]:
    """Of two statements of one value, a summary may have lost the unit or some digits."""
    return claim.statement.value.unit is not None, claim.statement.value.figures


def _are_guesses(claims: list[Claim]) -> bool:
    in_a_row = all(
        b.place == a.place + 1 and not a.statement.value.agrees(b.statement.value) for a, b in pairwise(claims)
    )
    return len(claims) == _GUESSES and in_a_row and not any(claim.statement.calculated for claim in claims)
