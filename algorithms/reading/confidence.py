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
scorer = Scorer(ALPHABET)


def _log_odds(probability: float) -> float:
    return math.log((probability + CERTAIN) / (max(0, 1 - probability) + CERTAIN))


def evidence(frames: Frames, script: Script, script_probability: float, flipped: float, height: float) -> Array:
    """`flipped` is the log-odds that the strip was upside down, and `height` is the label's in pixels."""
    key = folded(in_other_order(frames.text))
    likelihood, is_number = float(scorer(frames, [key])[0]) if key else 0, key.isdigit()
    return np.array(
        (
            _log_odds(likelihood),
            max(0, _log_odds(likelihood) - 2),
            math.log(len(key) + 1),
            len(key) < 2,
            is_number,
            0 if is_number else spelling_of(script).surprise(shapes_of(frames.text)),
            min(_log_odds(script_probability), 5),
            np.clip(flipped, -6, 2),
            math.log(min(height, LEGIBLE)),
        ),
        np.float32,
    )


class Calibration:
    def __init__(self, path: Path = SHIPPED) -> None:
        (self._layers,) = perceptron.load(path, ("confidence",))

    def __call__(self, evidence: Array) -> float:
        """Log-odds."""
        return float(perceptron.forward(self._layers, evidence[None])[0])
