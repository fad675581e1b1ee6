"""The DCT of the window around each pixel, as separable convolutions."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from ..method import Array, Mask

WINDOW = 5
LOWEST = ((0, 0), (0, 1), (1, 0))
FEATURES = WINDOW**2 - len(LOWEST)


def basis(side: int) -> Array:
    """The orthonormal DCT-II; each row is one frequency."""
    frequency, place = np.ogrid[:side, :side]
    rows = np.cos(np.pi * frequency * (2 * place + 1) / (2 * side)) * np.sqrt(np.where(frequency, 2, 1) / side)
    return rows.astype(np.float32)


def coefficients(grey: Array, side: int, skip: tuple[tuple[int, int], ...]) -> Iterator[Array]:
    waves = basis(side)
    for across in range(side):
        rows = cv2.filter2D(grey, cv2.CV_32F, waves[across][None])
        yield from (cv2.filter2D(rows, -1, waves[down][:, None]) for down in range(side) if (down, across) not in skip)


def roughness(grey: Array) -> Array:
    """The sum of the magnitudes of the eight 3 × 3 coefficients other than DC."""
    total = np.zeros(grey.shape, np.float32)
    for plane in coefficients(grey, 3, LOWEST[:1]):
        total += np.abs(plane, out=plane)
    return total


def textures(grey: Array, where: Mask) -> Array:
    """(pixels, 22) roots of the magnitudes of the high-frequency 5 × 5 coefficients."""
    places = np.flatnonzero(where)
    found = np.stack([plane.take(places) for plane in coefficients(grey, WINDOW, LOWEST)])
    return np.sqrt(np.abs(found, out=found), out=found).T
