"""The speed targets, each as a ratio within one run: python -m benchmarks.speed [--large]

Classes are simulated, with varied styles, slips and guesses. `--large` adds 100,000 students.
"""

import compileall
import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from benchmarks import pdf_speed
from grader.marking.expression import mark_expression
from grader.marking.key import Key
from grader.marking.progress import Progress
from grader.marking.value import mark_value
from grader.notation.measure import DecimalMark
from grader.rubric.exam import Exam
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.value import ValuePart
from grader.rubric.load import load_exam
from submissions.make import rows_of, synthetic_class

RUBRICS = Path(__file__).parent.parent / "rubrics"
REPEATS = 3
GRADER = (sys.executable, "-m", "grader")
IMPORTS = (sys.executable, "-c", "import pint, pandas, sympy")


class Row(NamedTuple):
    work: str
    ours: float
    against: str
    theirs: float

    def __str__(self) -> str:
        return (
            f"| {self.work} | {_shown(self.ours)} | {self.against} | {_shown(self.theirs)} | "
            f"{self.theirs / self.ours:.2f} times faster, {self.ours / self.theirs:.2f} of the time |"
        )


def _shown(seconds: float) -> str:
    return (
        f"{seconds * 1e6:.0f} µs"
        if seconds < 1e-3
        else f"{seconds * 1e3:.1f} ms"
        if seconds < 1
        else f"{seconds:.2f} s"
    )


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _best(work: Callable[[], object]) -> float:
    return min(_seconds(work) for _ in range(REPEATS))


def _process(*command: object, repeats: int = REPEATS) -> float:
    words = list(map(str, command))
    return min(_seconds(lambda: subprocess.run(words, check=True, capture_output=True)) for _ in range(repeats))


def quantities(count: int = 20_000) -> tuple[Row, float]:
    """Also pint's time to parse alone. The texts are those that pint can read, so that both sides do the work.

    One answer is judged against its key, as the peers do: a third are wrong, and no number repeats.
    """
    import pint

    from grader.marking.explain import by_key
    from grader.marking.meanings import as_written
    from grader.notation.quantity import read_quantity

    exam, rng = load_exam(RUBRICS / "final-2005.yaml"), Random(1)
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    keys = {question.id: Key(question, question.graph) for question in exam.questions}
    parts = [
        (part, keys[question.id])
        for question, part in exam.questions_and_parts()
        if isinstance(part, ValuePart) and part.unit.text and not part.unit.offset
    ]
    cases = []
    for part, key in rng.choices(parts, k=count):
        factor = rng.uniform(0.5, 2) if rng.random() < 1 / 3 else rng.uniform(0.995, 1.005)
        cases.append(
            (part, key, f"{part.unit.from_si(key.expected(part.step)[0].value) * factor:.6g} {part.unit.text}")
        )

    def judge() -> list[object]:
        meanings = ((p, k, as_written(p, read_quantity(text, p.unit, DecimalMark.POINT))) for p, k, text in cases)
        return [meant and by_key(part, meant, key) for part, key, meant in meanings]

    def mark() -> list[object]:
        return [mark_value(part, text, Progress(key, DecimalMark.POINT, frozenset())) for part, key, text in cases]

    sample = cases[: count // 5]
    theirs = _best(lambda: [registry.Quantity(text).to(part.unit.text) for part, _, text in sample]) / len(sample)
    parse = _best(lambda: [registry.Quantity(text) for _, _, text in sample]) / len(sample)
    print(f"(with the reason, and the diagnosis of each wrong one: {_shown(_seconds(mark) / count)} an answer)")
    return Row("one quantity", _best(judge) / count, "pint: parse and convert", theirs), parse


def expressions(*, rearranged: bool, count: int = 2_000) -> Row:
    """Every answer differs: the key with a factor taken in and out again, or with a wrong one.

    sympy cancels that as it parses. `rearranged` first puts the key over one denominator, and takes only the keys
    that this changes.
    """
    from sympy import Symbol, parse_expr, simplify, together

    from grader.notation.tree import Relation, names_in

    rng = Random(1)
    parts = [
        part
        for name in ("midterm", "fins-tutorial", "eht-2021")
        for part in load_exam(RUBRICS / f"{name}.yaml").parts.values()
        if isinstance(part, ExpressionPart) and not isinstance(part.tree, Relation)
    ]

    def parsed(part: ExpressionPart, text: str) -> Any:
        symbols = {name: Symbol(name, positive=True) for name in names_in(part.tree) if name != "pi"}
        return parse_expr(text.replace("^", "**"), symbols)

    def by_sympy(part: ExpressionPart, text: str) -> object:
        return simplify(parsed(part, text) - parsed(part, part.text)) == 0

    forms = [(part, part.text) for part in parts]
    if rearranged:
        keys = [(part, parsed(part, part.text)) for part in parts]
        forms = [(part, str(together(key))) for part, key in keys if together(key) != key]
    chosen = enumerate(rng.choices(forms, k=count))
    cases = [(part, f"{n + 2}*({text})/{n + rng.choice((2, 2, 3))}") for n, (part, text) in chosen]
    sample = cases[: count // 10]
    theirs = _seconds(lambda: [by_sympy(*case) for case in sample]) / len(sample)
    ours = _seconds(lambda: [mark_expression(*case) for case in cases]) / count
    return Row(
        f"one expression, {'rearranged' if rearranged else 'rescaled'}", ours, "sympy: parse and simplify", theirs
    )


def _write_class(path: Path, exam: Exam, size: int) -> int:
    """Returns the number of answers that are not blank."""
    rows = rows_of(exam, list(synthetic_class(exam, size, "speed")))
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    answers = [(n, cell) for row in rows[1:] for n, cell in enumerate(row[3:]) if cell]
    print(f"({size:,} students: {len(answers):,} answers, of which {len(set(answers)):,} differ)")
    return len(answers)


def whole_runs(folder: Path, pint_parse: float) -> Iterator[Row]:
    rubric = RUBRICS / "final-2005.yaml"
    exam, seconds, answers = load_exam(rubric), {}, {}
    for size in (300, 3_000):
        answers[size] = _write_class(folder / f"{size}.csv", exam, size)
        runs = [
            (*GRADER, "grade", rubric, folder / f"{size}.csv", "--no-reports", "--out", folder / f"{size}-{n}")
            for n in range(REPEATS)
        ]
        seconds[size] = min(_process(*run, repeats=1) for run in runs)
    imports = _process(*IMPORTS)
    yield Row("3,000 students, per answer", seconds[3_000] / answers[3_000], "pint: parse", pint_parse)
    yield Row("300 students, whole process", seconds[300], "importing pint, pandas, sympy", imports)
    yield Row("--help", _process(*GRADER, "--help"), "the same", imports)
    yield Row("3,000 students", seconds[3_000], "300 students", seconds[300])


def large(folder: Path, size: int = 100_000) -> str:
    """The quiz twice over has 30 parts. The second run also reads the first one's results, to list what moved."""
    from ruamel.yaml import YAML

    data = YAML(typ="base").load((RUBRICS / "quiz-2021.yaml").read_text("utf-8"))
    questions = [
        {**q, "id": q["id"] + copy, "examples": [], "parts": [{**p, "id": p["id"] + copy} for p in q["parts"]]}
        for copy in "xy"
        for q in data["questions"]
    ]
    rubric = folder / "large.yaml"
    rubric.write_text(json.dumps({"format": 1, "questions": questions}))
    _write_class(folder / "large.csv", load_exam(rubric), size)
    command = (*GRADER, "grade", rubric, folder / "large.csv", "--no-reports", "--out", folder / "large")
    return f"{size:,} students, 30 parts: {_measured(command)}; again: {_measured(command)}"


def _measured(command: Sequence[object]) -> str:
    # Through a fresh process, as a child's peak counts what its parent held when it started.
    code = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    start = time.perf_counter()
    peak = int(subprocess.check_output([sys.executable, "-c", code, *map(str, command)]))
    return f"{time.perf_counter() - start:.0f} s, {peak / (1e9 if sys.platform == 'darwin' else 1e9 / 1024):.2f} GB"


if __name__ == "__main__":
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    compileall.compile_dir(RUBRICS.parent / "grader", quiet=1)  # as an installed package is
    quantity, parse_alone = quantities()
    print(quantity, expressions(rearranged=False), expressions(rearranged=True), sep="\n", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        for row in whole_runs(Path(scratch), parse_alone):
            print(row, flush=True)
        pdf = pdf_speed.measure()
        print(Row("a student's PDF", pdf.ours, "WeasyPrint", pdf.weasyprint), flush=True)
        if "--large" in sys.argv:
            print(large(Path(scratch)))
