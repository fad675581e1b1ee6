"""Grid lines. Within one block the outliner cannot tell them from sides, but they run on, straight, through all."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.morphology import as_bytes, grow, square
from .chances import pixels_at

ANGLE_STEP, MOST_TRIED = np.radians(0.25), 40
FEWEST, GRID_SHARE = 60, 1 / 3  # pixels and share of a line that were taken for a grid's
FAINT, DRAWN_SHARE = 24, 0.965  # of 255; and the share that has so much, since lot lines in a row stop at each street
NEAR, HALF_WIDTH = 2.5, 3  # pixels: from a line, of those that are its own; and of what it leaves among the sides


def _lines(is_grid: Mask) -> Iterator[tuple[complex, complex]]:
    """A point and the heading of each."""
    found = cv2.HoughLines(as_bytes(is_grid), 2, ANGLE_STEP, FEWEST)
    places = np.argwhere(is_grid) @ (1j, 1)
    for distance, angle in [] if found is None else found[:MOST_TRIED, 0].tolist():
        point, heading = distance * np.exp(1j * angle), 1j * np.exp(1j * angle)
        for _ in range(2):
            if (is_own := abs(((places - point) / heading).imag) < NEAR).sum() < FEWEST:
                break
            point = places[is_own].mean()
            heading = np.exp(0.5j * np.angle(((places[is_own] - point) ** 2).sum()))
        else:
            places = places[~is_own]
            yield point, heading


def without_grid(sides: Array, is_grid: Mask) -> Array:
    """A side that crosses a grid line is on both sides of it, and so stays."""
    if is_grid.sum() < FEWEST:
        return sides
    sides, is_near, reach = sides.copy(), grow(is_grid, square(1)), sum(sides.shape)
    is_drawn = is_near | grow(sides > FAINT, square(1))

    def pixels(places: Array) -> tuple[Array, Array]:
        return pixels_at(places + (0.5 + 0.5j), sides.shape)

    for point, heading in _lines(is_grid):
        along = point + heading * np.arange(-reach, reach, 0.5)
        along = along[(along.real > 0) & (along.imag > 0) & (along.real < sides.shape[1]) & (along.imag < len(sides))]
        if len(along) and is_near[pixels(along)].mean() > GRID_SHARE and is_drawn[pixels(along)].mean() > DRAWN_SHARE:
            # Across it, straight and at a slant, lie the two ends of any side that crosses.
            ends = [1j * heading * (HALF_WIDTH + 1) * (1 + 1j * lean) for lean in (-1, -0.5, 0, 0.5, 1)]
            crossing = np.max(
                [np.minimum(sides[pixels(along + end)], sides[pixels(along - end)]) for end in ends], axis=0
            )
            for aside in np.arange(-HALF_WIDTH, HALF_WIDTH + 0.1, 0.5):
                place = pixels(along + 1j * heading * aside)
                sides[place] = np.minimum(sides[place], crossing)
    return sides
