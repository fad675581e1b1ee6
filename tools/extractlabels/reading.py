"""Reading labels: a doubtful one is read in several ways, and the readings vote."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...algorithms.labels.label import Label
from .tesseract import Reading, Tesseract

# Height, reach and stretch of the picture, and whether it is read raw.
ATTEMPTS = ((30, 1, 0.9, False), (20, 1, 1, False), (28, 2, 0.85, False), (30, 4, 1, True))
SURE, POOR, STEEP = 90, 50, np.radians(50)
FLIPPED_WEIGHT = 0.6  # few level labels are upside down, and some words read both ways


@dataclass(frozen=True)
class Vote:
    reading: Reading
    flipped: bool
    weight: float

    @property
    def letters(self) -> str:
        return "".join(filter(str.isalnum, self.reading.text.casefold()))


def _winner(votes: list[Vote]) -> Vote:
    return max(votes, key=lambda vote: vote.weight + sum(v.weight for v in votes if v.letters == vote.letters))


def read_labels(labels: Sequence[Label], ocr: Tesseract, check: Callable[[], None]) -> list[tuple[Reading, bool]]:
    """Each label's reading, and whether it was upside down."""
    votes = [[Vote(Reading(), False, 0)] for _ in labels]
    steep = [abs(np.angle(label.baseline.spine[-1] - label.baseline.spine[0])) > STEEP for label in labels]
    for attempt, (height, reach, stretch, raw) in enumerate(ATTEMPTS):
        tries = []
        for index, best in enumerate(map(_winner, votes)):
            if best.reading.confidence < SURE:
                both_ways = steep[index] or best.flipped or (attempt == 1 and best.reading.confidence < POOR)
                tries += [(index, flipped) for flipped in (False, True)[: 1 + both_ways]]
        pictures = [np.rot90(labels[index].picture(height, reach, stretch), 2 * flipped) for index, flipped in tries]
        for (index, flipped), reading in zip(tries, ocr.read(pictures, check, raw)):
            trust = (FLIPPED_WEIGHT if flipped and not steep[index] else 1) * (0.85 if reach > 1 else 1)
            if reading.text:
                votes[index].append(Vote(reading, flipped, (reading.confidence + 20) * trust))
    return [(best.reading, best.flipped) for best in map(_winner, votes)]
