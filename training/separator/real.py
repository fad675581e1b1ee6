"""Crops of real maps: turned, zoomed, and printed over one another."""

from __future__ import annotations

from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from ...algorithms.steps.morphology import grow, square
from .. import truth
from .composites import overprint, reletter
from .generated import CELL, GeneratedMaps
from .mining import FALSE, MISSED, Crop, Errors
from .variation import paper_colour, rescanned

SCALES = {"own": 0.2, "near": 0.32, "shrunk": 0.17, "fine": 0.19, "coarse": 0.12}  # the odds of each
ZOOMS = {"own": (1, 1), "near": (0.7, 1.4), "fine": (1.4, 2.2), "coarse": (0.23, 0.45)}
SHRUNK_HEIGHTS = (4.5, 8.5)
MINED = {FALSE: 0.33, MISSED: 0.27, None: 0.4}
MIRRORED_SHARE = 0.3  # of the crops at a false pixel
OVERPRINTED_SHARE, RELETTERED_SHARE = 0.15, 0.17
STRETCH = 0.07  # deviation of each term of the matrix
BLURRED_FROM = 11  # pixels of height that lettering needs to outlast more blur
SMOOTH_PLANES = [0, 1, 2, truth.TEXT]


def _angle(rng: Generator) -> float:
    return rng.choice((rng.normal(0, 4), rng.choice((-90, 90)), rng.uniform(-180, 180)), p=(0.5, 0.17, 0.33))


class _Window:
    def __init__(self, path: Path) -> None:
        planes = np.load(path)
        self.shape = planes.shape
        self._smooth = np.ascontiguousarray(planes[..., SMOOTH_PLANES])
        self._rest = np.ascontiguousarray(planes[..., truth.LINES :])
        sizes = planes[..., truth.HEIGHT] if planes[..., truth.HEIGHT].any() else planes[..., truth.SIZE]
        self.height = float(np.percentile(sizes[sizes > 0], 35)) if sizes.any() else 14.0
        self.lettered_share = float((sizes > 0).mean())

    def zoom(self, rng: Generator, scale: str) -> float:
        if scale == "shrunk":
            return float(np.clip(rng.uniform(*SHRUNK_HEIGHTS) / self.height, 0.25, 1))
        return rng.uniform(*ZOOMS[scale])

    def view(self, rng: Generator, side: int, zoom: float, error: Array | None = None) -> Array:
        """The matrix from the window's pixels to those of a crop, which holds the `error` if one is given."""
        size = np.array(self.shape[1::-1])
        inset = np.minimum(0.4 * side / zoom, size / 2)
        centre = rng.uniform(inset, size - inset)
        if error is not None:
            centre = (error + rng.uniform(-0.2, 0.2, 2) * side / zoom).clip(inset * 0.8, size - inset * 0.8)
        if zoom == 1:  # as sharp as the network will meet it
            linear, centre = np.rint(cv2.getRotationMatrix2D((0, 0), rng.choice((0, 0, 0, 0, 90, -90)), 1)), centre // 1
        else:
            stretch = np.eye(2) + rng.normal(0, STRETCH, (2, 2))
            linear = stretch @ cv2.getRotationMatrix2D((0, 0), _angle(rng), zoom)
        return np.column_stack((linear[:, :2], side / 2 - linear[:, :2] @ centre))

    def crop(self, matrix: Array, side: int, zoom: float) -> Array:
        """Past its edge the window repeats. A mirror would turn letters into signs."""
        rest = cv2.warpAffine(self._rest, matrix, (side, side), flags=cv2.INTER_NEAREST, borderMode=cv2.BORDER_WRAP)
        smooth = self._smooth
        if zoom < 0.8:  # warping alone would skip pixels
            size = np.rint(np.multiply(self.shape[1::-1], zoom)).clip(1).astype(int)
            # The rounded size gives the true factors. With others, the planes would part where the window repeats.
            factors = self.shape[1::-1] / size
            smooth = cv2.resize(smooth, size.tolist(), interpolation=cv2.INTER_AREA)
            matrix = np.column_stack((matrix[:, :2] * factors, matrix[:, 2] + matrix[:, :2] @ (factors - 1) / 2))
        smooth = cv2.warpAffine(smooth, matrix, (side, side), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_WRAP)
        return _resized_truth(np.dstack((smooth, rest)), zoom)


def _resized_truth(example: Array, zoom: float) -> Array:
    for plane in (truth.SIZE, truth.HEIGHT):
        example[..., plane] = np.ceil(np.minimum(example[..., plane] * np.float32(zoom), 255))
    if zoom < 0.8:
        example[..., truth.TEXT] = truth.full_strength(np.ascontiguousarray(example[..., truth.TEXT]))
        example[..., truth.LINES_TRUST] = 0
    largest = np.maximum(example[..., truth.SIZE], example[..., truth.HEIGHT])
    out_of_range = (largest > 0) & ((largest <= truth.SMALLEST + 0.5) | (largest > truth.LARGEST))
    example[grow(out_of_range, square(1)), truth.TEXT_TRUST :] = 0
    return example


def _mirrored(crop: Crop) -> Crop:
    """Graphics in a mirror are graphics still. Of letters in a mirror, nothing is asked."""
    example = crop.example[:, ::-1].copy()
    example[grow(truth.lettered(example), square(2)), truth.TEXT_TRUST :] = 0
    example[..., truth.HEIGHT] = 0
    return Crop(example, None, crop.picture, crop.back)


class RealMaps:
    """The examples in the subfolder `name` of a run's folder."""

    def __init__(self, folder: Path, name: str, generated: GeneratedMaps) -> None:
        self._windows = [_Window(path) for path in sorted((folder / name).glob("*.npy"))]
        self._generated = generated
        shapes = [window.shape for window in self._windows]
        # What looks like a letter at a quarter of the scale is not what does at the map's own.
        self.errors = Errors(shapes, CELL, folder / "errors" / f"{name}.npy")
        self.coarse_errors = Errors(shapes, 2 * CELL, folder / "errors" / f"{name}-coarse.npy")
        odds = np.array([(0.1 + one.lettered_share) ** 0.5 * one.shape[0] * one.shape[1] for one in self._windows])
        self._odds = odds / odds.sum()

    def __len__(self) -> int:
        return len(self._windows)

    def _plain_crop(self, rng: Generator, side: int) -> tuple[Crop, float]:
        """Also the height of its lettering."""
        scale = list(SCALES)[rng.choice(len(SCALES), p=list(SCALES.values()))]
        kind = list(MINED)[rng.choice(len(MINED), p=list(MINED.values()))]
        errors = self.coarse_errors if scale == "coarse" else self.errors
        error = None if kind is None or scale == "shrunk" else errors.pick(rng, kind)
        index, place = error or (rng.choice(len(self), p=self._odds), None)
        window = self._windows[index]
        zoom = window.zoom(rng, scale)
        matrix = window.view(rng, side, zoom, place)
        example = window.crop(matrix, side, zoom)
        crop = Crop(example, None if scale == "shrunk" else errors, index, cv2.invertAffineTransform(matrix))
        is_mirrored = error and kind == FALSE and rng.random() < MIRRORED_SHARE
        return _mirrored(crop) if is_mirrored else crop, window.height * zoom

    def crop(self, rng: Generator, side: int) -> Crop:
        crop, height = self._plain_crop(rng, side)
        example, errors = crop.example, crop.errors
        is_on_paper = paper_colour(example[..., :3]).mean() > 130
        if is_on_paper and height > SHRUNK_HEIGHTS[1] and rng.random() < OVERPRINTED_SHARE:
            other, zoom, errors = self._windows[rng.integers(len(self))], rng.uniform(0.6, 1.3), None
            overprint(rng, example, other.crop(other.view(rng, side, zoom), side, zoom))
        elif is_on_paper and rng.random() < RELETTERED_SHARE:
            reletter(rng, example, self._generated.crop(rng, side, mined=False).example)
            errors = None
        example[..., :3] = rescanned(rng, np.ascontiguousarray(example[..., :3]), height > BLURRED_FROM)
        return Crop(example, errors, crop.picture, crop.back)
