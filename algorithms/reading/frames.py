"""What a recogniser says of a strip."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..method import Array
from .decoding import Decoded
from .order import in_other_order
from .shapes import text_of

FAINTEST = 1e-8  # probability below which a class is not kept


@dataclass(frozen=True)
class Frames:
    """For each narrow slice of the strip, the classes that are at all likely."""

    text: str
    confidence: float  # from 0 to 100
    count: int
    frames: Array
    classes: Array
    probabilities: Array
    spaces: tuple[int, ...] = ()  # the frames between its words
    share: float = 1  # that its text has of all those that were weighed

    @classmethod
    def of(cls, table: Array, decoded: Decoded, alphabet: Sequence[str], confidence: float) -> Frames:
        """`table` has a row of probabilities for each frame."""
        places, letters, share = decoded
        text = text_of("".join(alphabet[index] for index in letters))
        frames, classes = np.divmod(np.flatnonzero(table > FAINTEST), table.shape[1])
        is_space = np.array([alphabet[index].isspace() for index in letters], bool)
        word_starts = np.flatnonzero(~is_space & np.append(True, is_space)[:-1])
        spaces = tuple(places[word_starts[1:] - 1].tolist())
        return cls(text, confidence if text else 0, len(table), frames, classes, table[frames, classes], spaces, share)

    def words(self) -> list[Frames]:
        """In the order of reading."""
        texts, found = in_other_order(self.text).split(), []
        for text, start, stop in zip(texts, (0, *self.spaces), (*self.spaces, self.count)):
            own = (self.frames >= start) & (self.frames < stop)
            parts = self.frames[own] - start, self.classes[own], self.probabilities[own]
            found.append(Frames(in_other_order(text), self.confidence, stop - start, *parts))
        return found if in_other_order(self.text) == self.text else found[::-1]
