"""What a user must know before trusting the readings."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...algorithms.labels.label import Label
from ...feedback import Feedback
from ...i18n import tr
from .readers.reading import LEGIBLE, Reading

CLEAR = 16  # pixels of usual height, from which poor print no longer explains a reader's doubt
WORD = 2.5  # heights of length
GUESS, SURE = (
    45,
    97,
)  # confidences: below the first a reading is a guess, and so is one below the second on a foreign map
FOREIGN, FEWEST_WORDS = 88, 3  # the median confidence in legible words below which a map is in another script


def warn_if_small(labels: Sequence[Label], feedback: Feedback) -> None:
    height = float(np.median([label.baseline.height for label in labels]))
    if height < LEGIBLE:
        message = tr(
            "Half of the labels are under {height} pixels high, which is too small to read well; "
            "scan or export the map at {factor} times this resolution.",
            height=math.ceil(height),
            factor=f"{math.ceil(2 * 1.25 * LEGIBLE / height) / 2:g}",
        )
        feedback.warn(message)


def least_confidence(labels: Sequence[Label], readings: Sequence[Reading], feedback: Feedback) -> float:
    """That which a neural reading needs. Shown a script that it lacks, a recogniser answers in one that it has."""
    confidences = [
        reading.confidence
        for label, reading in zip(labels, readings)
        if label.baseline.height >= LEGIBLE
        and abs(label.chord) > WORD * label.baseline.height
        and not reading.text.isdecimal()
    ]
    is_clear = np.median([label.baseline.height for label in labels]) >= CLEAR
    if not is_clear or len(confidences) < FEWEST_WORDS or np.median(confidences) >= FOREIGN:
        return GUESS
    message = (
        "The reader is unsure of most words, which may be in a script that its model lacks, so its guesses are only "
        "in the field raw; give a READER_MODEL for that script, or use Tesseract."
    )
    feedback.warn(tr(message))
    return SURE
