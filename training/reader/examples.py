"""Strips on disk: python -m textsep.training.reader.examples FOLDER SHARDS [SCANS]

FOLDER gets `generated`, in shards of about 17,000 strips, and from SCANS `real`; each has some that are held out.
`unmarked` is the rest of the scans' lettering, as far as the shipped reader is sure of it. Strips are also set in
any fonts that lie in FOLDER/fonts.
"""

from __future__ import annotations

import sys
import zlib
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path

import cv2

from ...algorithms.labels.judge import Judge
from ...algorithms.learned.model import Model
from ...errors import TextsepError
from .. import checkpoints
from ..scans import examples, labels
from ..surveyed import surveyed
from . import generated, real, strips, unmarked
from .fetch import FONTS
from .grounds import Grounds

SHEETS = 250  # to a shard
HELD_OUT_SEED = 10**6
EAGER = 72  # a sensitivity at which the separator takes more of the lines for lettering


@cache
def _grounds(sheets: tuple[Path, ...]) -> Grounds:
    return Grounds(sheets)


def _first_seed(shard: int) -> int:
    """Each shipped reader has seeds of its own, so that it is trained on with strips that it has not seen."""
    weights = (checkpoints.SHIPPED / "reader.npz").read_bytes()
    return HELD_OUT_SEED + shard * SHEETS + (zlib.crc32(weights) if shard else 0)


def _write_shard(folder: Path, sheets: tuple[Path, ...], number: int) -> None:
    name, count = ("generated", SHEETS) if number else ("generated-held-out", SHEETS // 6)
    if not (path := folder / name / f"{number:04}.npz").exists():
        seeds, separator = range(first := _first_seed(number), first + count), Model()
        drawn = (generated.sheet(seed, _grounds(sheets), separator, folder / FONTS) for seed in seeds)
        strips.save(path, [strip for sheet in drawn for strip in sheet])


def _marked(sheet: Path) -> Iterator[strips.Strip]:
    usual, eager, judge = surveyed(), surveyed(None, EAGER), Judge.load()
    for window in labels.windows(sheet):
        yield from real.strips_of(window, usual, judge)
        yield from real.rescaled_strips_of(window, eager, judge)


def _unmarked(sheet: Path) -> Iterator[strips.Strip]:
    return unmarked.strips_of(labels.whole(sheet), surveyed(), Judge.load())


def _write_sheet(folder: Path, strips_of: Callable[[Path], Iterator[strips.Strip]], sheet: Path) -> None:
    if not (path := folder / f"{sheet.name}.npz").exists():
        strips.save(path, list(strips_of(sheet)))


def main(folder: Path, shards: int, scans: Path | None) -> None:
    training, held_out = examples.split(scans) if scans else ([], [])
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        list(pool.map(partial(_write_sheet, folder / "real", _marked), training))
        list(pool.map(partial(_write_sheet, folder / "real-held-out", _marked), held_out))
        list(pool.map(partial(_write_sheet, folder / "unmarked", _unmarked), training))
        list(pool.map(partial(_write_shard, folder, tuple(training)), range(shards + 1)))


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3]) if sys.argv[3:] else None)
    except TextsepError as error:
        sys.exit(str(error))
