"""How likely each next letter of a name is, in each script that the built-in reader has.

A word is either one of a lexicon, or else each of its letters follows from the three before it.
"""

from __future__ import annotations

import io
import math
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..method import Array
from ..steps.network import shipped
from . import lexicon
from .folding import folded
from .scripts import Script

SHIPPED = Path(__file__).with_name("spelling.npz")
DIGIT, BREAK, FOREIGN = range(1, 4)  # symbols. A script's letters are numbered on from these.
SILENT = 0  # an accent that stands by itself, and is no symbol
MEMORY = 3  # symbols
WORD_START = BREAK  # the run that a word's first letter follows
UNSEEN = 20  # counts that the odds after a shorter run weigh as
REMEMBERED = 2**14  # runs, and beginnings of words
LISTED = 0.6  # the share of a map's words that the lexicon has


class Word(NamedTuple):
    """So far."""

    run: int = WORD_START
    symbols: bytes = b""  # none, once no word of the lexicon begins with them
    listed: float = LISTED  # the probability that it is one of those


class Symbols:
    """A script's letters without case and accents. A run of symbols is one number, with a digit for each."""

    def __init__(self, script: Script) -> None:
        self.of = cache(self._of)
        self._letters = sorted(
            {plain for letter in script.letters if (plain := folded(letter)[:1]) and not plain.isdigit()}
        )
        self.base = FOREIGN + 1 + len(self._letters)

    def _of(self, character: str) -> int:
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
        place = 1
        while place * self.base <= run:
            place *= self.base
        return run % place


def save(path: Path, counts: Mapping[Script, Mapping[int, int]], words: Mapping[Script, Mapping[bytes, float]]) -> None:
    """The steps between the runs compress better than the runs do."""
    arrays = {}
    for script, counted in counts.items():
        runs, numbers = np.array(sorted(counted.items()), np.int64).T
        arrays[f"{script.code} steps"] = np.diff(runs, prepend=0).astype(np.uint32)
        arrays[f"{script.code} counts"] = numbers.astype(np.uint32)
        arrays |= {f"{script.code} {name}": part for name, part in lexicon.packed(words[script]).items()}
    np.savez_compressed(path, **arrays)


class Spelling:
    def __init__(self, script: Script, path: Path = SHIPPED) -> None:
        self.symbols = Symbols(script)
        with np.load(io.BytesIO(shipped(path))) as arrays:
            self._runs = np.cumsum(arrays[f"{script.code} steps"], dtype=np.int64)
            self._counts = arrays[f"{script.code} counts"]
            words = lexicon.Lexicon(*(arrays[f"{script.code} {name}"] for name in lexicon.PARTS))
        self.after, self._weight = lru_cache(REMEMBERED)(self._after), lru_cache(REMEMBERED)(words.weight)

    def _after(self, run: int) -> Array:
        """The probability of each symbol."""
        base = self.symbols.base
        start, stop = np.searchsorted(self._runs, (run * base, (run + 1) * base))
        counts = UNSEEN * (self.after(self.symbols.shortened(run)) if run else np.full(base, 1 / base))
        counts[self._runs[start:stop] % base] += self._counts[start:stop]
        return counts / counts.sum()

    def step(self, word: Word, symbol: int) -> tuple[float | None, Word]:
        """The probability of that symbol, or None if it spells nothing, and the word with it."""
        if symbol == SILENT or (symbol, word.run) == (BREAK, WORD_START):
            return None, word
        longer = word.symbols + bytes((symbol,))
        as_listed = word.listed and word.listed * self._weight(longer) / self._weight(word.symbols)
        probability = as_listed + (1 - word.listed) * self.after(word.run).item(symbol)
        if symbol == BREAK:
            return probability, Word()
        run = self.symbols.followed_by(word.run, symbol)
        return probability, Word(run, longer if as_listed else b"", min(as_listed / probability, 1 - 1e-12))

    def logs(self, letters: str) -> list[float]:
        """The log-probability of each of their symbols."""
        word, logs = Word(), []
        for symbol in (*map(self.symbols.of, letters), BREAK):
            probability, word = self.step(word, symbol)
            logs += [] if probability is None else [math.log(probability)]
        return logs

    def surprise(self, letters: str) -> float:
        """Minus the mean of those."""
        return -sum(logs) / len(logs) if (logs := self.logs(letters)) else 0


@cache
def spelling_of(script: Script) -> Spelling:
    return Spelling(script)
