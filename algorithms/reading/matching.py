"""How likely each of some names is in a recogniser's output: the forward pass of CTC (Graves et al., 2006)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

import numpy as np

from ..method import Array
from .folding import folded
from .frames import FAINTEST, Frames
from .names import Names
from .order import in_other_order

CANDIDATES, SPELT_CANDIDATES, OFFERED = 600, 40, 3
# A recogniser drops what it cannot make out, so short names fit too well.
LETTER_ODDS, MOST_DROPPED = 7.0, 8  # in a name's favour for each letter, and the most letters that count so
# With a list that fits the map: how many times less likely than a certain free reading a name may be, and the power
# of that reading's own likelihood by which this grows. With any other list, a name must be as likely as the reading.
LEAST_LEEWAY, LEEWAY_POWER = 1e3, 8
LEEWAY, WORD_LEEWAY = 1e8, 1e4  # at most
PLAIN_LEEWAY = 10  # within which the list plainly holds a reading
TELLING, FITTING = 5, 0.15  # a list fits if it plainly holds that share of the readings of so many letters
SHORT, SHORT_LEEWAY = 3, 1e2  # letters. So short a name is near to anything.
OFFERED_LEEWAY = 1e12
ALIKE = 0.8  # share of letters that a name must have in common with a reading that has no frames


@dataclass(frozen=True)
class Match:
    name: str | None = None
    others: tuple[str, ...] = ()  # the next best
    is_bold: bool = False  # it only stands if the list fits the map
    is_plain: bool | None = None  # that the list holds the reading; None for one too short to tell


def settled(matches: Sequence[Match]) -> list[Match]:
    """All of a map's. If few readings are plainly in the list, a far-fetched name is only offered."""
    telling = [match.is_plain for match in matches if match.is_plain is not None]
    if sum(telling) >= max(1, FITTING * len(telling)):
        return list(matches)
    return [
        Match(None, (match.name, *match.others)[:OFFERED]) if match.name and match.is_bold else match
        for match in matches
    ]


def likelihoods(table: Array, words: Sequence[Array]) -> Array:
    """`table` has a row for each frame, and a column for each symbol, of which 0 is the blank."""
    # The words lie in one row of states. Each has two that no path can be in, and then blanks and letters in turn.
    bounds = np.cumsum([0, *(2 * len(word) + 3 for word in words)])
    states, is_barred = np.zeros(bounds[-1], int), np.zeros(bounds[-1], bool)
    paths = np.zeros(bounds[-1])
    for start, end, word in zip(bounds, bounds[1:], words):
        is_barred[start : start + 2], paths[start + 2], states[start + 3 : end : 2] = True, 1, word
    may_skip = ((states[2:] != 0) & (states[2:] != states[:-2])).astype(float)
    own, last, last_but_one = paths[2:], paths[1:-1], paths[:-2]
    for row in table[:, states[2:]] * ~is_barred[2:]:
        np.multiply(own + last + last_but_one * may_skip, row, own)
    return paths[bounds[1:] - 1] + paths[bounds[1:] - 2]


def _leeway(own: float, most: float) -> float:
    return min(most, LEAST_LEEWAY / np.clip(own, 1e-9, 1) ** LEEWAY_POWER)


def _spelling(names: Names, key: str, reading: str) -> str:
    return max(names.spellings(key), key=lambda name: SequenceMatcher(None, name, reading).ratio())


class Scorer:
    """The probability of folded texts in the frames of a recogniser that has `alphabet`."""

    def __init__(self, alphabet: Sequence[str]) -> None:
        letters = [folded(letter)[:1] for letter in alphabet]
        self._symbols = {letter: index for index, letter in enumerate(dict.fromkeys(("", *letters)))}
        self._symbol_of_class = np.array([self._symbols[letter] for letter in letters])

    def __call__(self, frames: Frames, keys: list[str]) -> Array:
        unknown = len(self._symbols)
        words = [np.array([self._symbols.get(letter, unknown) for letter in key]) for key in keys]
        used = np.unique(np.concatenate(((0,), *words)))
        columns = np.full(unknown + 1, len(used))  # the last takes all other symbols
        columns[used] = np.arange(len(used))
        cells = frames.frames * (len(used) + 1) + columns[self._symbol_of_class[frames.classes]]
        table = np.bincount(cells, frames.probabilities, frames.count * (len(used) + 1)).reshape(frames.count, -1)
        return likelihoods(table + FAINTEST / 10, [columns[word] for word in words])


class Matcher:
    def __init__(self, names: Names, alphabet: Sequence[str]) -> None:
        self._names, self._likelihoods = names, Scorer(alphabet)

    def __call__(self, frames: Frames) -> Match:
        """As one name, or else word by word."""
        whole = self._match(frames, LEEWAY)
        if whole.name or not frames.spaces:
            return whole
        words = frames.words()
        found = [self._match(word, WORD_LEEWAY) if len(word.text) > SHORT else Match() for word in words]
        if not any(match.name for match in found):
            return whole
        name = " ".join(match.name or word.text for match, word in zip(found, words))
        return Match(name, whole.others, any(match.is_bold for match in found), any(match.is_plain for match in found))

    def _match(self, frames: Frames, most_leeway: float) -> Match:
        free = folded(in_other_order(frames.text))
        keys = list(dict.fromkeys(self._names.nearest(free, CANDIDATES))) if free else []
        if not keys:
            return Match()
        dropped = np.array([len(key) - len(free) for key in (free, *keys)]).clip(-MOST_DROPPED, MOST_DROPPED)
        own, *scores = self._likelihoods(frames, [free, *keys]) * LETTER_ODDS**dropped
        ranked = [
            (score, key) for score, key in sorted(zip(scores, keys), reverse=True) if score * OFFERED_LEEWAY > own
        ]
        spelt = [_spelling(self._names, key, frames.text) for _, key in ranked[: OFFERED + 1]]
        score, key = ranked[0] if ranked else (0, "")
        is_plain = bool(score * PLAIN_LEEWAY >= own) if len(free) >= TELLING else None
        most = SHORT_LEEWAY if len(key) <= SHORT else most_leeway
        if not ranked or score * _leeway(own, most) < own:
            return Match(None, tuple(spelt[:OFFERED]), is_plain=is_plain)
        return Match(spelt[0], tuple(spelt[1:]), bool(score < own), is_plain)


def match_by_spelling(names: Names, reading: str) -> Match:
    """For a reader that gives only its text."""
    free = folded(in_other_order(reading))
    keys = set(names.nearest(free, SPELT_CANDIDATES)) if free else ()
    ranked = sorted(((SequenceMatcher(None, key, free).ratio(), key) for key in keys), reverse=True)
    spelt = [_spelling(names, key, reading) for share, key in ranked[: OFFERED + 1] if share >= ALIKE / 2]
    if spelt and ranked[0][0] >= ALIKE:
        return Match(spelt[0], tuple(spelt[1:]))
    return Match(None, tuple(spelt[:OFFERED]))
