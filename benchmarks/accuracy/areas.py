"""Polygons against a picture that has a number for each true area, and 0 where nothing is scored."""

from __future__ import annotations

import json
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.method import Array
from .figures import Figures

MATCHED, CLOSED = 0.5, 0.7  # intersections over union
BITS = 3


def read_polygons(path: Path) -> list[list[Array]]:
    """The rings of each, from the GeoJSON of a map without georeferencing, in its pixels."""
    features = json.loads(path.read_bytes())["features"]
    return [[np.multiply(ring, (1, -1)) for ring in feature["geometry"]["coordinates"]] for feature in features]


def _covered(rings: list[Array], truth: Array) -> Array:
    left, top, width, height = cv2.boundingRect(rings[0].clip(0).astype(np.int32))
    beneath = truth[top : top + height, left : left + width]
    fixed = [((ring - (left, top) - 0.5) * 2**BITS).round().astype(np.int32) for ring in rings]
    return beneath[cv2.fillPoly(np.zeros(beneath.shape, np.uint8), fixed, (1,), cv2.LINE_8, BITS) > 0]


def of_areas(polygons: list[list[Array]], truth: Array) -> Figures:
    sizes, overlaps, corners, false = np.bincount(truth.ravel()), list[float](), list[int](), 0
    for rings in polygons:
        shared = np.bincount(_covered(rings, truth), minlength=len(sizes))
        if (overlap := (shared / (shared.sum() + sizes - shared).clip(1))[1:].max()) > MATCHED:
            overlaps.append(overlap)
            corners.append(len(rings[0]) - 1)
        else:
            false += 2 * shared[0] < shared.sum()
    true = np.count_nonzero(sizes[1:])
    return {
        "quality": 200 * sum(overlaps) / (len(overlaps) + false + true),
        "closed": 100 * sum(overlap >= CLOSED for overlap in overlaps) / true,
        "corners": float(np.median(corners or [0])),
    }
