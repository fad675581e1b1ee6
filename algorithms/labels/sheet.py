"""The lettering of a whole map, held compressed, so that labels need not care about tiles."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterator
from itertools import product

import numpy as np

from ..method import Array, Box
from ..steps.morphology import grow, square

BLOCK = 128
TEXT, IN_BAND, IN_WORD, SURE, KEPT = 1, 2, 4, 8, 16  # flags of a pixel
SURROUND = 8  # pixels kept around the strokes: their ground, and what the mask may have missed
Piece = tuple[int, int, tuple[int, ...], bytes]  # top, left, shape, and RGB with the flags


def pieces(rgb: Array, flags: Array, core: Box, top: int, left: int) -> list[Piece]:
    """The core's lettering, cut on the map's blocks. The arrays start at `top` and `left` in the map."""
    near, found = grow(flags & (TEXT | IN_BAND) > 0, square(SURROUND)), []
    flags = flags * near | near * np.uint8(KEPT)
    for rows, columns in product(_cuts(core[0], top), _cuts(core[1], left)):
        if near[rows, columns].any():
            pixels = np.dstack((rgb[rows, columns] * near[rows, columns, None], flags[rows, columns]))
            found.append((rows.start + top, columns.start + left, pixels.shape, zlib.compress(pixels.tobytes(), 1)))
    return found


def _cuts(span: slice, origin: int) -> Iterator[slice]:
    for start in range(span.start - (span.start + origin) % BLOCK, span.stop, BLOCK):
        yield slice(max(start, span.start), min(start + BLOCK, span.stop))


class Sheet:
    def __init__(self) -> None:
        self._blocks: dict[tuple[int, int], list[Piece]] = defaultdict(list)
        self.end = (0, 0)  # a row and a column past all that it holds

    def add(self, found: list[Piece]) -> None:
        for piece in found:
            self._blocks[piece[0] // BLOCK, piece[1] // BLOCK].append(piece)
            self.end = max(self.end[0], piece[0] + piece[2][0] + 1), max(self.end[1], piece[1] + piece[2][1] + 1)

    def squares(self, side: int) -> list[tuple[int, int]]:
        """Top and left of the squares that hold any lettering; `side` is a multiple of BLOCK."""
        return sorted({(row * BLOCK // side * side, column * BLOCK // side * side) for row, column in self._blocks})

    def read(self, top: int, left: int, height: int, width: int) -> tuple[Array, Array]:
        """The colours and the flags."""
        rows, columns = (
            range(top // BLOCK, -(-(top + height) // BLOCK)),
            range(left // BLOCK, -(-(left + width) // BLOCK)),
        )
        pixels = np.zeros((len(rows) * BLOCK, len(columns) * BLOCK, 4), np.uint8)
        y0, x0 = rows.start * BLOCK, columns.start * BLOCK
        for y, x, shape, packed in (piece for key in product(rows, columns) for piece in self._blocks.get(key, ())):
            pixels[y - y0 :, x - x0 :][: shape[0], : shape[1]] = np.frombuffer(
                zlib.decompress(packed), np.uint8
            ).reshape(shape)
        cut = pixels[top - y0 :, left - x0 :][:height, :width]
        return cut[..., :3], cut[..., 3]
