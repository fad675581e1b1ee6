"""The odds that two ends are of one line, from two small perceptrons: the second also sees each pair's rivals."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...method import Array
from ...steps.network import shipped
from ..lines import Lines
from .ends import Ends
from .evidence import GAP_COLUMN, evidence_for
from .terrain import Terrain

SHIPPED = Path(__file__).with_name("judge.npz")
HOPELESS = -3.5  # log-odds

Perceptron = Sequence[Array]  # each layer's weights, with its biases as a last row


def forward(layers: Perceptron, values: Array) -> Array:
    for layer in layers[:-1]:
        values = np.maximum(values @ layer[:-1] + layer[-1], 0)
    return values @ layers[-1][:-1, 0] + layers[-1][-1, 0]


def best_rivals(pairs: Array, odds: Array, lowest: float = HOPELESS) -> tuple[Array, Array]:
    """(pairs, 2): at each end of a pair, the odds of the best other pair, and that pair's row or else its own."""
    ends, rows = pairs.ravel(), np.arange(pairs.size) // 2
    order = np.lexsort((-odds[rows], ends))
    best = np.searchsorted(ends[order], ends[order])
    rival = best + (best == np.arange(len(order)))
    exists = np.append(ends[order], -1)[rival] == ends[order]
    found = np.empty(pairs.size, int)
    found[order] = np.where(exists, np.append(rows[order], 0)[rival], rows[order])
    return np.where(found == rows, lowest, odds[found]).reshape(-1, 2), found.reshape(-1, 2)


def with_rivals(evidence: Array, pairs: Array, odds: Array) -> Array:
    """A rival that is much nearer may just be the next piece of the same line."""
    rivals, rows = best_rivals(pairs, odds)
    gaps = evidence[:, GAP_COLUMN]
    return np.column_stack((evidence, odds / 4, rivals / 4, gaps[rows] - gaps[:, None])).astype(np.float32)


@dataclass(frozen=True)
class Judge:
    first: Perceptron
    second: Perceptron

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Judge:
        with np.load(io.BytesIO(shipped(path))) as arrays:
            layers = [arrays[name].astype(np.float32) for name in sorted(arrays)]
        return cls(layers[: len(layers) // 2], layers[len(layers) // 2 :])

    def save(self, path: Path) -> None:
        np.savez_compressed(path, *(layer.astype(np.float16) for layer in (*self.first, *self.second)))

    def __call__(self, lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
        return self.weigh(evidence_for(lines, ends, pairs, terrain), pairs)

    def weigh(self, evidence: Array, pairs: Array) -> Array:
        odds = forward(self.first, evidence)
        is_open = odds > HOPELESS
        odds[is_open] = forward(self.second, with_rivals(evidence[is_open], pairs[is_open], odds[is_open]))
        return odds
