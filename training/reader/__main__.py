"""python -m textsep.training.reader FOLDER STEPS [--rate RATE]

Trains on from the shipped reader, on the strips in FOLDER, and leaves the model there.
"""

from __future__ import annotations

import argparse
import gzip
import tempfile
from pathlib import Path

import cv2
import torch

from ...algorithms.reading.builtin import FORMAT, VERSION
from .. import checkpoints
from ..export import export
from ..loop import train
from .batches import Batches
from .network import Reader
from .validation import Validation

RATE = 1.5e-3
LEVELS = 128  # at most, between 0 and the largest weight of a filter
NAME = "reader"


def _coarsen(network: Reader) -> None:
    """Weights that are small multiples of a power of two compress to a third."""
    for _, layer in checkpoints.convolutions(network):
        kernel = layer.kernel().detach()
        step = 2 ** (kernel.abs().amax((1, 2, 3), keepdim=True).clamp(min=1e-6) / LEVELS).log2().ceil()
        layer.matrix.data = ((kernel / step).round() * step + 0.0).permute(0, 2, 3, 1).flatten(1)
        layer.gain.data.fill_(1)


def write(network: Reader, folder: Path) -> None:
    checkpoints.save(network, folder / f"{NAME}.npz")
    _coarsen(network)
    with tempfile.TemporaryDirectory() as temporary:
        export(network, Path(temporary, NAME), f"{FORMAT} {VERSION}.")
        (folder / f"{NAME}.onnx.gz").write_bytes(gzip.compress(Path(temporary, NAME).read_bytes(), mtime=0))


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
