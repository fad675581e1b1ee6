"""A map as JPEG tiles at every halving, named LEVEL-COLUMN-ROW.jpg. Level 0 has the map's own pixels."""

from __future__ import annotations

import math
from pathlib import Path

import cv2
import numpy as np
from rasterio.windows import Window

from ...algorithms.method import Array
from ...feedback import Feedback
from ...raster.source import Source

TILE, QUALITY = 512, 80
BEYOND = (230, 230, 230)  # the colour past the map's edge, as in the page's style


def levels_of(width: int, height: int) -> int:
    return 1 + max(0, math.ceil(math.log2(max(width, height) / TILE)))


def _write_row(folder: Path, level: int, row: int, strip: Array) -> None:
    padded = cv2.copyMakeBorder(
        strip, 0, TILE - len(strip), 0, -strip.shape[1] % TILE, cv2.BORDER_CONSTANT, value=BEYOND
    )
    for column, tile in enumerate(np.hsplit(padded, padded.shape[1] // TILE)):
        content = cv2.imencode(".jpg", tile, (cv2.IMWRITE_JPEG_QUALITY, QUALITY))[1]
        (folder / f"{level}-{column}-{row}.jpg").write_bytes(content.tobytes())


def _halved(strip: Array) -> Array:
    even = cv2.copyMakeBorder(strip, 0, len(strip) % 2, 0, strip.shape[1] % 2, cv2.BORDER_REPLICATE)
    return cv2.resize(even, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)


def write_pyramid(source: Source, folder: Path, feedback: Feedback) -> None:
    """The map is read once, downwards, and each level holds at most a row of tiles."""
    width, height = source.grid.width, source.grid.height
    if source.needs_sample:
        source.sample(source.grid.whole, feedback)
    folder.mkdir()
    waiting: list[list[Array]] = [[] for _ in range(levels_of(width, height))]
    for row, top in enumerate(range(0, height, TILE)):
        feedback.check()
        rgb, _ = source.gaps.fill(*source.read(Window(0, top, width, min(TILE, height - top))))
        strip = cv2.cvtColor(rgb, cv2.COLOR_RGB2BGR)
        for level, strips in enumerate(waiting):
            strips.append(strip)
            if sum(map(len, strips)) < TILE and top + TILE < height:
                break
            _write_row(folder, level, row >> level, strip := np.vstack(strips))
            strip = _halved(strip)
            strips.clear()
        feedback.progress(min(1, (top + TILE) / height))
