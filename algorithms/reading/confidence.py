"""The odds that a reading of the built-in reader is right, as they were found on sheets that it had not learnt."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ..method import Array
from ..steps import perceptron
from .folding import folded
from .frames import Frames
from .matching import Scorer
from .order import in_other_order
from .scripts import ALPHABET, Script
from .shapes import shapes_of
from .spelling import spelling_of

SHIPPED = Path(__file__).with_name("confidence.npz")
CERTAIN = 1e-4  # the doubt below which a network's own is no guide
LEGIBLE = 16  # pixels of height, from which more is no help
UNRIVALLED = 7  # log-odds against the other texts, beyond which the search has dropped them
scorer = Scorer(ALPHABET)


def _log_odds(probability: float) -> float:
    return math.log((probability + CERTAIN) / (max(0, 1 - probability) + CERTAIN))


def key_of(frames: Frames) -> str:
    """Its text, as the scorer takes it."""
    return folded(in_other_order(frames.text))


def _likelihood(frames: Frames, key: str) -> float:
    return float(scorer(frames, [key])[0]) if key else 0


def evidence(frames: Frames, script: Script, script_probability: float, flipped: float, height: float) -> Array:
    """`flipped` is the log-odds that the strip was upside down, and `height` is the label's in pixels."""
    key = key_of(frames)
    likelihood, is_number = _likelihood(frames, key), key.isdigit()
    return np.array(
        (
            _log_odds(likelihood),
            max(0, _log_odds(likelihood) - 2),
            math.log(len(key) + 1),
            len(key) < 2,
            is_number,
            0 if is_number else spelling_of(script).surprise(shapes_of(frames.text)),
            min(_log_odds(script_probability), 5),
            min(max(flipped, -6), 2),
            math.log(min(height, LEGIBLE)),
            lead := min(_log_odds(frames.share), UNRIVALLED),
            lead * is_number,
        ),
        np.float32,
    )


def joint_evidence(frames: Frames, odds: float, other: Frames, other_odds: float) -> Array:
    """On the text of `frames`, when the label was also read in another cut."""
    key = key_of(frames)
    is_agreed = key == key_of(other)
    support = 0 if is_agreed else _log_odds(_likelihood(other, key))
    return np.array((odds, other_odds * is_agreed, other_odds * (not is_agreed), is_agreed, support), np.float32)


class Calibration:
    """Gives log-odds."""

    def __init__(self, path: Path = SHIPPED) -> None:
        self._alone, self._jointly = perceptron.load(path, ("confidence", "joint"))
        self.knows_two_cuts = bool(self._jointly)  # the files of the first readers do not

    def __call__(self, evidence: Array) -> float:
        known = len(self._alone[0]) - 1  # the files of earlier readers weigh only the first rows
        return float(perceptron.forward(self._alone, evidence[None, :known])[0])

    def jointly(self, evidence: Array) -> float:
        return float(perceptron.forward(self._jointly, evidence[None])[0])
