"""What the outliner saw of a whole sheet, in little more than a byte to a pixel."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ..method import Array, Box, Mask
from ..steps.morphology import grow, square

STEP = 4  # pixels from one sample of the fills to the next
COLOUR, PURITY, STREET = slice(0, 3), 3, 4  # the planes of the samples
ON_SIDE, ON_GRID = 100, 100  # of 255


@dataclass(frozen=True)
class Part:
    sides: Array
    samples: Array

    @classmethod
    def of(
        cls, rgb: Array, text: Mask, sides: Array, streets: Array, grid: Array, core: Box, top: int, left: int
    ) -> Part:
        """Of a `core` that lies at `top` and `left` on the sheet. Lettering and sides do not tinge a fill."""
        is_pure = ~grow(text | (sides > ON_SIDE), square(1))
        rows, columns = (slice(part.start + -start % STEP, part.stop, STEP) for part, start in zip(core, (top, left)))
        pure = np.dstack((rgb, np.full(text.shape, 255, np.uint8))) * is_pure[..., None]
        means = cv2.blur(pure, (STEP + 1,) * 2)[rows, columns].astype(np.float32)
        colours = means[..., :3] * 255 / means[..., 3:].clip(1)
        samples = np.dstack((colours.clip(0, 255), means[..., 3], streets[rows, columns]))
        return cls(sides[core] & 254 | (grid[core] > ON_GRID), samples.astype(np.uint8))


class Chances:
    def __init__(self, rows: int, columns: int) -> None:
        self.sides = np.zeros((rows, columns), np.uint8)  # of 255, the probability of one; odd on a grid line
        self.samples = np.zeros((-(-rows // STEP), -(-columns // STEP), STREET + 1), np.uint8)

    def add(self, part: Part, top: int, left: int) -> None:
        for whole, values, step in ((self.sides, part.sides, 1), (self.samples, part.samples, STEP)):
            row, column = -(-top // step), -(-left // step)
            whole[row : row + len(values), column : column + values.shape[1]] = values

    def at(self, places: Array) -> Array:
        """The chance of a side at each x + iy."""
        return self.sides[pixels_at(places, self.sides.shape)]


def pixels_at(places: Array, shape: tuple[int, ...]) -> tuple[Array, Array]:
    """The rows and columns of x + iy, or of the nearest pixels there are."""
    rows, columns = (part.astype(int).clip(0, size - 1) for part, size in zip((places.imag, places.real), shape))
    return rows, columns
