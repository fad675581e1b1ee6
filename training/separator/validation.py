"""How good a network is on maps that it was not trained on."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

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
from ..loop import PARTS
from ..published import examples as published
from ..scans import examples, labels, measure
from .loss import image_of

SHRUNK_HEIGHT = 6.5  # pixels: the median of a window's lettering
SLACK = 20  # pixels, so that a map without text has a score
SHARES = {"scans": 0.55, "shrunk": 0.1, "published": 0.1, "generated": 0.15, "strict": 0.1}

Table = dict[str, float]


def _odds(network: nn.Module, rgb: Array) -> Array:
    whole = cv2.copyMakeBorder(rgb, 0, -len(rgb) % STRIDE, 0, -rgb.shape[1] % STRIDE, cv2.BORDER_REPLICATE)
    with torch.no_grad():
        cells = network(image_of(whole[None]))[0]
    return functional.pixel_shuffle(cells, 2)[0, TEXT, : len(rgb), : rgb.shape[1]].numpy()


def shrunk(window: labels.Window) -> labels.Window:
    height = np.median([strip.height for strip in window.strips])
    return window.scaled(float(np.clip(SHRUNK_HEIGHT / height, 0.2, 1)))


def _pixel_f(found: Mask, marks: Array, tolerance: int) -> float:
    found, text = found & (marks != published.UNKNOWN), marks == published.IS_TEXT
    precision, recall = (
        ((one & grow(other, square(tolerance))).sum() + SLACK) / (one.sum() + SLACK)
        for one, other in ((found, text), (text, found))
    )
    return 200 * precision * recall / (precision + recall)


class Validation:
    """On `generated` maps, and on the held-out series in the folders of `scans` and of published `maps`."""

    def __init__(self, generated: Sequence[Array], scans: Path | None, maps: Path | None) -> None:
        windows = [window for sheet in (examples.split(scans)[1] if scans else ()) for window in labels.windows(sheet)]
        sets = {"scans": windows, "shrunk": [shrunk(window) for window in windows if window.strips]}
        self._by_strip: dict[str, list[tuple[Array, Any]]] = {
            name: [(window.rgb, measure.StripTruth(window)) for window in members] for name, members in sets.items()
        }
        self._by_pixel: dict[str, list[tuple[Array, Any]]] = {
            "published": [published.read(sheet) for sheet in (published.split(maps)[1] if maps else ())],
            "generated": [(np.array(one[..., :3]), (one[..., truth.TEXT] > 127) * np.uint8(255)) for one in generated],
        }

    def _tables(self, network: nn.Module, cuts: Sequence[float]) -> list[Table]:
        tables: list[Table] = [{} for _ in cuts]
        for name, members in (self._by_strip | self._by_pixel).items():
            with ThreadPoolExecutor(PARTS) as pool:
                answers = list(pool.map(partial(_odds, network), (rgb for rgb, _ in members)))
            for table, cut in zip(tables, cuts) if members else ():
                found = [(odds > cut, known) for odds, (_, known) in zip(answers, members)]
                if name in self._by_strip:
                    counts = np.sum([strips.counts(text) for text, strips in found], axis=0)
                    table[f"{name} P"], table[f"{name} R"], table[name] = measure.figures(counts)
                    continue
                table[name] = float(np.mean([_pixel_f(*pair, tolerance=1) for pair in found]))
                if name == "generated":
                    table["strict"] = float(np.mean([_pixel_f(*pair, tolerance=0) for pair in found]))
        return tables

    def scores(self, network: nn.Module, cuts: Sequence[float]) -> list[float]:
        """For each cut of the log-odds, the weighted mean of text F on each kind of map."""
        tables = self._tables(network, cuts)
        for table, cut in zip(tables, cuts):
            print(f"cut {cut:+.2f}:", ", ".join(f"{name} {value:.1f}" for name, value in table.items()), flush=True)
        return [_weighted(table) for table in tables]

    def __call__(self, network: nn.Module) -> float:
        return self.scores(network, (0.0,))[0]


def _weighted(table: Table) -> float:
    names = [name for name in SHARES if name in table]
    return float(np.average([table[name] for name in names], weights=[SHARES[name] for name in names]))
