"""How well whole workings are marked: python -m benchmarks.workings [FOLDER]

FOLDER holds the exams' own texts, which are not part of the project. Without it, only the synthetic class is marked.
"""

import argparse
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from random import Random

from benchmarks.working_styles import STYLES, written_out
from grader.marking.closeness import half_unit
from grader.marking.result import PartResult, Verdict
from grader.marking.script import ExamMarker
from grader.rubric.exam import Exam, Printed, Question
from grader.rubric.kinds.value import ValuePart
from grader.rubric.load import load_exam
from grader.sheets.script import Script
from submissions.calculating import guess, value_parts, work

RUBRICS = Path(__file__).parent.parent / "rubrics"
# For each rubric, its text and the first and last line of each numeric question's printed solution.
SOLUTIONS = {
    "fins-tutorial": ("fins-tutorial", {"q1": (3, 20), "q3": (29, 36), "q4": (37, 50), "q5": (51, 75)}),
    "quiz-2021": ("quiz-2021", {"q1": (6, 25), "q2": (26, 43), "q3": (44, 68)}),
    "midterm": ("midterm", {"q3": (88, 128)}),
    "final-2005": (
        "final-2005",
        {"q1": (30, 89), "q2": (97, 170), "q3": (180, 268), "q4": (285, 340), "q5": (350, 434)},
    ),
    "eht-2022": ("eht-2020-2022", {"open1": (268, 437), "open2": (438, 511)}),
    "eht-2021": ("eht-2020-2022", {"open1": (754, 964), "open2": (977, 1102)}),
    "eht-2020": ("eht-2020-2022", {"open1": (1324, 1473), "open2": (1496, 1716), "open3": (1717, 1756)}),
}
RIGHT, REVIEW, SILENT = "as in columns", "review", "silently different"


def marked(marker: ExamMarker, answers: dict[str, str], workings: dict[str, str]) -> dict[str, PartResult]:
    return marker.mark(Script("1", answers=answers, workings=workings)).parts


def outcome(in_working: PartResult, in_column: PartResult) -> str:
    if (in_working.verdict, in_working.marks) == (in_column.verdict, in_column.marks):
        return RIGHT
    return REVIEW if in_working.verdict is Verdict.REVIEW else SILENT


def printed_solution(marker: ExamMarker, question: Question, text: str) -> Iterator[tuple[str, PartResult]]:
    """For each part with a printed figure: whether that figure was found, and marked as it is in its own column."""
    results = marked(marker, {}, {question.id: text})
    figures = {part.id: [p for p in question.printed if p.step == part.step] for part in value_parts(question)}
    found = {part: [p for p in printed if _is_read(results[part], p)] for part, printed in figures.items()}
    columns = marked(marker, {part: (found[part] or own)[-1].text for part, own in figures.items() if own}, {})
    for part, printed in figures.items():
        result = results[part]
        if result.verdict is Verdict.REVIEW and printed:
            yield REVIEW, result
        elif printed:
            yield outcome(result, columns[part]) if found[part] else SILENT, result
        elif result.verdict is Verdict.WRONG:  # No figure was printed for it, so it was given some other number.
            yield SILENT, result


def _is_read(result: PartResult, printed: Printed) -> bool:
    """The same figure may be printed again in another unit, or with 273 for 273.15."""
    play = half_unit(printed.unit.from_si(printed.value), printed.figures) * printed.unit.scale
    slack = 0.16 if printed.unit.offset else 2e-4 * abs(printed.value)
    return result.value is not None and abs(result.value - printed.value) <= play + slack


def without_aliases(exam: Exam) -> Exam:
    return replace(exam, questions=tuple(replace(question, aliases={}) for question in exam.questions))


def real_texts(folder: Path, aliases: bool, verbose: bool) -> None:
    counts: Counter[str] = Counter()
    for name, (file, places) in SOLUTIONS.items():
        exam = load_exam(RUBRICS / f"{name}.yaml")
        marker = ExamMarker(exam if aliases else without_aliases(exam))
        lines = (folder / f"{file}.txt").read_text("utf-8").split("\n")
        for question in (question for question in exam.questions if question.id in places):
            first, last = places[question.id]
            for kind, result in printed_solution(marker, question, "\n".join(lines[first - 1 : last])):
                counts[kind] += 1
                if kind == SILENT or (verbose and kind == REVIEW):
                    print(f"  {kind}: {name} {result.part}: {result.answer[-60:]!r}: {result.reason}")
    print(f"Printed solutions, {'with' if aliases else 'without'} the rubrics' aliases: {_shares(counts)}")


def synthetic_class(size: int, seed: str, verbose: bool) -> None:
    """Each student's values are marked twice: written out as a working, and in the parts' own columns."""
    counts: dict[str, Counter[str]] = {style: Counter() for style in STYLES}
    seconds, workings = 0.0, 0
    for name in SOLUTIONS:
        exam = load_exam(RUBRICS / f"{name}.yaml")
        marker, rng = ExamMarker(exam), Random(f"{name}{seed}")
        for question in (question for question in exam.questions for _ in range(size) if value_parts(question)):
            weakness, style = rng.betavariate(1.2, 2.2), rng.choice(list(STYLES))
            mistaken = [mistake.graph for mistake in question.mistakes if mistake.graph]
            graph = rng.choice(mistaken) if mistaken and rng.random() < 0.4 * weakness else question.graph
            guesses = rng.random() < 0.1 * weakness
            worked = guess(question, rng, 3) if guesses else work(question, graph, rng, 0.3 * weakness, 0.2 * weakness)
            answers, text = written_out(question, worked, style, rng)
            start = time.process_time()
            results = marked(marker, {}, {question.id: text})
            seconds, workings = seconds + time.process_time() - start, workings + 1
            columns = marked(marker, answers, {})
            for part in (part for part in question.parts if isinstance(part, ValuePart)):
                kind = outcome(results[part.id], columns[part.id])
                if kind == SILENT and results[part.id].marks == columns[part.id].marks:
                    kind = "same marks, other verdict"
                counts[style][kind] += 1
                if verbose and kind == SILENT:
                    got, due = results[part.id], columns[part.id]
                    print(f"  {name} {question.id} {part.id}: {got.verdict} {got.answer!r}, not {due.verdict}\n{text}")
    for style, own in counts.items():
        print(f"Synthetic, {style}: {_shares(own)}")
    print(f"Synthetic, all: {_shares(sum(counts.values(), Counter()))}")
    print(f"{workings} workings, {1000 * seconds / workings:.1f} ms each")


def _shares(counts: Counter[str]) -> str:
    shares = ", ".join(f"{count} {kind} ({count / counts.total():.1%})" for kind, count in counts.most_common())
    return f"{counts.total()} parts, {shares}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--students", type=int, default=100, help="for each question")
    parser.add_argument("--seed", default="")
    parser.add_argument("--verbose", action="store_true")
    arguments = parser.parse_args()
    for aliases in (True, False) if arguments.folder else ():
        real_texts(arguments.folder, aliases, arguments.verbose)
    if arguments.students:
        synthetic_class(arguments.students, arguments.seed, arguments.verbose)


if __name__ == "__main__":
    main()
