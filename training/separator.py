"""Trains the network of `separate`: python -m textsep.training.separator FOLDER STEPS"""

from __future__ import annotations

import sys
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from ..algorithms.method import Array
from . import shards
from .loop import CHECK_EVERY, fast_precision, train
from .network import UNet

# Crops in a batch, and their side: small ones give variety, and larger ones context.
BATCHES = ((14, 160), (9, 192), (14, 160), (5, 256))
TASK_WEIGHTS = (1, 0.6, 0.25)  # text, lines, large text
HIDDEN_LINE_WEIGHT = 4


def _truth_table() -> tuple[Tensor, Tensor]:
    """Targets and weights of the three outputs for each value of the truth byte."""
    byte = torch.arange(256)
    ramp = torch.tensor((0, 0.03, 0.25, 0.6, 0.9, 1, 1, 1))
    text, lines, size = ramp[byte >> 5], ramp[byte >> 2 & 7], byte & 3
    # A pixel's error at a letter's edge matters less than ink taken for text far from any.
    text_weight = torch.where(size == shards.NO_TEXT, 1.7, 0.7 + 0.9 * text)
    text_weight += 1.5 * lines * (1 - text) * (size != shards.NO_TEXT)  # but a line between two letters matters
    line_weight = 1 + text * (0.5 + (HIDDEN_LINE_WEIGHT - 1) * lines)
    targets = torch.stack((text, lines, text * (size >= shards.MEDIUM)))
    return targets, torch.stack((text_weight, line_weight, text_weight * (size != shards.MEDIUM)))


TARGETS, WEIGHTS = _truth_table()


def _recoloured(rng: np.random.Generator, rgb: Array) -> Array:
    matrix = np.eye(3)[rng.permutation(3) if rng.random() < 0.4 else slice(None)]
    greyness = rng.choice((0, 0, rng.random()))
    matrix = (matrix * (1 - greyness) + greyness / 3) * rng.uniform(0.92, 1.05, (3, 1))
    contrast = rng.uniform(0.5, 1) if rng.random() < 0.3 else 1
    rgb = cv2.transform(rgb, np.column_stack((matrix * contrast, np.full(3, (1 - contrast) * rng.uniform(30, 255)))))
    return cv2.bitwise_not(rgb) if rng.random() < 0.06 else rgb


def _tensors(images: list[Array], truths: list[Array]) -> tuple[Tensor, Tensor]:
    """The input as inference makes it, and the truth in the network's 2 × 2 cells."""
    image = torch.from_numpy(np.stack(images)).permute(0, 3, 1, 2) * (2 / 255) - 1
    return image, functional.pixel_unshuffle(torch.from_numpy(np.stack(truths))[:, None], 2).long()


class Trainer:
    """Maps on which the loss was high come up more often."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._losses: dict[int, Array] = {}
        self._look_for_shards()

    def _look_for_shards(self) -> None:
        self._shards = shards.read(self._folder)
        self._validation = self._shards.pop(0)[:200]
        for number in self._shards:
            self._losses.setdefault(number, np.full(shards.MAPS, 0.15))

    def loss(self, network: nn.Module, step: int) -> Tensor:
        if step % (CHECK_EVERY // 4) == 0:
            self._look_for_shards()
        rng, (count, side) = np.random.default_rng(step), BATCHES[step % len(BATCHES)]
        numbers = list(self._shards)
        odds = np.sqrt(np.concatenate([self._losses[number] for number in numbers]).clip(0.03, 0.2))
        chosen = [divmod(index, shards.MAPS) for index in rng.choice(len(odds), count, p=odds / odds.sum())]
        images, truths = [], []
        for shard, index in chosen:
            top, left = rng.integers(0, shards.SIDE - side + 1, 2)
            crop = self._shards[numbers[shard]][index, top : top + side, left : left + side]
            crop = np.rot90(crop, rng.choice(4, p=(0.85, 0.08, 0.02, 0.05)))
            images.append(_recoloured(rng, np.ascontiguousarray(crop[..., :3])))
            truths.append(crop[..., 3])
        image, truth = _tensors(images, truths)
        with fast_precision():
            cells = network(image)
        total = torch.zeros(())
        for task, logits in enumerate(cells.contiguous().float().split(4, dim=1)):
            target, weight = TARGETS[task].take(truth), WEIGHTS[task].take(truth)
            entropy = functional.binary_cross_entropy_with_logits(logits, target, weight, reduction="none").mean(
                (1, 2, 3)
            )
            total = total + TASK_WEIGHTS[task] * entropy.mean() * 3
            if task == 0:
                found = logits.sigmoid()
                dice = 1 - (2 * (found * target).sum((1, 2, 3)) + 200) / ((found + target).sum((1, 2, 3)) + 200)
                total = total + dice.mean() * 0.7
                for (shard, index), value in zip(chosen, entropy.tolist()):
                    self._losses[numbers[shard]][index] = (self._losses[numbers[shard]][index] + value) / 2
        return total

    def validate(self, network: nn.Module) -> float:
        """Mean text F over held-out maps, forgiving one pixel."""
        scores = []
        for batch in np.array_split(self._validation, 50):
            image, truth = _tensors(list(batch[..., :3]), list(batch[..., 3]))
            with fast_precision():
                found = functional.pixel_shuffle(network(image)[:, :4] > 0, 2).float()
            text = functional.pixel_shuffle(truth >= 128, 2).float()
            precision, recall = (
                ((a * functional.max_pool2d(b, 3, 1, 1)).sum((1, 2, 3)) + 20) / (a.sum((1, 2, 3)) + 20)
                for a, b in ((found, text), (text, found))
            )
            scores += (200 * precision * recall / (precision + recall)).tolist()
        return float(np.mean(scores))


if __name__ == "__main__":
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    trainer = Trainer(Path(sys.argv[1]) / "maps")
    train(UNet(3, 3), int(sys.argv[2]), trainer.loss, trainer.validate, Path(sys.argv[1]) / "separator.pt")
