"""From a recogniser's frames to letters. Where it is in doubt, the usual spelling of names decides.

The search is the prefix beam search of Hannun et al., 2014.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..method import Array
from .folding import folded
from .spelling import BREAK, FOREIGN, WORD_START, Spelling, followed_by, symbol_of

BLANK = 0
WIDTH, BEHIND = 8, 2e-3  # the most prefixes that are followed, and how far one may lag the best
CHOICES, UNLIKELY = 8, 2e-3  # the same for the classes of a frame, and their least probability
SPELLING_POWER = 0.6
LETTER_ODDS = 7.0  # in favour of each letter, since its spelling can only count against it

Letter = tuple[int, int]  # its frame and its class


@dataclass
class _Prefix:
    letters: tuple[Letter, ...]
    run: int  # its last symbols
    closed: float = 0  # the probability of its paths that end in a blank
    open: float = 0  # and of those that end in its last letter

    @property
    def total(self) -> float:
        return self.closed + self.open


def likeliest(probabilities: Array) -> tuple[Array, Array]:
    """The frames and classes of the letters, each frame taken by itself."""
    best = probabilities.argmax(axis=1)
    frames = np.flatnonzero((best != BLANK) & (np.diff(best, prepend=BLANK) != 0))
    return frames, best[frames]


class Decoder:
    def __init__(self, alphabet: Sequence[str]) -> None:
        self._spelling = Spelling()
        self._symbols = [symbol_of(letter) for letter in alphabet]
        self._keys = [folded(letter)[:1] or letter[:1] for letter in alphabet]  # O, o and ó are one choice

    def is_latin(self, classes: Array) -> bool:
        symbols = [self._symbols[index] for index in classes]
        return 2 * symbols.count(FOREIGN) < len(symbols) - symbols.count(BREAK)

    def __call__(self, probabilities: Array) -> tuple[Array, Array]:
        """The frames and classes of the letters."""
        prefixes = {"": _Prefix((), WORD_START, closed=1)}
        is_likely = probabilities >= np.minimum(UNLIKELY, probabilities.max(axis=1, keepdims=True))
        for frame, (row, likely) in enumerate(zip(probabilities, is_likely)):
            prefixes = self._extended(prefixes, frame, self._choices(row, np.flatnonzero(likely)))
        best = max(prefixes.values(), key=lambda prefix: prefix.total * self._odds(prefix.run, BREAK))
        frames, classes = np.array(best.letters, int).reshape(-1, 2).T
        return frames, classes

    def _choices(self, row: Array, classes: Array) -> list[tuple[int, float]]:
        """The likeliest class of each key, with the probability of all of them."""
        merged: dict[str, tuple[int, float]] = {}
        for index in classes[np.argsort(-row[classes])].tolist():
            first, total = merged.get(self._keys[index], (index, 0))
            merged[self._keys[index]] = first, total + float(row[index])
        return list(merged.values())[:CHOICES]

    def _odds(self, run: int, symbol: int) -> float:
        if run == WORD_START and symbol == BREAK:
            return 1
        return LETTER_ODDS * float(self._spelling.after(run)[symbol]) ** SPELLING_POWER

    def _extended(
        self, prefixes: dict[str, _Prefix], frame: int, choices: list[tuple[int, float]]
    ) -> dict[str, _Prefix]:
        found = {text: _Prefix(prefix.letters, prefix.run) for text, prefix in prefixes.items()}
        for text, prefix in prefixes.items():
            for index, probability in choices:
                if index == BLANK:
                    found[text].closed += prefix.total * probability
                    continue
                key, symbol = self._keys[index], self._symbols[index]
                is_repeat = text[-1:] == key  # which is a new letter only after a blank
                found[text].open += is_repeat * prefix.open * probability
                gain = (prefix.closed if is_repeat else prefix.total) * probability * self._odds(prefix.run, symbol)
                longer = found.setdefault(text + key, _Prefix((), followed_by(prefix.run, symbol)))
                if gain >= prefixes.get(text + key, longer).total * probability:  # this is its likeliest frame so far
                    longer.letters = (*prefix.letters, (frame, index))
                longer.open += gain
        return _best_of(found)


def _best_of(prefixes: dict[str, _Prefix]) -> dict[str, _Prefix]:
    ranked = sorted(prefixes.items(), key=lambda item: -item[1].total)[:WIDTH]
    best = ranked[0][1].total or 1  # they are scaled by it, or else a long label would underflow
    return {
        text: _Prefix(prefix.letters, prefix.run, prefix.closed / best, prefix.open / best)
        for text, prefix in ranked
        if prefix.total >= BEHIND * ranked[0][1].total
    }
