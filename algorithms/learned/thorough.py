"""THOROUGH: the mean of the network's answers at several scales and turns."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array
from .model import Answer, Model
from .views import View, text_in

VIEWS = (View(0.75, 0), View(1, 1), View(1.5, 3))  # half and twice the scale cost as much again, and gain nothing
# Pixels of height in a view: up to the first, lettering hardly shows there, and from the second, the network sees
# less and less of each letter.
ILLEGIBLE, LARGE = 5, 45
LEAST_WEIGHT, SMOOTHING = 0.1, (9, 9)
LEAD = 0.3  # log-odds. A view that misses a faint letter is surer of that than those that see it are.


def _weight(heights: Array) -> Array:
    return np.clip(heights / ILLEGIBLE - 1, LEAST_WEIGHT, 1) * np.minimum(1, LARGE / heights) ** 2


def average_views(model: Model, rgb: Array, answer: Answer, threads: int) -> None:
    """Replaces the text of `answer`. Each view counts where it shows the lettering at a size that the network knows."""
    heights, weights = cv2.blur(answer.heights, SMOOTHING), np.ones_like(answer.text)
    for view in VIEWS:
        weight = _weight(heights * view.zoom)
        answer.text[:] += weight * text_in(model, rgb, view, threads)
        weights += weight
    answer.text[:] = answer.text / weights + LEAD
