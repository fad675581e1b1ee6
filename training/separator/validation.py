"""How good a network is on maps that it was not trained on."""

from __future__ import annotations

from pathlib import Path

import cv2
import numpy as np
import torch
from torch import nn
from torch.nn import functional

from ...algorithms.learned.model import TEXT
from ...algorithms.method import Array, Mask
from ...algorithms.steps.morphology import grow, square
from ...algorithms.steps.network import STRIDE
from .. import truth
from ..scans import labels, measure
from .loss import image_of

SHRUNK_HEIGHT = 6.5  # pixels: the median of a window's lettering
SLACK = 20  # pixels, so that a map without text has a score
SHARES = {"scans": 0.4, "shrunk": 0.15, "generated": 0.3, "strict": 0.15}


def _odds(network: nn.Module, rgb: Array) -> Array:
    whole = cv2.copyMakeBorder(rgb, 0, -len(rgb) % STRIDE, 0, -rgb.shape[1] % STRIDE, cv2.BORDER_REPLICATE)
    with torch.no_grad():
        cells = network(image_of(whole[None]))[0]
    return functional.pixel_shuffle(cells, 2)[0, TEXT, : len(rgb), : rgb.shape[1]].numpy()


def shrunk(window: labels.Window) -> labels.Window:
    height = np.median([strip.height for strip in window.strips])
    return window.scaled(float(np.clip(SHRUNK_HEIGHT / height, 0.2, 1)))


def _pixel_f(found: Mask, text: Mask, tolerance: int) -> float:
    precision, recall = (
        ((one & grow(other, square(tolerance))).sum() + SLACK) / (one.sum() + SLACK)
        for one, other in ((found, text), (text, found))
    )
    return 200 * precision * recall / (precision + recall)


class Validation:
    def __init__(self, generated: Array, sheets: list[Path]) -> None:
        self._generated = generated
        windows = [window for sheet in sheets for window in labels.windows(sheet)]
        sets = {"scans": windows, "shrunk": [shrunk(window) for window in windows if window.strips]}
        self._real = {
            name: [(window.rgb, measure.StripTruth(window)) for window in members]
            for name, members in sets.items()
            if members
        }

    def scores(self, network: nn.Module, cuts: tuple[float, ...]) -> list[float]:
        """For each cut of the log-odds, the weighted mean of text F on each kind of map."""
        tables: list[dict[str, float]] = [{} for _ in cuts]
        for name, members in self._real.items():
            answers = [(_odds(network, rgb), strips) for rgb, strips in members]
            for table, cut in zip(tables, cuts):
                counts = np.sum([strips.counts(odds > cut) for odds, strips in answers], axis=0)
                table[f"{name} P"], table[f"{name} R"], table[name] = measure.figures(counts)
        maps = [
            (_odds(network, np.array(planes[..., :3])), planes[..., truth.TEXT] > 127) for planes in self._generated
        ]
        for table, cut in zip(tables, cuts):
            for name, tolerance in (("generated", 1), ("strict", 0)):
                table[name] = float(np.mean([_pixel_f(odds > cut, text, tolerance) for odds, text in maps]))
            print(f"cut {cut:+.2f}:", ", ".join(f"{name} {value:.1f}" for name, value in table.items()), flush=True)
        return [_weighted(table) for table in tables]

    def __call__(self, network: nn.Module) -> float:
        return self.scores(network, (0.0,))[0]


def _weighted(table: dict[str, float]) -> float:
    names = [name for name in SHARES if name in table]
    return float(np.average([table[name] for name in names], weights=[SHARES[name] for name in names]))
