"""Crops of labelled scans: turned, zoomed, and printed over one another."""

from __future__ import annotations

from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from ...algorithms.steps.components import Components
from ...algorithms.steps.morphology import grow, square
from .. import truth
from ..scans.examples import UNLABELLED
from ..shards import LARGEST
from .generated import GeneratedMaps
from .variation import paper_colour, rescanned

SMALLEST = 3.8  # pixels of height: nothing is asked of lower lettering
SHRUNK_HEIGHTS = (4.5, 8.5)
OVERPRINTED_SHARE, RELETTERED_SHARE = 0.25, 0.22
BLURRED_FROM = 11  # pixels of height that lettering needs to outlast more blur
LEAST_CONTRAST = 70  # grey levels between added lettering and its ground
UNLABELLED_ODDS = 0.25  # against a labelled window: only those can correct what the teacher gets wrong
SMOOTH_PLANES = [0, 1, 2, truth.TEXT]


def _lettered(example: Array) -> Array:
    return (example[..., truth.HEIGHT] | example[..., truth.SIZE]) > 0


def _zoom(rng: Generator, height: float) -> float:
    kind = rng.choice(("near", "shrunk", "fine", "coarse"), p=(0.5, 0.26, 0.2, 0.04))
    if kind == "shrunk":
        return float(np.clip(rng.uniform(*SHRUNK_HEIGHTS) / height, 0.25, 1))
    return rng.uniform(*{"near": (0.72, 1.35), "fine": (1.4, 2.2), "coarse": (0.25, 0.45)}[kind])


def _angle(rng: Generator) -> float:
    return rng.choice((rng.normal(0, 4), rng.choice((-90, 90)), rng.uniform(-180, 180)), p=(0.5, 0.17, 0.33))


class _Window:
    def __init__(self, path: Path) -> None:
        planes = np.load(path)
        self._smooth = np.ascontiguousarray(planes[..., SMOOTH_PLANES])
        self._rest = np.ascontiguousarray(planes[..., truth.LINES :])
        heights = planes[..., truth.HEIGHT]
        self.height = float(np.percentile(heights[heights > 0], 35)) if heights.any() else 14.0
        self.lettered_share = float((heights > 0).mean())

    def crop(self, rng: Generator, side: int, zoom: float) -> Array:
        """Past its edge the window repeats. A mirror would turn letters into signs."""
        size = np.array(self._rest.shape[1::-1])
        inset = np.minimum(0.4 * side / zoom, size / 2)
        centre = rng.uniform(inset, size - inset)
        matrix = cv2.getRotationMatrix2D(centre.tolist(), _angle(rng), zoom)
        matrix[:, 2] += side / 2 - centre
        rest = cv2.warpAffine(self._rest, matrix, (side, side), flags=cv2.INTER_NEAREST, borderMode=cv2.BORDER_WRAP)
        smooth = self._smooth
        if zoom < 0.8:  # warping alone would skip pixels
            smooth = cv2.resize(smooth, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
            matrix[:, 2] += matrix[:, :2].sum(axis=1) * (0.5 / zoom - 0.5)
            matrix[:, :2] /= zoom
        smooth = cv2.warpAffine(smooth, matrix, (side, side), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_WRAP)
        return _resized_truth(np.dstack((smooth, rest)), zoom)


def _resized_truth(example: Array, zoom: float) -> Array:
    for plane in (truth.SIZE, truth.HEIGHT):
        example[..., plane] = np.ceil(np.minimum(example[..., plane] * np.float32(zoom), 255))
    if zoom < 0.8:
        example[..., truth.TEXT] = truth.full_strength(np.ascontiguousarray(example[..., truth.TEXT]))
        example[..., truth.LINES_TRUST] = 0
    largest = np.maximum(example[..., truth.SIZE], example[..., truth.HEIGHT])
    out_of_range = (largest > 0) & ((largest <= SMALLEST + 0.5) | (largest > LARGEST))
    example[grow(out_of_range, square(1)), truth.TEXT_TRUST :] = 0
    return example


def _overprint(rng: Generator, example: Array, other: Array) -> None:
    """Adds the ink of `other`, but for what lies in and around its lettering or is in doubt."""
    rgb = np.ascontiguousarray(other[..., :3])
    unsafe = grow(_lettered(other) | (other[..., truth.TEXT_TRUST] < 255), square(3))
    strength = cv2.blur((~unsafe).astype(np.float32), (3, 3)) * np.float32(rng.uniform(0.4, 1))
    darkness = (1 - rgb / paper_colour(rgb).astype(np.float32)).clip(0) * strength[..., None]
    example[..., :3] = example[..., :3] * (1 - darkness)
    example[..., truth.LINES_TRUST] = 0


def _reletter(rng: Generator, example: Array, generated: Array) -> None:
    """Prints the labels of a generated map wherever they would show, and meet none of the scan's own."""
    darkest = np.percentile(example[::6, ::6, :3], 1, axis=(0, 1)).clip(0, 70)
    ink = darkest if rng.random() < 0.7 else rng.permutation((rng.uniform(60, 190), *rng.uniform(10, 90, 2)))
    is_dark = cv2.blur(np.ascontiguousarray(example[..., 1]), (9, 9)) < ink.mean() + LEAST_CONTRAST
    labels = Components.of(_lettered(generated))
    is_free = labels.count(_lettered(example) | (example[..., truth.TEXT_TRUST] < 255)) == 0
    placed = labels.mask(is_free & (labels.count(is_dark) < 0.15 * labels.areas))
    coverage = generated[..., truth.TEXT] * placed
    alpha = cv2.GaussianBlur(coverage.astype(np.float32), (0, 0), rng.uniform(0.4, 0.9))[..., None] / 255
    example[..., :3] = example[..., :3] * (1 - alpha) + alpha * ink
    for plane in (truth.TEXT, truth.SIZE, truth.HEIGHT, truth.BAND):
        example[placed, plane] = generated[placed, plane]


class ScannedMaps:
    def __init__(self, folder: Path, generated: GeneratedMaps) -> None:
        paths = sorted(folder.rglob("*.npy"))
        self._windows = [_Window(path) for path in paths]
        self._generated = generated
        odds = np.sqrt([0.03 + window.lettered_share for window in self._windows])
        odds *= [UNLABELLED_ODDS if path.parent.name == UNLABELLED else 1 for path in paths]
        self._odds = odds / odds.sum()

    def __bool__(self) -> bool:
        return bool(self._windows)

    def crop(self, rng: Generator, side: int) -> Array:
        window = self._windows[rng.choice(len(self._windows), p=self._odds)]
        zoom = _zoom(rng, window.height)
        example = window.crop(rng, side, zoom)
        height = window.height * zoom
        is_on_paper = paper_colour(example[..., :3]).mean() > 130
        if is_on_paper and height > SHRUNK_HEIGHTS[1] and rng.random() < OVERPRINTED_SHARE:
            other = self._windows[rng.integers(len(self._windows))]
            _overprint(rng, example, other.crop(rng, side, rng.uniform(0.6, 1.3)))
        elif is_on_paper and rng.random() < RELETTERED_SHARE:
            _reletter(rng, example, self._generated.crop(rng, self._generated.choose(rng, 1)[0], side))
        example[..., :3] = rescanned(rng, np.ascontiguousarray(example[..., :3]), height > BLURRED_FROM)
        return example
