"""How likely each letter of a name is after the four before it, in Latin script."""

from __future__ import annotations

import io
import string
from functools import lru_cache
from pathlib import Path

import numpy as np

from ..method import Array
from ..steps.network import shipped
from .folding import folded

SHIPPED = Path(__file__).with_name("spelling.npz")
# Symbols: a to z are 1 to 26. A run of symbols is one number, with a digit of BASE for each.
DIGIT, BREAK, FOREIGN, BASE = 27, 28, 29, 30
MEMORY = 4  # symbols
WORD_START = BREAK  # the run that a word's first letter follows
UNSEEN = 20  # counts that the odds after a shorter run weigh as


def symbol_of(character: str) -> int:
    letter = folded(character)[:1]
    if not letter:
        return BREAK
    return DIGIT if letter.isdigit() else string.ascii_lowercase.find(letter) + 1 or FOREIGN


def followed_by(run: int, symbol: int) -> int:
    return WORD_START if symbol == BREAK else (run * BASE + symbol) % BASE**MEMORY


def shortened(run: int) -> int:
    """Without its first symbol."""
    return run % BASE ** sum(run >= BASE**power for power in range(1, MEMORY + 1))


def save(path: Path, runs: Array, counts: Array) -> None:
    """`runs` ascend. The steps between them compress better."""
    np.savez_compressed(path, steps=np.diff(runs, prepend=0).astype(np.uint32), counts=counts.astype(np.uint32))


class Spelling:
    def __init__(self, path: Path = SHIPPED) -> None:
        with np.load(io.BytesIO(shipped(path))) as arrays:
            self._runs, self._counts = np.cumsum(arrays["steps"], dtype=int), arrays["counts"]
        self.after = lru_cache(maxsize=2**16)(self._after)

    def _after(self, run: int) -> Array:
        """The probability of each symbol."""
        start, stop = np.searchsorted(self._runs, (run * BASE, (run + 1) * BASE))
        counts = UNSEEN * (self.after(shortened(run)) if run else np.full(BASE, 1 / BASE))
        counts[self._runs[start:stop] % BASE] += self._counts[start:stop]
        return counts / counts.sum()
