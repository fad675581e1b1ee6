"""The width and the ink of a line at each of its pixels."""

from __future__ import annotations

import cv2
import numpy as np

from ...method import Array, Mask
from ...steps.morphology import as_bytes, grow, square
from ..geometry.paths import norms_of
from ..lines import ABSORBED, COUNT, GROUND, PEAK, PEN_COLUMNS, WIDTH

NEAR, FAR = (5, 5), (25, 25)  # windows of the ground at half scale
FAR_WEIGHT = 0.02  # the far one serves where ink is dense
ACROSS = 1.0  # pixels of blur: a scanner and JPEG spread a line's colour wider than its darkness
DARKEST_GROUND = 60
HAIRLINE = 3  # pixels of width up to which ink is counted rather than measured


def _at(picture: Array, places: Array) -> Array:
    return picture.reshape(-1, picture.shape[2]).take(places, axis=0)


def ground_at(rgb: Array, ink: Mask, rows: Array, columns: Array) -> Array:
    """The colour of the paper or tint around each of those pixels."""
    is_bare = as_bytes(~grow(ink, square(1)))
    opaque = cv2.cvtColor(rgb, cv2.COLOR_RGB2RGBA)
    bare = cv2.bitwise_and(opaque, opaque, mask=is_bare)
    even = cv2.copyMakeBorder(bare, 0, len(bare) % 2, 0, bare.shape[1] % 2, cv2.BORDER_REPLICATE)
    halved = cv2.resize(even, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    places = rows // 2 * halved.shape[1] + columns // 2
    near, far = (_at(cv2.boxFilter(halved, cv2.CV_32F, window), places) for window in (NEAR, FAR))
    sums = near + FAR_WEIGHT * far + 1e-3  # with no ground in sight, this makes it white
    return 255 * sums[:, :3] / sums[:, 3:]


def pens_at(rgb: Array, graphics: Mask, text: Mask, half_widths: Array, places: Array) -> Array:
    """A row of `Lines.pens` for each flat place. It is empty under lettering."""
    rows, columns = np.divmod(places, graphics.shape[1])
    ground = ground_at(rgb, graphics | text, rows, columns)
    blurred = _at(cv2.GaussianBlur(rgb, (5, 5), ACROSS), places)
    measured = 2 * half_widths.take(places) - 0.5
    counted = cv2.boxFilter(as_bytes(graphics), -1, (3, 3), normalize=False).take(places) / HAIRLINE
    pens = np.empty((len(places), PEN_COLUMNS), np.float32)
    pens[:, COUNT] = 1
    pens[:, WIDTH] = np.where(counted < HAIRLINE, counted, measured)
    light = np.maximum(ground, DARKEST_GROUND)
    pens[:, ABSORBED] = (ground - blurred) / light
    pens[:, PEAK] = norms_of((ground - _at(rgb, places)) / light)
    pens[:, GROUND] = ground
    pens[grow(text, square(1)).take(places)] = 0
    return pens
