"""How many strips a reader gets right that it was not trained on, each frame taken by itself."""

from __future__ import annotations

from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import torch
from torch import nn

from ...algorithms.reading.decoding import likeliest
from ...algorithms.reading.folding import folded
from ...algorithms.reading.scripts import ALPHABET, KNOWN
from ...algorithms.reading.shapes import shapes_of
from ..loop import PARTS
from . import batches, strips
from .strips import Strip
from .variation import as_cut, width_of

BATCH, MOST_GENERATED = 24, 2500
REAL = "real"


def _are_right(network: nn.Module, some: list[Strip]) -> list[bool]:
    """Its script, and its letters if the reader has them. Case and accents do not count."""
    pictures = list(map(as_cut, some))
    image, frames = batches.stacked(pictures, -(-max(one.shape[1] for one in pictures) // 32) * 32)
    with torch.no_grad():
        letters, votes = network(image)
    scripts, barred = batches.verdicts(votes, frames)[:, :-1].argmax(1), batches.barred()
    right = []
    for strip, logits, count, script in zip(some, letters[:, :, 0], frames, scripts):
        classes = likeliest((logits.T[:count] + barred[KNOWN.index(strip.script)]).numpy())[1]
        is_read = folded("".join(ALPHABET[index] for index in classes)) == folded(shapes_of(strip.text))
        right.append(is_read if strip.script.letters or strip.text[:1].isdigit() else KNOWN[script] is strip.script)
    return right


class Validation:
    def __init__(self, folder: Path) -> None:
        generated = list(strips.load(folder / "generated-held-out"))[:MOST_GENERATED]
        named = [(REAL, strip) for strip in strips.load(folder / "real-held-out")]
        named += [(strip.script.code if strip.script.letters else "others", strip) for strip in generated]
        self._names, self._strips = zip(*sorted(named, key=lambda pair: width_of(pair[1])))

    def __call__(self, network: nn.Module) -> float:
        """Real strips count for half."""
        parts = [list(self._strips[start : start + BATCH]) for start in range(0, len(self._strips), BATCH)]
        with ThreadPoolExecutor(PARTS) as pool:
            right = [one for part in pool.map(partial(_are_right, network), parts) for one in part]
        by_name = defaultdict(list)
        for name, is_right in zip(self._names, right):
            by_name[name].append(is_right)
        table = {name: 100 * float(np.mean(by_name[name])) for name in sorted(by_name)}
        print(", ".join(f"{name} {share:.1f}" for name, share in table.items()), flush=True)
        generated = float(np.mean([share for name, share in table.items() if name != REAL]))
        return (table.get(REAL, generated) + generated) / 2
