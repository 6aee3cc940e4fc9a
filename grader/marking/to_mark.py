"""The text that is marked for each part: a person's reading, else its own cell, else a statement of the working."""

from collections.abc import Mapping
from typing import NamedTuple

from grader.decisions.decision import Decision
from grader.marking.key import Key
from grader.notation.measure import DecimalMark
from grader.sheets.script import Script


class ToMark(NamedTuple):
    answers: Mapping[str, str]
    doubts: Mapping[str, str]  # the parts that go to a person unmarked, and why
    numeric: frozenset[str]
    spans: Mapping[str, tuple[int, int] | None]  # where in the working an answer was found


def to_mark(key: Key, script: Script, mark: DecimalMark, decisions: Mapping[str, Decision]) -> ToMark:
    question = key.question
    working = script.workings.get(question.id, "")
    readings = {part: decision.reading for part, decision in decisions.items() if decision.reading is not None}
    if not working and not readings:
        return ToMark(script.answers, script.doubts, script.numeric, {})
    from grader.marking.working.find import find_answers, reassigned  # a tenth of the start-up, and seldom needed

    answers = {**script.answers, **readings}
    doubts = {part: why for part, why in script.doubts.items() if part not in readings}
    spans = {}
    for part_id, found in (find_answers(key, working, answers, mark) if working else {}).items():
        answers[part_id], spans[part_id] = found.text, found.span
        if found.doubt:
            doubts.setdefault(part_id, found.doubt)
    for part in question.parts:
        reading = readings.get(part.id)
        if reading and reading in working and part.id not in script.answers:
            start = working.rindex(reading)
            answers[part.id], spans[part.id] = reassigned(question, part, reading, mark), (start, start + len(reading))
    return ToMark(answers, doubts, script.numeric.difference(readings), spans)
