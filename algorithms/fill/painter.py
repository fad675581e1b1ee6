"""A small network chooses between the grounds, adds detail, and says how much of that to lay over each pixel."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np

from ..method import Array, Box, Mask, Patch
from ..steps.bridges import HALO, bridges
from ..steps.morphology import disc, grow, shrink, square
from ..steps.network import Network, shipped, sigmoid, with_context
from .grain import Grain
from .ground import grounds, network_input
from .patterns import FRINGE, draw_patterns
from .roads import draw_roads
from .shadows import FARTHEST, shadows_of

WEIGHTS = Path(__file__).with_name("filler.onnx")
REACH = 8  # pixels from text that may change: a halo, or a JPEG block's ringing
CONTEXT, NETWORK_CONTEXT = 96, 32  # pixels around a tile: a road must show at both ends of its name
CORE = 2  # pixels inside a stroke from which it is always covered: the network has seen few broad ones
FAINTEST = 14  # contrast of a line
CHOICE, COVER = 3, 4  # outputs after the three of detail
BARE = -3.5  # log-odds of cover below which a pixel is left alone
JITTER = 2.5  # grey levels of detail that are only the network's noise


def _bridged(rgb: Array, text: Mask, under: Array) -> Array:
    """RGBA of the lines that run under labels."""
    contrast = cv2.cvtColor(cv2.absdiff(rgb, under), cv2.COLOR_RGB2GRAY)
    layer, hidden = np.zeros((*text.shape, 4), np.uint8), grow(text, square(HALO))
    lines = contrast > cv2.max(cv2.dilate(contrast, square(1)) >> 1, np.array((FAINTEST,), float))
    for bridge in bridges(lines, text, rgb):
        rows, columns, cover = bridge.coverage(text.shape)
        if bridge.width * FAINTEST > np.abs(bridge.colour - under[rows, columns].mean(axis=0)).max() * 1.5:
            continue  # broad and faint: the edge of a fill, not a line
        layer[rows, columns, :3], layer[rows, columns, 3] = (
            bridge.colour,
            np.maximum(layer[rows, columns, 3], 255 * cover * hidden[rows, columns]),
        )
    return layer


class Painter:
    def __init__(self, sample: Sequence[Patch]) -> None:
        self._network, self._grain = Network(shipped(WEIGHTS)), Grain(sample)

    def paint(self, rgb: Array, text: Mask, core: Box, origin: tuple[int, int], threads: int = 1) -> tuple[Mask, Array]:
        """The pixels of `core` that change, and their new colours. `origin` is the map's row and column of `rgb`."""
        box, inner = with_context(core, NETWORK_CONTEXT, text.shape)
        if not grow(text[box], disc(2 * FARTHEST))[inner].any():
            return np.zeros_like(text[core]), np.empty((0, 3), np.uint8)
        far, near = grounds(rgb[box], text[box])
        if (shadows := shadows_of(rgb[box], text[box], far)).any():  # the network then sees an ordinary name
            rgb = rgb.copy()
            rgb[box][shadows] = grounds(rgb[box], text[box] | shadows)[0][shadows]
            far, near = grounds(rgb[box], text[box])
        roads, patterns = draw_roads(rgb, text)[box], draw_patterns(rgb, text, core, origin, REACH)[box]
        rgb, text = rgb[box], text[box]
        changed = (grow(text, disc(REACH)) | shadows)[inner]
        (planes,) = self._network(network_input(rgb, text, far, near), threads)
        cv2.copyTo(cv2.cvtColor(patterns, cv2.COLOR_RGBA2RGB), cv2.extractChannel(patterns, 3), far)
        lines = _bridged(rgb, text, far)  # a pattern's own lines do not stand out from it
        cells = planes.reshape(-1, 4, *planes.shape[1:])
        rows, columns = (axis + part.start for axis, part in zip(np.nonzero(changed), inner))
        places = ((rows & 1) * 2 + (columns & 1)) * cells[0, 0].size + (rows >> 1) * cells.shape[3] + (columns >> 1)
        is_drawn = (lines[rows, columns, 3] | roads[rows, columns, 3] | patterns[rows, columns, 3]) > 0
        changed[changed] = matters = (cells[COVER].take(places) > BARE) | is_drawn | shadows[rows, columns]
        rows, columns, places = rows[matters], columns[matters], places[matters]
        old, far, near, lines = (image[rows, columns].astype(np.float32) for image in (rgb, far, near, lines))
        choice, cover = (sigmoid(cells[output].take(places))[:, None] for output in (CHOICE, COVER))
        detail = np.column_stack([plane.take(places) for plane in cells[:3]]) * 127.5
        detail *= np.clip(abs(detail).max(axis=1, keepdims=True) / JITTER - 1, 0, 1)
        cover[shrink(text, disc(CORE))[rows, columns]] = 1
        new = old + cover * (far + choice * (near - far) + detail - old)
        is_road = roads[rows, columns, 3] > 0
        new[is_road], cover[is_road] = roads[rows[is_road], columns[is_road], :3], 1
        is_pattern = patterns[rows, columns, 3] > 0  # it brings its own grain
        is_hidden = grow(text, disc(FRINGE))[rows, columns, None]
        new[is_pattern], cover[is_pattern] = np.where(is_hidden, far, old)[is_pattern], 0
        ink, bridged = lines[:, :3], far + lines[:, 3:] / 255 * (lines[:, :3] - far)
        lacks_line = (lines[:, 3] > 0) & (abs(bridged - ink).sum(axis=1) + FAINTEST < abs(new - ink).sum(axis=1))
        new[lacks_line] = bridged[lacks_line]
        # Covering a pixel takes this much of its own grain away.
        new += np.sqrt(cover * (2 - cover)) * self._grain.at(
            rows + origin[0] + box[0].start, columns + origin[1] + box[1].start
        )
        return changed, np.clip(np.rint(new), 0, 255).astype(np.uint8)
