"""Finished lines that come back from a layer, in any unit, as `Lines` again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..method import Array
from .geometry.paths import Runs
from .lines import CLOSED, COUNT, SEEN, Lines

SPACING, LARGEST = 14, 16000  # pixels that are given to the mean space between two lines, and at most to a side
RIM = 4  # pixels


@dataclass(frozen=True)
class Drawn:
    lines: Lines
    shape: tuple[int, int]
    origin: complex
    pixel: float  # in the layer's units

    @classmethod
    def of(cls, paths: Sequence[Array]) -> Drawn:
        """Of x + iy. There is one at least, and each has a length."""
        vertices, given = np.concatenate(paths), Runs.sized(np.array(list(map(len, paths))))
        steps = abs(np.diff(vertices, prepend=vertices[0]))
        steps[given.firsts] = 0
        lengths, (width, height) = given.total(steps), (np.ptp(axis) for axis in (vertices.real, vertices.imag))
        pixel = max(width * height / lengths.sum() / SPACING, max(width, height) / LARGEST)
        origin = complex(vertices.real.min(), vertices.imag.min()) - RIM * (1 + 1j) * pixel
        steps[given.firsts] = pixel  # so that one running distance serves all paths
        along, runs = np.cumsum(steps), Runs.sized(np.ceil(lengths / pixel).astype(int) + 1)
        before, after = runs.room()
        stops = runs.for_each_point(along[given.firsts]) + runs.for_each_point(lengths) * before / (before + after)
        lines = Lines.unseen(runs, np.interp(stops, along, (vertices - origin) / pixel), np.full(len(stops), SEEN))
        lines.tips[np.equal(*vertices[given.ends.T])], lines.pens[:, COUNT] = CLOSED, runs.sizes
        return cls(lines, (int(height / pixel) + 2 * RIM, int(width / pixel) + 2 * RIM), origin, float(pixel))

    def placed(self, points: Array) -> Array:
        """In the layer's units."""
        return points.astype(complex) * self.pixel + self.origin
