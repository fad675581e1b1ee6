"""The map at other scales and turns. The network errs otherwise in each, so their mean is better than any one."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import cv2
import numpy as np

from ..method import Array, Box
from ..steps.network import with_context
from .model import Model

BLOCK, CONTEXT = 768, 64  # pixels of a view that the network is shown at a time, and around those
ALIGNMENT = 4  # pixels of the map, which every zoom makes a whole number


class View(NamedTuple):
    zoom: float
    turns: int  # quarters, anticlockwise


class Sight(NamedTuple):
    """What the network saw in a view, brought back to the size and bearing of the map."""

    text: Array  # log-odds
    lines: Array


def look(model: Model, rgb: Array, view: View, threads: int = 1) -> Sight:
    size = [max(1, round(side * view.zoom)) for side in rgb.shape[1::-1]]
    zoomed = cv2.resize(rgb, size, interpolation=cv2.INTER_AREA if view.zoom < 1 else cv2.INTER_CUBIC)
    answer = model(np.ascontiguousarray(np.rot90(zoomed, view.turns)), threads)
    upright = (np.ascontiguousarray(np.rot90(plane, -view.turns)) for plane in (answer.text, answer.lines))
    interpolation = cv2.INTER_AREA if view.zoom > 1 else cv2.INTER_LINEAR
    return Sight(*(cv2.resize(plane, rgb.shape[1::-1], interpolation=interpolation) for plane in upright))


def text_in(model: Model, rgb: Array, view: View, threads: int) -> Array:
    """Its log-odds. An enlarged view is taken in blocks, so that it needs no more memory than the map's own."""
    if view.zoom <= 1:
        return look(model, rgb, view, threads).text
    text, side = np.empty(rgb.shape[:2], np.float32), round(BLOCK / view.zoom)
    for top, left in product(*(range(0, length, side) for length in text.shape)):
        core: Box = slice(top, top + side), slice(left, left + side)
        box, inner = with_context(core, round(CONTEXT / view.zoom), text.shape, ALIGNMENT)
        text[core] = look(model, rgb[box], view, threads).text[inner]
    return text
