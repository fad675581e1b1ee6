"""Chance that depends on a pixel's place alone, and so not on tiling."""

from __future__ import annotations

import numpy as np

from ..method import Array


def scattered(x: Array, y: Array) -> Array:
    """A number from 0 to 1 for each place, by the SplitMix64 hash."""
    value = (x.astype(np.uint64) << np.uint64(32) | y.astype(np.uint64)) + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        value = (value ^ value >> np.uint64(shift)) * np.uint64(factor)
    return value / 2.0**64
