"""Labelled scans as examples on disk: python -m textsep.training.scans.examples SCANS FOLDER MODEL"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import cv2

from ...algorithms.learned.model import Model
from ...errors import TextsepError
from ..arrays import keep
from . import ink, labels, unlabelled

HELD_OUT = "held-out.txt"  # in the folder of scans: the series that validate, one to a line
SHIPPED_HELD_OUT = Path(__file__).with_name(HELD_OUT)
HELD_OUT_ONE_IN = 8
UNLABELLED = "unlabelled"  # the subfolder of the examples that only the teacher labelled


def series(name: str) -> str:
    """Sheets of one series look alike, and their names begin with the same word."""
    return name.split("_")[0]


def split(scans: Path) -> tuple[list[Path], list[Path]]:
    """The sheets to train on, and those to validate on: whole series, unless there is only one."""
    sheets = labels.sheets(scans)
    listing = scans / HELD_OUT if (scans / HELD_OUT).exists() else SHIPPED_HELD_OUT
    named = listing.read_text(encoding="utf-8-sig").split()
    held = [sheet for sheet in sheets if series(sheet.name) in named]
    if not 0 < len(held) < len(sheets):
        every = sorted({series(sheet.name) for sheet in sheets})
        chosen = every[1::HELD_OUT_ONE_IN]
        held = [sheet for sheet in sheets if series(sheet.name) in chosen] or sheets[1::HELD_OUT_ONE_IN]
    return [sheet for sheet in sheets if sheet not in held], held


def write(folder: Path, model: Path, sheet: Path) -> None:
    network = Model(str(model))
    for window in labels.windows(sheet):
        keep(folder / f"{window.name}.npy", partial(ink.example, network, window))
    rgb, labelled = labels.whole(sheet)
    for number, box in enumerate(unlabelled.boxes(labelled)):
        keep(folder / UNLABELLED / f"{sheet.name}-{number}.npy", partial(unlabelled.example, network, rgb[box].copy()))


def main(scans: Path, folder: Path, model: Path) -> None:
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        list(pool.map(partial(write, folder, model), split(scans)[0]))


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except TextsepError as error:
        sys.exit(str(error))
