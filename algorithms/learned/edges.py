"""A frame at the very edge of the map. With nothing beyond it, the network takes it for the start of a dark fill."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Box
from ..steps.morphology import grow
from ..steps.network import STRIDE
from .model import Model

WIDEST = STRIDE // 2 - 1  # pixels of a frame: the median of STRIDE rows is then still the ground
CONTRAST = 40  # grey levels from the ground
STRETCH, INKED = 65, 0.6  # pixels of an edge, and the share of them that a frame must give that contrast


def _add_top_frame(model: Model, rgb: Array, lines: Array, threads: int) -> None:
    ground = np.median(rgb[:STRIDE], axis=0, keepdims=True).astype(np.uint8)
    is_inked = np.abs(rgb[:1].astype(int) - ground).max(axis=2) > CONTRAST
    # Decided place by place, so that it does not depend on where a tile ends.
    is_framed = grow(cv2.blur(is_inked.astype(np.float32), (STRETCH, 1)) > INKED, np.ones((1, STRETCH), np.uint8))
    if is_framed.any():
        with_ground = np.concatenate((ground.repeat(STRIDE, axis=0), rgb[: 2 * STRIDE]))
        framed = model(np.ascontiguousarray(with_ground), threads).lines[STRIDE : STRIDE + WIDEST]
        np.maximum(lines[:WIDEST], framed, out=lines[:WIDEST], where=is_framed)


def add_frame(model: Model, rgb: Array, lines: Array, core: Box, threads: int) -> None:
    """Raises the log-odds of `lines` along the edges that `core` reaches, which only those of the map are."""
    (top, bottom, _), (left, right, _) = (part.indices(size) for part, size in zip(core, lines.shape))
    for turns, is_edge in enumerate((top == 0, right == lines.shape[1], bottom == len(lines), left == 0)):
        if is_edge:
            _add_top_frame(model, np.rot90(rgb, turns), np.rot90(lines, turns), threads)
