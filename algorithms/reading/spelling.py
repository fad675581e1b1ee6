"""How likely each letter of a name is after the four before it, in each script that the built-in reader has."""

from __future__ import annotations

import io
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from ..method import Array
from ..steps.network import shipped
from .folding import folded
from .scripts import Script

SHIPPED = Path(__file__).with_name("spelling.npz")
DIGIT, BREAK, FOREIGN = range(1, 4)  # symbols. A script's letters are numbered on from these.
SILENT = 0  # an accent that stands by itself, and is no symbol
MEMORY = 4  # symbols
WORD_START = BREAK  # the run that a word's first letter follows
UNSEEN = 20  # counts that the odds after a shorter run weigh as


class Symbols:
    """A script's letters without case and accents. A run of symbols is one number, with a digit for each."""

    def __init__(self, script: Script) -> None:
        self._letters = sorted(
            {plain for letter in script.letters if (plain := folded(letter)[:1]) and not plain.isdigit()}
        )
        self.base = FOREIGN + 1 + len(self._letters)

    def of(self, character: str) -> int:
        letter = folded(character)[:1]
        if not letter:
            return SILENT if character and unicodedata.combining(character[0]) else BREAK
        if letter.isdigit():
            return DIGIT
        return FOREIGN + 1 + self._letters.index(letter) if letter in self._letters else FOREIGN

    def followed_by(self, run: int, symbol: int) -> int:
        if symbol == SILENT:
            return run
        return WORD_START if symbol == BREAK else (run * self.base + symbol) % self.base**MEMORY

    def shortened(self, run: int) -> int:
        """Without its first symbol."""
        return int(run % self.base ** sum(run >= self.base**power for power in range(1, MEMORY + 1)))


def save(path: Path, counts: Mapping[Script, Mapping[int, int]]) -> None:
    """The steps between the runs compress better than the runs do."""
    arrays = {}
    for script, counted in counts.items():
        runs, numbers = np.array(sorted(counted.items()), np.int64).T
        arrays[f"{script.code} steps"] = np.diff(runs, prepend=0).astype(np.uint32)
        arrays[f"{script.code} counts"] = numbers.astype(np.uint32)
    np.savez_compressed(path, **arrays)


class Spelling:
    def __init__(self, script: Script, path: Path = SHIPPED) -> None:
        self.symbols = Symbols(script)
        with np.load(io.BytesIO(shipped(path))) as arrays:
            self._runs = np.cumsum(arrays[f"{script.code} steps"], dtype=np.int64)
            self._counts = arrays[f"{script.code} counts"]
        self.after = lru_cache(maxsize=2**14)(self._after)

    def _after(self, run: int) -> Array:
        """The probability of each symbol."""
        base = self.symbols.base
        start, stop = np.searchsorted(self._runs, (run * base, (run + 1) * base))
        counts = UNSEEN * (self.after(self.symbols.shortened(run)) if run else np.full(base, 1 / base))
        counts[self._runs[start:stop] % base] += self._counts[start:stop]
        return counts / counts.sum()

    def surprise(self, letters: str) -> float:
        """Minus the mean log-probability of their symbols."""
        run, logs = WORD_START, []
        for symbol in (*map(self.symbols.of, letters), BREAK):
            if symbol != SILENT and (symbol, run) != (BREAK, WORD_START):
                logs.append(np.log(self.after(run)[symbol]))
            run = self.symbols.followed_by(run, symbol)
        return -float(np.mean(logs)) if logs else 0


@cache
def spelling_of(script: Script) -> Spelling:
    return Spelling(script)
