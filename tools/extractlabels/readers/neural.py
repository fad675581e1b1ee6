"""Reading with the neural recogniser, whose confidence chooses among the directions that a label may run in."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ....algorithms.labels.cutout import Cutout
from ....algorithms.reading.folding import folded
from ....algorithms.reading.matching import Match, Matcher
from ....algorithms.reading.names import Names
from ....algorithms.reading.recogniser import Frames, Recogniser
from ....errors import ParameterError
from ....i18n import tr
from .reading import LEGIBLE, Reading, has_leading_zero, is_steep

STRETCH = 0.88  # narrower strips are read a little better, and faster
SOFTNESS = 0.5  # pixels of blur: a recogniser takes the enlarged pixels of small letters for detail
CERTAIN, SURE, DOUBTFUL, POOR = 99.5, 92, 80, 50  # confidences
NUMBER_LENGTH = 3.5  # heights
FLIPPED_COST, LEADING_ZERO_COST, LETTER_WORTH = 10, 40, 1.5  # in points of confidence
UPRIGHT = np.radians(20)  # from the vertical, within which letters may be stacked
# The scripts of Tesseract's languages, other than Latin.
SCRIPTS = {
    "ARABIC": "ara fas pus snd uig urd",
    "BENGALI": "asm ben",
    "CJK": "chi_sim chi_tra jpn",
    "CYRILLIC": "bel bul kaz kir mkd mon rus srp tat tgk ukr",
    "DEVANAGARI": "hin mar nep san",
    "ETHIOPIC": "amh tir",
    "GREEK": "ell grc",
    "HANGUL": "kor",
    "HEBREW": "heb yid",
    **{"ARMENIAN": "hye", "GEORGIAN": "kat", "GUJARATI": "guj", "GURMUKHI": "pan", "KANNADA": "kan", "KHMER": "khm"},
    **{"LAO": "lao", "MALAYALAM": "mal", "MYANMAR": "mya", "SINHALA": "sin", "TAMIL": "tam", "TELUGU": "tel"},
    **{"THAI": "tha", "TIBETAN": "bod dzo"},
}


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
    def __init__(self, folder: Path, languages: str | None, names: Names | None) -> None:
        self._recognise = Recogniser(folder)
        self._match = None if names is None else Matcher(names, self._recognise.alphabet)
        for code in map(str.strip, (languages or "").split("+")):
            script = next((script for script, codes in SCRIPTS.items() if code in codes.split()), None)
            if script and script not in self._recognise.scripts:
                message = "The reader's model lacks the script of {code}; give a READER_MODEL for it, or use Tesseract."
                raise ParameterError(tr(message, code=code))

    def read(self, cutouts: Sequence[Cutout], check: Callable[[], None]) -> list[Reading]:
        readings = []
        for cutout in cutouts:
            check()
            frames, is_flipped = self._best(cutout)
            match = self._match(frames) if self._match else Match()
            readings.append(Reading(frames.text, frames.confidence, is_flipped, match))
        return readings

    def _best(self, cutout: Cutout) -> tuple[Frames, bool]:
        """The best reading, and whether it runs against the baseline."""
        height, label, steep = self._recognise.height, cutout.label, is_steep(cutout)
        strip, is_legible = cutout.strip(height, STRETCH, SOFTNESS), label.baseline.height >= LEGIBLE
        best, is_flipped = self._recognise(strip), False
        if has_leading_zero(best.text) or best.confidence < _stands_from(cutout):
            flipped = self._recognise(np.rot90(strip, 2))
            if _worth(flipped) - FLIPPED_COST * (not steep) > _worth(best):
                best, is_flipped = flipped, True
        # A line may run through it. In a number, no spelling makes up for that.
        if is_legible and best.confidence < (CERTAIN if best.text.isdecimal() else SURE):
            cleaned = self._recognise(np.rot90(cutout.without_lines(height, STRETCH, SOFTNESS), 2 * is_flipped))
            if cleaned.confidence >= SURE and _worth(cleaned) > _worth(best):
                best = cleaned
        is_upright = abs(abs(np.angle(label.chord)) - np.pi / 2) < UPRIGHT
        is_sure = best.confidence >= SURE and len(best.text) >= len(label.group)
        if is_upright and not is_sure and (row := cutout.unstacked(height)) is not None:
            stacked = self._recognise(row)
            if _worth(stacked) > _worth(best):
                best, is_flipped = stacked, label.chord.imag < 0
        return best, is_flipped
