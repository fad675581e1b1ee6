"""A teacher made of the model itself: its mean answer over several sizes and turns is better than any one of them."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ...algorithms.learned.model import WORDS_STEP, Model
from ...algorithms.method import Array
from ...algorithms.steps.network import sigmoid

# Zoom and quarter turns, from the coarsest view to the finest.
VIEWS = ((0.5, 0), (0.7, 0), (1, 0), (1, 1), (1.4, 3), (2, 0))
OWN_VIEW = VIEWS.index((1, 0))


@dataclass(frozen=True)
class Opinion:
    """Each is of the picture's size."""

    text: Array  # log-odds
    suspicion: Array  # log-odds, of the coarse or the fine views alone: only they know very large or small letters
    lines: Array  # log-odds
    heights: Array  # in pixels, with a meaning only on lettering


def _view(model: Model, rgb: Array, zoom: float, turns: int) -> list[Array]:
    """Text, lines and heights, brought back to the size and bearing of `rgb`."""
    zoomed = cv2.resize(rgb, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC)
    turned = np.ascontiguousarray(np.rot90(zoomed, turns))
    answer = model(turned)
    heights = cv2.resize(answer.coarse_heights, None, fx=WORDS_STEP, fy=WORDS_STEP)[: len(turned), : turned.shape[1]]
    upright = (np.ascontiguousarray(np.rot90(plane, -turns)) for plane in (answer.text, answer.lines, heights / zoom))
    interpolation = cv2.INTER_AREA if zoom > 1 else cv2.INTER_LINEAR
    return [cv2.resize(plane, rgb.shape[1::-1], interpolation=interpolation) for plane in upright]


def opinion(model: Model, rgb: Array) -> Opinion:
    text, lines, heights = np.stack([_view(model, rgb, *view) for view in VIEWS], axis=1)
    suspicion = np.maximum(text[:2].mean(axis=0), text[-2:].mean(axis=0))
    mean_heights = np.average(heights, axis=0, weights=sigmoid(text) + 1e-3)
    return Opinion(text.mean(axis=0), suspicion, lines[OWN_VIEW], mean_heights)
