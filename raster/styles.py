"""The two ways to store a layer."""

from __future__ import annotations

import numpy as np

from ..algorithms.method import Array, Band, Mask

NODATA = 255
TEXT_COLOUR = (215, 25, 28)
GRAPHICS_COLOUR = (20, 60, 140)


def layout(style: str, colour: tuple[int, int, int]) -> Band | int:
    if style == "rgba":
        return 4
    return Band(nodata=NODATA, colours={0: (255, 255, 255, 0), 1: (*colour, 255), NODATA: (255, 255, 255, 0)})


def render(style: str, layer: Mask, rgb: Array, valid: Mask) -> Array:
    if style == "rgba":
        return np.dstack((rgb, np.full(layer.shape, 255, np.uint8))) * layer[..., None]
    return with_nodata(layer.view(np.uint8), valid, NODATA)


def with_nodata(values: Array, valid: Mask, nodata: float) -> Array:
    return values if valid.all() else np.where(valid, values, values.dtype.type(nodata))
