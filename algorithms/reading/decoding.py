"""From a recogniser's frames to letters. Where it is in doubt, the usual spelling of names decides.

The search is the prefix beam search of Hannun et al., 2014.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..method import Array
from .folding import folded
from .scripts import LATIN, Script
from .spelling import BREAK, FOREIGN, Word, spelling_of

BLANK = 0
WIDTH, BEHIND = 8, 2e-3  # the most prefixes that are followed, and how far one may lag the best
CHOICES, UNLIKELY = 6, 2e-3  # the same for the classes of a frame, and their least probability
SPELLING_POWER = 0.6
LETTER_ODDS = 14.0  # in favour of each letter, since its spelling can only count against it

Letter = tuple[int, int]  # its frame and its class
Choice = tuple[int, float]  # a class and its probability


class Decoded(NamedTuple):
    frames: Array
    classes: Array
    share: float = 1  # that its letters have of all the texts that were weighed


@dataclass
class _Prefix:
    letters: tuple[Letter, ...]
    word: Word  # its last
    closed: float = 0  # the probability of its paths that end in a blank
    open: float = 0  # and of those that end in its last letter


def likeliest(probabilities: Array) -> Decoded:
    """Each frame taken by itself."""
    best = probabilities.argmax(axis=1)
    frames = np.flatnonzero((best != BLANK) & (np.diff(best, prepend=BLANK) != 0))
    return Decoded(frames, best[frames])


def spelling_odds(letters: str, script: Script) -> float:
    """The log-odds in favour of a text, as the search weighs it at a power of 1."""
    return sum(math.log(LETTER_ODDS) + log for log in spelling_of(script).logs(letters))


class Decoder:
    def __init__(self, alphabet: Sequence[str], script: Script = LATIN, power: float = SPELLING_POWER) -> None:
        """`power` is how much the spelling counts."""
        self._spelling, self._power = spelling_of(script), power
        self._symbols = [self._spelling.symbols.of(letter) for letter in alphabet]
        self._keys = [folded(letter)[:1] or letter[:1] for letter in alphabet]  # O, o and ó are one choice
        self._step = lru_cache(maxsize=2**16)(self._odds_and_word)

    def can_spell(self, classes: Array) -> bool:
        symbols = [self._symbols[index] for index in classes]
        return 2 * symbols.count(FOREIGN) < len(symbols) - symbols.count(BREAK)

    def __call__(self, probabilities: Array) -> Decoded:
        prefixes, is_closed = {"": _Prefix((), Word(), closed=1)}, True
        for frame, choices in enumerate(self._choices(probabilities)):
            if len(choices) > 1 or choices[0][0] != BLANK:
                prefixes, is_closed = _best_of(self._extended(prefixes, frame, choices)), False
            elif not is_closed:  # most frames are blank, and change no prefix's rank
                is_closed = True
                for prefix in prefixes.values():
                    prefix.closed, prefix.open = prefix.closed + prefix.open, 0
        weights = {text: (one.closed + one.open) * self._step(one.word, BREAK)[0] for text, one in prefixes.items()}
        best = max(weights, key=weights.__getitem__)
        agreeing = sum(weight for text, weight in weights.items() if folded(text) == folded(best))
        frames, classes = np.array(prefixes[best].letters, int).reshape(-1, 2).T
        return Decoded(frames, classes, agreeing / (sum(weights.values()) or 1))

    def _choices(self, table: Array) -> list[list[Choice]]:
        """For each frame, the likeliest class of each key, with the probability of all of them."""
        frames, classes = np.nonzero(table >= np.minimum(UNLIKELY, table.max(axis=1, keepdims=True)))
        probabilities, merged = table[frames, classes], [dict[str, Choice]() for _ in table]
        order = np.argsort(-probabilities, kind="stable")
        for frame, index, probability in zip(*(values[order].tolist() for values in (frames, classes, probabilities))):
            first, total = merged[frame].get(self._keys[index], (index, 0))
            merged[frame][self._keys[index]] = first, total + probability
        return [list(keys.values())[:CHOICES] for keys in merged]

    def _odds_and_word(self, word: Word, symbol: int) -> tuple[float, Word]:
        """The odds in favour of that symbol, and the word with it."""
        probability, longer = self._spelling.step(word, symbol)
        return 1 if probability is None else (LETTER_ODDS * probability) ** self._power, longer

    def _extended(self, prefixes: dict[str, _Prefix], frame: int, choices: list[Choice]) -> dict[str, _Prefix]:
        blank, least = dict(choices).get(BLANK, 0), BEHIND * choices[0][1]  # the best prefix has a total of 1
        letters = [(index, share, self._keys[index], self._symbols[index]) for index, share in choices if index]
        totals = {text: prefix.closed + prefix.open for text, prefix in prefixes.items()}
        found = {text: _Prefix(prefix.letters, prefix.word, totals[text] * blank) for text, prefix in prefixes.items()}
        for text, prefix in prefixes.items():
            for index, probability, key, symbol in letters:
                if (gain := totals[text] * probability) < least:
                    continue
                if text[-1:] == key:  # which is a new letter only after a blank
                    found[text].open += prefix.open * probability
                    gain = prefix.closed * probability
                odds, word = self._step(prefix.word, symbol)
                if (longer := found.get(text + key)) is None:
                    found[text + key] = _Prefix((*prefix.letters, (frame, index)), word, 0, gain * odds)
                    continue
                if gain * odds >= totals[text + key] * probability:  # this is its likeliest frame so far
                    longer.letters = (*prefix.letters, (frame, index))
                longer.open += gain * odds
        return found


def _best_of(prefixes: dict[str, _Prefix]) -> dict[str, _Prefix]:
    ranked = sorted([(prefix.closed + prefix.open, text) for text, prefix in prefixes.items()], reverse=True)
    best = ranked[0][0] or 1  # they are scaled by it, or else a long label would underflow
    kept = {text: prefixes[text] for total, text in ranked[:WIDTH] if total >= BEHIND * ranked[0][0]}
    for prefix in kept.values():
        prefix.closed, prefix.open = prefix.closed / best, prefix.open / best
    return kept
