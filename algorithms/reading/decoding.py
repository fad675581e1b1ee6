"""From a recogniser's frames to letters. Where it is in doubt, the usual spelling of names decides.

The search is the prefix beam search of Hannun et al., 2014.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..method import Array
from .folding import folded
from .scripts import LATIN, Script
from .spelling import BREAK, FOREIGN, SILENT, WORD_START, spelling_of

BLANK = 0
WIDTH, BEHIND = 5, 5e-3  # the most prefixes that are followed, and how far one may lag the best
CHOICES, UNLIKELY = 5, 5e-3  # the same for the classes of a frame, and their least probability
SPELLING_POWER = 0.6
LETTER_ODDS = 20.0  # in favour of each letter, since its spelling can only count against it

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
    def __init__(self, alphabet: Sequence[str], script: Script = LATIN, power: float = SPELLING_POWER) -> None:
        """`power` is how much the spelling counts."""
        self._spelling, self._power = spelling_of(script), power
        self._symbols = [self._spelling.symbols.of(letter) for letter in alphabet]
        self._keys = [folded(letter)[:1] or letter[:1] for letter in alphabet]  # O, o and ó are one choice

    def can_spell(self, classes: Array) -> bool:
        symbols = [self._symbols[index] for index in classes]
        return 2 * symbols.count(FOREIGN) < len(symbols) - symbols.count(BREAK)

    def __call__(self, probabilities: Array) -> tuple[Array, Array]:
        """The frames and classes of the letters."""
        prefixes = {"": _Prefix((), WORD_START, closed=1)}
        for frame, choices in enumerate(self._choices(probabilities)):
            if len(choices) == 1 and choices[0][0] == BLANK:  # most frames, which change no prefix's rank
                for prefix in prefixes.values():
                    prefix.closed, prefix.open = prefix.total, 0
            else:
                prefixes = self._extended(prefixes, frame, choices)
        best = max(prefixes.values(), key=lambda prefix: prefix.total * self._odds(prefix.run, BREAK))
        frames, classes = np.array(best.letters, int).reshape(-1, 2).T
        return frames, classes

    def _choices(self, table: Array) -> list[list[tuple[int, float]]]:
        """For each frame, the likeliest class of each key, with the probability of all of them."""
        frames, classes = np.nonzero(table >= np.minimum(UNLIKELY, table.max(axis=1, keepdims=True)))
        probabilities, merged = table[frames, classes], [dict[str, tuple[int, float]]() for _ in table]
        order = np.argsort(-probabilities, kind="stable")
        for frame, index, probability in zip(*(values[order].tolist() for values in (frames, classes, probabilities))):
            first, total = merged[frame].get(self._keys[index], (index, 0))
            merged[frame][self._keys[index]] = first, total + probability
        return [list(keys.values())[:CHOICES] for keys in merged]

    def _odds(self, run: int, symbol: int) -> float:
        if symbol == SILENT or (run == WORD_START and symbol == BREAK):
            return 1
        return float(LETTER_ODDS * self._spelling.after(run)[symbol]) ** self._power

    def _extended(
        self, prefixes: dict[str, _Prefix], frame: int, choices: list[tuple[int, float]]
    ) -> dict[str, _Prefix]:
        found = {text: _Prefix(prefix.letters, prefix.run) for text, prefix in prefixes.items()}
        for text, prefix in prefixes.items():
            total = prefix.total
            for index, probability in choices:
                if index == BLANK:
                    found[text].closed += total * probability
                    continue
                if total * probability < BEHIND * choices[0][1]:  # the best prefix has a total of 1
                    continue
                key, symbol = self._keys[index], self._symbols[index]
                is_repeat = text[-1:] == key  # which is a new letter only after a blank
                found[text].open += is_repeat * prefix.open * probability
                gain = (prefix.closed if is_repeat else total) * probability * self._odds(prefix.run, symbol)
                longer = found.setdefault(
                    text + key, _Prefix((), self._spelling.symbols.followed_by(prefix.run, symbol))
                )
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
