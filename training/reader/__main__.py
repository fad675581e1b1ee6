"""python -m textsep.training.reader FOLDER STEPS [--rate RATE]

Trains on from the shipped reader, on the strips in FOLDER, and leaves the model there.
"""

from __future__ import annotations

from pathlib import Path

from ...algorithms.reading.builtin import FORMAT, VERSION
from .. import checkpoints
from ..export import export_packed
from ..loop import train
from ..options import begin
from .batches import Batches
from .network import Reader
from .validation import Validation

RATE = 1.5e-3
NAME = "reader"


def write(network: Reader, folder: Path) -> None:
    checkpoints.save(network, folder / f"{NAME}.npz")
    export_packed(network, folder / f"{NAME}.onnx.gz", f"{FORMAT} {VERSION}.")


def main() -> None:
    options = begin(__doc__, RATE)
    network, folder = Reader(), options.folder
    if (shipped := checkpoints.SHIPPED / f"{NAME}.npz").exists():
        checkpoints.load(network, shipped)
    train(network, options.steps, Batches(folder).loss, Validation(folder), folder / f"{NAME}.pt", options.rate)
    write(network, folder)


if __name__ == "__main__":
    main()
