"""A sheet repeats its words, so one that is read surely in one place helps where it is blurred or crossed.

They are a cache in the model of spelling (Kuhn and De Mori, 1990). The numbers here were set on held-out scans.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from string import punctuation

import numpy as np

from .builtin import SPELLING_POWER
from .confidence import scorer
from .decoding import LETTER_ODDS
from .folding import folded
from .frames import Frames
from .names import Names
from .order import in_other_order
from .scripts import Script
from .spelling import spelling_of

CERTAIN, MENDED = 97, 60  # confidences: from which a reading needs no help, and the most that it has once changed
FAINTEST = 1e-3  # the least probability that is kept for this, since a large sheet has many labels
SHORTEST, LONGEST = 3, 40  # letters
DISCOUNT, VOUCHED = 0.3, 0.2  # off a reading's probability, which is its vote; and the votes that a word needs
REPEATED, FORESEEN = 0.5, 20  # the share of a sheet's words that occur on it again, and votes for words not yet seen
CANDIDATES, ALIKE = 6, 0.5  # for a word, and the share of letters that they must have in common with it
BRIDGED = 5  # the fewest letters of a word that is known with one of them hidden


@dataclass(frozen=True)
class Doubt:
    """What is kept of a reading until the whole sheet is read."""

    frames: Frames
    script: Script

    @classmethod
    def of(cls, frames: Frames, script: Script) -> Doubt | None:
        words = frames.text.split()
        if frames.confidence >= CERTAIN or not any(map(_key, words)) or len(words) != len(frames.spaces) + 1:
            return None
        kept = frames.probabilities > FAINTEST
        places, classes = (values[kept].astype(np.int32) for values in (frames.frames, frames.classes))
        return cls(replace(frames, frames=places, classes=classes, probabilities=frames.probabilities[kept]), script)


def _key(word: str) -> str:
    """Nothing for a number, whose like on the sheet is most often another number."""
    key = folded(in_other_order(word))
    return key if SHORTEST <= len(key) <= LONGEST and not any(map(str.isdigit, key)) else ""


def _vote(confidence: float) -> float:
    return max(0, confidence / 100 - DISCOUNT)


def _in_place_of(word: str, misread: str) -> str:
    """With its capitals, and the punctuation around it."""
    bare = misread.strip(punctuation)
    if bare.isupper():
        word = word.upper()
    elif word.isupper() or (word.islower() and bare[0].isupper()):
        word = word.capitalize()
    return misread.replace(bare, word)


class Repeats:
    def __init__(self, readings: Iterable[tuple[str, float]]) -> None:
        """From all of a sheet's texts, with their confidences."""
        spellings = defaultdict[str, dict[str, float]](lambda: defaultdict(float))
        for text, confidence in readings:
            for word in filter(_key, text.split()):
                spellings[_key(word)][word.strip(punctuation)] += _vote(confidence)
        self._votes = {key: sum(votes.values()) for key, votes in spellings.items()}
        self._usual = {key: Counter(spellings[key]).most_common(1)[0][0] for key in spellings}
        self._names = Names(word for key, word in self._usual.items() if self._votes[key] >= VOUCHED)
        self._total = sum(self._votes.values()) + FORESEEN

    def _odds(self, key: str, votes: float, script: Script) -> float:
        """As the search weighs a spelling, with the sheet's words mixed in."""
        probability = (1 - REPEATED) * math.exp(sum(spelling_of(script).logs(key))) + REPEATED * votes / self._total
        return float((LETTER_ODDS ** len(key) * probability) ** SPELLING_POWER)

    def _likeliest(self, word: Frames, script: Script) -> str:
        if not (own := _key(word.text)):
            return word.text
        votes = self._votes.get(own, 0)
        # Only a word with more votes may take its place, so that two readings never change places.
        near = sorted(key for key in self._names.nearest(own, CANDIDATES) if self._votes.get(key, 0) > votes)
        rivals = {key: self._votes[key] for key in near if SequenceMatcher(None, key, own).ratio() >= ALIKE}
        if not rivals:
            return word.text
        by_others = {own: max(0, votes - _vote(word.confidence)), **rivals}
        keys, odds = list(by_others), [self._odds(*pair, script) for pair in by_others.items()]
        best = keys[int(np.argmax(scorer(word, keys) * odds))]
        return word.text if best == own else _in_place_of(self._usual[best], word.text)

    def _bridged(self, left: str, right: str) -> str | None:
        """The sheet's word that has one more letter between these two. A letter under a sign is read as a space."""
        start, end = (folded(in_other_order(word)) for word in (left, right))
        if not (left[-1].isalpha() and right[0].isalpha()) or len(start + end) + 1 < BRIDGED:
            return None
        rivalled = max(self._votes.get(start, 0), self._votes.get(end, 0))
        for key in self._names.nearest(start + end, CANDIDATES):
            fits = len(key) == len(start + end) + 1 and key.startswith(start) and key.endswith(end)
            if fits and self._votes.get(key, 0) > rivalled:
                return _in_place_of(self._usual[key], left + right)
        return None

    def mended(self, doubt: Doubt) -> str | None:
        """None if it stands as it was read."""
        words = doubt.frames.words()
        texts = [self._likeliest(word, doubt.script) for word in words]
        for gap in range(len(texts) - 1, 0, -1):
            if whole := self._bridged(texts[gap - 1], texts[gap]):
                texts[gap - 1 : gap + 1] = [whole]
        is_in_order = [word.text for word in words] == doubt.frames.text.split()  # not so in mixed directions
        return " ".join(texts) if is_in_order and texts != doubt.frames.text.split() else None
