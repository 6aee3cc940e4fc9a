"""The requests that the review page makes."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from grader.errors import GraderError
from grader.review.desk import Desk
from grader.review.detail import answer_view, preview
from grader.review.drafts import Draft, Text, decision_from, draft_of, reassignment, suggested_draft
from grader.review.groups import Group, slot_of
from grader.review.listing import Listing, Listings
from grader.review.outputs import Outputs
from grader.review.overview import View, part_view, problem, row_view, status_view
from grader.review.server import ASSETS, LocalServer, Outdated, Route

BATCH = 50
"""The most suggestions that are confirmed in one go."""

_CHANGED = "This answer, its decision or the rubric changed after it was shown, so nothing was saved. Look again."


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)
    names: bool = False


class _Part(_Request):
    part: Text


class _Search(_Part):
    query: Text = ""


class _Answer(_Part):
    student: Text  # a handle


class _Preview(_Answer):
    draft: Draft


class _Target(_Answer):
    key: Text  # of the group as it was shown
    alone: bool = False  # only this student, not the others with the same answer


class _Decide(_Target):
    draft: Draft


class _Reassign(_Target):
    span: tuple[int, int]
    to: Text | None


class _Offer(_Part):
    least: float


class _Suggested(BaseModel):
    student: Text
    key: Text
    marks: float


class _Confirm(_Part):
    answers: Annotated[list[_Suggested], Field(min_length=1, max_length=BATCH)]


class _Undo(_Request):
    redo: bool = False


class _Lost(_Request):
    restore: bool


class Review:
    def __init__(self, desk: Desk, outputs: Outputs) -> None:
        self.desk, self.outputs = desk, outputs
        self.listings = Listings(desk)

    def server(self, port: int = 0) -> LocalServer:
        routes = {
            "status": self._route(_Request, self._status),
            "part": self._route(_Search, self._part),
            "answer": self._route(_Answer, self._answer),
            "preview": self._route(_Preview, self._preview),
            "offer": self._route(_Offer, self._offer),
            "decide": self._route(_Decide, self._decide, writes=True),
            "withdraw": self._route(_Target, self._withdraw, writes=True),
            "reassign": self._route(_Reassign, self._reassign, writes=True),
            "confirm": self._route(_Confirm, self._confirm, writes=True),
            "undo": self._route(_Undo, self._undo, writes=True),
            "lost": self._route(_Lost, self._lost, writes=True),
            "write": self._route(_Request, self._write, writes=True),
        }
        return LocalServer(ASSETS / "review", routes, port)

    def _route(self, shape: type[_Request], handle: Callable[[Any], View], *, writes: bool = False) -> Route:
        def route(sent: object) -> View:
            request = shape.model_validate(sent)
            self.desk.refresh()
            if writes and (why := problem(self.desk, names=request.names)):
                raise GraderError(why)
            return handle(request)

        return route

    def _status(self, request: _Request) -> View:
        return status_view(self.desk, self.outputs, names=request.names)

    def _part(self, request: _Search) -> View:
        return part_view(self.desk, self.listings.of(request.part), request.query, names=request.names)

    def _answer(self, request: _Answer) -> View:
        listing, student = self.listings.of(request.part), self.desk.people.student(request.student)
        return answer_view(self.desk, listing, listing.groups[student], student, names=request.names)

    def _preview(self, request: _Preview) -> View:
        desk = self.desk
        return preview(desk, slot_of(desk.exam, request.part), desk.people.student(request.student), request.draft)

    def _offer(self, request: _Offer) -> View:
        """The surest suggestions, with each answer in full."""
        listing = self.listings.of(request.part, exact=True)
        sure = {key: made.confidence for key, made in listing.confirmable.items() if made.confidence >= request.least}
        groups = sorted((group for group, _ in listing.rows if group.key in sure), key=lambda g: -sure[g.key])
        rows = [row_view(self.desk, listing, g, names=False) | {"text": g.result.answer} for g in groups[:BATCH]]
        return {"rows": rows, "more": len(groups[BATCH:])}

    def _as_shown(self, listing: Listing, handle: str, key: str, *, alone: bool = False) -> Group:
        student = self.desk.people.student(handle)
        group = listing.groups[student]
        if group.key != key:
            raise Outdated(_CHANGED)
        return group.only(student) if alone else group

    def _target(self, request: _Target) -> tuple[Listing, tuple[str, ...]]:
        listing = self.listings.of(request.part)
        return listing, self._as_shown(listing, request.student, request.key, alone=request.alone).students

    def _decide(self, request: _Decide) -> View:
        desk = self.desk
        listing, students = self._target(request)
        decisions = [decision_from(desk, listing.slot, student, request.draft) for student in students]
        if request.draft.reading:
            # It is read by each student's own habit of decimals, but was previewed for one.
            results = (listing.slot.of(desk.trial(d.student, [d])) for d in decisions)
            if len({(result.read_as, result.marks) for result in results}) > 1:
                raise GraderError("This reading is not the same for all these students. Take them one at a time (G).")
        desk.save(decisions, "decided on the review page")
        return {"saved": len(students)}

    def _withdraw(self, request: _Target) -> View:
        _, students = self._target(request)
        self.desk.save((), "withdrawn on the review page", [(student, request.part) for student in students])
        return {"saved": len(students)}

    def _reassign(self, request: _Reassign) -> View:
        listing, students = self._target(request)
        decisions = [d for s in students for d in reassignment(self.desk, listing.slot, s, request.span, request.to)]
        self.desk.save(decisions, "reassigned a statement on the review page")
        return {"saved": len(students)}

    def _confirm(self, request: _Confirm) -> View:
        desk, listing = self.desk, self.listings.of(request.part, exact=True)
        decisions = []
        for shown in request.answers:
            group = self._as_shown(listing, shown.student, shown.key)
            suggestion = listing.confirmable.get(group.key)
            if suggestion is None or suggestion.marks != shown.marks:
                raise Outdated("The suggestions changed after they were shown, so none was saved. Look again.")
            begun = draft_of(desk.decisions(group.students[0]).get(request.part))
            draft = suggested_draft(listing.slot.part, group.result, suggestion, begun)
            decisions += [decision_from(desk, listing.slot, student, draft) for student in group.students]
        desk.save(decisions, "confirmed suggestions on the review page")
        return {"saved": len(decisions)}

    def _undo(self, request: _Undo) -> View:
        step = self.desk.take_back(redo=request.redo)
        return {"part": step.part, "student": self.desk.people.handles.get(step.student)}

    def _lost(self, request: _Lost) -> View:
        (self.desk.restore if request.restore else self.desk.forget_lost)()
        return {}

    def _write(self, _: _Request) -> View:
        if self.desk.lost:
            raise GraderError("Some saves have gone from the decisions file. First put them back, or leave them out.")
        self.outputs.start()
        return {}
