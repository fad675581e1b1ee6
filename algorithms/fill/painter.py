"""A small network adds lines and edges to the ground, and says how much of that to lay over each pixel near text."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..method import Array, Box, Mask, Patch
from ..morphology import disc, grow
from ..network import Network, sigmoid, with_context
from .grain import Grain
from .ground import ground, network_input

WEIGHTS = Path(__file__).with_name("filler.onnx")
REACH = 8  # pixels from text that may change: a halo, or a JPEG block's ringing
CONTEXT = 32
TRUST, COVER = 3, 4  # outputs after the three of detail


class Painter:
    def __init__(self, sample: Sequence[Patch]) -> None:
        self._network, self._grain = Network(WEIGHTS), Grain(sample)

    def paint(self, rgb: Array, text: Mask, core: Box, origin: tuple[int, int], threads: int = 1) -> tuple[Mask, Array]:
        """The pixels of `core` that change, and their new colours. `origin` is the map's row and column of `rgb`."""
        box, inner = with_context(core, CONTEXT, text.shape)
        rgb, text = rgb[box], text[box]
        near = grow(text, disc(REACH))[inner]
        if not near.any():
            return near, np.empty((0, 3), np.uint8)
        under = ground(rgb, text)
        cells = self._network(network_input(rgb, text, under), threads)
        rows, columns = (axis + part.start for axis, part in zip(np.nonzero(near), inner))
        places = ((rows & 1) * 2 + (columns & 1)) * cells[0, 0].size + (rows >> 1) * cells.shape[3] + (columns >> 1)
        cover = sigmoid(cells[COVER].take(places))
        near[near] = matters = cover > 0.03
        rows, columns, places, cover = rows[matters], columns[matters], places[matters], cover[matters, None]
        detail = np.column_stack([plane.take(places) for plane in cells[:3]]) * 127.5
        old = rgb[rows, columns]
        new = old + cover * (under[rows, columns] + sigmoid(cells[TRUST].take(places))[:, None] * detail - old)
        # Covering a pixel takes this much of its own grain away.
        new += np.sqrt(cover * (2 - cover)) * self._grain.at(
            rows + origin[0] + box[0].start, columns + origin[1] + box[1].start
        )
        return near, np.clip(np.rint(new), 0, 255).astype(np.uint8)
