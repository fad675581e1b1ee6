"""8-connected components of similar colour."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.letters import chains
from ..steps.morphology import square

EDGE_RADIUS = 3
GROUND_STEP, GROUND_WINDOW = 6, 25


def _squared_length(difference: Array) -> Array:
    """Of each pixel's RGB difference, in sixteenths, which 16 bits hold."""
    squares = cv2.multiply(difference, difference, scale=1 / 16, dtype=cv2.CV_16U)
    return cv2.transform(squares, np.ones((1, 3)))


def sharpened(rgb: Array, distance: float) -> Array:
    """Pixels on an edge take the colour of its nearer side; else a blurred edge would be a ramp that joins both."""
    low, high = cv2.erode(rgb, square(EDGE_RADIUS)), cv2.dilate(rgb, square(EDGE_RADIUS))
    on_edge = _squared_length(high - low) >= distance**2 / 16
    is_lighter = _squared_length(rgb - low) > _squared_length(high - rgb)
    cv2.copyTo(high, is_lighter.view(np.uint8), low)
    return cv2.copyTo(low, on_edge.view(np.uint8), rgb.copy())


def segment(rgb: Array, distance: float) -> Array:
    """A label from 0 for every pixel."""
    rows, columns = rgb.shape[:2]
    colours = cv2.copyMakeBorder(sharpened(rgb, distance), 0, 1, 0, 1, cv2.BORDER_REPLICATE)

    def alike(first: Array, second: Array) -> Mask:
        return _squared_length(cv2.absdiff(first, second)) < distance**2 / 16

    # On a grid of twice the size, the links lie between the pixels.
    grid = np.zeros((2 * rows, 2 * columns), np.uint8)
    grid[::2, ::2] = 1
    grid[::2, 1::2] = alike(colours[:-1, :-1], colours[:-1, 1:])
    grid[1::2, ::2] = alike(colours[:-1, :-1], colours[1:, :-1])
    count, labels = cv2.connectedComponents(grid, connectivity=4)
    labels = labels[::2, ::2] - 1
    falling = alike(colours[:-1, :-1], colours[1:, 1:])[:-1, :-1] & (labels[:-1, :-1] != labels[1:, 1:])
    rising = alike(colours[:-1, 1:], colours[1:, :-1])[:-1, :-1] & (labels[:-1, 1:] != labels[1:, :-1])
    first = np.concatenate((labels[:-1, :-1][falling], labels[:-1, 1:][rising]))
    second = np.concatenate((labels[1:, 1:][falling], labels[1:, :-1][rising]))
    return np.take(chains(count - 1, first, second), labels)


def mean_colours(rgb: Array, labels: Array) -> Array:
    flat = labels.ravel()
    return np.column_stack([np.bincount(flat, plane.ravel()) for plane in cv2.split(rgb)]) / np.bincount(flat)[:, None]


def ground_at(rgb: Array, points: Array) -> Array:
    """The median colour around each x and y."""
    ground = cv2.medianBlur(np.ascontiguousarray(rgb[::GROUND_STEP, ::GROUND_STEP]), GROUND_WINDOW)
    x, y = (points // GROUND_STEP).astype(int).T
    return ground[y, x]
