"""Continuing lines across a label: their stubs on either side are paired, and joined by a smooth curve.

The networks close short gaps well, but lose a line that a whole word hides. Places are complex numbers, x + iy.
"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from .components import Regions, band_width
from .morphology import as_bytes, grow, shrink, square

HALO, STUB, LONGEST = 4, 9, 72  # pixels
MAX_TURN, MAX_KINK = 0.6, 0.35  # radians: of either stub from the chord, and of the two from one circle
SHORTEST_STUB, LONGEST_STUB, SLENDER = 0.8 * STUB, 4 * STUB, 1.7  # pixels, and lengths to a breadth
WIDTH_SLACK, WIDTH_SHARE = 0.6, 0.3  # by which the widths of two stubs may differ
SAME_COLOUR = 60  # distance in RGB
HIDDEN_SHARE = 0.7  # of a bridge's middle that must lie under the label
STEPS = np.linspace(0, 1, 17)


@dataclass(frozen=True)
class Bridge:
    points: Array
    width: float
    colour: Array

    def coverage(self, shape: tuple[int, ...]) -> tuple[Array, Array, Array]:
        """The rows and columns that it touches, and how much of each it covers."""
        pad = self.width / 2 + 1
        top, left = (max(0, int(axis.min() - pad)) for axis in (self.points.imag, self.points.real))
        bottom, right = int(self.points.imag.max() + pad) + 2, int(self.points.real.max() + pad) + 2
        canvas = np.zeros((4 * (min(bottom, shape[0]) - top), 4 * (min(right, shape[1]) - left)), np.uint8)
        path = (self.points - complex(left, top)) * 4 + (1.5 + 1.5j)
        ring = np.column_stack((path.real, path.imag)).round().astype(np.int32)
        cv2.polylines(canvas, [ring], False, (255,), max(1, round(4 * self.width) - 1))
        covered = cv2.resize(canvas, None, fx=0.25, fy=0.25, interpolation=cv2.INTER_AREA)
        rows, columns = np.nonzero(covered)
        return rows + top, columns + left, covered[rows, columns] / 255


@dataclass(frozen=True)
class Stubs:
    centres: Array
    headings: Array  # unit steps towards the label
    widths: Array
    colours: Array

    @classmethod
    def around(cls, zone: Mask, lines: Mask, rgb: Array) -> Stubs:
        ring = lines & grow(zone, square(STUB)) & ~zone
        pieces = Regions.of(cv2.connectedComponents(as_bytes(ring))[1], ring)
        moments = pieces.moments
        lengths, breadths = band_width(moments.major_variance), band_width(moments.minor_variance)
        along = ((pieces.points - pieces.for_each_pixel(moments.centre)) / pieces.for_each_pixel(moments.heading)).real
        towards_label = np.sign(pieces.total(along * pieces.pick(grow(zone, square(1)))))
        crosses_ring = (lengths > SHORTEST_STUB) & (lengths < LONGEST_STUB) & (towards_label != 0)
        kept = crosses_ring & (lengths > SLENDER * breadths)
        headings, widths = moments.heading * towards_label, pieces.areas / lengths
        return cls(moments.centre[kept], headings[kept], widths[kept], pieces.mean(pieces.pick(rgb))[kept])

    def pairs(self) -> Array:
        """(n, 2): those that could be one line, the likeliest first."""
        tree = cKDTree(np.column_stack((self.centres.real, self.centres.imag)))
        a, b = tree.query_pairs(LONGEST, output_type="ndarray").T
        chords = self.centres[b] - self.centres[a] + 1e-9
        leave, arrive = np.angle(self.headings[a] / chords), np.angle(-self.headings[b] / chords)
        kink, bend = abs(leave + arrive), abs(leave - arrive)
        fits = (np.maximum(abs(leave), abs(arrive)) < MAX_TURN) & (kink < MAX_KINK)
        thinner = np.minimum(self.widths[a], self.widths[b])
        fits &= abs(self.widths[a] - self.widths[b]) < WIDTH_SLACK + WIDTH_SHARE * thinner
        fits &= np.linalg.norm(self.colours[a] - self.colours[b], axis=1) < SAME_COLOUR
        costs = 2 * kink + bend / 2 + abs(chords) / LONGEST / 2
        return np.column_stack((a, b))[fits][np.argsort(costs[fits], kind="stable")]


def bridges(lines: Mask, text: Mask, rgb: Array) -> list[Bridge]:
    zone = shrink(grow(text, square(2 * HALO)), square(HALO))
    stubs = Stubs.around(zone, lines, rgb)
    pairs = stubs.pairs()
    curves = _curves(stubs.centres[pairs], stubs.headings[pairs])
    x, y = (np.clip(np.rint(v), 0, n - 1).astype(int) for v, n in zip((curves.real, curves.imag), zone.shape[::-1]))
    is_hidden = zone[y, x][:, 5:-5].mean(axis=1) > HIDDEN_SHARE
    found, taken = [], set[int]()
    for ends, points in zip(pairs[is_hidden], curves[is_hidden]):
        if taken.isdisjoint(ends):
            taken.update(ends)
            found.append(Bridge(points, float(stubs.widths[ends].mean()), stubs.colours[ends].mean(axis=0)))
    return found


def _curves(ends: Array, headings: Array) -> Array:
    """A cubic Bézier curve for each pair."""
    handles = ends + headings * abs(np.diff(ends)) / 3
    t, u = STEPS, 1 - STEPS
    return ends @ np.array((u**3, t**3)) + handles @ np.array((3 * u * u * t, 3 * u * t * t))
