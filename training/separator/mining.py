"""Where the network errs, so that crops come from there.

Each crop that is trained on reports its errors back to the cells of its picture. So the record follows the network as
it changes, at no cost in passes of its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from ..arrays import whole_file

FALSE, MISSED = KINDS = range(2)
STEP = 4  # pixels of a crop to one value of its errors
MEMORY = 0.5  # share of a cell's errors that outlasts the next look at it
# For each kind, the share of a cell from which an error comes up no more often. A small letter counts as a large one.
ENOUGH = np.array(((0.15,), (0.05,)), np.float32)
PATIENCE = 6  # visits after which a cell's odds have halved: an error that never goes is likely the label's
REFRESH = 200  # picks between two sums of the odds


class Errors:
    """The share of each cell that was falsely taken or missed, in pictures of the given `shapes`."""

    def __init__(self, shapes: Sequence[tuple[int, ...]], cell: int, path: Path) -> None:
        self._cell, self._path = cell, path
        self._sizes = np.array([shape[1::-1] for shape in shapes]).reshape(-1, 2)
        self._grids = -(-self._sizes // cell)
        self._starts = np.r_[0, np.cumsum(self._grids.prod(axis=1))]
        self._record = np.zeros((2, len(KINDS), self._starts[-1]), np.float32)
        if path.exists() and (kept := np.load(path)).shape == self._record.shape:
            self._record = kept
        self._shares, self._visits = self._record
        self._sums, self._picks = self._cumulative_odds(), 0

    def _cumulative_odds(self) -> Array:
        return np.cumsum(self._shares.clip(max=ENOUGH) / (1 + self._visits / PATIENCE), axis=1, dtype=np.float64)

    def pick(self, rng: Generator, kind: int) -> tuple[int, Array] | None:
        """A picture, and the x and y of an error in it, once any is known."""
        self._picks += 1
        if self._picks % REFRESH == 0:
            self._sums = self._cumulative_odds()
        sums = self._sums[kind]
        if not sums[-1]:
            return None
        cell = int(np.searchsorted(sums, rng.uniform(0, sums[-1])))
        self._visits[kind, cell] += 1
        picture = int(np.searchsorted(self._starts, cell, "right")) - 1
        row, column = divmod(cell - self._starts[picture], self._grids[picture, 0])
        return picture, (np.array((column, row)) + 0.5) * self._cell

    def note(self, picture: int, back: Array, errors: Array) -> None:
        """`errors` has a plane for each kind, and the 2 × 3 matrix `back` takes the crop's pixels to the picture's."""
        rows, columns = (np.indices(errors.shape[1:]).reshape(2, -1) + 0.5) * STEP
        places = (back[:, :2] @ (columns, rows) + back[:, 2:]) % self._sizes[picture, :, None]
        x, y = np.minimum(places // self._cell, self._grids[picture, :, None] - 1).astype(int)
        cells = y * self._grids[picture, 0] + x
        counts = np.bincount(cells)
        seen = np.flatnonzero(counts > counts.max() / 2)  # the others lie mostly outside the crop
        for shares, plane in zip(self._shares[:, self._starts[picture] :], errors):
            shares[seen] += (1 - MEMORY) * (np.bincount(cells, plane.ravel())[seen] / counts[seen] - shares[seen])

    def save(self) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with whole_file(self._path) as file:
            np.save(file, self._record)


@dataclass(frozen=True)
class Crop:
    """An example, and where to report its errors."""

    example: Array
    errors: Errors | None  # None if the crop no longer shows its picture alone
    picture: int
    back: Array

    def report(self, errors: Array) -> None:
        if self.errors:
            self.errors.note(self.picture, self.back, errors)
