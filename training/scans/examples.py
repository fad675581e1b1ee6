"""Labelled scans as examples on disk: python -m textsep.training.scans.examples SCANS FOLDER MODEL"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import cv2

from ...algorithms.learned.model import Model
from ...errors import TextsepError
from .. import series
from ..arrays import keep
from . import ink, labels


def split(scans: Path) -> tuple[list[Path], list[Path]]:
    return series.split(labels.sheets(scans), Path(__file__).with_name(series.HELD_OUT))


def write(folder: Path, model: Path, sheet: Path) -> None:
    network = Model(str(model))
    for window in labels.windows(sheet):
        keep(folder / f"{window.name}.npy", partial(ink.example, network, window))


def main(scans: Path, folder: Path, model: Path) -> None:
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        list(pool.map(partial(write, folder, model), split(scans)[0]))


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except TextsepError as error:
        sys.exit(str(error))
