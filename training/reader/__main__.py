"""python -m textsep.training.reader FOLDER STEPS [--rate RATE]

Trains on from the shipped reader, on the strips in FOLDER, and leaves the model there.
"""

from __future__ import annotations

import argparse
from pathlib import Path

import cv2
import torch

from ...algorithms.reading.builtin import FORMAT, VERSION
from .. import checkpoints
from ..export import export_packed
from ..loop import train
from .batches import Batches
from .network import Reader
from .validation import Validation

RATE = 1.5e-3
NAME = "reader"


def write(network: Reader, folder: Path) -> None:
    checkpoints.save(network, folder / f"{NAME}.npz")
    export_packed(network, folder / f"{NAME}.onnx.gz", f"{FORMAT} {VERSION}.")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("steps", type=int)
    parser.add_argument("--rate", type=float, default=RATE)
    options = parser.parse_args()
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    network, folder = Reader(), options.folder
    if (shipped := checkpoints.SHIPPED / f"{NAME}.npz").exists():
        checkpoints.load(network, shipped)
    train(network, options.steps, Batches(folder).loss, Validation(folder), folder / f"{NAME}.pt", options.rate)
    write(network, folder)


if __name__ == "__main__":
    main()
