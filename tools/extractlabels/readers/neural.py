"""Reading with a PP-OCR recogniser, whose confidence chooses among the directions that a label may run in."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ....algorithms.labels.cutout import Cutout
from ....algorithms.reading.folding import folded
from ....algorithms.reading.frames import Frames
from ....algorithms.reading.matching import Match, Matcher
from ....algorithms.reading.names import Names
from ....algorithms.reading.recogniser import Recogniser
from ....algorithms.reading.scripts import HAN, script_of
from .reading import LEGIBLE, Reading, has_leading_zero, is_steep, may_be_column

STRETCH = 0.88  # narrower strips are read a little better, and faster
SOFTNESS = 0.5  # pixels of blur: a recogniser takes the enlarged pixels of small letters for detail
CERTAIN, SURE, DOUBTFUL, POOR = 99.5, 92, 80, 50  # confidences
NUMBER_LENGTH = 3.5  # heights
FLIPPED_COST, LEADING_ZERO_COST, LETTER_WORTH = 10, 40, 1.5  # in points of confidence
GUESS = 45  # confidence


def _worth(frames: Frames) -> float:
    """A wrong way round, the recogniser often skips what it cannot read and is sure of the rest."""
    worth = frames.confidence + LETTER_WORTH * len(folded(frames.text))
    return worth - LEADING_ZERO_COST * has_leading_zero(frames.text)


def _stands_from(cutout: Cutout) -> float:
    """The confidence from which a label is not tried the other way round. Level names are rarely upside down."""
    baseline = cutout.label.baseline
    if is_steep(cutout):
        return SURE
    may_be_number = len(baseline.spine) < NUMBER_LENGTH * baseline.height
    if baseline.height >= LEGIBLE:
        return SURE if may_be_number else DOUBTFUL
    return POOR if may_be_number else 0


class NeuralReader:
    def __init__(self, folder: Path, names: Names | None) -> None:
        self._recognise = Recogniser(folder)
        self.alphabet, self.scripts = self._recognise.alphabet, self._recognise.scripts
        self._match = None if names is None else Matcher(names, self.alphabet)

    def reading(self, frames: Frames, is_flipped: bool) -> Reading:
        match = self._match(frames) if self._match else Match()
        is_guess = frames.confidence < GUESS
        return Reading(frames.text, frames.confidence, is_flipped, match, script_of(frames.text), is_guess)

    def best(self, cutout: Cutout, is_flipped: bool) -> tuple[Frames, bool]:
        """The best reading, and whether it runs against the baseline, as `is_flipped` says that it likely does."""
        height, label, steep = self._recognise.height, cutout.label, is_steep(cutout)
        strip, is_legible = cutout.strip(height, STRETCH, SOFTNESS), label.baseline.height >= LEGIBLE
        best = self._recognise(np.rot90(strip, 2 * is_flipped))
        if has_leading_zero(best.text) or best.confidence < _stands_from(cutout):
            flipped = self._recognise(np.rot90(strip, 2 * (not is_flipped)))
            if _worth(flipped) - FLIPPED_COST * (not steep) > _worth(best):
                best, is_flipped = flipped, not is_flipped
        # A line may run through it. In a number, no spelling makes up for that.
        if is_legible and best.confidence < (CERTAIN if best.text.isdecimal() else SURE):
            cleaned = self._recognise(np.rot90(cutout.without_lines(height, STRETCH, SOFTNESS), 2 * is_flipped))
            if cleaned.confidence >= SURE and _worth(cleaned) > _worth(best):
                best = cleaned
        is_sure = best.confidence >= SURE and len(best.text) >= len(label.group)
        if may_be_column(cutout) and not is_sure and (row := cutout.unstacked(height)) is not None:
            stacked = self._recognise(row)
            if script_of(stacked.text) is HAN and (row := cutout.unstacked(height, has_bars=True)) is not None:
                stacked = self._recognise(row)
            if _worth(stacked) > _worth(best):
                best, is_flipped = stacked, label.chord.imag < 0
        return best, is_flipped
