"""Reading with the built-in reader and a downloaded one. Each text is weighed by the frames of both."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ....algorithms.labels.cutout import Cutout
from ....algorithms.reading import confidence
from ....algorithms.reading.decoding import spelling_odds
from ....algorithms.reading.frames import Frames
from ....algorithms.reading.matching import Scorer
from ....algorithms.reading.scripts import COMMON, HAN, LATIN, UNREAD, script_of
from ....algorithms.reading.shapes import shapes_of
from .builtin import Attempt, BuiltInReader
from .neural import NeuralReader
from .reading import OverSample, Reader, Reading

# Confidences of the built-in reader: from which the other is not asked, and below which it may have missed the script.
SURE, LOST = 97, 50
PLAIN = 90  # the downloaded reader's confidence from which it is not guessing
LEAST_LIKELIHOOD = 1e-7  # a reader that has lost a letter must not rule it out
SPELLING_POWER = 1.3  # what the two readers give it together
AGREED, DISPUTED = 0.25, 80  # the share of the doubt that a plain agreement leaves, and the most confidence without


class JointReader(Reader):
    def __init__(self, own: BuiltInReader, other: NeuralReader) -> None:
        self._own, self._other, self._score_by_other = own, other, Scorer(other.alphabet)
        self._letters = set("".join(other.alphabet))

    def survey(self, over_sample: OverSample) -> None:
        self._own.survey(over_sample)
        self.heading = self._own.heading

    def read(self, cutouts: Sequence[Cutout], check: Callable[[], None]) -> list[Reading]:
        readings = []
        for cutout in cutouts:
            check()
            readings.append(self._reading(cutout))
        return readings

    def _reading(self, cutout: Cutout) -> Reading:
        own = self._own.best(cutout)
        is_beyond_other = any(letter.isalpha() and letter not in self._letters for letter in own.frames.text)
        if own.frames.confidence >= SURE or (is_beyond_other and own.frames.confidence >= LOST):
            return self._own.reading(own)
        frames, is_flipped = self._other.best(cutout, own.is_flipped)
        script = script_of(frames.text)
        if script in UNREAD:
            is_overheard = script is HAN and own.frames.confidence < LOST and frames.confidence >= PLAIN
            is_likelier = script is own.script or is_overheard
            return self._other.reading(frames, is_flipped) if is_likelier else self._own.reading(own)
        if not frames.text or (script is not own.script and not {script, own.script} <= {LATIN, COMMON}):
            return self._own.reading(own)
        return self._likelier(own, frames, is_flipped)

    def _likelier(self, own: Attempt, frames: Frames, is_flipped: bool) -> Reading:
        keys = [confidence.key_of(one) for one in (own.frames, frames)]
        if keys[0] == keys[1]:
            doubt = (100 - own.frames.confidence) * (AGREED if frames.confidence >= PLAIN else 1)
            reading = self._own.reading(replace(own, frames=replace(own.frames, confidence=100 - doubt)))
            return replace(reading, is_guess=False, doubt=None) if frames.confidence >= PLAIN else reading
        if all(keys):
            scores = (confidence.scorer(own.frames, keys), self._score_by_other(frames, keys))
            texts = own.frames.text, frames.text
            spelling = [SPELLING_POWER * spelling_odds(shapes_of(text), own.read_as) for text in texts]
            is_own = (np.log(np.maximum(scores, LEAST_LIKELIHOOD)).sum(axis=0) + spelling).argmax() == 0
        else:
            is_own = not keys[1]
        reading = self._own.reading(own) if is_own else self._other.reading(frames, is_flipped)
        return replace(reading, confidence=min(reading.confidence, DISPUTED))
