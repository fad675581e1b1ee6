"""The numbers that stand in lines."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

import numpy as np

from ...algorithms.labels.cutout import Cutout
from ...algorithms.lines.numbers import hosts
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array
from ...feedback import Feedback
from ..extractlabels.lettering import Lettering
from ..extractlabels.readers.reading import Reader, Reading

NUMBER = re.compile(r"-?(0|[1-9]\d*)([.,]\d+)?")
STUBS = " -–—_~.,:'\"·/\\|()"  # what a reader makes of the line's own ends
LEAST_CONFIDENCE = 60
OWN_INK = 0.08  # of hue, by which another ink may be nearer to a number's colour than its line's is


def _number(reading: Reading) -> str | None:
    text = reading.text.strip(STUBS).replace(" ", "")
    return text if NUMBER.fullmatch(text) and reading.confidence >= LEAST_CONFIDENCE else None


def numbers_of(
    tracing: Tracing, origin: complex, lettering: Lettering, reader: Reader, feedback: Feedback
) -> dict[int, str]:
    """By line. Of several on one line, the one that was read most often and most surely."""
    if not lettering.labels:
        return {}
    found = hosts(tracing.lines, lettering.labels, origin)
    hosted = np.flatnonzero(found >= 0).tolist()

    def read(cutouts: list[Cutout]) -> list[tuple[Reading, Array]]:
        distances = (tracing.inks.distances(cutout.label.ink, cutout.ground) for cutout in cutouts)
        return list(zip(reader.read(cutouts, feedback.check), distances))

    votes: dict[int, Counter[str]] = defaultdict(Counter)
    results = lettering.for_each([lettering.labels[index] for index in hosted], read, feedback)
    for line, (reading, distances) in zip(found[hosted].tolist(), results):
        if (number := _number(reading)) and distances[tracing.ink_of[line]] <= distances.min() + OWN_INK:
            votes[line][number] += round(reading.confidence) * len(number)
    return {line: counted.most_common(1)[0][0] for line, counted in votes.items()}
