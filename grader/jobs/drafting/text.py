"""A draft as YAML. Every key is left empty, so the loader refuses it until a person has filled each one in."""

import json
import re
from collections.abc import Iterator

from grader.jobs.drafting.columns import Draft, DraftPart, DraftQuestion
from grader.jobs.drafting.guess import Asks
from grader.reports.typeset.characters import printable

_PLAIN = re.compile(r"(?!(?i:true|false|null|yes|no|on|off)$)(?![\d.eE+-]+$)\w[\w ./*^()?-]*(?<! )")
_FILL_IN = {
    Asks.VALUE: "the name of the step that is asked for",
    Asks.EXPRESSION: "the right expression, such as k*A/L",
    Asks.CHOICE: "the letter of the right option",
    Asks.TEXT: "a model answer. A person marks this part, unless you list `ideas`",
}


def draft_text(draft: Draft, title: str) -> str:
    lines = [
        "# A draft from the columns of an answer sheet. It marks nobody until each FILL IN is done.",
        "# The kinds of part, units and options are guesses from the form of the answers. Check each.",
        "format: 1",
        f"title: {_scalar(title)}",
        "",
        "questions:",
    ]
    for question in draft.questions:
        lines += (f"  {line}".rstrip() for line in _question(question, draft.variables))
    return "\n".join(lines)


def _question(question: DraftQuestion, variables: tuple[str, ...]) -> Iterator[str]:
    yield f"- id: {_scalar(question.id)}"
    if question.prompt:
        yield f"  prompt: {_scalar(question.prompt)}"
    if any(part.guess.asks is Asks.VALUE for part in question.parts):
        yield "  given:  # name: number and unit"
        yield "    # L: 15 m"
        for name in variables:
            yield f"    {_scalar(name)}:  # The LMS drew this for each student. Remove it where it is not used."
            yield f"      column: {_scalar(name)}"
            yield "      value:  # FILL IN: a typical value, with the unit that the LMS's numbers are in"
        yield "  steps:  # name: formula"
        yield "    # A: L^2"
    yield "  parts:" + "  # This column holds a whole working. Add a part for each value that earns marks." * (
        question.working
    )
    for part in question.parts:
        yield from (f"    {line}" for line in _part(part))
    yield ""


def _part(part: DraftPart) -> Iterator[str]:
    guess = part.guess
    asks = Asks.VALUE if guess.asks is Asks.WORKING else guess.asks
    yield f"- id: {_scalar(part.id)}"
    if part.prompt:
        yield f"  prompt: {_scalar(part.prompt)}  # The column is found by this text."
    if guess.options:
        yield "  options:  # those that students chose. Add any that nobody did, and remove misspelt ones."
        yield from (f"    {letter}: {_scalar(text)}" for letter, text in zip("abcdefgh", guess.options, strict=False))
    yield f"  {asks}:  # FILL IN: {_FILL_IN[asks]}"
    if asks is Asks.VALUE:
        yield f"  unit: {_scalar(guess.unit)}" if guess.unit else "  # unit: W"
    yield f"  marks: {part.marks}" if part.marks else "  marks:  # FILL IN"


def _scalar(text: str) -> str:
    """On one line, and in quotes unless it is plainly text: some of it was typed by students."""
    text = printable(" ".join(text.split()))
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)
