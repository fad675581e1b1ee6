"""The network that sees the sides of areas, through lettering, hatching and gaps."""

from __future__ import annotations

import gzip
from pathlib import Path

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.network import Network, pixels, shipped, sigmoid

SHIPPED = Path(__file__).with_name("outliner.onnx.gz")
CONTEXT = 64  # pixels


class Outliner:
    """May be called from several threads at once."""

    def __init__(self) -> None:
        self._network = Network(gzip.decompress(shipped(SHIPPED)))

    def __call__(self, rgb: Array, text: Mask, threads: int = 1) -> tuple[Array, Array, Array]:
        """For each pixel, of 255: the probability that it lies on a side, in a street, and on a grid line."""
        (cells,) = self._network([*cv2.split(rgb), text * np.uint8(255)], threads)
        chances = (sigmoid(cells) * 255 + 0.5).astype(np.uint8)
        sides, streets, grid = (pixels(four)[: len(rgb), : rgb.shape[1]] for four in np.split(chances, 3))
        return sides, streets, grid
