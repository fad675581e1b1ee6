"""Crops of generated maps."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from .. import shards, truth
from .mining import FALSE, MISSED, Crop, Errors
from .variation import on_relief, paper_colour, recoloured

VALIDATION_MAPS = 160
QUARTER_TURNS = (0.8, 0.1, 0.02, 0.08)
CANDIDATES = (1, 2, 3)  # crops of which the most difficult is taken
CROSSING_WEIGHT = 10
MINED = {FALSE: 0.25, MISSED: 0.33, None: 0.42}  # the odds that a crop is of each kind of error
RELIEF_SHARE, LIGHT_PAPER = 0.14, 170  # of the crops, and the grey level from which shading shows
CELL = 32  # pixels


def trusted(planes: Array) -> Array:
    """A generated map's planes, with full trust in each."""
    example = np.full((*planes.shape[:2], truth.PLANES), 255, np.uint8)
    example[..., : planes.shape[2]] = planes
    return example


def _difficulty(planes: Array) -> float:
    """Lettering counts, and far more where lines run through it."""
    sample = np.asarray(planes[::4, ::4])
    lines = sample[sample[..., truth.HEIGHT] > 0, truth.LINES]
    return len(lines) + CROSSING_WEIGHT * float(lines.sum()) / 255


def _back(corner: Array, side: int, turns: int) -> Array:
    """From the pixels of a crop that `np.rot90` has turned to those of its map."""
    rotation = np.linalg.matrix_power(np.array(((0, -1), (1, 0))), turns)
    return np.column_stack((rotation, corner + side / 2 - rotation.sum(axis=1) * side / 2))


class GeneratedMaps:
    def __init__(self, folder: Path) -> None:
        maps = [planes for shard in shards.read(folder / "maps").values() for planes in shard]
        held = min(VALIDATION_MAPS, len(maps) // 2)
        self.validation, self._maps = maps[:held], maps[held:]
        self.errors = Errors([planes.shape for planes in self._maps], CELL, folder / "errors" / "maps.npy")

    def _part(self, index: int, corner: Array, side: int) -> Array:
        return self._maps[index][corner[1] : corner[1] + side, corner[0] : corner[0] + side]

    def _place(self, rng: Generator, side: int, mined: bool) -> tuple[int, Array]:
        """A map, and the x and y of a crop's corner."""
        kind = list(MINED)[rng.choice(len(MINED), p=list(MINED.values()))] if mined else None
        if kind is not None and (error := self.errors.pick(rng, kind)):
            return error[0], (error[1] - side * rng.uniform(0.3, 0.7, 2)).clip(0, shards.SIDE - side).astype(int)
        index = int(rng.integers(len(self._maps)))
        corners = rng.integers(0, shards.SIDE - side + 1, (rng.choice(CANDIDATES), 2))
        return index, max(corners, key=lambda corner: _difficulty(self._part(index, corner, side)))

    def crop(self, rng: Generator, side: int, mined: bool = True) -> Crop:
        (index, corner), turns = self._place(rng, side, mined), rng.choice(4, p=QUARTER_TURNS)
        example = trusted(np.rot90(self._part(index, corner, side), turns))
        rgb = np.ascontiguousarray(example[..., :3])
        is_shaded = rng.random() < RELIEF_SHARE and paper_colour(rgb).mean() > LIGHT_PAPER
        example[..., :3] = recoloured(rng, on_relief(rng, rgb) if is_shaded else rgb)
        return Crop(example, None if is_shaded else self.errors, index, _back(corner, side, turns))
