"""python -m textsep.training.areas FOLDER STEPS [--rate RATE]

Trains on from the shipped outliner, on the plans in FOLDER, and leaves the model there.
"""

from __future__ import annotations

from pathlib import Path

import cv2
import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn
from torch.nn import functional

from ...algorithms.areas.outliner import SHIPPED
from ...algorithms.method import Array
from .. import checkpoints, shards
from ..export import export_packed
from ..loop import train
from ..network import Outliner
from ..options import begin
from ..separator.variation import rescanned
from .examples import GRID, SIDES, STREETS, TEXT, UNKNOWN

NAME, RATE = "outliner", 1e-3
BATCHES = ((4, 192), (4, 192), (2, 256), (2, 288))  # crops, and their side
SIDE_WEIGHT, STREET_WEIGHT = 2.5, 0.15  # the first is of a pixel on a side: a gap costs more than a stub


def _varied(rng: Generator, crop: Array) -> Array:
    crop = np.ascontiguousarray(np.rot90(crop, rng.integers(4))[:, :: rng.choice((1, -1))]).copy()
    crop[..., :TEXT] = rescanned(rng, np.ascontiguousarray(crop[..., :TEXT]), may_blur=False)
    if rng.random() < 0.3:  # on real sheets the separator misses more
        crop[..., TEXT] *= cv2.resize(rng.random((7, 7)), crop.shape[:2]) > rng.uniform(0.2, 0.6)
    return crop


def _odds_and_truth(network: nn.Module, examples: Array) -> tuple[Tensor, Tensor]:
    planes = torch.from_numpy(examples).permute(0, 3, 1, 2)
    (cells,) = network(planes[:, :SIDES].contiguous(memory_format=torch.channels_last) * (2 / 255) - 1)
    return functional.pixel_shuffle(cells.float().contiguous(), 2), planes[:, SIDES:].contiguous()


class Trainer:
    def __init__(self, folder: Path) -> None:
        found = shards.read(folder / "plans")
        self._held_out, self._shards = found.pop(0), list(found.values())

    def _crop(self, rng: Generator, side: int) -> Array:
        shard = self._shards[rng.integers(len(self._shards))]
        top, left = rng.integers(0, shard.shape[1] - side + 1, 2)
        return _varied(rng, shard[rng.integers(len(shard)), top : top + side, left : left + side])

    def loss(self, network: nn.Module, rng: Generator) -> Tensor:
        count, side = BATCHES[rng.integers(len(BATCHES))]
        odds, truth = _odds_and_truth(network, np.stack([self._crop(rng, side) for _ in range(count)]))
        errors = functional.binary_cross_entropy_with_logits(odds, truth / 255, reduction="none")
        on_lines = (errors * (1 + (SIDE_WEIGHT - 1) * truth / 255))[:, (0, GRID - SIDES)].sum(1)
        in_streets = errors[:, 1] * (truth[:, STREETS - SIDES] != UNKNOWN)
        return on_lines.mean() + STREET_WEIGHT * in_streets.mean()

    def validate(self, network: nn.Module) -> float:
        """F of the sides, forgiving one pixel."""
        counts = torch.zeros(4)
        for examples in np.array_split(np.array(self._held_out), len(self._held_out) // 2):
            odds, truth = _odds_and_truth(network, examples)
            found, true = (odds[:, :1] > 0).float(), (truth[:, :1] > 127).float()
            near_found, near_true = (functional.max_pool2d(mask, 3, 1, 1) for mask in (found, true))
            counts += torch.stack((found * near_true, found, true * near_found, true)).flatten(1).sum(1)
        precision, recall = counts[::2] / counts[1::2].clamp(min=1)
        return float(200 * precision * recall / (precision + recall + 1e-9))


def _from_separator(network: Outliner) -> None:
    """Its features know real scans, of which the outliner has no truth."""
    with np.load(checkpoints.SHIPPED / "separator.npz") as arrays:
        for name, layer in checkpoints.convolutions(network):
            if name != "head" and f"{name}.weight" in arrays:
                kernel, bias = (torch.from_numpy(arrays[f"{name}.{part}"]).float() for part in ("weight", "bias"))
                layer.take(functional.pad(kernel, (0, 0, 0, 0, 0, layer.kernel().shape[1] - kernel.shape[1])), bias)


def main() -> None:
    options = begin(__doc__, RATE)
    network, folder, trainer = Outliner(), options.folder, Trainer(options.folder)
    if (shipped := checkpoints.SHIPPED / f"{NAME}.npz").exists():
        checkpoints.load(network, shipped)
    else:
        _from_separator(network)
    train(network, options.steps, trainer.loss, trainer.validate, folder / f"{NAME}.pt", options.rate)
    checkpoints.save(network, folder / f"{NAME}.npz")
    export_packed(network, folder / SHIPPED.name)


if __name__ == "__main__":
    main()
