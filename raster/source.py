"""An open map, as colours in the view that a person has of it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import rasterio.shutil
from rasterio.windows import Window

from ..algorithms.method import Array, Patch
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .collar import OVERVIEW_SIDE, Collar, may_have_collar
from .colours import Decoder
from .dataset import Raster, shown_transform
from .environment import COPY_OPTIONS, open_dataset
from .formats import tiff
from .formats.header import Header
from .formats.opening import lacking
from .gaps import Gaps
from .grid import Grid
from .reference import RasterRef
from .view import Pixels, View

MAX_PIXELS = 4_000_000_000
MAX_SIDE = 100_000
SAMPLE_SIDE = 512
SAMPLE_COUNT = 16
READ_PIXELS = 2**21  # decoded at a time, which bounds the copies that wide types need
SEQUENTIAL = ("PNG", "JPEG", "GIF", "BIGGIF")  # formats that must start over to reach an earlier row
CORNER = 2  # pixels


class Source(Raster):
    """If it `needs_sample`, that comes first: it also fixes how values become colours.

    Windows and `grid` are those of the view. `canvas` is the same grid in the coordinates that the user draws in.
    """

    def __init__(self, reference: RasterRef, feedback: Feedback | None = None, picture: bool = True) -> None:
        self._picture = picture
        super().__init__(reference, feedback)

    def _prepare(self, reference: RasterRef) -> None:
        self.header = Header.of(self.dataset, self._page.file, self._page.directory)
        self.view = View.of(self.stored, self.header) if self._picture else View(self.stored)
        self.grid = self.canvas = self.view.grid
        if reference.shown_size:
            flat = Grid(self.stored.width, self.stored.height, shown_transform(reference.shown_size, self.stored))
            self.canvas = replace(self.grid, crs=None, stored=flat, to_stored=self.view.to_stored)
        is_turned = not self.view.runs_downwards and self.stored.width * self.stored.height > READ_PIXELS
        if is_turned and (self.dataset.driver in SEQUENTIAL or self.dataset.block_shapes[0][1] == self.stored.width):
            self._copy_into_tiles()
        self._decoder = Decoder(self.dataset, reference.bands, self._page.directory.get(tiff.PHOTOMETRIC))
        self.gaps, self.may_have_gaps = Gaps(), self._decoder.may_have_gaps
        self._collar: Collar | None = None
        self.needs_sample = not self._decoder.is_plain_rgb or self._may_have_collar()

    def _copy_into_tiles(self) -> None:
        with self._scratch.filling() as folder:
            copy = folder / "tiled.tif"
            self.fetch(lambda: rasterio.shutil.copy(self.dataset, copy, **COPY_OPTIONS))
        self.dataset.close()
        self.dataset = open_dataset(copy)

    def window(self, extent: tuple[float, float, float, float] | None) -> Window:
        if self.missing and extent is None:
            raise InputError(lacking(self.name, self.missing))
        if self.missing:
            self._feedback.warn(lacking(self.name, self.missing))
        window = self.pixels_of(extent)
        if _too_large(window):
            message = tr(
                "{width} × {height} pixels is past the limit of 4 gigapixels and 100,000 a side; "
                "take it in parts with EXTENT.",
                width=window.width,
                height=window.height,
            )
            raise InputError(message)
        return window

    def pixels_of(self, extent: tuple[float, float, float, float] | None) -> Window:
        """It is cut on the stored pixels."""
        return self.view.window((self.canvas.stored or self.canvas).window(extent))

    def sample(self, window: Window, feedback: Feedback) -> list[Patch]:
        """At most 4 Mpx from all over the map, so that a part of it is treated as the whole would be."""
        parts = sample_windows(window if _too_large(self.grid.whole) else self.grid.whole)
        if not self._decoder.is_plain_rgb:
            self._decoder.calibrate([self._raw(self.view.stored_window(part), feedback) for part in parts])
        if self._may_have_collar():
            self._collar = Collar.find(self._overview(), (self.stored.height, self.stored.width))
        decoded = []
        for part in parts:
            feedback.check()
            decoded.append(self.read(part))
        self.gaps = Gaps.survey(decoded)
        patches = [Patch(*self.gaps.fill(*piece)) for piece in decoded]
        if self._picture and (self._decoder.stretched or (self._is_one_plain_band and _is_smooth(patches))):
            message = tr(
                "{path} does not look like a picture (an elevation model, perhaps); give a scanned or rendered map.",
                path=self.name,
            )
            feedback.warn(message)
        return patches

    def _raw(self, window: Window, feedback: Feedback) -> Array:
        feedback.check()
        return self.fetch(lambda: self._decoder.read(window))[0]

    def _decoded(self, window: Window) -> Pixels:
        return self._decoder.decode(*self.fetch(lambda: self._decoder.read(window)))

    def _may_have_collar(self) -> bool:
        """By the corners, which are quick to read."""
        whole = self.stored.whole
        if not self._picture or self._decoder.has_opacity or self.missing or _too_large(whole):
            return False
        lefts, tops = [0, max(0, whole.width - CORNER)], [0, max(0, whole.height - CORNER)]
        tops = tops[:1] if self.dataset.driver in SEQUENTIAL else tops
        corners = (Window(left, top, CORNER, CORNER).intersection(whole) for top in tops for left in lefts)
        return may_have_collar([self._decoded(corner)[0] for corner in corners])

    def _overview(self) -> Array:
        step = math.ceil(max(self.dataset.shape) / OVERVIEW_SIDE)
        shape = tuple(math.ceil(side / step) for side in self.dataset.shape)
        return self._decoder.decode(self.fetch(lambda: self.dataset.read(self._decoder.bands, out_shape=shape)), None)[
            0
        ]

    @property
    def _is_one_plain_band(self) -> bool:
        return len(self._decoder.bands) == 1 and self._decoder.palette is None

    def read(self, window: Window) -> Pixels:
        return self.view.read(self._read_stored, window)

    def _read_stored(self, window: Window) -> Pixels:
        rgb, opacity = np.empty((window.height, window.width, 3), np.uint8), None
        step = max(1, READ_PIXELS // window.width)
        for top in range(0, window.height, step):
            part = Window(window.col_off, window.row_off + top, window.width, min(step, window.height - top))
            rgb[top : top + step], part_opacity = self._decoded(part)
            if part_opacity is not None:
                opacity = np.full(rgb.shape[:2], 255, np.uint8) if opacity is None else opacity
                opacity[top : top + step] = part_opacity
        if self._collar is not None and (in_collar := self._collar.mask(window, rgb)).any():
            opacity = np.where(in_collar, np.uint8(0), np.uint8(255) if opacity is None else opacity)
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
