"""The rest of a labelled sheet, labelled by the teacher where it is sure."""

from __future__ import annotations

from itertools import product

import numpy as np

from ...algorithms.learned.model import Model
from ...algorithms.method import Array, Box, Mask
from ...algorithms.steps.morphology import grow, square
from ...algorithms.steps.network import sigmoid
from .. import truth
from . import teacher
from .ink import EM_PER_HEIGHT, MODELS_LINES

SIDE, MOST_WINDOWS = 512, 16  # pixels, and windows from one sheet
MOST_LABELLED = 0.4  # share of a window
# Log-odds. On held-out sheets, 96 % of what is sure lies in a strip, and 3 % of the letters are not even suspected.
SURE, POSSIBLE, SUSPECTED = 0.5, -2, -0.5
REACH = 3  # pixels around a sure one that a letter's weaker parts may reach
INKED = 40  # coverage, of 255


def _spans(length: int) -> list[slice]:
    stops = np.linspace(0, length, -(-length // SIDE) + 1).astype(int).tolist()
    return list(map(slice, stops, stops[1:]))


def boxes(labelled: Mask) -> list[Box]:
    """Windows that are mostly outside the labelled ones, spread over the sheet."""
    grid = product(*map(_spans, labelled.shape))
    free = [(rows, columns) for rows, columns in grid if labelled[rows, columns].mean() <= MOST_LABELLED]
    chosen = np.linspace(0, len(free), min(len(free), MOST_WINDOWS), endpoint=False).astype(int)
    return [free[index] for index in chosen]


def example(model: Model, rgb: Array) -> Array:
    """All the planes of `truth`. Nothing is asked of the band, which the views blur."""
    said = teacher.opinion(model, rgb)
    is_lettered = grow(said.text > SURE, square(REACH))
    is_settled = is_lettered & grow(said.text > 0, square(1))  # the letters and their edges
    is_doubtful = ((said.text > POSSIBLE) | (said.suspicion > SUSPECTED)) & ~is_settled
    planes = np.zeros((*rgb.shape[:2], truth.PLANES), np.uint8)
    planes[..., :3] = rgb
    planes[..., truth.TEXT] = 255 * sigmoid(said.text) * is_lettered
    heights = said.heights * grow(planes[..., truth.TEXT] > INKED, square(2))
    planes[..., truth.HEIGHT] = heights.round().clip(max=255)
    planes[..., truth.SIZE] = (EM_PER_HEIGHT * heights).clip(max=255)
    planes[..., truth.LINES] = 255 * sigmoid(said.lines)
    planes[~is_doubtful, truth.TEXT_TRUST] = 255
    planes[~is_doubtful, truth.LINES_TRUST] = MODELS_LINES
    return planes
