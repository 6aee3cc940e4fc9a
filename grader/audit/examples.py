"""Running the example answers that a rubric holds."""

import math
from collections.abc import Iterator

from grader.errors import Finding
from grader.marking.question import QuestionMarker
from grader.marking.script import ExamMarker
from grader.rubric.exam import Example


def failed_examples(marker: ExamMarker) -> Iterator[Finding]:
    for question in marker.questions.values():
        for example in question.question.examples:
            yield from _faults(example, question, marker)


def _faults(example: Example, question: QuestionMarker, marker: ExamMarker) -> Iterator[Finding]:
    result = marker.try_answers(question.question, example.answers)
    parts = {part.part: part for part in result.parts}
    name = f"The example `{example.name}`" if example.name else "This example"
    cure = "Mend the rubric or the example."
    for part, verdict in example.verdicts.items():
        if parts[part].verdict != verdict:
            yield (example.place / "verdicts" / part).finding(
                f"{name} expects {part} to be {verdict}, but it is {parts[part].verdict} ({parts[part].reason}) {cure}"
            )
    for part, marks in example.marks.items():
        if not math.isclose(parts[part].marks, marks):
            yield (example.place / "marks" / part).finding(
                f"{name} expects {marks:g} for {part}, but it gets {parts[part].marks:g} ({parts[part].reason}) {cure}"
            )
    if example.total is not None and not math.isclose(result.total, example.total):
        sums = [f"{part.part} {part.verdict} {part.marks:g}" for part in result.parts if part.answer or part.marks]
        sums += [f"{deduction.kind} -{deduction.marks:g}" for deduction in result.deductions]
        yield (example.place / "total").finding(
            f"{name} expects a total of {example.total:g}, but gets {result.total:g} ({', '.join(sums)}). {cure}"
        )
