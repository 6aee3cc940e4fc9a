"""Writes a synthetic class for each bundled rubric: python -m submissions.make"""

from collections.abc import Iterator
from pathlib import Path
from random import Random

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from grader.marking.givens import givens_of
from grader.marking.slips import slips_in
from grader.rubric.exam import Exam, Question
from grader.rubric.kinds.value import ValuePart
from grader.rubric.load import load_exam
from grader.sheets.script import Script
from grader.solver.graph import Graph
from submissions.calculating import guess, value_parts, work
from submissions.writing import Style, typed_answer, typed_value

HERE = Path(__file__).parent
SIZE = 40
PRINTED_ID = "printed"


def synthetic_class(exam: Exam, size: int, seed: str = "") -> Iterator[Script]:
    """Students from strong to weak: slips that they carry, mistakes, guesses, blanks, lost units and hedges."""
    rng = Random(f"{exam.path.stem}{seed}")
    typical = {question.id: _typical_slips(question) for question in exam.questions}
    for number in range(1, size + 1):
        student = Script(f"{number:07d}", f"Synthetic student {number}", f"student{number}@example.org")
        weakness, style = rng.betavariate(1.2, 2.2), Style.drawn(rng)
        forgets_units = rng.choice((0, 0, 0, 0.05, 0.3))
        answers = {}
        for question in exam.questions:
            if rng.random() < 0.12 * weakness:
                continue
            graph = question.graph
            mistaken = [mistake.graph for mistake in question.mistakes if mistake.graph]
            if rng.random() < 0.6 * weakness and (slips := rng.choice((mistaken, typical[question.id]))):
                graph = rng.choice(slips)
            graph = graph.with_givens(givens_of(exam, question, student))
            guesses = rng.random() < 0.25 * weakness**2
            worked = guess(question, rng, 3) if guesses else work(question, graph, rng, 0.3 * weakness, 0.15 * weakness)
            for part in question.parts:
                if not isinstance(part, ValuePart):
                    answers[part.id] = typed_answer(part, question.graph, rng.random() > 0.7 * weakness, rng)
                elif part.id in worked:
                    text = typed_value(part, worked[part.id], style, with_unit=rng.random() >= forgets_units)
                    if rng.random() < 0.02 * weakness:
                        text = f"{text} or {typed_value(part, guess(question, rng, 2)[part.id], style)}"
                    answers[part.id] = text
        yield Script(student.id, student.name, student.email, {part: text for part, text in answers.items() if text})


def _typical_slips(question: Question) -> list[Graph]:
    """The likeliest slip of each kind."""
    graph = question.graph
    slips = [s for part in value_parts(question) for s in slips_in(question, graph.plans(part.step)[0], frozenset())]
    return [slipped.graph for slipped in {slipped.slip.kind: slipped for slipped in reversed(slips)}.values()]


def printed_script(exam: Exam) -> Script:
    """The figures of the lecturer's own solution, by the first method that it prints, and the key's other answers."""
    answers = {}
    for question, part in exam.questions_and_parts():
        if isinstance(part, ValuePart):
            answers[part.id] = next((figure.text for figure in question.printed if figure.step == part.step), "")
        else:
            answers[part.id] = typed_answer(part, question.graph, True, Random(0))
    return Script(PRINTED_ID, "Printed solution", "", {part: text for part, text in answers.items() if text})


def rows_of(exam: Exam, scripts: list[Script]) -> list[list[str]]:
    rows = [[s.id, s.name, s.email, *(s.answers.get(part, "") for part in exam.parts)] for s in scripts]
    return [["student", "name", "email", *exam.parts], *rows]


def sample_rows(exam: Exam) -> list[list[str]]:
    printed = [printed_script(exam)] if any(question.printed for question in exam.questions) else []
    return rows_of(exam, [*synthetic_class(exam, SIZE), *printed])


def write_sheet(path: Path, rows: list[list[str]]) -> None:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Synthetic class"
    for row in rows:
        sheet.append([cell or None for cell in row])
    for number, cell in enumerate(sheet[1], 1):
        cell.font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = 22
    sheet.freeze_panes = "B2"
    book.properties.creator = "grader"
    book.save(path)


if __name__ == "__main__":
    for rubric in sorted(HERE.parent.glob("rubrics/*.yaml")):
        write_sheet(HERE / f"{rubric.stem}-synthetic.xlsx", sample_rows(load_exam(rubric)))
