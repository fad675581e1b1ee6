"""Search strips along each group, and reconstruction from what they hold."""

from __future__ import annotations

from collections.abc import Sequence

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.morphology import spread

REACH = 4  # strip heights searched beyond each end of a group
BINS = 10


def usual_distance(points: Array) -> float:
    """The top of the fullest of ten bins of the distances between a group's extreme points."""
    distances = np.abs(points[:, None] - points).ravel()
    step = max(1, distances.max()) / BINS
    return float((np.bincount((distances[distances > 0] / step).astype(int), minlength=1).argmax() + 1) * step)


def searched(words: Sequence[Array], loose: Mask, tallest: float) -> Mask:
    """The pixels of `loose` that lie in a word's strip and are chained to the word. Words are pixels as x + iy."""
    found, places = np.zeros_like(loose), np.argwhere(loose)
    tree, points = cKDTree(places), places @ np.array((1j, 1))
    for word in words:
        hull = cv2.convexHull(
            np.column_stack((word.real, word.imag)).astype(np.int32) - (int(word[0].real), int(word[0].imag))
        )
        (x, y), (length, height), degrees = cv2.minAreaRect(hull.astype(np.int32))
        centre = word[0] + complex(round(x, 2), round(y, 2))
        heading = np.exp(1j * np.radians(degrees + 90 * (height > length)))
        length, height = max(length, height), min(length, height) + 2
        if height > tallest:
            continue
        near = np.array(tree.query_ball_point((centre.imag, centre.real), length / 2 + REACH * height), int)
        offsets = (points[near] - centre) / heading
        inside = np.abs(offsets.imag) <= 0.65 * height
        near, along = near[inside], offsets.real[inside]
        gap = min(usual_distance(hull[:, 0] @ np.array((1, 1j))), 0.7 * height)
        stops = np.concatenate(((length / 2,), np.abs(along)))
        for side in (along >= 0, along < 0):
            steps = np.sort(np.maximum(stops[np.append(True, side)], length / 2))
            end = steps[np.append(np.diff(steps) > gap, True).argmax()]
            found[tuple(places[near[side & (np.abs(along) <= end)]].T)] = True
    return found


def reconstructed(markers: Mask, ink: Mask, stroke: int) -> Mask:
    """Conditional dilation. After a stroke's width, all that would still grow is the lines that letters touch."""
    return spread(markers, ink, stroke)
