"""The odds that two ends are of one line, from small perceptrons.

A sieve drops most pairs at a glance. Two more weigh the rest, and the second of them also sees each pair's rivals.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np

from ...method import Array, Mask
from ...steps import perceptron
from ...steps.perceptron import Perceptron, forward
from ..lines import Lines
from .ends import Ends
from .evidence import GAP_COLUMN, evidence_for, glance_at
from .terrain import Terrain

SHIPPED = Path(__file__).with_name("judge.npz")
HOPELESS, UNLIKELY = -3.5, -3.0  # log-odds: by the full evidence, and at a glance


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
    sieve: Perceptron
    first: Perceptron
    second: Perceptron

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Judge:
        return cls(*perceptron.load(path, (part.name for part in fields(cls))))

    def __call__(self, lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
        odds, is_open = np.full(len(pairs), UNLIKELY, np.float32), self.sift(glance_at(lines, ends, pairs))
        if is_open.any():
            odds[is_open] = self.weigh(evidence_for(lines, ends, pairs[is_open], terrain), pairs[is_open])
        return odds

    def sift(self, glance: Array) -> Mask:
        """The pairs that are worth the full evidence."""
        return forward(self.sieve, glance) > UNLIKELY

    def weigh(self, evidence: Array, pairs: Array) -> Array:
        odds = forward(self.first, evidence)
        is_open = odds > HOPELESS
        odds[is_open] = forward(self.second, with_rivals(evidence[is_open], pairs[is_open], odds[is_open]))
        return odds
