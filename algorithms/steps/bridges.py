"""Continuing lines across a label: their stubs on either side are paired, and joined by a smooth curve.

The networks close short gaps well, but lose a line that a whole word hides. Places are complex numbers, x + iy.
"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from .morphology import as_bytes, grow, shrink, square

HALO, STUB, LONGEST = 4, 9, 72  # pixels
MAX_TURN, MAX_KINK = 0.6, 0.35  # radians: of either stub from the chord, and of the two from one circle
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
        (count, parts), places = cv2.connectedComponents(as_bytes(ring)), np.flatnonzero(ring)
        labels, (y, x) = parts.take(places), np.divmod(places, ring.shape[1])
        areas = np.bincount(labels, minlength=count)

        def mean(values: Array) -> Array:
            return np.bincount(labels, values, count) / np.maximum(1, areas)

        centres = mean(x) + 1j * mean(y)
        offsets = x + 1j * y - centres[labels]
        spread, stretch = mean(abs(offsets) ** 2), mean((offsets**2).real) + 1j * mean((offsets**2).imag)
        lengths, breadths = (np.sqrt(6 * np.abs(spread + sign * abs(stretch)) + 1) for sign in (1, -1))
        headings, touches = np.exp(0.5j * np.angle(stretch)), grow(zone, square(1)).take(places)
        lean = mean((offsets / headings[labels]).real * touches)
        kept = (lengths > 0.8 * STUB) & (lengths < 4 * STUB) & (lengths > 1.7 * breadths) & (lean != 0)
        colours = np.column_stack([mean(plane) for plane in rgb[y, x].T])
        return cls(centres[kept], (headings * np.sign(lean))[kept], (areas / lengths)[kept], colours[kept])


def bridges(lines: Mask, text: Mask, rgb: Array) -> list[Bridge]:
    zone = shrink(grow(text, square(2 * HALO)), square(HALO))
    stubs = Stubs.around(zone, lines, rgb)
    tree = cKDTree(np.column_stack((stubs.centres.real, stubs.centres.imag)))
    a, b = tree.query_pairs(LONGEST, output_type="ndarray").T
    chords = stubs.centres[b] - stubs.centres[a] + 1e-9
    leave, arrive = np.angle(stubs.headings[a] / chords), np.angle(-stubs.headings[b] / chords)
    fits = (np.maximum(abs(leave), abs(arrive)) < MAX_TURN) & (abs(leave + arrive) < MAX_KINK)
    fits &= abs(stubs.widths[a] - stubs.widths[b]) < 0.6 + 0.3 * np.minimum(stubs.widths[a], stubs.widths[b])
    fits &= np.linalg.norm(stubs.colours[a] - stubs.colours[b], axis=1) < 60
    costs = 2 * abs(leave + arrive) + abs(leave - arrive) / 2 + abs(chords) / LONGEST / 2
    order = np.flatnonzero(fits)[np.argsort(costs[fits], kind="stable")]
    pairs = np.column_stack((a, b))[order]
    curves = _curves(stubs.centres[pairs], stubs.headings[pairs])
    x, y = (np.clip(np.rint(v), 0, n - 1).astype(int) for v, n in zip((curves.real, curves.imag), zone.shape[::-1]))
    is_hidden = zone[y, x][:, 5:-5].mean(axis=1) > 0.7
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
