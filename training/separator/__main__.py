"""python -m textsep.training.separator FOLDER STAGE [--steps N] [--scans SCANS] [--published MAPS] [--halfway]

FOLDER holds the examples, and takes the results. The stage `train` goes on from the shipped weights, and leaves
checkpoints. The stage `average` makes the model of those; with `--halfway`, of the best one and the shipped weights.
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
from ...algorithms.method import Array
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
TEXT_CELL, LINES_CELL = slice(0, 4), slice(4, 8)  # planes of the output `cells`
RATE = 3e-4
CHECKPOINT, START = "separator.pt", checkpoints.SHIPPED / "separator.npz"


@torch.no_grad()
def _keep_line_widths(network: Separator, teacher: Teacher, samples: list[Array]) -> None:
    """Moves the cut of the lines, so that they cover as much as the teacher's. `tracelines` goes by their widths."""
    own, taught = (
        torch.cat([cells[:, LINES_CELL].flatten() for cells in answers])
        for answers in zip(*((network(image)[0], teacher(image)[0]) for image in map(torch.from_numpy, samples)))
    )
    network.head.bias.data[LINES_CELL] -= float(np.quantile(own, (taught < 0).float().mean().item()))


def _train(folder: Path, steps: int, batches: Batches, validation: Validation) -> None:
    def check(network: nn.Module) -> float:
        batches.save_errors()
        return validation(network)

    network = Separator()
    checkpoints.load(network, START)
    network.down[0].requires_grad_(False)  # its filters of edges have long settled, and are the slowest to train
    train(network, steps, partial(batches.loss, Teacher(START)), check, folder / CHECKPOINT, RATE)


def _average(folder: Path, batches: Batches, validation: Validation, halfway: bool) -> None:
    def at_its_best_cut(mean: nn.Module) -> float:
        """Training makes the network shy of what it has not seen."""
        tried.append(max(zip(validation.scores(mean, CUTS), CUTS)))
        return tried[-1][0]

    network, samples, tried = Separator(), batches.samples(), list[tuple[float, float]]()
    best = best_first(folder / CHECKPOINT)
    if halfway:  # it keeps what the shipped weights know of maps unlike the run's (Wortsman et al., 2022)
        checkpoints.load(network, *(kept := [best[0], START]))
        at_its_best_cut(network)
    else:
        kept = average(network, [*best[: CANDIDATES - 1], START], at_its_best_cut)
    print("The model is the mean of", ", ".join(path.name for path in kept))
    network.head.bias.data[TEXT_CELL] -= max(tried)[1]
    _keep_line_widths(network, Teacher(START), samples)
    checkpoints.save(network, folder / "separator.npz")
    export(network, folder / "separator.onnx", f"{FORMAT} {VERSION}.")
    quantise(folder / "separator.onnx", folder / "separator.int8.onnx", samples)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("stage", choices=("train", "average"))
    parser.add_argument("--steps", type=int, default=0)
    parser.add_argument("--scans", type=Path)
    parser.add_argument("--published", type=Path)
    parser.add_argument("--halfway", action="store_true")
    options = parser.parse_args()
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    batches = Batches(options.folder)
    validation = Validation(batches.generated.validation, options.scans, options.published)
    if options.stage == "train":
        _train(options.folder, options.steps, batches, validation)
    else:
        _average(options.folder, batches, validation, options.halfway)


if __name__ == "__main__":
    main()
