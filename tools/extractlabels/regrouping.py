"""Where a label may be one line or several, the reader's confidence chooses."""

from __future__ import annotations

from itertools import islice

import numpy as np

from ...algorithms.labels.label import Label
from ...feedback import Feedback, Stage
from .lettering import Lettering
from .readers.reading import Reader, Reading

SURE, LEAD = 85, 8  # confidences: from which a reading stands, and by which lines must be read better than their heap
FIRST_READING = 0.95  # of the time


def _read(lettering: Lettering, labels: list[Label], reader: Reader, feedback: Feedback) -> list[Reading]:
    return list(lettering.for_each(labels, lambda cutouts: reader.read(cutouts, feedback.check), feedback))


def _are_better(lines: list[Reading], whole: Reading) -> bool:
    letters = [len(line.text) for line in lines]
    if not all(letters) or sum(letters) <= len(whole.text):
        return False
    return bool(np.average([line.confidence for line in lines], weights=letters) > max(SURE, whole.confidence + LEAD))


def read_and_regroup(lettering: Lettering, reader: Reader, feedback: Feedback) -> list[tuple[Label, Reading]]:
    """From top to bottom."""
    labels = lettering.labels
    readings = _read(lettering, labels, reader, Stage(feedback, 0, FIRST_READING))
    rivals = [lettering.rival_lines(label) if own.confidence < SURE else [] for label, own in zip(labels, readings)]
    all_rivals = [line for lines in rivals for line in lines]
    rival_readings = iter(_read(lettering, all_rivals, reader, Stage(feedback, FIRST_READING, 1)))
    chosen: list[tuple[Label, Reading]] = []
    for label, own, lines in zip(labels, readings, rivals):
        theirs = list(islice(rival_readings, len(lines)))
        chosen += zip(lines, theirs) if _are_better(theirs, own) else [(label, own)]
    return sorted(chosen, key=lambda pair: lettering.corner(pair[0]))
