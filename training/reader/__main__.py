"""python -m textsep.training.reader FOLDER STEPS [--rate RATE]

Trains on from the shipped reader, on the strips in FOLDER, and leaves the model there.
"""

from __future__ import annotations

from pathlib import Path

from ...algorithms.method import Array
from ...algorithms.reading.builtin import FORMAT, VERSION
from .. import checkpoints
from ..averaging import average
from ..export import export_packed
from ..loop import best_first, train
from ..options import begin
from .batches import Batches
from .network import Reader
from .validation import Validation

RATE = 1.5e-3
NAME = "reader"


def write(network: Reader, folder: Path, images: list[Array]) -> None:
    checkpoints.save(network, folder / f"{NAME}.npz")
    export_packed(network, folder / f"{NAME}.onnx.gz", f"{FORMAT} {VERSION}.", images)


def main() -> None:
    options = begin(__doc__, RATE)
    network, folder = Reader(), options.folder
    # A run of version 1 has learnt another cut, so it takes all its steps again, from its own best weights.
    earlier, checkpoint = folder / f"{NAME}.pt", folder / f"{NAME}-{VERSION}.pt"
    if (start := best_first(earlier)[0] if earlier.exists() else checkpoints.SHIPPED / f"{NAME}.npz").exists():
        checkpoints.load(network, start)
    batches = Batches(folder)
    train(network, options.steps, batches.loss, validate := Validation(folder), checkpoint, options.rate)
    kept = average(network, [best_first(checkpoint)[0], *filter(Path.exists, [start])], validate)
    print(f"The reader is the mean of {', '.join(path.name for path in kept)}.")
    write(network, folder, batches.samples())


if __name__ == "__main__":
    main()
