"""Crops of generated maps."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from .. import shards, truth
from .variation import recoloured

VALIDATION_MAPS = 120
QUARTER_TURNS = (0.8, 0.1, 0.02, 0.08)
CANDIDATES = (1, 2, 3)  # crops of which the most difficult is taken
CROSSING_WEIGHT = 10
FIRST_LOSS, LOSS_LIMITS = 0.1, (0.04, 0.14)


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


class GeneratedMaps:
    """Maps on which the loss was high come up more often, and so do their difficult parts."""

    def __init__(self, folder: Path) -> None:
        found = shards.read(folder)
        self.validation = found.pop(0)[:VALIDATION_MAPS]
        self._maps = [planes for shard in found.values() for planes in shard]
        self._losses = np.full(len(self._maps), FIRST_LOSS)

    def choose(self, rng: Generator, count: int) -> Array:
        odds = np.sqrt(self._losses.clip(*LOSS_LIMITS))
        return rng.choice(len(odds), count, p=odds / odds.sum())

    def note(self, chosen: Array, losses: Array) -> None:
        self._losses[chosen] = (self._losses[chosen] + losses) / 2

    def crop(self, rng: Generator, index: int, side: int) -> Array:
        corners = rng.integers(0, shards.SIDE - side + 1, (rng.choice(CANDIDATES), 2))
        planes = max(
            (self._maps[index][top : top + side, left : left + side] for top, left in corners), key=_difficulty
        )
        example = trusted(np.rot90(planes, rng.choice(4, p=QUARTER_TURNS)))
        example[..., :3] = recoloured(rng, np.ascontiguousarray(example[..., :3]))
        return example
