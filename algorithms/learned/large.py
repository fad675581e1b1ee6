"""Large letters: found at a quarter of the scale, and given their edges by the map's own colours."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from ..method import Array, Box, Mask
from ..steps.components import Components
from ..steps.morphology import as_bytes, disc, grow, shrink

COARSE = 4
# Mean log-odds: of a letter's dot or its next neighbour, of a letter in company, and of a lone one.
LIKELY, SURE, CERTAIN = 0.5, 1.0, 1.5
SIZE_RATIO, PEN_RATIO = 2.5, 1.7  # by which two letters of a name may differ
WIDEST_STEP, NEXT_STEP, MARK_STEP = 4, 1.4, 0.8  # sizes from a letter to another, to the next, and to its dot
FOUND = 0.85  # share of a letter's spine that the fine pass must have for its own edges to stand
RIM = 3  # pixels
EDGE, SURROUND = 6, (25, 25)


def reduced(rgb: Array) -> Array:
    whole = cv2.copyMakeBorder(rgb, 0, -len(rgb) % COARSE, 0, -rgb.shape[1] % COARSE, cv2.BORDER_REPLICATE)
    return cv2.resize(whole, None, fx=1 / COARSE, fy=1 / COARSE, interpolation=cv2.INTER_AREA)


def _are_letters(parts: Components, means: Array) -> Mask:
    """At this scale a wall, a lake or a river's bend looks like a letter, but seldom has others like it nearby."""
    depths = cv2.distanceTransform(as_bytes(parts.labels > 0), cv2.DIST_L2, 3)
    pens = np.zeros(len(means))
    np.maximum.at(pens, parts.labels[depths > 0], depths[depths > 0])
    is_thick = parts.count(shrink(parts.labels > 0, disc(1))) > 0.05 * parts.areas
    likely = np.flatnonzero((means > LIKELY) & is_thick)
    sizes, pens, sureness, centres = (values[likely] for values in (parts.sizes, pens, means, parts.centres))
    steps = np.linalg.norm(centres[:, None] - centres, axis=2) / sizes  # from each row's part to each column's
    are_alike = (abs(np.log(sizes[:, None] / sizes)) < np.log(SIZE_RATIO)) & (
        abs(np.log(pens[:, None] / pens)) < np.log(PEN_RATIO)
    )
    has_company = (are_alike & (steps > 0) & (steps < WIDEST_STEP) & (sureness > SURE)).any(axis=1)
    is_letter = (has_company & (sureness > SURE)) | (sureness > CERTAIN)
    for _ in range(2):  # a word vouches for a plain letter in it, such as T or L
        is_letter |= (are_alike & (steps < NEXT_STEP) & is_letter).any(axis=1)
    is_mark = (is_letter & (steps < MARK_STEP) & (sizes[:, None] < sizes)).any(axis=1)
    return np.isin(np.arange(len(means)), likely[is_letter | is_mark])


def letters(coarse: Array, fine: Array, rgb: Array) -> Iterator[tuple[Box, Mask, float]]:
    """The box, pixels and log-odds of each letter that `coarse` has and `fine` lacks."""
    found = coarse > 0
    if not found.any():
        return
    parts = Components.of(found)
    means = np.bincount(parts.labels[found], coarse[found], len(parts.areas)) / np.maximum(1, parts.areas)
    for index in np.flatnonzero(_are_letters(parts, means)):
        left, top, width, height = parts.boxes[index]
        near = slice(max(0, top - 4), top + height + 4), slice(max(0, left - 4), left + width + 4)
        box = slice(near[0].start * COARSE, near[0].stop * COARSE), slice(near[1].start * COARSE, near[1].stop * COARSE)
        own = np.where((parts.labels[near] == index) | ~found[near], coarse[near], -1)
        shape = cv2.resize(own, None, fx=COARSE, fy=COARSE)[: len(fine[box]), : fine[box].shape[1]] > 0
        if shape.any() and (fine[box][_spine(shape)] > 0).mean() < FOUND:
            yield box, _snapped(shape, rgb[box]), float(means[index])


def _spine(shape: Mask) -> Mask:
    """A coarse shape less its rim, which may be a halo or an outline."""
    inner = shrink(shape, disc(RIM))
    return inner if inner.any() else shape


def _snapped(shape: Mask, rgb: Array) -> Mask:
    """Near the outline, a pixel goes with the nearer of the colours inside and outside."""
    inside, outside = shrink(shape, disc(2)), ~grow(shape, disc(3))
    rim = grow(shape, disc(EDGE)) & ~inside
    sums = [
        cv2.blur(np.dstack((rgb * part[..., None], part)).astype(np.float32), SURROUND)[rim]
        for part in (inside, outside)
    ]
    ink, ground = (np.linalg.norm(rgb[rim] - total[:, :3] / (total[:, 3:] + 1e-9), axis=1) for total in sums)
    inside[rim] = np.where(np.minimum(sums[0][:, 3], sums[1][:, 3]) > 1e-3, ink < ground, shape[rim])
    return inside
