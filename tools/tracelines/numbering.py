"""The numbers that stand in lines."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import numpy as np

from ...algorithms.labels.cutout import Cutout
from ...algorithms.lines.contours.numbers import hosts
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array
from ..extractlabels.lettering import Lettering
from ..extractlabels.readers.reading import Reading

NUMBER = re.compile(r"-?(0|[1-9]\d*)([.,]\d+)?")
STUBS = " -–—_~.,:'\"·/\\|()"  # what a reader makes of the line's own ends
LEAST_CONFIDENCE = 80
OWN_INK = 0.15  # of hue, by which another ink may be nearer to a number's colour than its line's is
OTHER_INK = 0.35  # of hue, from which a number is in an ink that no line has


def _number(reading: Reading) -> str | None:
    text = reading.text.strip(STUBS).replace(" ", "")
    return text if NUMBER.fullmatch(text) and reading.confidence >= LEAST_CONFIDENCE else None


def _usual_colour(cutout: Cutout) -> Array:
    """The label's own is that of its deepest ink, which may be where another line crosses it."""
    return np.median(cutout.rgb[cutout.strokes], axis=0)


def numbers_of(
    tracing: Tracing, origin: complex, lettering: Lettering, read: Callable[[list[int]], Sequence[Reading]]
) -> dict[int, str]:
    """By line. Of several on one line, the one that was read most often and most surely.

    `read` gives the readings of labels by their places in the lettering.
    """
    found = hosts(tracing, lettering.labels, origin)
    hosted = np.flatnonzero((found >= 0).any(axis=1)).tolist()
    votes: dict[int, Counter[str]] = defaultdict(Counter)
    for index, reading in zip(hosted, read(hosted)):
        if number := _number(reading):
            cutout, lines = Cutout.of(lettering.sheet, lettering.glyphs, lettering.labels[index]), found[index]
            distances = tracing.inks.distances(_usual_colour(cutout), cutout.ground)
            ink = np.where(lines >= 0, distances, np.inf).argmin()
            if distances[ink] <= min(distances.min() + OWN_INK, OTHER_INK):
                votes[int(lines[ink])][number] += round(reading.confidence) * len(number)
    return {line: counted.most_common(1)[0][0] for line, counted in votes.items()}
