"""The mean of several checkpoints, which is often better than the best of them (Wortsman et al., 2022)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from torch import nn

from . import checkpoints

CANDIDATES = 4


def average(network: nn.Module, best_first: Sequence[Path], validate: Callable[[nn.Module], float]) -> list[Path]:
    """Leaves in `network` the mean of those checkpoints that each raised the score, and returns them."""
    kept, best = list[Path](), -float("inf")
    for path in best_first[:CANDIDATES]:
        checkpoints.load(network, *kept, path)
        if (score := validate(network)) > best:
            kept, best = [*kept, path], score
    checkpoints.load(network, *kept)
    return kept
