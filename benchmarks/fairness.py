"""How fair the marking of values is, on simulated students: python -m benchmarks.fairness [STUDENTS]"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path
from random import Random

from grader.marking.result import Verdict
from grader.marking.script import ExamMarker
from grader.marking.slips import KINDS
from grader.rubric.exam import Exam
from grader.rubric.load import load_exam
from submissions.calculating import guess, value_parts, work
from submissions.writing import Style, typed_value

RUBRICS = Path(__file__).parent.parent / "rubrics"
SLIP_RATE = 0.15
BLANK_RATE = 0.15
GUESS_SPREAD = 3
WIDE_SPREAD = 10


def honest_scripts(exam: Exam, students: int) -> Counter[str]:
    """A script is right if each part that the student computed rightly earns its marks, each slip earns none, and
    nothing is deducted. Parts whose marks depend on other parts by a rule of the rubric are judged by verdict."""
    marker, rng, tally = ExamMarker(exam), Random(1), Counter[str]()
    for _ in range(students):
        style = Style(labels=rng.random() < 0.3, spelling=rng.randrange(12))
        faults = 0
        for question in exam.questions:
            worked = work(question, question.graph, rng, SLIP_RATE, BLANK_RATE)
            parts = [part for part in value_parts(question) if part.id in worked]
            result = marker.try_answers(question, {p.id: typed_value(p, worked[p.id], style) for p in parts})
            results = {part.part: part for part in result.parts}
            for part in parts:
                due = 0 if worked[part.id].slipped else part.max
                found = results[part.id]
                if part.needs or not part.max:
                    faults += (found.verdict is Verdict.WRONG) != worked[part.id].slipped
                else:
                    faults += found.marks != due
                faults += bool(found.charges)
        tally["scripts"] += 1
        tally["right"] += not faults
    return tally


def guessers(exam: Exam, students: int, spread: float = GUESS_SPREAD) -> Counter[str]:
    """Marks are counted in hundredths."""
    marker, rng, tally = ExamMarker(exam), Random(2), Counter[str]()
    for _ in range(students):
        for question in exam.questions:
            parts, guesses = value_parts(question), guess(question, rng, spread)
            answers = {part.id: typed_value(part, guesses[part.id], Style()) for part in parts}
            results = [r for r in marker.try_answers(question, answers).parts if r.part in answers]
            tally["earned"] += round(100 * sum(result.marks for result in results))
            tally["possible"] += round(100 * sum(part.max for part in parts))
            # Alone, a wrong value is tried against the slips of the whole solution.
            for part in rng.sample(parts, min(2, len(parts))):
                results += [r for r in marker.try_answers(question, {part.id: answers[part.id]}).parts if r.answer]
            wrong = [result for result in results if result.verdict is Verdict.WRONG]
            tally["wrong"] += len(wrong)
            tally["diagnosed"] += sum(result.mistake in KINDS for result in wrong)
    return tally


def _measured(path: Path, students: int) -> tuple[Counter[str], Counter[str]]:
    exam = load_exam(path)
    return honest_scripts(exam, students) + guessers(exam, students), guessers(exam, students, WIDE_SPREAD)


def _row(name: str, near: Counter[str], wide: Counter[str]) -> str:
    shares = [near["right"] / near["scripts"]]
    shares += [tally["earned"] / tally["possible"] for tally in (wide, near)]
    shares += [tally["diagnosed"] / tally["wrong"] for tally in (wide, near)]
    return f"| {name} | {' | '.join(f'{share:.2%}' for share in shares)} |"


if __name__ == "__main__":
    size = int(sys.argv[1]) if sys.argv[1:] else 1000
    print("| Exam | Honest scripts exact | Guesses earn, ×10 | ×3 | Wrong guesses diagnosed, ×10 | ×3 |")
    print("|---|---|---|---|---|---|")
    all_near, all_wide = Counter[str](), Counter[str]()
    paths = sorted(RUBRICS.glob("*.yaml"))
    with ProcessPoolExecutor() as pool:
        for path, (near, wide) in zip(paths, pool.map(_measured, paths, repeat(size)), strict=True):
            all_near += near
            all_wide += wide
            print(_row(path.stem, near, wide), flush=True)
    print(_row("all", all_near, all_wide))
