"""Figures of single maps, and their mean over a family."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

Figures = Mapping[str, Any]  # each a percentage, or the counts of a part and of its whole


def harmonic(first: float, second: float) -> float:
    return 2 * first * second / (first + second) if first + second else 0.0


def mean(maps: Iterable[Figures]) -> dict[str, float]:
    """Percentages are averaged, and counts are pooled."""
    listed, means = list(maps), {}
    for name in dict.fromkeys(name for figures in listed for name in figures):
        values = np.array([figures[name] for figures in listed if name in figures], float)
        means[name] = float(
            values.mean() if values.ndim == 1 else 100 * values[:, 0].sum() / max(1, values[:, 1].sum())
        )
    if "P" in means and "F" not in means:
        means["F"] = harmonic(means["P"], means["R"])
    return means
