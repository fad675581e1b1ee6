"""Precision, recall and fall-out by pixels."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...algorithms.method import Array, Box
from ...algorithms.steps.morphology import grow, square
from ...raster.masks import IN, UNKNOWN
from ...raster.styles import NODATA

RIGHT, FALSE, MISSED = 1, 2, 3
COLOURS = {0: (255, 255, 255, 255), RIGHT: (70, 70, 70, 255), FALSE: (213, 94, 0, 255), MISSED: (0, 114, 178, 255)}


def compare(result: Array, truth: Array, tolerance: int, core: Box) -> tuple[Counter[str], Array]:
    """Pixel counts, and the raster of errors."""
    scored = truth != UNKNOWN
    found, text = (result == IN) & scored, truth == IN
    false, missed = found & ~grow(text, square(tolerance)), text & ~grow(found, square(tolerance))
    masks = {"found": found, "text": text, "false": false, "missed": missed, "other": scored & ~text}
    errors = np.select((~scored, false, missed, found | text), (NODATA, FALSE, MISSED, RIGHT)).astype(np.uint8)
    return Counter({name: int(np.count_nonzero(mask[core])) for name, mask in masks.items()}), errors[core]


def figures(counts: Counter[str]) -> dict[str, float]:
    """Percentages. With nothing to find and nothing found, a result is perfect."""
    precision = 1 - counts["false"] / counts["found"] if counts["found"] else float(not counts["text"])
    recall = 1 - counts["missed"] / counts["text"] if counts["text"] else 1
    f = 2 * precision * recall / (precision + recall) if precision + recall else 0
    shares = {"PRECISION": precision, "RECALL": recall, "F": f, "FALLOUT": counts["false"] / max(1, counts["other"])}
    return {name: 100.0 * share for name, share in shares.items()}
