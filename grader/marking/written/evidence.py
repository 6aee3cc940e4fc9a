"""What the decisions so far say about the other answers: a kernel regression, fitted afresh for each part."""

from collections.abc import Mapping, Sequence

import numpy as np

from grader.marking.written.resemblance import Floats, resemblance

_NOISE = 0.2  # how far people's marks for equal answers differ


def evidence(
    model: str, prompt: str, decided: Mapping[str, Sequence[float]], undecided: Sequence[str], levels: Sequence[float]
) -> Floats:
    """Signs that an answer earns at least a level's marks, indexed by level, undecided answer and sign."""
    known = len(decided)
    alike, compared = resemblance([*decided, *undecided], known, model, prompt)
    standard = ((compared - compared.mean(axis=0)) / (compared.std(axis=0) + 0.05)).clip(-3, 3)
    trend = 0.2 / standard.shape[1]
    kernel = alike + 0.2 + trend * standard @ standard[:known].T
    counts = np.array([len(marks) for marks in decided.values()])
    pull = np.linalg.solve(kernel[:known] + np.diag(_NOISE / counts), kernel[known:].T).T
    unexplained = 1.2 + trend * (standard[known:] ** 2).sum(axis=1) - (pull * kernel[known:]).sum(axis=1)
    spread = np.sqrt(np.maximum(unexplained, 0) + _NOISE)
    # Where no decided answer is near, one that is like the model answer is the better bet.
    likeness = 0.15 * (standard[:, 0] + standard[:, 2])
    ones = np.ones(len(undecided))

    signs = []
    for level in levels:
        share = level / levels[-1]  # part marks can be earned far from the model answer
        prior = likeness * share
        reached = np.array([sum(mark >= level for mark in marks) / len(marks) for marks in decided.values()])
        expected = prior[known:] + pull @ (2 * reached - 1 - prior[:known])
        odds = np.log((reached @ counts + 1) / ((1 - reached) @ counts + 1))
        nearest = [(alike[known:] * side).max(axis=1) for side in (reached >= 0.5, reached <= 0.5)]
        columns = [ones, expected, expected / spread, odds * ones, *nearest, *compared[known:, :2].T]
        columns += [*standard[known:].T * share]
        # What a sign is worth changes as decisions pile up, so each comes again, fading with their number.
        signs.append(np.column_stack([*columns, *(column * 10 / (10 + counts.sum()) for column in columns)]))
    return np.array(signs)


def chances(signs: Floats, weights: Sequence[float]) -> list[list[float]]:
    """For each answer, the chance of falling short of every level, then of each level being the highest reached."""
    at_least = np.minimum.accumulate(0.5 + 0.5 * np.tanh(signs @ np.array(weights) / 2), axis=0)
    exactly = -np.diff(at_least, axis=0, prepend=1, append=0)
    # Rounded, so that the last bits of another machine's linear algebra do not break a tie the other way.
    return [list(row) for row in exactly.T.round(6).tolist()]
