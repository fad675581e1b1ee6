"""Whole words and how common each is. A word is the bytes of its symbols."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from os.path import commonprefix

import numpy as np

from ..method import Array

PARTS = ("shared", "endings", "powers")  # of a packed one
REMEMBERED = 2**14  # beginnings


def packed(weights: Mapping[bytes, float]) -> dict[str, Array]:
    """Each word keeps only what differs from the one before it, and its weight as a power of two."""
    words = sorted(weights)
    shared = [len(commonprefix(pair)) for pair in zip([b"", *words], words)]  # noqa: RUF071 (they are no paths)
    return {
        "shared": np.array(shared, np.uint8),
        "endings": np.frombuffer(b"".join(word[count:] + b"\0" for word, count in zip(words, shared)), np.uint8),
        "powers": np.log2([weights[word] for word in words]).round().astype(np.int8),
    }


class Lexicon:
    """It is never unpacked: the packed words are a tree, which branches where a word shares just the beginning."""

    def __init__(self, shared: Array, endings: Array, powers: Array) -> None:
        self._shared, self._endings = shared.tobytes(), endings.tobytes()
        self._totals = np.append(0, np.cumsum(2.0**powers)).data
        self._starts = np.append(0, np.flatnonzero(endings == 0) + 1).data  # of each word's ending
        self._branches = lru_cache(REMEMBERED)(self._branches_of)

    def _span(self, beginning: bytes) -> tuple[int, int]:
        """The first word that begins so, and the one after the last."""
        return self._branches(beginning[:-1]).get(beginning[-1], (0, 0)) if beginning else (0, len(self._shared))

    def _branches_of(self, beginning: bytes) -> dict[int, tuple[int, int]]:
        """The span for each symbol that may follow."""
        (word, stop), depth, branches = self._span(beginning), len(beginning), {}
        while word < stop:
            following = found if (found := self._shared.find(depth, word + 1, stop)) >= 0 else stop
            branches[self._endings[self._starts[word] + depth - self._shared[word]]] = word, following
            word = following
        return branches

    def weight(self, beginning: bytes) -> float:
        """Of all words that begin so."""
        start, stop = self._span(beginning)
        return float(self._totals[stop] - self._totals[start])
