"""Search strips along each group, and reconstruction from what they hold."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.morphology import spread

REACH = 4  # strip heights searched beyond each end of a group
BINS = 10
HALF_WIDTH, WIDEST_GAP = 0.65, 0.7  # strip heights


def usual_distance(points: Array) -> float:
    """The top of the fullest of ten bins of the distances between a group's extreme points."""
    distances = np.abs(points[:, None] - points).ravel()
    step = max(1, distances.max()) / BINS
    return float((np.bincount((distances[distances > 0] / step).astype(int), minlength=1).argmax() + 1) * step)


@dataclass(frozen=True)
class Strip:
    """The narrowest rectangle around a word."""

    centre: complex
    heading: complex
    length: float
    height: float
    gap: float  # the longest step by which it goes on

    @classmethod
    def around(cls, word: Array) -> Strip:
        offsets = word - word[0]  # so that rounding does not depend on where a tile starts
        hull = cv2.convexHull(np.column_stack((offsets.real, offsets.imag)).astype(np.int32))
        (x, y), (first, second), degrees = cv2.minAreaRect(hull)
        heading = np.exp(1j * np.radians(degrees + 90 * (second > first)))
        height = min(first, second) + 2
        gap = min(usual_distance(hull[:, 0] @ np.array((1, 1j))), WIDEST_GAP * height)
        return cls(word[0] + complex(round(x, 2), round(y, 2)), heading, max(first, second), height, gap)

    def chained(self, points: Array) -> Mask:
        """The points within the strip that steps of `gap` or less lead to from the word."""
        offsets = (points - self.centre) / self.heading
        inside, found = np.abs(offsets.imag) <= HALF_WIDTH * self.height, np.zeros(len(points), bool)
        distances = np.maximum(np.abs(offsets.real), self.length / 2)
        for side in (inside & (offsets.real >= 0), inside & (offsets.real < 0)):
            stops = np.sort(np.append(distances[side], self.length / 2))
            last = stops[np.append(np.diff(stops) > self.gap, True).argmax()]
            found |= side & (distances <= last)
        return found


def searched(words: Sequence[Array], loose: Mask, tallest: float) -> Mask:
    """The pixels of `loose` that lie in a word's strip and are chained to the word. Words are pixels as x + iy."""
    found, places = np.zeros_like(loose), np.argwhere(loose)
    tree, points = cKDTree(places), places @ np.array((1j, 1))
    for strip in map(Strip.around, words):
        if strip.height <= tallest:
            reach = strip.length / 2 + REACH * strip.height
            near = np.array(tree.query_ball_point((strip.centre.imag, strip.centre.real), reach), int)
            found[tuple(places[near[strip.chained(points[near])]].T)] = True
    return found


def reconstructed(markers: Mask, ink: Mask, stroke: int) -> Mask:
    """Conditional dilation. After a stroke's width, all that would still grow is the lines that letters touch."""
    return spread(markers, ink, stroke)
