"""python -m textsep.training.separator FOLDER STAGE [--steps N] [--scans SCANS] [--published MAPS]

FOLDER holds the examples, and takes the results. The stage `train` goes on from the shipped weights, and leaves
checkpoints. The stage `average` makes the model of those.
"""

from __future__ import annotations

import argparse
from functools import partial
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import nn

from ...algorithms.learned.model import FORMAT, VERSION
from .. import checkpoints
from ..averaging import CANDIDATES, average
from ..export import export
from ..loop import best_first, train
from ..network import Separator
from ..quantisation import quantise
from .batches import Batches
from .teacher import Teacher
from .validation import Validation

CUTS = (-0.9, -0.6, -0.4, -0.2, 0.0, 0.2, 0.4, 0.6)  # of the log-odds
RATE = 3e-4
CHECKPOINT, START = "separator.pt", checkpoints.SHIPPED / "separator.npz"


def _calibrate(network: Separator, validation: Validation) -> None:
    """Moves the cut that validates highest to a probability of one half."""
    best = CUTS[int(np.argmax(validation.scores(network, CUTS)))]
    network.head.bias.data[:4] -= best


def _train(folder: Path, steps: int, batches: Batches, validation: Validation) -> None:
    def check(network: nn.Module) -> float:
        batches.save_errors()
        return validation(network)

    network = Separator()
    checkpoints.load(network, START)
    network.down[0].requires_grad_(False)  # its filters of edges have long settled, and are the slowest to train
    train(network, steps, partial(batches.loss, Teacher(START)), check, folder / CHECKPOINT, RATE)


def _average(folder: Path, batches: Batches, validation: Validation) -> None:
    network = Separator()
    # Each mean is judged at its own best cut, since training makes the network shy of what it has not seen.
    candidates = [*best_first(folder / CHECKPOINT)[: CANDIDATES - 1], START]
    kept = average(network, candidates, lambda mean: max(validation.scores(mean, CUTS)))
    print("The model is the mean of", ", ".join(path.name for path in kept))
    _calibrate(network, validation)
    checkpoints.save(network, folder / "separator.npz")
    export(network, folder / "separator.onnx", f"{FORMAT} {VERSION}.")
    quantise(folder / "separator.onnx", folder / "separator.int8.onnx", batches.samples())


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("stage", choices=("train", "average"))
    parser.add_argument("--steps", type=int, default=0)
    parser.add_argument("--scans", type=Path)
    parser.add_argument("--published", type=Path)
    options = parser.parse_args()
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    batches = Batches(options.folder)
    validation = Validation(batches.generated.validation, options.scans, options.published)
    if options.stage == "train":
        _train(options.folder, options.steps, batches, validation)
    else:
        _average(options.folder, batches, validation)


if __name__ == "__main__":
    main()
