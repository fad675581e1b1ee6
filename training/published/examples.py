"""Published maps as examples on disk: python -m textsep.training.published.examples MAPS FOLDER MODEL"""

from __future__ import annotations

import sys
from functools import partial
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.learned.model import Model
from ...algorithms.method import Array
from ...algorithms.steps.morphology import grow, square
from ...algorithms.steps.network import sigmoid
from ...errors import InputError, TextsepError
from .. import series, truth
from ..arrays import keep
from ..scans.ink import EM_PER_HEIGHT, MODELS_LINES
from ..scans.labels import picture

MARKS, IS_TEXT, UNKNOWN = "text.png", 255, 128


def split(folder: Path) -> tuple[list[Path], list[Path]]:
    if not (found := sorted(path.parent for path in folder.glob(f"*/{MARKS}"))):
        raise InputError(f"{folder} holds no published maps; give each a folder with map.png and {MARKS}.")
    return series.split(found, Path(__file__).with_name(series.HELD_OUT))


def read(sheet: Path) -> tuple[Array, Array]:
    """The picture, and its marks."""
    rgb, marks = picture(sheet), cv2.imdecode(np.fromfile(sheet / MARKS, np.uint8), cv2.IMREAD_GRAYSCALE)
    if marks is None or marks.shape != rgb.shape[:2]:
        raise InputError(f"{sheet / MARKS} is no picture of the size of its map; draw it again.")
    return rgb, marks


def example(model: Model, sheet: Path) -> Array:
    """All the planes of `truth`. The lines and the letters' sizes are the model's, and nothing is asked of the band."""
    rgb, marks = read(sheet)
    answer, text = model(rgb), marks == IS_TEXT
    lettered = grow(text, square(2))
    planes = np.zeros((*marks.shape, truth.PLANES), np.uint8)
    planes[..., :3] = rgb
    planes[..., truth.TEXT] = 255 * text
    planes[..., truth.SIZE] = (EM_PER_HEIGHT * answer.heights).clip(truth.SMALLEST + 2, truth.LARGEST) * lettered
    planes[..., truth.LINES] = 255 * np.maximum(sigmoid(answer.lines), sigmoid(answer.text) * ~lettered)
    planes[..., truth.TEXT_TRUST] = 255 * (marks != UNKNOWN)
    planes[..., truth.LINES_TRUST] = MODELS_LINES * ((marks != UNKNOWN) & ~grow(text & (answer.text < 0), square(2)))
    return planes


def main(maps: Path, folder: Path, model: Path) -> None:
    network = Model(str(model))
    for sheet in split(maps)[0]:
        keep(folder / f"{sheet.name}.npy", partial(example, network, sheet))


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except TextsepError as error:
        sys.exit(str(error))
