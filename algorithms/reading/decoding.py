"""From a recogniser's frames to letters. Where it is in doubt, the usual spelling of names decides.

The search is the prefix beam search of Hannun et al., 2014.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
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
FAINT = 1e-100  # beyond it and its inverse the probabilities are scaled, or a long label's would not fit a float

Letter = tuple[int, int]  # its frame and its class
Choices = dict[str, tuple[int, float]]  # of a frame: for each key, its likeliest class and the probability of all


class Decoded(NamedTuple):
    frames: Array
    classes: Array
    share: float = 1  # that its letters have of all the texts that were weighed


class _Prefix:
    __slots__ = ("closed", "gained", "letters", "open", "text", "total", "word")

    def __init__(self, text: str, letters: tuple[Letter, ...], word: Word, total: float) -> None:
        self.text, self.letters, self.word = text, letters, word  # its keys, where they stand, and its last word
        self.total = total  # the probability of its paths,
        self.closed, self.open = 0.0, total  # of those that end in a blank, and of those that end in its last letter
        self.gained = 0.0  # what will be open after the frame at hand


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
        self._spelling, self._power, self._best_odds = spelling_of(script), power, LETTER_ODDS**power
        self._symbols = [self._spelling.symbols.of(letter) for letter in alphabet]
        self._keys = [folded(letter)[:1] or letter[:1] for letter in alphabet]  # O, o and ó are one choice
        self._step = lru_cache(maxsize=2**16)(self._odds_and_word)

    def can_spell(self, classes: Array) -> bool:
        symbols = [self._symbols[index] for index in classes]
        return 2 * symbols.count(FOREIGN) < len(symbols) - symbols.count(BREAK)

    def __call__(self, probabilities: Array) -> Decoded:
        prefixes, following = [_Prefix("", (), Word(), 1)], 0
        for frame, choices in self._choices(probabilities):
            if frame > following:  # those between are blank, and change no prefix's rank
                for prefix in prefixes:
                    prefix.closed, prefix.open = prefix.total, 0
            prefixes, following = _best_of(self._extended(prefixes, frame, choices)), frame + 1
        weights = [prefix.total * self._step(prefix.word, BREAK)[0] for prefix in prefixes]
        best, texts = weights.index(max(weights)), [folded(prefix.text) for prefix in prefixes]
        agreeing = sum(weight for text, weight in zip(texts, weights) if text == texts[best])
        frames, classes = np.array(prefixes[best].letters, int).reshape(-1, 2).T
        return Decoded(frames, classes, agreeing / (sum(weights) or 1))

    def _choices(self, table: Array) -> list[tuple[int, Choices]]:
        """The frames that may hold a letter."""
        places = np.flatnonzero(table >= np.minimum(UNLIKELY, table.max(axis=1, keepdims=True)))
        places = places[np.argsort(-table.take(places), kind="stable")]
        frames, classes = np.divmod(places, table.shape[1])
        merged: dict[int, Choices] = {frame: {} for frame in frames[classes != BLANK].tolist()}
        for frame, index, probability in zip(frames.tolist(), classes.tolist(), table.take(places).tolist()):
            if (choices := merged.get(frame)) is None:
                continue
            if known := choices.get(key := self._keys[index]):
                choices[key] = known[0], known[1] + probability
            elif len(choices) < CHOICES:
                choices[key] = index, probability
        return sorted(merged.items())

    def _odds_and_word(self, word: Word, symbol: int) -> tuple[float, Word]:
        """The odds in favour of that symbol, and the word with it."""
        probability, longer = self._spelling.step(word, symbol)
        return 1 if probability is None else (LETTER_ODDS * probability) ** self._power, longer

    def _extended(self, prefixes: list[_Prefix], frame: int, choices: Choices) -> list[_Prefix]:
        """`prefixes` are from the best, and are changed in place."""
        least = BEHIND * prefixes[0].total * next(iter(choices.values()))[1]
        blank = choices.pop(self._keys[BLANK], (BLANK, 0))[1]
        outrun = prefixes[-1].total * blank if len(prefixes) == WIDTH else 0  # by so many that it would be dropped
        by_text, new = {prefix.text: prefix for prefix in prefixes}, []
        for key, (index, probability) in choices.items():
            for prefix in prefixes:
                if (gain := prefix.total * probability) < least:
                    break
                if prefix.text[-1:] == key:  # which is a new letter only after a blank
                    prefix.gained += prefix.open * probability
                    gain = prefix.closed * probability
                longer = by_text.get(text := prefix.text + key)
                if not longer and gain * self._best_odds <= outrun:
                    continue
                odds, word = self._step(prefix.word, self._symbols[index])
                if longer:
                    longer.gained += gain * odds
                    if gain * odds >= longer.total * probability:  # this is its likeliest frame so far
                        longer.letters = (*prefix.letters, (frame, index))
                elif gain * odds > outrun:
                    new.append(_Prefix(text, (*prefix.letters, (frame, index)), word, gain * odds))
        for prefix in prefixes:
            prefix.closed, prefix.open, prefix.gained = prefix.total * blank, prefix.gained, 0
            prefix.total = prefix.closed + prefix.open
        return prefixes + new


def _best_of(prefixes: list[_Prefix]) -> list[_Prefix]:
    kept = sorted(prefixes, key=attrgetter("total"), reverse=True)[:WIDTH]
    best = kept[0].total
    while kept[-1].total < BEHIND * best:
        kept.pop()
    if best and not FAINT < best < 1 / FAINT:
        for prefix in kept:
            prefix.total, prefix.closed, prefix.open = prefix.total / best, prefix.closed / best, prefix.open / best
    return kept
