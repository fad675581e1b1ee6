"""What lies at each pixel of a whole sheet, in a few bits."""

from __future__ import annotations

import numpy as np

from ..method import Array, Box, Mask

INK, TEXT, FAINT = range(3)  # planes; the last is where the model half sees a line
FAINT_ODDS = -2.5


def planes_of(graphics: Mask, text: Mask, line_odds: Array) -> Mask:
    return np.stack((graphics, text, (line_odds > FAINT_ODDS) & ~text))


class SheetMasks:
    def __init__(self, rows: int, columns: int) -> None:
        self.shape = rows, columns
        self._bits = np.zeros((3, rows, -(-columns // 8)), np.uint8)

    def add(self, planes: Mask, top: int, left: int) -> None:
        bits = np.packbits(np.pad(planes, ((0, 0), (0, 0), (left % 8, 0))), axis=2)
        self._bits[:, top : top + bits.shape[1], left // 8 : left // 8 + bits.shape[2]] |= bits

    def read(self, box: Box) -> Mask:
        """`box` lies within the sheet."""
        rows, columns = box
        planes = np.unpackbits(self._bits[:, rows, columns.start // 8 : -(-columns.stop // 8)], axis=2)
        return planes[..., columns.start % 8 :][..., : columns.stop - columns.start].view(bool)

    def around(self, box: Box, margin: int) -> Box:
        rows, columns = (slice(max(0, s.start - margin), min(n, s.stop + margin)) for s, n in zip(box, self.shape))
        return rows, columns
