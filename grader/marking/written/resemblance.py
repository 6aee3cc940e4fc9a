"""How alike answers are, to each other and to the model answer. Only suggestions use this; it awards nothing."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, pairwise
from typing import NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from grader.marking.written.english import FILLERS
from grader.marking.written.words import plain_word, tokens

Floats = NDArray[np.float64]
Bag = NDArray[np.uint32]  # hashed features, each once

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
    return np.array(sorted({crc32(feature.encode()) for feature in features}), dtype=np.uint32)


def _runs(words: Iterable[str]) -> Iterable[str]:
    return (f" {word} "[n : n + size] for word in set(words) for size in (3, 4) for n in range(len(word) + 3 - size))


@lru_cache(maxsize=8192)  # the review page asks again after every decision
def _views(text: str) -> _Views:
    typed = [token for token in tokens(text) if token[0].isalnum() or token in ("<", ">", "!=")]
    every = [plain_word(token) for token in typed]
    words = [word for word in every if word not in _DULL]
    negating = [word in ("no", "not") for word in words]
    signed = ["not" if negating[n] else "!" * any(negating[max(n - 2, 0) : n]) + word for n, word in enumerate(words)]
    line = f" {' '.join(typed)} "
    return _Views(
        words=_bag(words),
        signed=_bag(signed),
        pairs=_bag(f"{a} {b}" for a, b in pairwise(["^", *every, "$"])),
        order=_bag(f"{a} {b}" for n, a in enumerate(signed) for b in signed[n + 1 : n + 5]),
        letters=_bag(chain(_runs(typed), (line[n : n + 5] for n in range(len(line) - 4)))),
        roots=_bag(_runs(words)),
        negates=any(negating),
    )


class _Table:
    """One view of the answers: a row for each, and a column for each feature that occurs."""

    def __init__(self, bags: Sequence[Bag], known: int) -> None:
        """The last two bags are the model answer's and the question's."""
        features, columns = np.unique(np.concatenate(bags), return_inverse=True)
        starts = np.cumsum([0, *map(len, bags)])
        answered = starts[-3]
        self.rows = csr_array((np.ones(answered), columns[:answered], starts[:-2]), (len(bags) - 2, len(features)))
        self.known = known
        self.sizes = np.diff(starts[:-2])
        self.in_model, self.in_prompt = (np.isin(features, bag).astype(float) for bag in bags[-2:])

    def shared(self, weights: Floats) -> tuple[Floats, Floats]:
        """The weight that each answer shares with each known one, and the weight that each holds."""
        weighted = self.rows[: self.known]
        weighted.data = weights[weighted.indices]
        return (self.rows @ weighted.T).toarray(), self.rows @ weights

    def cosines(self, weights: Floats | None = None) -> Floats:
        shared, own = self.shared(np.ones_like(self.in_model) if weights is None else weights)
        lengths = np.sqrt(np.maximum(own, 1e-9))
        return np.asarray(shared / lengths[:, None] / lengths[: self.known])

    def model_covered(self) -> Floats:
        weights = self.in_model * (1 - 0.7 * self.in_prompt)  # repeating the question shows little
        return np.asarray(self.rows @ weights / max(weights.sum(), 1e-9))

    def like_model(self) -> Floats:
        return np.asarray(self.rows @ self.in_model / np.sqrt(np.maximum(self.sizes * self.in_model.sum(), 1)))


def resemblance(answers: Sequence[str], known: int, model: str, prompt: str) -> tuple[Floats, Floats]:
    """How alike each answer is to each of the first `known`, from 0 to 1; and how it compares with the model.

    The comparison's columns: the share of the model's letters and of its words that the answer has, likeness by
    letters and by word order, the share of its own words that are the model's, its length, and unlike negation.
    """
    views = [_views(text[:_CHARACTERS_READ]) for text in (*answers, model, prompt)]
    *bags, negates = zip(*views, strict=True)
    words, signed, pairs, order, letters, roots = (_Table(view, known) for view in bags)

    alike = 0.1 * (words.cosines(words.in_model) + order.cosines())
    alike += 0.15 * (signed.cosines() + pairs.cosines()) + 0.25 * letters.cosines()
    # One changed word can reverse a long answer, which a cosine hardly notices. A count of differences does.
    recurs = words.rows.sum(axis=0) > 1
    shared, own = words.shared(recurs * (0.6 + 0.6 * words.in_model) ** 2)
    alike += 0.25 * np.exp(-0.25 * (own[:, None] + own[:known] - 2 * shared))

    compared = [
        roots.model_covered(),
        words.model_covered(),
        roots.like_model(),
        order.like_model(),
        words.rows @ words.in_model / np.maximum(words.sizes, 1),
        np.log1p(words.sizes),
        np.array(negates[:-2]) != negates[-2],
    ]
    return alike, np.column_stack(compared)
