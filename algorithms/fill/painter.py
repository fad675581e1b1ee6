"""A small network gives a colour for each pixel near text, and how much of it to lay over the map."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np

from ..method import Array, Box, Mask, Patch
from ..morphology import disc, grow
from ..network import Network, with_context
from .grain import Grain

WEIGHTS = Path(__file__).with_name("filler.onnx")
REACH = 8  # pixels from text that may change: a halo, or a JPEG block's ringing
CONTEXT = 32


class Painter:
    def __init__(self, sample: Sequence[Patch]) -> None:
        self._network, self._grain = Network(WEIGHTS), Grain(sample)

    def paint(self, rgb: Array, text: Mask, core: Box, origin: tuple[int, int], threads: int = 1) -> tuple[Mask, Array]:
        """Which pixels of `core` change, and their (n, 3) new colours. `origin` is the row and column of `rgb` in the map."""
        box, inner = with_context(core, CONTEXT, text.shape)
        rgb, text = rgb[box], text[box]
        near = grow(text, disc(REACH))[inner]
        if not near.any():
            return near, np.empty((0, 3), np.uint8)
        cells = self._network(cv2.merge((*cv2.split(rgb), text * np.uint8(255))), threads)
        rows, columns = (axis + part.start for axis, part in zip(np.nonzero(near), inner))
        places = ((rows & 1) * 2 + (columns & 1)) * cells[0, 0].size + (rows >> 1) * cells.shape[3] + (columns >> 1)
        cover = 0.5 + 0.5 * np.tanh(cells[3].take(places) / 2)
        near[near] = matters = cover > 0.03
        rows, columns, places, cover = rows[matters], columns[matters], places[matters], cover[matters, None]
        old = rgb[rows, columns]
        new = old + cover * (np.column_stack([plane.take(places) for plane in cells[:3]]) * 127.5 + 127.5 - old)
        # Covering a pixel takes this much of its own grain away.
        new += np.sqrt(cover * (2 - cover)) * self._grain.at(
            rows + origin[0] + box[0].start, columns + origin[1] + box[1].start
        )
        return near, np.clip(np.rint(new), 0, 255).astype(np.uint8)
