"""What the page is told about the whole class, and about one part's list. Plain JSON values."""

from collections import Counter

from grader.errors import RubricError
from grader.marking.result import PartResult, Verdict
from grader.marking.written.suggest import Suggestion
from grader.review.desk import Desk, State
from grader.review.drafts import checklist, own_deduction
from grader.review.groups import Group
from grader.review.listing import Listing
from grader.review.outputs import Outputs
from grader.rubric.exam import Part
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.kinds.text import TextPart

View = dict[str, object]

_ROW_LENGTH = 240
_MOST_COMMENTS = 200
_MOST_MOVES = 200
_WITHHELD = "Show names to read why, as the reason may name a student."


def status_view(desk: Desk, outputs: Outputs, *, names: bool) -> View:
    """Notes and faults about the sheet may name students, so they are withheld with the names."""
    notes = list(dict.fromkeys((*_input_warnings(desk), *desk.log.warnings)))
    return {
        "title": desk.exam.title,
        "students": len(desk.results),
        "version": desk.version,
        "loads": desk.loads,
        "problem": problem(desk, names=names),
        "lost": len(desk.lost),
        "notes": notes if names else [None] * len(notes),
        "undo": bool(desk.done),
        "outputs": _outputs(outputs, names=names),
        "questions": [
            {"title": question.title or question.id, "parts": [_progress(desk, part) for part in question.parts]}
            for question in desk.exam.questions
        ],
    }


def problem(desk: Desk, *, names: bool) -> str | None:
    if desk.problem is None:
        return None
    why = str(desk.problem) if names or isinstance(desk.problem, RubricError) else _WITHHELD
    return f"A file has changed and cannot be read, so nothing can be saved until it is mended. {why}"


def _input_warnings(desk: Desk) -> list[str]:
    return [warning for warning in desk.marked.warnings if warning not in desk.marked.log.warnings]


def _progress(desk: Desk, part: Part) -> View:
    waiting = sum(desk.tally[part.id, state] for state in State if state.waiting)
    return {"id": part.id, "waiting": waiting, "decided": desk.tally[part.id, State.DECIDED]}


def _outputs(outputs: Outputs, *, names: bool) -> View:
    running, graded = outputs.running, outputs.graded
    error = _WITHHELD if outputs.error and not names and outputs.desk.people.named_in(outputs.error) else outputs.error
    view: View = {"runs": outputs.runs, "running": running, "behind": outputs.behind, "error": error}
    if running:
        view["progress"] = outputs.progress
    elif graded:
        read = {*outputs.desk.marked.warnings, *outputs.desk.log.warnings}
        view["written"] = {
            "folder": str(graded.out),
            "waiting": sum(graded.open_reviews.values()),
            "moved": len(graded.moves),
            "moves": [str(move) for move in graded.moves[:_MOST_MOVES]] if names else [],
            "notes": [warning if names else None for warning in graded.warnings if warning not in read],
        }
    return view


def part_view(desk: Desk, listing: Listing, query: str, *, names: bool) -> View:
    question, part = listing.slot.question, listing.slot.part
    deductions = [
        {"kind": kind, "note": f"{rule.each:g} each, at most {rule.cap:g} per question", "repeats": True}
        for kind, rule in desk.exam.deductions.items()
        if kind != own_deduction(part)
    ] + [
        {"kind": mistake.id, "note": f"{mistake.deduct:g}, once. {mistake.feedback}", "repeats": False}
        for mistake in question.mistakes
    ]
    rule = desk.exam.deductions.get(own_deduction(part) or "")
    return {
        "id": part.id,
        "question": question.title or question.id,
        "marks": part.marks,
        "paper": isinstance(part, ManualPart),
        "written": isinstance(part, TextPart | ManualPart),
        "deduct": own_deduction(part),
        "missing": rule and rule.each,
        "ideas": [{"text": idea.text, "marks": round(idea.marks, 2)} for idea in checklist(part)],
        "deductions": deductions,
        "comments": _comments(desk, part),
        "suggested": len(listing.confirmable),
        "rows": _rows(desk, listing, query, names=names),
    }


def _comments(desk: Desk, part: Part) -> list[str]:
    """This part's first, the most used on top."""
    used = Counter((d.part != part.id, d.comment) for own in desk.log.in_force.values() for d in own.values())
    ranked = sorted(used, key=lambda use: (use[0], -used[use]))
    return list(dict.fromkeys(comment for _, comment in ranked if comment))[:_MOST_COMMENTS]


def _rows(desk: Desk, listing: Listing, query: str, *, names: bool) -> list[View]:
    if found := desk.people.find(query, names=names):
        return [row_view(desk, listing, listing.groups[s].only(s), names=names) | {"alone": True} for s in found]
    wanted = query.strip().casefold()
    return [
        row_view(desk, listing, group, names=names) | {"family": family}
        for group, family in listing.rows
        if wanted in group.result.answer.casefold()
    ]


def row_view(desk: Desk, listing: Listing, group: Group, *, names: bool) -> View:
    student, part = group.students[0], listing.slot.part
    suggestion = listing.suggestions.get(group.key)
    return {
        "key": group.key,
        "student": desk.people.handles[student],
        "label": desk.people.label(student, names=names),
        "count": len(group.students),
        "text": " ".join(group.result.answer[:_ROW_LENGTH].split()),
        "state": group.state,
        "verdict": group.result.verdict,
        "score": score(part, group.result),
        "suggestion": suggestion and suggestion_view(part, suggestion),
    }


def score(part: Part, result: PartResult) -> str:
    if deduct := own_deduction(part):
        certain = len(result.ideas) if result.verdict is Verdict.REVIEW else None
        return _scored(part, len(checklist(part)) - result.charges.count(deduct) if certain is None else certain)
    return _scored(part, result.marks)


def suggestion_view(part: Part, suggestion: Suggestion) -> View:
    return {"marks": suggestion.marks, "score": _scored(part, suggestion.marks), "confidence": suggestion.confidence}


def _scored(part: Part, amount: float) -> str:
    if own_deduction(part):
        return f"{max(amount, 0):g} / {len(checklist(part))} ideas"
    return f"{round(amount, 2):g} / {part.max:g}"
