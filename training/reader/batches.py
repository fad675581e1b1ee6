"""What the reader is shown in each step, and what it is asked for."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn
from torch.nn import functional

from ...algorithms.labels import cutout
from ...algorithms.method import Array
from ...algorithms.reading import planes
from ...algorithms.reading.builtin import FLIPPED_SHARE
from ...algorithms.reading.planes import GROUND, HEIGHT, STEP, UNIT
from ...algorithms.reading.scripts import ALPHABET, COMMON, KNOWN, LATIN, UNREAD, classes_of
from ...algorithms.reading.shapes import shapes_of
from . import strips
from .strips import Strip

WIDTHS = (48, 64, 96, 128, 160, 192, 256, 320)  # a batch has strips of about one width
COLUMNS = 4608  # pixels of all its strips together
REAL_SHARE = 0.16
SCRIPT_WEIGHT, FLIPPED_WEIGHT = 0.7, 1.0
NEVER = -1e4  # a logit
CLASSES = {letter: index for index, letter in enumerate(ALPHABET)}


def _box(strip: Strip) -> tuple[float, float]:
    """The length and height that `extractlabels` would cut."""
    return strip.length + 2 * (cutout.END_ROOM * strip.height + 1), strip.height + 2 * (cutout.ROOM * strip.height + 1)


def width_of(strip: Strip) -> float:
    length, height = _box(strip)
    return length * HEIGHT / height


def as_cut(strip: Strip) -> Array:
    length, height = _box(strip)
    return _warped(strip.planes, np.eye(2) * HEIGHT / height, np.zeros(2), round(length * HEIGHT / height))


def _warped(picture: Array, linear: Array, shift: Array, width: int) -> Array:
    middle = (np.array(picture.shape[1::-1]) - 1) / 2
    matrix = np.column_stack((linear, (np.array((width, HEIGHT)) - 1) / 2 + shift - linear @ middle))
    return cv2.warpAffine(picture, matrix, (width, HEIGHT), flags=cv2.INTER_CUBIC, borderValue=GROUND.tolist())


def _worn(rng: Generator, strip: Strip, is_real: bool) -> Array:
    """There are few real strips, so they are varied the most."""
    picture = strip.planes.copy()
    if rng.random() < (0.45 if is_real else 0.15):  # as if the separator had missed a part, or found it thinner
        start = rng.integers(picture.shape[1])
        picture[:, start : start + int(rng.uniform(0.3, 1.5) * strip.height), 2] = 0
    if rng.random() < 0.05:  # the user's own mask may be any
        picture[..., 2] = (picture[..., 0] > GROUND[0] + UNIT * rng.uniform(0.35, 0.6)) * np.uint8(UNIT)
    if is_real and strip.height > 10 and rng.random() < 0.4:
        zoom = rng.uniform(max(0.45, 7 / strip.height), 1)
        small = cv2.resize(picture, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
        picture = cv2.resize(small, picture.shape[1::-1], interpolation=cv2.INTER_CUBIC)
    if is_real and rng.random() < 0.35:
        ends = rng.integers(picture.shape[1]) + rng.normal(0, strip.height, 2)
        line = cv2.line(np.zeros_like(picture), (int(ends[0]), 0), (int(ends[1]), len(picture)), (255,), 1, cv2.LINE_AA)
        picture = np.maximum(picture, cv2.convertScaleAbs(line, alpha=rng.uniform(0.5, 0.9)))
    if rng.random() < 0.5:
        picture[..., 1] = 0 if rng.random() < 0.3 else picture[..., 1] * rng.random()
        gain = rng.uniform(0.75, 1.2)
        picture[..., 0] = (gain * picture[..., 0] + GROUND[0] * (1 - gain) + rng.normal(0, 5)).clip(0, 255)
    return picture


def varied(rng: Generator, strip: Strip, is_real: bool, widest: int) -> Array:
    (length, height), freedom = _box(strip), 1.6 if is_real else 1
    spare = rng.uniform(-0.07, 0.1) + (rng.random() < 0.2) * rng.uniform(0, 0.3)  # as with a stub of a line
    down = HEIGHT / (height + spare * strip.height)
    length += rng.uniform(-0.25, 0.3) * strip.height
    across = min(down * np.exp(rng.normal(0, 0.09 * freedom)), widest / length)
    slant, slope = rng.normal(0, 0.06 * freedom), rng.normal(0, 0.06 * freedom) * strip.height / length
    shift = rng.normal(0, 1), rng.uniform(-0.5, 0.5) * (abs(spare) * strip.height + 0.7) * down
    linear = np.array(((across, slant * across), (slope * down, down)))
    return _warped(_worn(rng, strip, is_real), linear, np.array(shift), max(STEP, int(length * across)))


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
        self._generated, self._real, self._barred = _Shelf(folder / "generated"), _Shelf(folder / "real"), barred()
        real = REAL_SHARE * self._real.shares
        shares = real + (1 - REAL_SHARE) * self._generated.shares
        self._real_odds, self._odds = real / shares.clip(1e-9), shares * WIDTHS / (shares @ WIDTHS)

    def _pick(self, rng: Generator, shelf: int) -> tuple[Strip, Array, bool]:
        is_real, is_flipped = rng.random() < self._real_odds[shelf], rng.random() < FLIPPED_SHARE
        row = (self._real if is_real else self._generated).rows[shelf]
        strip = row[rng.integers(len(row))]
        return strip, np.rot90(varied(rng, strip, is_real, WIDTHS[shelf]), 2 * is_flipped), is_flipped

    def loss(self, network: nn.Module, rng: Generator) -> Tensor:
        shelf = int(rng.choice(len(WIDTHS), p=self._odds))
        chosen, pictures, flips = zip(*(self._pick(rng, shelf) for _ in range(COLUMNS // WIDTHS[shelf])))
        image, frames = stacked(pictures, WIDTHS[shelf])
        letters, votes = network(image)
        scripts, are_flipped = torch.tensor([KNOWN.index(strip.script) for strip in chosen]), torch.tensor(flips)
        verdict = verdicts(votes, frames)
        total = SCRIPT_WEIGHT * functional.cross_entropy(verdict[:, :-1], scripts, reduction="sum")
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
