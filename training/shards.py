"""Generated maps on disk: python -m textsep.training.shards FOLDER KIND FIRST COUNT

KIND is "maps" for the separator or "pairs" for the filler.
Shard n holds the maps of seeds 500 n onwards. Shard 0 is kept for validation.
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import cv2
import numpy as np

from ..algorithms.method import Array
from .maps import draw_map

MAPS, SIDE = 500, 384
# Size classes of the lettering at a pixel. The coarse pass must report LARGE, and must not report SMALL.
NO_TEXT, SMALL, MEDIUM, LARGE = range(4)
SIZE_LIMITS = (1, 15, 21)
# Larger letters reach the network through the coarse pass. Teaching them at full scale makes it take blots for text.
LARGEST = 92


def _map(seed: int) -> Array:
    """RGB, and one byte of truth: three bits each of text and line coverage, and two of size class."""
    drawing = draw_map(seed, SIDE, largest=LARGEST)
    sizes = np.digitize(drawing.sizes, SIZE_LIMITS).astype(np.uint8)
    return np.dstack((drawing.rgb, (drawing.text & 0xE0) | (drawing.lines >> 5 << 2) | sizes))


def _pair(seed: int) -> Array:
    """RGB with and without the lettering, and the lettering's coverage."""
    # Web maps have most of the halos.
    drawing = draw_map(seed, 256, None if seed % 2 else "web", wear_clean=True, scans=0.6)
    return np.dstack((drawing.rgb, drawing.clean, drawing.text))


KINDS = {"maps": _map, "pairs": _pair}


def write(folder: Path, number: int) -> None:
    cv2.setNumThreads(1)
    path = folder / f"{number:04}.npy"
    if not path.exists():
        with path.with_suffix(".part").open("wb") as file:
            np.save(file, np.stack([KINDS[folder.name](number * MAPS + index) for index in range(MAPS)]))
        path.with_suffix(".part").rename(path)


def read(folder: Path) -> dict[int, Array]:
    return {int(path.stem): np.load(path, mmap_mode="r") for path in sorted(folder.glob("*.npy"))}


def main(folder: Path, first: int, count: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with ProcessPoolExecutor() as pool:
        list(pool.map(partial(write, folder), range(first, first + count)))


if __name__ == "__main__":
    main(Path(sys.argv[1]) / sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
