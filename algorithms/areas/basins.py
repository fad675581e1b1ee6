"""The basins between the ridges of the outliner's map. They are parted at every neck, so no gap joins two areas."""

from __future__ import annotations

import cv2
import numpy as np
from skimage.segmentation import watershed

from ..method import Array
from ..steps.morphology import as_bytes, grow, square

OPEN = 70  # of 255: a pixel with less chance of a side lies inside an area
CLEARANCES = (14, 9, 5.5, 3.3, 1.9, 0)  # pixels from any side, at which a basin may begin
FLAT = 8  # levels of chance that count as one, so that an open gap is crossed where it is narrowest


def _seeds(clearance: Array) -> tuple[Array, int]:
    """Each is as large as it can be without meeting another."""
    seeds, count = np.zeros(clearance.shape, np.int32), 0
    for least in CLEARANCES:
        found, parts = cv2.connectedComponents(as_bytes(clearance > least), connectivity=4)
        part_of_seed, is_seeded = np.zeros(count + 1, np.int32), seeds > 0
        part_of_seed[seeds[is_seeded]] = parts[is_seeded]
        holds, seed_of_part = np.bincount(part_of_seed[1:], minlength=found), np.zeros(found, np.int32)
        seed_of_part[part_of_seed] = np.arange(count + 1)
        new = np.flatnonzero(holds[1:] == 0) + 1
        seed_of_part[new], seed_of_part[holds > 1] = count + 1 + np.arange(len(new)), 0
        np.maximum(seeds, seed_of_part.take(parts), out=seeds)
        count += len(new)
    return seeds, count


def basins(sides: Array) -> Array:
    """A number from 1 for each pixel."""
    clearance = cv2.distanceTransform(as_bytes(sides < OPEN), cv2.DIST_L2, 5)
    seeds, count = _seeds(clearance)
    if count < 2:
        return np.ones(sides.shape, np.int32)
    heights = np.where(clearance > 0, sides // FLAT * FLAT - clearance.clip(0, CLEARANCES[0]), sides)
    unsettled = grow(seeds == 0, square(1))  # the flood is slow, so it is kept to these
    return np.maximum(seeds, watershed(heights, seeds * unsettled, mask=unsettled))
