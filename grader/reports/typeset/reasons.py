"""A reason with its maths set. Only the lecturer's words are read as maths: a reason may also quote the student."""

import re
from collections.abc import Iterator, Mapping

from grader.marking.slips import DIAGNOSIS
from grader.marking.wording import named_mistake
from grader.reports.typeset.boxes import Box, Prose
from grader.reports.typeset.prose import prose
from grader.reports.typeset.symbols import symbol
from grader.rubric.exam import Question

_NAME = re.compile(r"(?<![\w°/·])[^\W\d]\w*(?![\w°/·⁴²³])")


def reason_prose(reason: str, question: Question, givens: Mapping[str, float]) -> Prose:
    return Prose(tuple(piece for piece in _pieces(reason, question, givens) if piece))


def _pieces(reason: str, question: Question, givens: Mapping[str, float]) -> Iterator[str | Box]:
    for mistake in question.mistakes:
        before, feedback, after = reason.partition(named_mistake(mistake))
        if feedback:
            yield from _pieces(before, question, givens)
            yield from prose(feedback, question, givens).pieces
            yield from _pieces(after, question, givens)
            return
    before, start, slip = reason.partition(DIAGNOSIS)
    yield before + start
    done = 0
    for found in _NAME.finditer(slip):
        if found[0] in question.units and _is_symbol(found):
            yield from (slip[done : found.start()], symbol(found[0]))
            done = found.end()
    yield slip[done:]


def _is_symbol(found: re.Match[str]) -> bool:
    """A given may be called `a` or `m`, which the sentence also uses as an article or a unit."""
    before, after = found.string[: found.start()], found.string[found.end() :]
    if found[0] == "a":
        return not re.match(r" (?!in |out |and )", after)
    return not (before.endswith(" to ") or (before.endswith(" in ") and after.startswith("; convert")))


def diagnosis_in(reason: str) -> str:
    """The sentence that names the slip behind a wrong value, if there is one."""
    found = re.search(rf"{DIAGNOSIS}.*?\.(?= [A-Z]|$)", reason)
    return found[0] if found else ""
