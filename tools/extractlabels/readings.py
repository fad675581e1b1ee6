"""From labels to their readings. Where a label may be one line or several, the reader's confidence chooses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from ...algorithms.labels.label import Label
from ...algorithms.labels.splitting import rival_lines
from ...algorithms.reading.matching import settled
from ...feedback import Feedback
from ..engine.workers import Workers
from .lettering import Lettering, for_cutouts
from .readers.reading import Reader, Reading

SURE, LEAD = 85, 8  # confidences: from which a reading stands, and by which lines must be read better than their heap


def read(
    lettering: Lettering, labels: Sequence[Label], reader: Reader, workers: Workers, feedback: Feedback
) -> list[Reading]:
    return list(for_cutouts(lettering, labels, lambda some: reader.read(some, feedback.check), workers, feedback))


def _are_better(lines: list[Reading], whole: Reading) -> bool:
    letters = [len(line.text) for line in lines]
    if not all(letters) or sum(letters) <= len(whole.text):
        return False
    return bool(np.average([line.confidence for line in lines], weights=letters) > max(SURE, whole.confidence + LEAD))


def regrouped(
    lettering: Lettering, readings: Sequence[Reading], reader: Reader, workers: Workers, feedback: Feedback
) -> tuple[list[Label], list[Reading]]:
    """From top to bottom. `readings` are those of the lettering's own labels."""
    labels, glyphs = lettering.labels, lettering.glyphs
    rivals = [rival_lines(glyphs, label) if own.confidence < SURE else [] for label, own in zip(labels, readings)]
    rival_readings = iter(read(lettering, [line for lines in rivals for line in lines], reader, workers, feedback))
    chosen: list[tuple[Label, Reading]] = []
    for label, own, lines in zip(labels, readings, rivals):
        theirs = list(islice(rival_readings, len(lines)))
        chosen += zip(lines, theirs) if _are_better(theirs, own) else [(label, own)]
    chosen.sort(key=lambda pair: glyphs.corner(pair[0].group))
    return [label for label, _ in chosen], [reading for _, reading in chosen]


def with_names_settled(readings: Sequence[Reading]) -> list[Reading]:
    matches = settled([reading.match for reading in readings])
    return [replace(reading, match=match) for reading, match in zip(readings, matches)]
