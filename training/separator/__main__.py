"""python -m textsep.training.separator FOLDER STEPS [SCANS]

FOLDER holds the generated `maps` and the `scans` examples, and takes the results. Training goes on from the
shipped weights.
"""

from __future__ import annotations

import sys
from pathlib import Path

import cv2
import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn

from ...algorithms.learned.model import FORMAT, VERSION
from ...algorithms.method import Array
from .. import checkpoints
from ..export import export
from ..loop import train
from ..network import Separator
from ..quantisation import quantise
from ..scans.examples import split
from .generated import GeneratedMaps
from .loss import image_of, losses
from .scanned import ScannedMaps
from .validation import Validation

# Generated crops, scanned crops, and their side: small ones give variety, and larger ones context.
BATCHES = ((4, 3, 160), (5, 2, 160), (3, 1, 192), (3, 2, 192), (2, 1, 224), (7, 4, 128))
CUTS = (-0.9, -0.6, -0.4, -0.2, 0.0, 0.2)  # of the log-odds
SAMPLE_BATCHES = 30


class Trainer:
    def __init__(self, folder: Path) -> None:
        self.generated = GeneratedMaps(folder / "maps")
        self.scanned = ScannedMaps(folder / "scans", self.generated)

    def _batch(self, rng: Generator) -> tuple[Array, Array]:
        """Examples, and which generated maps the first of them come from."""
        generated, scanned, side = BATCHES[rng.integers(len(BATCHES))]
        if not self.scanned:
            generated, scanned = generated + scanned, 0
        chosen = self.generated.choose(rng, generated)
        crops = [self.generated.crop(rng, index, side) for index in chosen]
        return np.stack(crops + [self.scanned.crop(rng, side) for _ in range(scanned)]), chosen

    def samples(self) -> list[Array]:
        """Inputs like those of training, one to a batch."""
        batches = (image_of(self._batch(np.random.default_rng(seed))[0]) for seed in range(SAMPLE_BATCHES))
        return [image[None].contiguous().numpy() for batch in batches for image in batch]

    def loss(self, network: nn.Module, rng: Generator) -> Tensor:
        examples, chosen = self._batch(rng)
        cells, words = network(image_of(examples))
        total, text_losses = losses(cells.float(), words.float(), examples)
        self.generated.note(chosen, text_losses[: len(chosen)])
        return total


def _calibrate(network: Separator, validation: Validation) -> None:
    """Moves the cut that validates highest to a probability of one half."""
    best = CUTS[int(np.argmax(validation.scores(network, CUTS)))]
    network.head.bias.data[:4] -= best


def main(folder: Path, steps: int, scans: Path | None) -> None:
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    trainer, network = Trainer(folder), Separator()
    validation = Validation(trainer.generated.validation, split(scans)[1] if scans else [])
    checkpoints.load(network, checkpoints.SHIPPED / "separator.npz")
    train(network, steps, trainer.loss, validation, folder / "separator.pt")
    _calibrate(network, validation)
    checkpoints.save(network, folder / "separator.npz")
    export(network, folder / "separator.onnx", f"{FORMAT} {VERSION}.")
    quantise(folder / "separator.onnx", folder / "separator.int8.onnx", trainer.samples())


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3]) if sys.argv[3:] else None)
