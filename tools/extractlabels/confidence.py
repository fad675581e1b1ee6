"""What a user must know before trusting the readings."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...algorithms.labels.label import Label
from ...algorithms.reading.scripts import HAN, UNREAD
from ...feedback import Feedback
from ...i18n import tr
from .readers.reading import LEGIBLE, Reading

FEWEST_UNREAD, UNREAD_SHARE = 2, 0.03  # labels in a script, and their share, that are worth a warning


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


def warn_of_unread_scripts(readings: Sequence[Reading], feedback: Feedback) -> None:
    unread = Counter(reading.script for reading in readings if reading.script in UNREAD and not reading.text)
    for script, count in unread.most_common():
        if script is None or count < min(len(readings), max(FEWEST_UNREAD, UNREAD_SHARE * len(readings))):
            break
        if script is HAN:
            message = "{count} labels in Chinese or Japanese were not read; choose the downloaded reader as READER."
            feedback.warn(tr(message, count=count))
        else:
            message = "{count} labels in {script} script were not read; give its OCR_LANGUAGE, to read with Tesseract."
            feedback.warn(tr(message, count=count, script=script.name.title()))
