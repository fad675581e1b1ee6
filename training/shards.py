"""Generated maps on disk: python -m textsep.training.shards FOLDER KIND FIRST COUNT

KIND is "maps" for the separator or "pairs" for the filler.
Shard n holds the maps of seeds 500 n onwards. The first of shard 0 are kept for validation.
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import cv2
import numpy as np

from ..algorithms.method import Array
from .arrays import keep
from .maps import OLD, draw_map
from .truth import LARGEST, full_strength

MAPS, SIDE = 500, 384
HAIRLINE_SIZE = 12  # pixels to the em, below which an engraver's strokes cover no pixel by half


def _map(seed: int) -> Array:
    """The planes of `truth` up to BAND."""
    drawing = draw_map(seed, SIDE, largest=LARGEST)
    text = drawing.text
    if drawing.kind in OLD:
        text = np.where(drawing.sizes < HAIRLINE_SIZE, full_strength(text), text)
    return np.dstack((drawing.rgb, text, drawing.lines, drawing.sizes, drawing.heights, drawing.band * np.uint8(255)))


def _pair(seed: int) -> Array:
    """RGB with and without the lettering, and the lettering's coverage."""
    # Web maps have most of the halos.
    drawing = draw_map(seed, 256, None if seed % 2 else "web", wear_clean=True, scans=0.6)
    return np.dstack((drawing.rgb, drawing.clean, drawing.text))


KINDS = {"maps": _map, "pairs": _pair}


def write(folder: Path, number: int) -> None:
    cv2.setNumThreads(1)
    seeds = range(number * MAPS, (number + 1) * MAPS)
    keep(folder / f"{number:04}.npy", lambda: np.stack([KINDS[folder.name](seed) for seed in seeds]))


def read(folder: Path) -> dict[int, Array]:
    return {int(path.stem): np.load(path, mmap_mode="r") for path in sorted(folder.glob("*.npy"))}


def main(folder: Path, first: int, count: int) -> None:
    with ProcessPoolExecutor() as pool:
        list(pool.map(partial(write, folder), range(first, first + count)))


if __name__ == "__main__":
    main(Path(sys.argv[1]) / sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
