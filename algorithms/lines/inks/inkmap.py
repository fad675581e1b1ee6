"""Which ink each pixel of the graphics is in."""

from __future__ import annotations

import cv2
import numpy as np

from ...method import Array, Box, Mask
from ...steps.morphology import square
from ..joining.districts import meeting
from ..lines import hues_of
from ..strokes.pens import DARKEST_GROUND, ground_at
from ..tracing import Tracing

CONTEXT = 32
WINDOW = (5, 5)  # over which a pixel's hue is taken


def _by_hue(rgb: Array, graphics: Mask, text: Mask, tracing: Tracing) -> Array:
    rows, columns = np.nonzero(graphics)
    ground, absorbed = ground_at(rgb, graphics | text, rows, columns), np.zeros(rgb.shape, np.float32)
    absorbed[rows, columns] = (ground - rgb[rows, columns]) / np.maximum(ground, DARKEST_GROUND)
    numbers = np.zeros(graphics.shape, np.uint8)
    numbers[rows, columns] = 1 + tracing.inks.of(hues_of(cv2.blur(absorbed, WINDOW)[rows, columns]))
    return numbers


def _by_line(box: Box, shape: tuple[int, ...], tracing: Tracing) -> Array:
    chosen = meeting(tracing.lines, box)
    lines = tracing.lines[chosen]
    rows, columns = (lines.points.imag.round() - box[0].start, lines.points.real.round() - box[1].start)
    is_within = (rows >= 0) & (rows < shape[0]) & (columns >= 0) & (columns < shape[1])
    numbers = np.zeros(shape, np.uint8)
    inks = 1 + lines.runs.for_each_point(tracing.ink_of[chosen])
    numbers[rows[is_within].astype(int), columns[is_within].astype(int)] = inks[is_within]
    for _ in range(2):
        numbers = np.where(numbers > 0, numbers, cv2.dilate(numbers, square(1)))
    return numbers


def ink_numbers(rgb: Array, graphics: Mask, text: Mask, box: Box, tracing: Tracing) -> Array:
    """From 1, and 0 off the graphics. The arrays are those of `box` of the sheet. A line is surer than a pixel."""
    by_line = _by_line(box, graphics.shape, tracing)
    return np.where(by_line > 0, by_line * graphics, _by_hue(rgb, graphics, text, tracing))
