"""The grain of the paper, borrowed from the map's calmest places."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..method import Array, Patch

SIDE, ACROSS = 16, 8  # of a block, and blocks along each side of the repeating swatch


def _blocks(image: Array) -> Array:
    rows, columns = image.shape[0] // SIDE, image.shape[1] // SIDE
    cut = image[: rows * SIDE, : columns * SIDE].reshape(rows, SIDE, columns, SIDE, image.shape[2])
    return cut.swapaxes(1, 2).reshape(-1, SIDE, SIDE, image.shape[2])


class Grain:
    def __init__(self, sample: Sequence[Patch]) -> None:
        blocks = np.concatenate([_blocks(p.rgb)[_blocks(p.valid[..., None]).all(axis=(1, 2, 3))] for p in sample])
        blocks = blocks[:: 1 + len(blocks) // 2000].astype(np.float32)
        self._swatch = np.zeros((ACROSS**2, SIDE, SIDE, 3), np.float32)
        if len(blocks):
            blocks -= np.median(blocks, axis=(1, 2), keepdims=True)
            calm = np.argsort(np.abs(blocks).max(axis=(1, 2, 3)), kind="stable")[: max(1, len(blocks) // 25)]
            self._swatch = blocks[np.random.default_rng(0).choice(calm, ACROSS**2)]
            # A drawn edge is rare within its block, and grain is everywhere.
            limit = 5 * np.median(np.abs(self._swatch))
            self._swatch = self._swatch.clip(-limit, limit)

    def at(self, rows: Array, columns: Array) -> Array:
        return self._swatch[rows // SIDE % ACROSS * ACROSS + columns // SIDE % ACROSS, rows % SIDE, columns % SIDE]
