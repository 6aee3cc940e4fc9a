"""How often suggested marks agree with people's, on the training splits of SemEval-2013 Task 7.

    python -m benchmarks.explanations FOLDER [--shuffles N] [--fit]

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
from itertools import product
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
FIRST = 5  # answers read before any suggestion
ROUNDS = 18
STOPS = (0.8, 0.81, 0.82, 0.85, 0.88, 0.9)
Marked = tuple[str, float]
Weights = Sequence[float]
Scores = list[tuple[float, bool]]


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


def shuffled(question: Question, seed: int) -> list[Marked]:
    return random.Random(f"{seed} {question.part.id}").sample(question.answers, len(question.answers))


def folds(question: Question, seed: int) -> Iterator[tuple[list[Marked], list[Marked]]]:
    """Decided answers and held-out ones, so that each is held out once."""
    answers = shuffled(question, seed)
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


def scored(part: TextPart, decided: list[Marked], held: list[Marked], weights: Weights) -> Scores:
    """Each held-out answer's confidence, and whether the suggestion agrees with the person."""
    found = (s or Suggestion(0, 0) for s in suggest(part, decided, [text for text, _ in held], weights))
    return [(s.confidence, s.marks == marks) for s, (_, marks) in zip(found, held, strict=True)]


def rounds(question: Question, weights: Weights, seed: int) -> list[Scores]:
    """The unread answers after each round. A TA reads a few at random, and from then on the least certain."""
    unread = shuffled(question, seed)
    read: list[Marked] = []
    stages: list[Scores] = []
    while True:
        count = max(len(question.answers) // ROUNDS, 1) if read else FIRST
        read, unread = read + unread[:count], unread[count:]
        scores = scored(question.part, read, unread, weights)
        stages.append(scores)
        if not unread:
            return stages
        unread = [unread[n] for n in sorted(range(len(unread)), key=lambda n: scores[n][0])]


def stopping_at(confidence: float, sessions: Sequence[list[Scores]]) -> Scores:
    """What is left unread if the TA leaves each question once all its suggestions are this confident."""
    ends = (next(stage for stage in stages if all(sure >= confidence for sure, _ in stage)) for stages in sessions)
    return [score for stage in ends for score in stage]


def describe(how: str, left: Scores, total: int) -> None:
    wrong = sum(not agrees for _, agrees in left)
    print(
        f"  {how}: reads {1 - len(left) / total:.1%}; agreement {1 - wrong / total:.1%} over the class, "
        f"{1 - wrong / len(left):.1%} on the unread"
    )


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
    sessions = [rounds(question, weights, seed) for seed in range(shuffles) for question, weights in questions]
    for confidence in STOPS:
        describe(f"least certain first, stopping at {confidence}", stopping_at(confidence, sessions), total * shuffles)
    at_random: Scores = []
    for seed, (question, weights) in product(range(shuffles), questions):
        answers, cut = shuffled(question, seed), round(READ * len(question.answers))
        at_random += scored(question.part, answers[:cut], answers[cut:], weights)
    describe("in random order", at_random, total * shuffles)
    for low, high in ((0.5, 0.7), (0.7, 0.9), (0.9, 1.0)):
        band = [agrees for run in runs for confidence, agrees in run if low <= confidence < high]
        print(f"  confidence {low} to {high}: {len(band) / shuffles / total:.0%} of answers, {mean(band):.1%} agree")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--shuffles", type=int, default=3)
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
