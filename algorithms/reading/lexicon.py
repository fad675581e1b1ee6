"""Whole words and how common each is. A word is the bytes of its symbols."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping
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
    def __init__(self, shared: Array, endings: Array, powers: Array) -> None:
        self._words, word = list[bytes](), b""
        for count, ending in zip(shared.tolist(), endings.tobytes().split(b"\0")):
            self._words.append(word := word[:count] + ending)
        self._totals = np.append(0, np.cumsum(2.0**powers)).data

    def weight(self, beginning: bytes) -> float:
        """Of all words that begin so."""
        start = bisect_left(self._words, beginning)
        return float(self._totals[bisect_left(self._words, beginning + PAST_ALL, start)] - self._totals[start])
