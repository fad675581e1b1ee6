"""Whole words and how common each is. A word is the bytes of its symbols."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping
from functools import cache
from os.path import commonprefix

import numpy as np

from ..method import Array

PARTS = ("shared", "endings", "powers")  # of a packed one
PAST_ALL = b"\xff"  # sorts after every symbol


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
    """The words of an initial are unpacked when it is first asked for."""

    def __init__(self, shared: Array, endings: Array, powers: Array) -> None:
        self._shared, self._endings, self._totals = shared, endings, np.append(0, np.cumsum(2.0**powers)).data
        self._starts = np.append(0, np.flatnonzero(endings == 0) + 1)  # of each word's ending
        firsts = np.flatnonzero(shared == 0)
        self._spans = dict(zip(endings[self._starts[firsts]].tolist(), zip(firsts, (*firsts[1:], len(shared)))))
        self._words_of = cache(self._unpacked)

    def _unpacked(self, initial: int) -> tuple[int, list[bytes]]:
        """The place of the first of them, and all."""
        (first, stop), words, word = self._spans.get(initial, (0, 0)), [], b""
        endings = self._endings[self._starts[first] : self._starts[stop]].tobytes().split(b"\0")
        for count, ending in zip(self._shared[first:stop].tolist(), endings):
            words.append(word := word[:count] + ending)
        return int(first), words

    def weight(self, beginning: bytes) -> float:
        """Of all words that begin so."""
        if not beginning:
            return float(self._totals[-1])
        first, words = self._words_of(beginning[0])
        start, stop = bisect_left(words, beginning), bisect_left(words, beginning + PAST_ALL)
        return float(self._totals[first + stop] - self._totals[first + start])
