"""The line that a label runs along. Places are complex numbers, x + iy, with y down."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial
from scipy.spatial import cKDTree

from ..method import Array

MOST_POINTS = 3000


@dataclass(frozen=True)
class Baseline:
    spine: Array  # along the label's middle from end to end, about a pixel apart
    height: float
    is_curved: bool

    @property
    def normals(self) -> Array:
        """Unit steps from the top of the letters to their feet."""
        return 1j * np.exp(1j * np.angle(np.gradient(self.spine)))

    def outline(self) -> Array:
        """A closed ring of x and y; a rectangle unless the label is curved."""
        count = max(3, round(len(self.spine) / self.height)) if self.is_curved else 2
        at = np.linspace(0, len(self.spine) - 1, count).round().astype(int)
        feet, tops = (self.spine[at] + side * self.normals[at] * self.height / 2 for side in (1, -1))
        ring = np.concatenate((feet, tops[::-1], feet[:1]))
        return np.column_stack((ring.real, ring.imag))


def _sharpness(points: Array, angles: Array) -> Array:
    """How abruptly ink starts and stops across each direction, as it does at a base line."""
    across = (points * np.exp(-1j * angles[:, None])).imag
    across = (across - across.min(axis=1, keepdims=True)) * 4
    size = int(across.max()) + 24
    cells = (across.astype(int) + 12 + size * np.arange(len(angles))[:, None]).ravel()
    profiles = np.bincount(cells, minlength=size * len(angles)).astype(float)
    # Smoothing over a pixel or two keeps the pixel grid itself from looking sharp.
    steps = np.convolve(profiles, np.convolve(np.convolve(np.ones(4), np.ones(4)), (1,) * 3 + (0,) + (-1,) * 3), "same")
    return (steps.reshape(len(angles), size) ** 2).sum(axis=1)


def _direction(points: Array, glyphs: int) -> float:
    tried = np.radians(np.arange(-89, 91))
    rim = points[:: 1 + len(points) // 500]
    widths = np.ptp((rim * np.exp(-1j * tried[:, None])).imag, axis=1) + 1
    narrowest, stretch = tried[widths.argmin()], widths.max() / widths.min()
    if (glyphs == 1 and stretch < 2.2) or (glyphs == 1 and len(points) > 0.6 * widths.max() * widths.min()):
        return 0  # a lone letter does not tell its direction
    angles = narrowest + np.radians(np.linspace(-1, 1, 61) * min(30, 45 / stretch))
    is_upright = np.abs((np.degrees(angles) + 45) % 90 - 45) < 0.5
    scores = _sharpness(points, angles) * (1 + 0.1 * is_upright)
    best = angles[scores.argmax()]
    best = round(best / (np.pi / 2)) * np.pi / 2 if is_upright[scores.argmax()] else best
    return float((best + np.pi / 2) % np.pi - np.pi / 2)


def _bend(points: Array) -> Polynomial | None:
    """The simplest curve that makes the label clearly thinner than a straight band does."""
    best, thickness = None, float(points.imag.std())
    heights = np.ptp(points.real) / (3.5 * thickness + 1)
    for degree in range(2, 2 + (heights > 2.5) + (heights > 4) + (heights > 6)):
        curve = Polynomial.fit(points.real, points.imag, degree)
        if (left := float((points.imag - curve(points.real)).std())) < (0.92 if heights > 4 else 0.8) * thickness:
            best, thickness = curve, left
    return best


def fit(points: Array, glyphs: int) -> Baseline:
    """From the centres of a label's pixels. It runs rightwards, or upwards if it is vertical."""
    centre, some = points.mean(), points
    if len(points) > MOST_POINTS:
        some = np.random.default_rng(0).choice(points, MOST_POINTS, replace=False)
    heading = np.exp(1j * _direction(some - centre, glyphs))
    level = (points - centre) / heading
    bend = _bend((some - centre) / heading) if np.ptp(level.real) > 20 else None
    xs = np.linspace(level.real.min() - 0.5, level.real.max() + 0.5, int(np.ptp(level.real)) + 2)
    spine, across = xs + 0j, level.imag
    if bend is not None:
        spine = xs + 1j * bend(xs)
        tangents = np.exp(1j * np.angle(np.gradient(spine)))
        nearest = cKDTree(np.column_stack((spine.real, spine.imag))).query(np.column_stack((level.real, level.imag)))[1]
        across = ((level - spine[nearest]) / tangents[nearest]).imag
        distance = np.concatenate(((0,), np.cumsum(np.abs(np.diff(spine)))))
        spine = np.interp(np.linspace(0, distance[-1], int(distance[-1]) + 2), distance, spine)
    spine = spine + 1j * np.exp(1j * np.angle(np.gradient(spine))) * (across.min() + across.max()) / 2
    return Baseline(centre + spine * heading, float(np.ptp(across)) + 1, bend is not None)
