"""Labels and their readings as features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...algorithms.labels.label import Label
from ...algorithms.labels.stacks import stack_numbers
from ...algorithms.method import Array, Shape
from ...algorithms.reading.numbers import value_of
from ...algorithms.reading.scripts import UNREAD
from ...raster.grid import Grid
from ...raster.reference import RasterRef
from . import FIELDS, OTHERS_SEPARATOR
from .readers.reading import Reading


def _angles(labels: Sequence[Label], grid: Grid) -> Array:
    """On the ground, where a sheet may lie turned."""
    ends = np.concatenate([label.baseline.spine[[0, -1]] for label in labels])
    x, y = grid.to_map(np.column_stack((ends.real, ends.imag))).T
    return np.degrees(np.arctan2(y[1::2] - y[::2], x[1::2] - x[::2]))


def _said(reading: Reading) -> dict[str, Any]:
    text = reading.said
    return {
        "text": text,
        "confidence": round(reading.confidence, 1),
        "raw": reading.text,
        "others": OTHERS_SEPARATOR.join(reading.match.others) or None,
        "script": reading.script.code if reading.script and (text or reading.script in UNREAD) else None,
        "value": value_of(text),
    }


def label_shapes(
    labels: Sequence[Label], readings: Sequence[Reading], are_read: bool, grid: Grid, source: RasterRef
) -> list[Shape]:
    shapes, origin = [], {"source": source.origin, "page": source.page}
    for label, reading, angle, group in zip(
        labels, readings, map(float, _angles(labels, grid)), stack_numbers(labels).tolist()
    ):
        attributes = {
            **dict.fromkeys(list(FIELDS)[1:]),
            "angle": round(180 - (180 - angle - 180 * reading.is_flipped) % 360, 1),
            "height": round(label.baseline.height, 1),
            "colour": label.colour,
            "group": group,
            **origin,
            **(_said(reading) if are_read else {}),
        }
        shapes.append(Shape(label.baseline.outline(reading.is_flipped), attributes))
    return shapes


def baseline_of(shape: Shape) -> Shape:
    """The first half of the ring."""
    return Shape(shape.points[: len(shape.points) // 2], {name: shape.attributes[name] for name in ("text", "group")})
