"""What is printed after a class is graded."""

from pathlib import Path
from typing import TYPE_CHECKING

from grader.cli.console import plural, say, warn

if TYPE_CHECKING:
    from grader.jobs.grade import Graded

_MOST_MOVES = 30
_MOST_PARTS = 12


def summarise(graded: "Graded", rubric: Path, answers: Path, *, reports: bool) -> None:
    warn(graded.warnings)
    say(graded.title, bold=True)
    say(f"Layout: {graded.layout}")
    for note in graded.notes:
        say(f"  {note}")
    share = f" ({graded.mean / graded.max:.0%})" if graded.max else ""
    say(f"{plural(len(graded.students), 'student')}, mean {round(graded.mean, 2):g} of {graded.max:g}{share}")
    for doubt in graded.key_doubts:
        say(f"Check the key: {doubt}", bold=True)
    if reviews := graded.open_reviews:
        parts = [f"{part} ({count})" for part, count in reviews.items()]
        more = f" and {plural(len(parts) - _MOST_PARTS, 'more part')}" if parts[_MOST_PARTS:] else ""
        say(f"{plural(sum(reviews.values()), 'answer')} to review: {', '.join(parts[:_MOST_PARTS])}{more}", bold=True)
        if stale := sum(part.stale for student in graded.students for part in student.open_reviews()):
            say(f"  {stale} of them had a decision, but the answer or the part has changed since")
        out = "" if graded.out == Path("reports") else f" --out {quoted(graded.out)}"
        say(f"  Next: grader review {quoted(rubric)} {quoted(answers)}{out}")
    else:
        say("Nothing to review")
    if graded.moves:
        falls = sum(move.after < move.before for move in graded.moves)
        say(f"Marks moved since the last run: {falls} down, {len(graded.moves) - falls} up", bold=True)
        for move in graded.moves[:_MOST_MOVES]:
            say(f"  {move}")
        if graded.moves[_MOST_MOVES:]:
            say(f"  and {len(graded.moves) - _MOST_MOVES} more, all listed in {graded.out / 'changes.csv'}")
    say(f"Gradebook: {graded.out / 'gradebook.xlsx'}, with marks.csv and results.json beside it")
    if reports:
        say(f"Class report: {graded.out / 'class.html'}")
        say(f"Feedback: {graded.out / 'students'}")


def quoted(path: object) -> str:
    """A path as it can be pasted into any shell."""
    return f'"{path}"' if any(character in str(path) for character in " ()&'") else str(path)
