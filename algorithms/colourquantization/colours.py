"""Mean shift, Lab and K-means."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
from skimage.color import rgb2lab
from sklearn.cluster import KMeans

from ..method import Array, Mask

SPACE_RADIUS = 2
SHIFTS = 10  # at most: a pixel stops as soon as it has settled
MOST_COLOURS = 20000  # that K-means sees
REACH = SPACE_RADIUS * SHIFTS
# Intensity, and chroma along the cosine and the sine of the hue: as a direction, hue has no seam at red.
TO_HSI = np.array(((1 / 3, 1 / 3, 1 / 3, 0), (0.5, -0.25, -0.25, 128), (0, 3**0.5 / 4, -(3**0.5) / 4, 128)))
FROM_HSI = np.linalg.inv(np.vstack((TO_HSI, (0, 0, 0, 1))))[:3]


def mean_shift(rgb: Array, colour_radius: float) -> Array:
    stop = (cv2.TERM_CRITERIA_MAX_ITER | cv2.TERM_CRITERIA_EPS, SHIFTS, 1)
    shifted = cv2.pyrMeanShiftFiltering(cv2.transform(rgb, TO_HSI), SPACE_RADIUS, colour_radius, None, 0, stop)
    return cv2.transform(shifted, FROM_HSI)


def lab(rgb: Array) -> Array:
    """CIELAB in its own units, of (n, 3) colours."""
    return rgb2lab(rgb[None] / 255)[0]  # OpenCV's interpolates in a table


def _beyond_best_cut(offsets: Array, weights: Array) -> Mask:
    """Otsu's cut. One at the mean would part the shades of the paper, and leave a rare ink among them."""
    order = np.argsort(offsets, kind="stable")
    before, moments = np.cumsum(weights[order])[:-1], np.cumsum((weights * offsets)[order])[:-1]
    between = moments**2 / (before * (weights.sum() - before))
    return offsets > offsets[order[between.argmax()]]


def first_means(points: Array, weights: Array, count: int) -> Array:
    """Where K-means starts, without chance: the group that varies most is parted along its main axis, in turn."""
    groups: list[Array] = [np.arange(len(points))]

    def offsets(group: Array) -> Array:
        return points[group] - np.average(points[group], axis=0, weights=weights[group])

    while len(groups) < count:
        widest = groups.pop(int(np.argmax([weights[g] @ (offsets(g) ** 2).sum(axis=1) for g in groups])))
        around = offsets(widest)
        main_axis = np.linalg.eigh((around.T * weights[widest]) @ around)[1][:, -1]
        is_beyond = _beyond_best_cut(around @ main_axis, weights[widest])
        groups += sorted((widest[is_beyond], widest[~is_beyond]), key=lambda group: group[0])
    return np.array([np.average(points[group], axis=0, weights=weights[group]) for group in groups])


def bins(rgb: Array) -> Array:
    """Each colour's cell in a cube of 64 a side."""
    coarse = (rgb >> 2).astype(np.int32)
    return coarse[..., 0] << 12 | coarse[..., 1] << 6 | coarse[..., 2]


@dataclass(frozen=True)
class Palette:
    """Layers are numbered from 1, the rarest first."""

    colours: Array  # RGB
    shares: Array
    table: Array  # layer number by bin

    @classmethod
    def fit(cls, pixels: Array, count: int) -> Palette:
        """Colours weigh by the root of their area, or the paper's shades would take every layer."""
        cube = np.indices((64,) * 3).reshape(3, -1).T * 4 + 2
        areas, points = np.bincount(bins(pixels), minlength=len(cube)), lab(cube)
        seen = np.flatnonzero(areas)
        seen = seen[:: 1 + len(seen) // MOST_COLOURS]
        weights, count = np.sqrt(areas[seen]), min(count, len(seen))
        means = KMeans(count, init=first_means(points[seen], weights, count), n_init=1, tol=0)
        nearest = means.fit(points[seen], sample_weight=weights).predict(points)
        totals = np.bincount(nearest, areas, means.n_clusters)
        colours = np.column_stack([np.bincount(nearest, areas * channel, len(totals)) for channel in cube.T])
        order = np.argsort(totals, kind="stable")
        colours = np.rint(colours / np.maximum(totals, 1)[:, None]).astype(np.uint8)
        return cls(colours[order], totals[order] / totals.sum(), (np.argsort(order)[nearest] + 1).astype(np.uint8))

    def __call__(self, rgb: Array) -> Array:
        return np.take(self.table, bins(rgb))
