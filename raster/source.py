"""An open input raster."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import cached_property
from typing import Any

import numpy as np
import rasterio
from rasterio.errors import CRSError
from rasterio.windows import Window

from ..algorithms.method import Array, Patch
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .colours import Decoder
from .environment import GDAL_ERRORS, gdal_environment, open_dataset
from .gaps import Gaps
from .grid import Grid
from .reference import RasterRef

MAX_PIXELS = 4_000_000_000
MAX_SIDE = 100_000
SAMPLE_SIDE = 512
SAMPLE_COUNT = 16
READ_PIXELS = 2**21  # decoded at a time, which bounds the copies that wide types need

Pixels = tuple[Array, "Array | None"]  # RGB, and opacity unless all is opaque


class Raster:
    """A dataset and its grid, with GDAL's failures put into words."""

    def __init__(self, reference: RasterRef) -> None:
        self.name = reference.path
        self.dataset = _open(reference.path)
        try:
            self.grid = Grid.of(self.dataset, reference.crs)
        except CRSError as error:
            self.dataset.close()
            raise InputError(tr("The CRS {crs} is unknown; give an EPSG code or WKT.", crs=reference.crs)) from error
        self.files: list[str] = [reference.path, *reference.originals, *self.dataset.files]
        # GDAL paints what a cut-off JPEG lacks grey unless warnings count, but whole files have harmless ones.
        self._strict = self.dataset.driver == "JPEG" and not _ends_like_jpeg(reference.path)

    @cached_property
    def held_megabytes(self) -> int:
        """What the decoder keeps in memory: all of a compressed TIFF's strip or tile, however large."""
        if self.dataset.driver != "GTiff" or not self.dataset.compression:
            return 0
        with open_dataset(self.name) as twin:  # after this question, GDAL 3.6 cannot read a single strip
            return int(twin.get_tag_item("BLOCK_SIZE_0_0", "TIFF", 1) or 0) // 2**20

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *_: object) -> None:
        self.dataset.close()

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            with rasterio.Env(GDAL_ERROR_ON_LIBJPEG_WARNING="TRUE") if self._strict else nullcontext():
                yield
        except GDAL_ERRORS as error:
            message = tr("{path} is cut off or damaged; copy or download it again.", path=self.name)
            raise InputError(message) from error


class Source(Raster):
    """A map. If it `needs_sample`, that comes first: it also fixes how values become colours."""

    def __init__(self, reference: RasterRef, picture: bool = True) -> None:
        super().__init__(reference)
        self._picture = picture
        self._decoder = Decoder(self.dataset, reference.bands)
        self.gaps, self.may_have_gaps = Gaps(), self._decoder.may_have_gaps
        self.needs_sample = not self._decoder.is_plain_rgb

    def window(self, extent: tuple[float, float, float, float] | None) -> Window:
        window = self.grid.window(extent)
        if _too_large(window):
            message = tr(
                "{width} × {height} pixels is past the limit of 4 gigapixels and 100,000 a side; "
                "take it in parts with EXTENT.",
                width=window.width,
                height=window.height,
            )
            raise InputError(message)
        return window

    def sample(self, window: Window, feedback: Feedback) -> list[Patch]:
        """At most 4 Mpx from all over the map, so that a part of it is treated as the whole would be."""
        raw = []
        for part in sample_windows(window if _too_large(self.grid.whole) else self.grid.whole):
            feedback.check()
            with self.reading():
                raw.append(self._decoder.read(part))
        self._decoder.calibrate([values for values, _ in raw])
        decoded = [self._decoder.decode(*piece) for piece in raw]
        self.gaps = Gaps.survey(decoded)
        patches = [Patch(*self.gaps.fill(*piece)) for piece in decoded]
        if self._picture and (self._decoder.stretched or (self._is_one_plain_band and _is_smooth(patches))):
            message = tr(
                "{path} does not look like a picture (an elevation model, perhaps); give a scanned or rendered map.",
                path=self.name,
            )
            feedback.warn(message)
        return patches

    @property
    def calibration(self) -> tuple[float, float, bool, Gaps]:
        """What `sample` fixed; set it to skip sampling when the same raster is opened again."""
        return self._decoder.black, self._decoder.white, self._decoder.stretched, self.gaps

    @calibration.setter
    def calibration(self, fixed: tuple[float, float, bool, Gaps]) -> None:
        self._decoder.black, self._decoder.white, self._decoder.stretched, self.gaps = fixed

    @property
    def _is_one_plain_band(self) -> bool:
        return len(self._decoder.bands) == 1 and self._decoder.palette is None

    def read(self, window: Window) -> Pixels:
        rgb, opacity = np.empty((window.height, window.width, 3), np.uint8), None
        step = max(1, READ_PIXELS // window.width)
        for top in range(0, window.height, step):
            part = Window(window.col_off, window.row_off + top, window.width, min(step, window.height - top))
            with self.reading():
                rgb[top : top + step], part_opacity = self._decoder.decode(*self._decoder.read(part))
            if part_opacity is not None:
                opacity = np.full(rgb.shape[:2], 255, np.uint8) if opacity is None else opacity
                opacity[top : top + step] = part_opacity
        return rgb, opacity


def sample_windows(area: Window) -> list[Window]:
    """Evenly spread squares in reading order, since PNG and JPEG cannot go back. Small maps are taken whole."""
    if area.width * area.height <= SAMPLE_COUNT * SAMPLE_SIDE**2:
        return [area]
    width, height = min(SAMPLE_SIDE, area.width), min(SAMPLE_SIDE, area.height)
    rows = round(math.sqrt(SAMPLE_COUNT * area.height / area.width))
    rows = max(1, min(rows, SAMPLE_COUNT, area.height // height))
    columns = min(SAMPLE_COUNT // rows, area.width // width)
    lefts = [area.col_off + int((i + 0.5) * area.width / columns - width / 2) for i in range(columns)]
    tops = [area.row_off + int((i + 0.5) * area.height / rows - height / 2) for i in range(rows)]
    return [Window(left, top, width, height) for top in tops for left in lefts]


def _too_large(window: Window) -> bool:
    return bool(window.width * window.height > MAX_PIXELS or max(window.width, window.height) > MAX_SIDE)


def _is_smooth(patches: list[Patch]) -> bool:
    """Whether values vary, but without the sharp steps that any drawn line makes."""
    planes = [patch.rgb[..., 0].astype(np.int16) for patch in patches if min(patch.valid.shape) > 1]
    if not planes:
        return False
    span = max(plane.max() for plane in planes) - min(plane.min() for plane in planes)
    steps = np.concatenate([np.abs(np.diff(plane[::2], axis=1)).ravel() for plane in planes])
    return bool(span >= 8 and np.mean(steps > max(1, 0.12 * span)) < 1e-4)


def _ends_like_jpeg(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            file.seek(-2, os.SEEK_END)
            return file.read() == b"\xff\xd9"
    except OSError:
        return False


def can_open(path: str) -> bool:
    try:
        with gdal_environment(), open_dataset(path):
            return True
    except GDAL_ERRORS:
        return False


def _open(path: str) -> Any:
    try:
        dataset = open_dataset(path)
    except GDAL_ERRORS as error:
        is_plain_path = not path.startswith("/vsi") and ":" not in path[2:]
        if is_plain_path and not os.path.exists(path):
            raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
        if os.path.exists(path) and not os.access(path, os.R_OK):
            raise InputError(tr("{path} may not be read; check its permissions.", path=path)) from error
        message = tr("{path} is damaged or not a raster; give a GeoTIFF, PNG, JPEG or the like.", path=path)
        raise InputError(message) from error
    if dataset.count == 0:
        parts = ", ".join(dataset.subdatasets[:8])
        dataset.close()
        raise InputError(tr("{path} is not one raster; name one of its parts: {parts}.", path=path, parts=parts))
    return dataset
