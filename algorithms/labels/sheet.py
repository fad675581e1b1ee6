"""The lettering of a whole map, held compressed, so that labels need not care about tiles."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple, cast

import numpy as np

from ..method import Array, Box, Mask
from ..steps.letters import members
from ..steps.morphology import grow, square
from .spill import Kept, Spill

BLOCK = 128
# A pixel is bytes: red, green, blue, its flags, and what the separator said of it.
FLAGS, BAND, LEAD, HEIGHT = range(3, 7)
PLANES = 7
TEXT, IN_BAND, KEPT, LINE = 1, 2, 4, 8  # the flags
SURROUND = 8  # pixels kept around the strokes: their ground, and what the mask may have missed


class Piece(NamedTuple):
    top: int
    left: int
    shape: tuple[int, ...]
    planes: Kept  # empty where there is no lettering
    lines: Array  # as bits. They are kept everywhere, since one may part two labels.


def pieces(pixels: Array, lines: Mask, core: Box, top: int, left: int) -> list[Piece]:
    """The core's lettering, cut on the map's blocks. The arrays start at `top` and `left` in the map."""
    near, found = grow(pixels[..., FLAGS] > 0, square(SURROUND)), []
    for box in product(_cuts(core[0], top), _cuts(core[1], left)):
        packed = b""
        if near[box].any():
            planes = np.ascontiguousarray(pixels[box].transpose(2, 0, 1))
            planes[FLAGS] |= KEPT
            packed = zlib.compress((planes * near[box]).tobytes(), 1)
        if packed or lines[box].any():
            found.append(
                Piece(box[0].start + top, box[1].start + left, near[box].shape, packed, np.packbits(lines[box]))
            )
    return found


def _cuts(span: slice, origin: int) -> Iterator[slice]:
    for start in range(span.start - (span.start + origin) % BLOCK, span.stop, BLOCK):
        yield slice(max(start, span.start), min(start + BLOCK, span.stop))


class Sheet:
    def __init__(self) -> None:
        self._blocks: dict[tuple[int, int], list[Piece]] = defaultdict(list)
        self._spill = Spill()
        self.end = (0, 0)  # a row and a column past all that it holds

    def add(self, found: list[Piece]) -> None:
        for piece in found:
            kept = piece._replace(planes=self._spill.put(cast(bytes, piece.planes)))
            self._blocks[piece.top // BLOCK, piece.left // BLOCK].append(kept)
            ends = piece.top + piece.shape[0] + 1, piece.left + piece.shape[1] + 1
            self.end = max(self.end[0], ends[0]), max(self.end[1], ends[1])

    def squares(self, side: int) -> list[tuple[int, int]]:
        """Top and left of the squares that hold any lettering; `side` is a multiple of BLOCK."""
        lettered = (key for key, held in self._blocks.items() if any(piece.planes for piece in held))
        return sorted({(row * BLOCK // side * side, column * BLOCK // side * side) for row, column in lettered})

    def read(self, top: int, left: int, height: int, width: int, planes: int = PLANES) -> Array:
        """(planes, height, width): the first so many, which include FLAGS."""
        rows, columns = (
            range(top // BLOCK, -(-(top + height) // BLOCK)),
            range(left // BLOCK, -(-(left + width) // BLOCK)),
        )
        pixels = np.zeros((planes, len(rows) * BLOCK, len(columns) * BLOCK), np.uint8)
        y0, x0 = rows.start * BLOCK, columns.start * BLOCK
        for piece in (piece for key in product(rows, columns) for piece in self._blocks.get(key, ())):
            part = pixels[:, piece.top - y0 :, piece.left - x0 :][:, : piece.shape[0], : piece.shape[1]]
            if piece.planes:
                unpacked = zlib.decompressobj().decompress(self._spill.get(piece.planes), part.size)
                part[:] = np.frombuffer(unpacked, np.uint8).reshape(part.shape)
            part[FLAGS] |= np.unpackbits(piece.lines, count=part[0].size).reshape(piece.shape) * np.uint8(LINE)
        return pixels[:, top - y0 :, left - x0 :][:, :height, :width]

    def at(self, places: Array) -> Array:
        """(2, places): FLAGS and BAND at each x + iy."""
        (rows, y), (columns, x) = (np.divmod(np.floor(axis).astype(int), BLOCK) for axis in (places.imag, places.real))
        found = np.zeros((2, len(places)), np.uint8)
        for some in members((rows + 1) * (self.end[1] // BLOCK + 3) + columns + 1):
            block = self.read(rows[some[0]] * BLOCK, columns[some[0]] * BLOCK, BLOCK, BLOCK, BAND + 1)
            found[:, some] = block[FLAGS:, y[some], x[some]]
        return found
