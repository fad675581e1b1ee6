"""Generated plans on disk: python -m textsep.training.areas.examples FOLDER SHARDS

Shard 0 is held out.
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.learned.model import Model
from ...algorithms.method import Array
from ..arrays import keep
from .plans import STREET, SURROUND, draw_plan

PLANS, HELD_OUT, SIDE = 250, 60, 448
FIRST_SEED = 5000
TEXT, SIDES, STREETS, GRID = 3, 4, 5, 6  # planes, after RGB
UNKNOWN = 128  # among the streets: the bare paper round a plan


def _example(seed: int, separator: Model) -> Array:
    plan = draw_plan(seed, SIDE)
    streets = plan.is_of(STREET) * np.uint8(255) + plan.is_of(SURROUND) * np.uint8(UNKNOWN)
    return np.dstack((plan.rgb, (separator(plan.rgb).text > 0) * np.uint8(255), plan.sides(), streets, plan.grid))


def _write(folder: Path, number: int) -> None:
    first, separator = FIRST_SEED + number * PLANS, Model()
    seeds = range(first, first + (PLANS if number else HELD_OUT))
    keep(folder / "plans" / f"{number:04}.npy", lambda: np.stack([_example(seed, separator) for seed in seeds]))


def main(folder: Path, shards: int) -> None:
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        list(pool.map(partial(_write, folder), range(shards + 1)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
