"""Turning whatever bands a file has into 8-bit RGB and opacity."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import cv2
import numpy as np
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.windows import Window

from ..algorithms.method import Array

WHITES = (1, 255, 1023, 4095, 16383, 65535)
RGB = (ColorInterp.red, ColorInterp.green, ColorInterp.blue)
CMYK = (ColorInterp.cyan, ColorInterp.magenta, ColorInterp.yellow, ColorInterp.black)
WHITE_IS_ZERO, SIGNED_LAB, OFFSET_LAB = 0, 8, 9  # photometric interpretations
# An opacity that no alpha band gives us: the pixel has the file's nodata value, which may also be ink or paper.
AT_NODATA = 1


class Decoder:
    def __init__(self, dataset: Any, bands: Sequence[int] | None = None, photometric: int | None = None) -> None:
        """`photometric` is a TIFF's."""
        self._dataset = dataset
        self._lab = photometric if photometric in (SIGNED_LAB, OFFSET_LAB) and dataset.count >= 3 else None
        roles = list(dataset.colorinterp)
        self._alpha = roles.index(ColorInterp.alpha) + 1 if ColorInterp.alpha in roles[1:] else None
        self.bands = list(bands or _colour_bands(dataset))
        self.palette = _palette(dataset) if self.bands == [1] and roles[0] == ColorInterp.palette else None
        is_white_zero = photometric == WHITE_IS_ZERO or "MINISWHITE" in dataset.tags(ns="IMAGE_STRUCTURE")
        self._is_negative = is_white_zero and self.palette is None  # GDAL gives only some of those a palette
        flags = dataset.mask_flag_enums[self.bands[0] - 1]
        self._has_mask = MaskFlags.per_dataset in flags and MaskFlags.alpha not in flags
        self._nodata = dataset.nodatavals[self.bands[0] - 1]
        entry = int(self._nodata) if self.palette is not None and self._nodata in range(len(self.palette)) else None
        self._nodata_is_transparent = self.palette is not None and entry is not None and not self.palette[entry, 3]
        self.black, self.white = 0.0, 255.0
        self.stretched = False
        see_through = self.palette is not None and self.palette[:, 3].min() < 255
        is_float = dataset.dtypes[self.bands[0] - 1].startswith("float")
        self.has_opacity = bool(self._alpha or self._has_mask or see_through)
        self.may_have_gaps = self.has_opacity or self._nodata is not None or is_float

    @property
    def is_plain_rgb(self) -> bool:
        """Its values are colours as they stand."""
        is_bytes = self._dataset.dtypes[0] == "uint8" and "NBITS" not in self._dataset.tags(1, ns="IMAGE_STRUCTURE")
        return is_bytes and len(self.bands) == 3 and not (self.may_have_gaps or self._lab or self._is_negative)

    def read(self, window: Window) -> tuple[Array, Array | None]:
        """Raw values as (bands, rows, columns), and the file's own opacity if it has any."""
        values = self._dataset.read(self.bands, window=window)
        values = np.abs(values) if values.dtype.kind == "c" else values
        if self._alpha:
            return values, self._dataset.read(self._alpha, window=window)
        return values, self._dataset.read_masks(self.bands[0], window=window) if self._has_mask else None

    def data(self, values: Array) -> Array:
        """The raw values that are numbers and not nodata."""
        return values[np.isfinite(values) & (values != self._nodata)]

    def calibrate(self, sample: Sequence[Array]) -> None:
        """Find which raw values mean black and white; files rarely say."""
        bits = int(self._dataset.tags(self.bands[0], ns="IMAGE_STRUCTURE").get("NBITS", 8))
        data = [found for found in map(self.data, sample) if found.size]
        if self.palette is not None or self._lab or not data:
            return
        low, high = min(float(d.min()) for d in data), max(float(d.max()) for d in data)
        overshoot = 0.2 if data[0].dtype.kind == "f" else 0  # resampling rings a little past both ends
        white = next((white for white in WHITES if high <= white * (1 + overshoot)), None)
        if bits < 8:
            self.white = 2**bits - 1
        elif white is None or low < -0.2 * white:
            self.black, self.white, self.stretched = low, max(high, low + 1), True
        elif high > 0:
            self.white = white

    def decode(self, values: Array, opacity: Array | None) -> tuple[Array, Array | None]:
        """RGB as (rows, columns, 3) uint8, and opacity as uint8 or None where all is opaque."""
        if opacity is not None and opacity.dtype != np.uint8:
            full = 65535 if opacity.dtype == np.uint16 and self.white == 65535 else self.white
            opacity = _to_bytes(opacity, 0, full if opacity.max() > 255 or full == 1 else 255)
        if self.palette is not None:
            rgba = np.take(self.palette, values[0], axis=0, mode="clip")
            rgb = cv2.cvtColor(rgba, cv2.COLOR_RGBA2RGB)
            if self.palette[:, 3].min() < 255:
                opacity = rgba[..., 3].copy() if opacity is None else np.minimum(opacity, rgba[..., 3])
        elif self._lab:
            rgb = _from_lab(values, is_signed=self._lab == SIGNED_LAB)
        else:
            levels = _to_bytes(values, self.black, self.white)
            planes = list(~levels if self._is_negative else levels)
            if len(planes) == 4:
                planes = [cv2.multiply(~plane, ~planes[3], scale=1 / 255) for plane in planes[:3]]
            rgb = cv2.merge(planes if len(planes) == 3 else planes * 3)
        if opacity is not None:
            opacity = np.where(opacity == AT_NODATA, np.uint8(0), opacity)
        if self._nodata is not None and not self._nodata_is_transparent:
            opacity = _mark(opacity, (values == self._nodata).all(axis=0), self._nodata_opacity())
        if values.dtype.kind == "f":
            opacity = _mark(opacity, ~np.asarray(np.isfinite(values).all(axis=0)), 0)
        return rgb, opacity

    def _nodata_opacity(self) -> int:
        is_a_colour = self.palette is not None or (self.black <= self._nodata <= self.white and not self.stretched)
        return AT_NODATA if is_a_colour else 0


def _from_lab(values: Array, is_signed: bool) -> Array:
    planes = (values >> 8 * (values.itemsize - 1)).astype(np.uint8)
    if is_signed:
        planes[1:] += 128  # as OpenCV counts a and b
    return cv2.cvtColor(cv2.merge(list(planes)), cv2.COLOR_Lab2RGB)


def _mark(opacity: Array | None, where: Array, value: int) -> Array | None:
    if not where.any():
        return opacity
    marked = np.full(where.shape, 255, np.uint8) if opacity is None else opacity
    marked[where] = value
    return marked


def _to_bytes(values: Array, black: float, white: float) -> Array:
    if values.dtype == np.uint8 and (black, white) == (0, 255):
        return values
    scaled = np.clip(values, black, white).astype(np.float32)
    scaled -= black
    scaled *= 255 / (white - black)
    return np.nan_to_num(np.rint(scaled, out=scaled), copy=False).astype(np.uint8)


def _colour_bands(dataset: Any) -> list[int]:
    roles = list(dataset.colorinterp)
    names = [(name or "").strip().lower() for name in dataset.descriptions]
    for wanted, found in ((("red", "green", "blue"), names), (RGB, roles), (CMYK, roles)):
        if all(item in found for item in wanted):
            return [found.index(item) + 1 for item in wanted]
    others = [band for band, role in enumerate(roles, 1) if role != ColorInterp.alpha or band == 1]
    return others[:3] if len(others) >= 3 and roles[0] != ColorInterp.palette else others[:1]


def _palette(dataset: Any) -> Array | None:
    try:
        entries = dataset.colormap(1)
    except ValueError:
        return None
    table = np.zeros((max(entries) + 1, 4), np.uint8)
    table[list(entries)] = list(entries.values())
    if dataset.nodata in entries:
        hidden = table[int(dataset.nodata)]
        # GDAL hides this entry, but it may be the ink, unless the picture has that colour in another entry.
        has_twin = ((table[:, :3] == hidden[:3]).all(axis=1) & (table[:, 3] > 0)).any()
        hidden[3] = 0 if has_twin and dataset.driver in ("PNG", "GIF") else 255
    return table
