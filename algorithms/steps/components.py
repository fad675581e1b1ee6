"""Connected components, their pixels and their moments. Places are complex numbers, x + iy."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cv2
import numpy as np

from ..method import Array, Mask
from .morphology import as_bytes

LARGE, SPARSE = 2**16, 0.08  # pixels, and the share of them that are set


def _measured_by_runs(mask: Mask) -> tuple[Array, Array, Array]:
    """Labels, statistics and centres as OpenCV gives them. Its own measuring spends most time on the background."""
    count, labels = cv2.connectedComponents(as_bytes(mask), connectivity=8)
    padded = cv2.copyMakeBorder(as_bytes(mask), 0, 0, 1, 1, cv2.BORDER_CONSTANT, value=0).ravel()
    starts, stops = np.flatnonzero(padded[1:] != padded[:-1]).reshape(-1, 2).T
    rows, lefts = np.divmod(starts, mask.shape[1] + 2)
    owners = labels[rows, lefts]
    order = np.argsort(owners, kind="stable")
    rows, lefts, lengths = rows[order], lefts[order], (stops - starts)[order]
    firsts = np.searchsorted(owners[order], np.arange(1, count))
    low = np.minimum.reduceat(np.column_stack((lefts, rows)), firsts)
    high = np.maximum.reduceat(np.column_stack((lefts + lengths, rows + 1)), firsts)
    areas = np.add.reduceat(lengths, firsts)[:, None]
    sums = np.add.reduceat(np.column_stack((lefts + (lengths - 1) / 2, rows)) * lengths[:, None], firsts)
    stats, centres = np.zeros((count, 5), np.int32), np.zeros((count, 2))
    stats[1:], centres[1:] = np.hstack((low, high - low, areas)), sums / areas
    return labels, stats, centres


@dataclass
class Components:
    """8-connected components. Index 0 is the background, with an area of 0."""

    labels: Array
    boxes: Array  # left, top, width, height
    areas: Array
    centres: Array  # x, y

    @classmethod
    def of(cls, mask: Mask) -> Components:
        if mask.size >= LARGE and 0 < np.count_nonzero(mask) < SPARSE * mask.size:
            labels, stats, centres = _measured_by_runs(mask)
        else:
            _, labels, stats, centres = cv2.connectedComponentsWithStats(as_bytes(mask), connectivity=8)
            stats[0], centres[0] = 0, 0
        return cls(labels, stats[:, :4], stats[:, 4], centres)

    @property
    def sizes(self) -> Array:
        """The longer side of each box."""
        return np.maximum(self.boxes[:, 2], self.boxes[:, 3])

    def count(self, mask: Mask) -> Array:
        """How many pixels of each component lie in `mask`."""
        return np.bincount(self.labels[mask], minlength=len(self.areas))

    def mask(self, chosen: Mask) -> Mask:
        return (chosen & (self.areas > 0))[self.labels]  # np.take would first copy the labels into wider integers

    def regions(self, chosen: Mask) -> Regions:
        return Regions.of(self.labels, self.mask(chosen))


@dataclass(frozen=True)
class Regions:
    """Pixels sorted by their label, and within a label in reading order. Each label that occurs is one region."""

    rows: Array
    columns: Array
    starts: Array  # of each region in `rows` and `columns`

    @classmethod
    def of(cls, labels: Array, where: Array) -> Regions:
        places = np.flatnonzero(where)
        places = places[np.argsort(labels.take(places), kind="stable")]
        starts = np.flatnonzero(np.diff(labels.take(places), prepend=-1))
        rows, columns = np.divmod(places, labels.shape[1])
        return cls(rows, columns, starts)

    def __len__(self) -> int:
        return len(self.starts)

    @cached_property
    def areas(self) -> Array:
        return np.diff(self.starts, append=len(self.rows))

    @cached_property
    def points(self) -> Array:
        return self.columns + 1j * self.rows

    def pick(self, picture: Array) -> Array:
        return picture[self.rows, self.columns]

    def for_each_pixel(self, values: Array) -> Array:
        return np.repeat(values, self.areas, axis=0)

    def total(self, values: Array) -> Array:
        """Of one value, or one row of values, for each pixel."""
        return np.add.reduceat(values, self.starts, dtype=np.result_type(values, float))

    def mean(self, values: Array) -> Array:
        return (self.total(values).T / self.areas).T

    def span(self, values: Array) -> tuple[Array, Array]:
        return np.minimum.reduceat(values, self.starts), np.maximum.reduceat(values, self.starts)

    @cached_property
    def moments(self) -> Moments:
        # From each region's first pixel, so that rounding does not depend on where a tile starts.
        firsts = self.points[self.starts]
        offsets = self.points - self.for_each_pixel(firsts)
        centres = self.mean(offsets)
        offsets -= self.for_each_pixel(centres)
        return Moments(self.areas, firsts + centres, self.mean(abs(offsets) ** 2), self.mean(offsets**2))


@dataclass(frozen=True)
class Moments:
    """Of one shape as numbers, or of many as arrays. With z the offsets of its pixels from its centre:"""

    area: Any
    centre: Any
    spread: Any  # the mean of |z|²
    stretch: Any  # the mean of z², whose angle is twice that of the long axis

    @classmethod
    def of(cls, points: Array) -> Moments:
        offsets = points - points.mean()
        return cls(len(points), points.mean(), np.mean(abs(offsets) ** 2), np.mean(offsets**2))

    def __getitem__(self, index: Any) -> Moments:
        return Moments(self.area[index], self.centre[index], self.spread[index], self.stretch[index])

    def joined(self, owners: Array, count: int) -> Moments:
        """Of `count` shapes, each made of those that `owners` gives to it."""
        areas = np.bincount(owners, self.area, count)

        def mean(values: Array) -> Array:
            real, imaginary = (np.bincount(owners, self.area * part, count) for part in (values.real, values.imag))
            return (real + 1j * imaginary) / np.maximum(areas, 1)

        centres = mean(self.centre)
        offsets = self.centre - centres[owners]
        return Moments(areas, centres, mean(self.spread + abs(offsets) ** 2).real, mean(self.stretch + offsets**2))

    def __add__(self, other: Moments) -> Moments:
        """Of each shape taken as one with its counterpart."""
        share, step = other.area / (self.area + other.area), other.centre - self.centre
        spread = self.spread + share * (other.spread - self.spread + (1 - share) * abs(step) ** 2)
        stretch = self.stretch + share * (other.stretch - self.stretch + (1 - share) * step**2)
        return Moments(self.area + other.area, self.centre + share * step, spread, stretch)

    @property
    def heading(self) -> Any:
        """A unit step along the long axis."""
        return np.exp(0.5j * np.angle(self.stretch))

    @property
    def major_variance(self) -> Any:
        return (self.spread + abs(self.stretch)) / 2

    @property
    def minor_variance(self) -> Any:
        return abs(self.spread - abs(self.stretch)) / 2

    def variance_across(self, heading: Any) -> Any:
        return np.maximum(0, self.spread - (self.stretch / heading**2).real) / 2


def band_width(variance: Any) -> Any:
    """The width of an evenly inked band of whole pixels whose places have this variance: √(12 σ² + 1)."""
    return (12 * variance + 1) ** 0.5


def ellipse_axis(variance: Array) -> Array:
    """The length of the axis of an ellipse with this variance along it: 4 σ."""
    return 4 * np.sqrt(variance)
