"""What the reader is shown in each step, and what it is asked for."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn
from torch.nn import functional

from ...algorithms.method import Array
from ...algorithms.reading import planes
from ...algorithms.reading.builtin import FLIPPED_SHARE
from ...algorithms.reading.planes import GROUND, HEIGHT, STEP
from ...algorithms.reading.scripts import ALPHABET, CLASSES, COMMON, KNOWN, LATIN, UNREAD, classes_of
from ...algorithms.reading.shapes import shapes_of
from . import strips
from .strips import Strip
from .variation import varied, width_of

WIDTHS = (48, 64, 80, 96, 112, 128, 144, 160, 192, 224, 272, 352)  # a batch has strips of about one width
COLUMNS = 9216  # pixels of all its strips together
SHARES = {"generated": 0.75, "real": 0.16, "unmarked": 0.09}  # of the strips, by their folders
SCRIPT_WEIGHT, FLIPPED_WEIGHT = 0.7, 1.0
NEVER = -1e4  # a logit
SAMPLES = 400


def stacked(pictures: Sequence[Array], width: int) -> tuple[Tensor, Tensor]:
    """The network's input, and the frames of each picture."""
    batch = np.tile(GROUND, (len(pictures), HEIGHT, width, 1))
    for row, picture in zip(batch, pictures):
        row[:, : picture.shape[1]] = picture
    return torch.from_numpy(planes.blob(batch)), torch.tensor([-(-one.shape[1] // STEP) for one in pictures])


def barred() -> Tensor:
    """For each of KNOWN, what to add to the logits of ALPHABET. A label is read with its own script's classes."""
    table = torch.full((len(KNOWN), len(ALPHABET)), NEVER)
    for row, script in zip(table, KNOWN):
        row[classes_of(LATIN if script is COMMON else script)] = 0
    return table


def verdicts(votes: Tensor, frames: Tensor) -> Tensor:
    """Each strip's sum of votes, over the root of their count."""
    is_own = torch.arange(votes.shape[3]) < frames[:, None]
    return (votes[:, :, 0].float() * is_own[:, None]).sum(2) / frames[:, None].sqrt()


class _Shelf:
    """Strips by the width of batch that they fit."""

    def __init__(self, folder: Path) -> None:
        self.rows: list[list[Strip]] = [[] for _ in WIDTHS]
        for strip in strips.load(folder):
            self.rows[min(int(np.searchsorted(WIDTHS, width_of(strip))), len(WIDTHS) - 1)].append(strip)
        self.shares = np.array([len(row) for row in self.rows]) / max(1, sum(map(len, self.rows)))


class Batches:
    def __init__(self, folder: Path) -> None:
        self._shelves, self._barred = {name: _Shelf(folder / name) for name in SHARES}, barred()
        by_source = np.array([share * self._shelves[name].shares for name, share in SHARES.items()])
        shares = by_source.sum(axis=0)
        self._source_odds, self._odds = by_source / shares.clip(1e-9), shares * WIDTHS / (shares @ WIDTHS)

    def _pick(self, rng: Generator, shelf: int) -> tuple[Strip, Array, bool, str]:
        source, is_flipped = rng.choice(list(SHARES), p=self._source_odds[:, shelf]), rng.random() < FLIPPED_SHARE
        row = self._shelves[source].rows[shelf]
        strip = row[rng.integers(len(row))]
        picture = varied(rng, strip, source != "generated", WIDTHS[shelf])
        return strip, np.rot90(picture, 2 * is_flipped), is_flipped, source

    def samples(self) -> list[Array]:
        """Typical inputs, of one strip each."""
        rng = np.random.default_rng(0)
        pictures = (self._pick(rng, shelf)[1] for shelf in rng.choice(len(WIDTHS), SAMPLES, p=self._odds))
        return [stacked([picture], WIDTHS[-1])[0].numpy() for picture in pictures]

    def loss(self, network: nn.Module, rng: Generator) -> Tensor:
        shelf = int(rng.choice(len(WIDTHS), p=self._odds))
        chosen, pictures, flips, sources = zip(*(self._pick(rng, shelf) for _ in range(COLUMNS // WIDTHS[shelf])))
        image, frames = stacked(pictures, WIDTHS[shelf])
        letters, votes = network(image)
        scripts, are_flipped = torch.tensor([KNOWN.index(strip.script) for strip in chosen]), torch.tensor(flips)
        verdict = verdicts(votes, frames)
        # Nearly all real strips are Latin. The more of them vote, the more it takes real wear for that script.
        voting = [n for n, source in enumerate(sources) if source != "unmarked"]
        total = SCRIPT_WEIGHT * functional.cross_entropy(verdict[voting, :-1], scripts[voting], reduction="sum")
        total += FLIPPED_WEIGHT * functional.binary_cross_entropy_with_logits(
            verdict[:, -1], are_flipped.float(), reduction="sum"
        )
        read = [n for n, strip in enumerate(chosen) if not flips[n] and strip.script not in UNREAD]
        targets = [[CLASSES[shape] for shape in shapes_of(chosen[n].text)] for n in read]
        logits = letters[read, :, 0].float().permute(2, 0, 1) + self._barred[scripts[read]]
        total += functional.ctc_loss(
            logits.log_softmax(2),
            torch.tensor([index for target in targets for index in target]),
            frames[read],
            torch.tensor([len(target) for target in targets]),
            reduction="sum",
            zero_infinity=True,
        )
        return total * 16 / COLUMNS  # about a letter's loss
