"""Trains the network of `removetext`: python -m textsep.training.filler FOLDER STEPS"""

from __future__ import annotations

import sys
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from ..algorithms.fill.ground import grounds, network_input
from ..algorithms.fill.painter import REACH
from ..algorithms.method import Array
from ..algorithms.steps.morphology import disc, grow
from . import checkpoints, shards
from .export import export
from .loop import train
from .network import UNet

WIDTHS = (16, 32, 48, 64)
BATCH, SIDE = 6, 96


def _example(rng: np.random.Generator, pair: Array) -> Array:
    """The input with a mask as rough as a method's, both grounds, clean RGB, and the pixels that may change."""
    pair = np.rot90(pair, rng.integers(4))[:, :: rng.choice((1, -1))]
    order = rng.permutation(3) if rng.random() < 0.4 else np.arange(3)
    colours = pair[..., (*order, *order + 3)]
    colours = 255 - colours if rng.random() < 0.1 else colours
    coverage = cv2.GaussianBlur(np.ascontiguousarray(pair[..., 6]), (0, 0), rng.uniform(0.1, 0.6))
    text = coverage > rng.choice((20, 70, 100, 115, 127, 140, 160))
    rgb = np.ascontiguousarray(colours[..., :3])
    under, changing = grounds(rgb, text), grow(text, disc(REACH)) * np.uint8(255)
    return np.dstack((*network_input(rgb, text, *under), *under, colours[..., 3:], changing))


def _errors(network: nn.Module, examples: list[Array], line_weight: float = 0) -> tuple[Tensor, Tensor]:
    """What remains of the difference from the clean map, and what there was, for each example."""
    planes = torch.from_numpy(np.stack(examples)).permute(0, 3, 1, 2).contiguous() * (2 / 255) - 1
    (cells,) = network(planes[:, :10].contiguous(memory_format=torch.channels_last))
    detail, choice, cover = functional.pixel_shuffle(cells.float().contiguous(), 2).split((3, 1, 1), dim=1)
    rgb, _, far, near, clean, changing = planes.split((3, 7, 3, 3, 3, 1), dim=1)
    painted = rgb + cover.sigmoid() * (far + choice.sigmoid() * (near - far) + detail - rgb)
    # Unweighted, the safest guess for a hidden line is that there is none.
    weight = (changing > 0) * (1 + line_weight * ((clean - far).abs().mean(1, keepdim=True) * 2).clamp(max=1))
    return ((painted - clean).abs() * weight).mean((1, 2, 3)), ((rgb - clean).abs() * (changing > 0)).mean((1, 2, 3))


class Trainer:
    def __init__(self, folder: Path) -> None:
        found = shards.read(folder)
        self._validation, self._shards = found.pop(0)[:200], list(found.values())

    def loss(self, network: nn.Module, rng: np.random.Generator) -> Tensor:
        examples = list[Array]()
        while len(examples) < BATCH:
            pair = self._shards[rng.integers(len(self._shards))][rng.integers(shards.MAPS)]
            top, left = rng.integers(0, len(pair) - SIDE + 1, 2)
            crop = pair[top : top + SIDE, left : left + SIDE]
            if crop[..., 6].mean() > rng.uniform(1, 14):
                examples.append(_example(rng, crop))
        after, before = _errors(network, examples, line_weight=1)
        return (after / (before + 0.03)).mean()

    def validate(self, network: nn.Module) -> float:
        """The percentage of the difference that is removed."""
        rng = np.random.default_rng(0)
        batches = np.array_split(self._validation, 50)
        after, before = zip(*(_errors(network, [_example(rng, pair) for pair in batch]) for batch in batches))
        return 100 * float(1 - (torch.cat(after) / (torch.cat(before) + 1e-3)).mean())


def main(folder: Path, steps: int) -> None:
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    trainer, network = Trainer(folder / "pairs"), UNet(10, 5, WIDTHS, head=3)
    checkpoints.load(network, checkpoints.SHIPPED / "filler.npz")
    train(network, steps, trainer.loss, trainer.validate, folder / "filler.pt")
    checkpoints.save(network, folder / "filler.npz")
    export(network, folder / "filler.onnx")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
