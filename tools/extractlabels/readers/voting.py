"""Reading with Tesseract: a doubtful label is read in several ways, and the readings vote."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....algorithms.labels.cutout import Cutout
from ....algorithms.reading.folding import folded
from ....algorithms.reading.matching import match_by_spelling
from ....algorithms.reading.names import Names
from ....algorithms.reading.scripts import script_of
from .reading import Reader, Reading, has_leading_zero, is_steep
from .tesseract import Tesseract

# Height, reach and stretch of the picture, and whether it is read raw.
ATTEMPTS = ((30, 1, 0.9, False), (20, 1, 1, False), (28, 2, 0.85, False), (30, 4, 1, True))
SURE, POOR, LEAST_WEIGHT = 90, 50, 20
FLIPPED_WEIGHT = 0.6  # few level labels are upside down, and some words read both ways
ROUGH_WEIGHT, LEADING_ZERO_WEIGHT = 0.85, 0.2  # of a picture with more than the strokes, and of a number such as 006


@dataclass(frozen=True)
class Vote:
    reading: Reading
    weight: float


def _winner(votes: list[Vote]) -> Reading:
    def support(vote: Vote) -> float:
        return vote.weight + sum(v.weight for v in votes if folded(v.reading.text) == folded(vote.reading.text))

    return max(votes, key=support).reading


class TesseractReader(Reader):
    def __init__(self, languages: str, names: Names | None) -> None:
        self._tesseract, self._names = Tesseract(languages), names

    def read(self, cutouts: Sequence[Cutout], check: Callable[[], None]) -> list[Reading]:
        votes, steep = [[Vote(Reading(), 0)] for _ in cutouts], list(map(is_steep, cutouts))
        for attempt, (height, reach, stretch, raw) in enumerate(ATTEMPTS):
            tries = []
            for index, best in enumerate(map(_winner, votes)):
                is_odd = has_leading_zero(best.text) or (attempt == 1 and best.confidence < POOR)
                if best.confidence < SURE or is_odd:
                    both_ways = steep[index] or best.is_flipped or is_odd
                    tries += [(index, flipped) for flipped in (False, True)[: 1 + both_ways]]
            pictures = [
                np.rot90(cutouts[index].cleaned(height, reach, stretch), 2 * flipped) for index, flipped in tries
            ]
            for (index, flipped), reading in zip(tries, self._tesseract.read(pictures, check, raw)):
                weight = (reading.confidence + LEAST_WEIGHT) * (ROUGH_WEIGHT if reach > 1 else 1)
                weight *= FLIPPED_WEIGHT if flipped and not steep[index] else 1
                weight *= LEADING_ZERO_WEIGHT if has_leading_zero(reading.text) else 1
                if reading.text:
                    votes[index].append(Vote(replace(reading, is_flipped=flipped), weight))
        readings = [replace(one, script=script_of(one.text)) if one.text else one for one in map(_winner, votes)]
        if self._names is None:
            return readings
        return [replace(reading, match=match_by_spelling(self._names, reading.text)) for reading in readings]
