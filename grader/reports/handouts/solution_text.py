"""The model solution as lines for a terminal."""

from collections.abc import Iterator

from grader.reports.handouts.accepted import PartKey, marks_in_words
from grader.reports.handouts.model_solution import ModelQuestion
from grader.reports.handouts.plain_text import to_text
from grader.reports.typeset.solution import WorkedSolution

_WIDTH = 100


def question_lines(question: ModelQuestion) -> Iterator[str]:
    gutter = max(len(part.id) for part in question.parts) + 2
    if question.solution.givens:
        yield "Given"
        yield from _givens(question.solution, gutter)
    if question.solution.lines:
        yield "Working"
        yield from _working(question.solution, gutter)
    if question.alternatives:
        yield "Other methods"
    for alternative in question.alternatives:
        yield from _givens(alternative, gutter)
        yield from _working(alternative, gutter)
    yield "Marks"
    for part in question.parts:
        yield _labelled(part.id, gutter, f"{to_text(part.prompt)} [{marks_in_words(part.marks)}]".lstrip())
        yield from (_labelled("", gutter, line) for line in key_lines(part))
    if question.mistakes:
        yield "Known mistakes"
    for mistake in question.mistakes:
        yield f"  {mistake.id} costs {marks_in_words(mistake.deduct)}. {to_text(mistake.feedback)}"
        if mistake.gives:
            yield _labelled("", gutter, f"It gives {to_text(mistake.gives)}")


def key_lines(part: PartKey) -> Iterator[str]:
    expected, accepted = to_text(part.expected), [f"accepts {to_text(each)}" for each in part.accepted]
    if expected and len(accepted) == 1:
        yield f"{expected}, {accepted[0]}"
    else:
        yield from filter(None, (expected, *accepted))
    yield from map(to_text, part.rules)


def _labelled(label: str, gutter: int, text: str) -> str:
    return f"  {label + ' ':<{gutter}}" + text.replace("\n", "\n" + " " * (gutter + 2))


def _givens(solution: WorkedSolution, gutter: int) -> Iterator[str]:
    return (_labelled(", ".join(given.parts), gutter, to_text(given.whole)) for given in solution.givens)


def _working(solution: WorkedSolution, gutter: int) -> Iterator[str]:
    for line in solution.lines:
        if line.note:
            yield _labelled("", gutter, to_text(line.note))
        head, pieces = to_text(line.head), [to_text(piece) for piece in line.pieces]
        text = " ".join((head, *pieces))
        if len(text) + gutter > _WIDTH and pieces:
            text = f"{head} " + ("\n" + " " * min(len(head) + 1, 12)).join(pieces)
        yield _labelled(", ".join(line.parts), gutter, text)
