"""How often suggested marks agree with people's, on the training splits of SemEval-2013 Task 7.

    python benchmarks/explanations.py FOLDER [--shuffles N] [--fit]

FOLDER holds CSV files with the columns question_id, question, reference, answer and correct (1 or 0).
No answer is scored by a model that has seen its label: the decisions come from other answers to its question,
and the weights are fitted on other questions. The shipped weights are never used here; --fit prints them afresh.
"""

import argparse
import csv
import json
import random
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

import numpy as np

from grader.marking.written.evidence import evidence
from grader.marking.written.resemblance import Floats
from grader.marking.written.suggest import Suggestion, fold, marks_by_answer, suggest
from grader.rubric.kinds.text import TextPart
from grader.rubric.load import load_exam

FOLDS = 10
GROUPS = 5  # of questions, for the weights
READ = 0.55
ROUNDS = 11
Marked = tuple[str, float]
Weights = Sequence[float]


@dataclass(frozen=True)
class Question:
    source: str
    part: TextPart
    answers: list[Marked]


def read_questions(folder: Path) -> list[Question]:
    grouped: defaultdict[tuple[str, str], list[dict[str, str]]] = defaultdict(list)
    for path in sorted(folder.glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                grouped[path.stem, row["question_id"]].append(row)
    if not grouped:
        raise SystemExit(f"{folder} holds no CSV file of answers.")
    parts = [
        {"id": f"p{n}", "prompt": rows[0]["question"], "text": rows[0]["reference"], "marks": 1}
        for n, rows in enumerate(grouped.values())
    ]
    with tempfile.TemporaryDirectory() as scratch:
        rubric = Path(scratch, "explanations.yaml")
        rubric.write_text(json.dumps({"format": 1, "questions": [{"id": "q", "parts": parts}]}, indent=1), "utf-8")
        loaded = [part for part in load_exam(rubric).parts.values() if isinstance(part, TextPart)]
    return [
        Question(source, part, [(row["answer"], float(row["correct"])) for row in rows])
        for part, ((source, _), rows) in zip(loaded, grouped.items(), strict=True)
    ]


def folds(question: Question, seed: int) -> Iterator[tuple[list[Marked], list[Marked]]]:
    """Decided answers and held-out ones, so that each is held out once."""
    answers = random.Random(f"{seed} {question.part.id}").sample(question.answers, len(question.answers))
    for held in range(FOLDS):
        yield [answer for n, answer in enumerate(answers) if n % FOLDS != held], answers[held::FOLDS]


def examples(question: Question) -> tuple[Floats, Floats]:
    """Signs and labels to fit on. Some come from few decisions, so that early confidence is honest too."""
    splits = list(folds(question, seed=-1))
    splits += [(decided[: 1 + len(decided) * n // 12], held) for n, (decided, held) in enumerate(splits)]
    part = question.part
    signs = [
        evidence(part.model, part.prompt, marks_by_answer(decided), [fold(text) for text, _ in held], [1])[0]
        for decided, held in splits
    ]
    return np.vstack(signs), np.array([marks for _, held in splits for _, marks in held])


def fit(samples: Sequence[tuple[Floats, Floats]]) -> list[float]:
    """Logistic regression with a small ridge, by Newton's method."""
    signs, labels = np.vstack([signs for signs, _ in samples]), np.concatenate([labels for _, labels in samples])
    weights = np.zeros(signs.shape[1])
    for _ in range(12):
        chance = 1 / (1 + np.exp(-signs @ weights))
        curvature = (signs.T * (chance * (1 - chance))) @ signs + np.eye(len(weights))
        weights -= np.linalg.solve(curvature, signs.T @ (chance - labels) + weights)
    return [round(float(weight), 3) for weight in weights]


def scored(part: TextPart, decided: list[Marked], held: list[Marked], weights: Weights) -> list[tuple[float, bool]]:
    """Each held-out answer's confidence, and whether the suggestion agrees with the person."""
    found = (s or Suggestion(0, 0) for s in suggest(part, decided, [text for text, _ in held], weights))
    return [(s.confidence, s.marks == marks) for s, (_, marks) in zip(found, held, strict=True)]


def left_unread(question: Question, weights: Weights, seed: int, *, by_doubt: bool) -> list[tuple[float, bool]]:
    """A TA reads a few answers at random, then in rounds the least certain, and accepts the rest as suggested."""
    unread = random.Random(f"{seed} {question.part.id}").sample(question.answers, len(question.answers))
    budget = int(READ * len(unread))
    read: list[Marked] = []
    outcome: list[tuple[float, bool]] = []
    for done in range(1, ROUNDS + 1):
        if by_doubt and outcome:
            unread = [unread[n] for n in sorted(range(len(unread)), key=lambda n: outcome[n][0])]
        count = max(budget * done // ROUNDS, 1) - len(read)
        read, unread = read + unread[:count], unread[count:]
        if by_doubt or done == ROUNDS:
            outcome = scored(question.part, read, unread, weights)
    return outcome


def report(source: str, questions: Sequence[tuple[Question, Weights]], shuffles: int) -> None:
    total = sum(len(question.answers) for question, _ in questions)
    print(f"{source}: {total} answers to {len(questions)} questions, mean of {shuffles} shuffles")
    runs = [
        [
            s
            for q, weights in questions
            for decided, held in folds(q, seed)
            for s in scored(q.part, decided, held, weights)
        ]
        for seed in range(shuffles)
    ]
    shares = [mean(agrees for _, agrees in run) for run in runs]
    print(f"  unseen answers, {FOLDS}-fold: {mean(shares):.1%} (from {min(shares):.1%} to {max(shares):.1%})")
    for name, by_doubt in (("least certain first", True), ("in random order", False)):
        left = [s for seed in range(shuffles) for q, w in questions for s in left_unread(q, w, seed, by_doubt=by_doubt)]
        wrong = sum(not agrees for _, agrees in left)
        print(
            f"  reading {1 - len(left) / shuffles / total:.1%}, {name}: "
            f"{1 - wrong / shuffles / total:.1%} of the class, "
            f"{1 - wrong / len(left):.1%} of the unread (mean confidence {mean(sure for sure, _ in left):.1%})"
        )
    for low, high in ((0.5, 0.7), (0.7, 0.9), (0.9, 1.0)):
        band = [agrees for run in runs for confidence, agrees in run if low <= confidence < high]
        print(f"  confidence {low} to {high}: {len(band) / shuffles / total:.0%} of answers, {mean(band):.1%} agree")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--shuffles", type=int, default=5)
    parser.add_argument("--fit", action="store_true", help="print the weights for all questions, and stop")
    arguments = parser.parse_args()
    questions = read_questions(arguments.folder)
    samples = [examples(question) for question in questions]
    if arguments.fit:
        print(f"WEIGHTS = {tuple(fit(samples))}")
        return
    apart = [fit([sample for n, sample in enumerate(samples) if n % GROUPS != group]) for group in range(GROUPS)]
    for source in dict.fromkeys(question.source for question in questions):
        own = [(question, apart[n % GROUPS]) for n, question in enumerate(questions) if question.source == source]
        report(source, own, arguments.shuffles)


if __name__ == "__main__":
    main()
