"""How alike answers are, to each other and to the model answer. Only suggestions use this; it awards nothing."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from grader.marking.written.english import FILLERS
from grader.marking.written.words import plain_word, tokens

Floats = NDArray[np.float64]
Bag = NDArray[np.int32]  # hashed features, each once

_BUCKETS = 1 << 17
_CHARACTERS_READ = 1500
_DULL = (FILLERS - {"a"}) | {"and", "so", "as"}


class _Views(NamedTuple):
    """One answer, seen in several ways."""

    words: Bag
    signed: Bag  # words, told apart where a negation goes before them
    pairs: Bag  # neighbouring words
    order: Bag  # words near each other, in their order
    letters: Bag  # runs of letters, which survive typos
    roots: Bag  # the same, of the words that carry meaning
    negates: bool


def _bag(features: Iterable[str]) -> Bag:
    return np.array(sorted({crc32(feature.encode()) % _BUCKETS for feature in features}), dtype=np.int32)


def _runs(words: Iterable[str]) -> Iterable[str]:
    return (f" {word} "[n : n + size] for word in set(words) for size in (3, 4) for n in range(len(word) + 3 - size))


@lru_cache(maxsize=8192)  # the review page asks again after every decision
def _views(text: str) -> _Views:
    typed = [token for token in tokens(text) if token[0].isalnum() or token in ("<", ">", "!=")]
    every = [plain_word(token) for token in typed]
    words = [word for word in every if word not in _DULL]
    negating = [word in ("no", "not") for word in words]
    signed = ("not" if negating[n] else "!" * any(negating[max(n - 2, 0) : n]) + word for n, word in enumerate(words))
    return _Views(
        words=_bag(words),
        signed=_bag(signed),
        pairs=_bag(f"{a} {b}" for a, b in pairwise(["^", *every, "$"])),
        order=_bag(f"{a} {b}" for n, a in enumerate(words) for b in words[n + 1 : n + 5]),
        letters=_bag(_runs(typed)),
        roots=_bag(_runs(words)),
        negates=any(negating),
    )


def _matrix(bags: Sequence[Bag]) -> csr_array:
    starts = np.cumsum([0, *map(len, bags)])
    return csr_array((np.ones(starts[-1]), np.concatenate(bags), starts), shape=(len(bags), _BUCKETS))


def _vector(bag: Bag) -> Floats:
    vector = np.zeros(_BUCKETS)
    vector[bag] = 1
    return vector


def _products(matrix: csr_array, weights: Floats, known: int) -> tuple[Floats, Floats]:
    """The weight that each answer shares with each of the first `known`, and the weight that each holds."""
    weighted = matrix[:known]
    weighted.data = weights[weighted.indices]
    return (matrix @ weighted.T).toarray(), matrix @ weights


def _cosines(matrix: csr_array, weights: Floats, known: int) -> Floats:
    shared, own = _products(matrix, weights, known)
    sizes = np.sqrt(np.maximum(own, 1e-9))
    return np.asarray(shared / sizes[:, None] / sizes[:known])


def resemblance(answers: Sequence[str], known: int, model: str, prompt: str) -> tuple[Floats, Floats]:
    """How alike each answer is to each of the first `known`, from 0 to 1; and how it compares with the model.

    The comparison's columns: the share of the model's letters and of its words that the answer has, likeness by
    letters and by word order, the share of its own words that are the model's, its length, and unlike negation.
    """
    views = [_views(answer[:_CHARACTERS_READ]) for answer in answers]
    wanted, asked = _views(model[:_CHARACTERS_READ]), _views(prompt[:_CHARACTERS_READ])
    words, signed, pairs, order, letters, roots = (_matrix(bags) for bags in list(zip(*views, strict=True))[:6])
    evenly, in_model = np.ones(_BUCKETS), _vector(wanted.words)

    alike = 0.15 * _cosines(words, in_model, known)
    for matrix in (signed, pairs, order, letters):
        alike += 0.15 * _cosines(matrix, evenly, known)
    # One changed word can reverse a long answer, which a cosine hardly notices. A count of differences does.
    recurs = np.bincount(words.indices, minlength=_BUCKETS) > 1
    shared, own = _products(words, recurs * (0.6 + 0.6 * in_model) ** 2, known)
    alike += 0.25 * np.exp(-0.25 * (own[:, None] + own[:known] - 2 * shared))

    def covered(matrix: csr_array, of_model: Bag, of_prompt: Bag) -> Floats:
        weights = _vector(of_model) * (1 - 0.7 * _vector(of_prompt))  # repeating the question shows little
        return np.asarray(matrix @ weights / max(weights.sum(), 1e-9))

    def like_model(matrix: csr_array, bag: Bag) -> Floats:
        return np.asarray(matrix @ _vector(bag) / np.sqrt(np.maximum(np.diff(matrix.indptr) * len(bag), 1)))

    lengths = np.diff(words.indptr)
    compared = [
        covered(roots, wanted.roots, asked.roots),
        covered(words, wanted.words, asked.words),
        like_model(roots, wanted.roots),
        like_model(order, wanted.order),
        words @ in_model / np.maximum(lengths, 1),
        np.log1p(lengths),
        np.array([view.negates != wanted.negates for view in views], dtype=float),
    ]
    return alike, np.column_stack(compared)
