"""An open raster of any kind, with its place on the ground."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import ExitStack, closing, nullcontext
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

import rasterio
from affine import Affine

from ..errors import InputError
from ..feedback import Feedback
from ..files import names
from ..files.scratch import Scratch
from ..i18n import tr
from .blocking import Result, Waiter, is_being_waited_for
from .environment import GDAL_ERRORS, gdal_environment, open_dataset
from .formats import remote
from .formats.mosaics import missing_sheets
from .formats.opening import lacking, open_page
from .formats.pages import Pages
from .grid import Grid, parse_crs
from .reference import RasterRef
from .sidecars.placement import Sidecars


class Raster:
    """A dataset and its `stored` grid, with GDAL's failures put into words."""

    def __init__(self, reference: RasterRef, feedback: Feedback | None = None) -> None:
        self.name, self._feedback = reference.path, feedback or Feedback()
        self._stack, self._scratch = ExitStack(), Scratch()
        self._waiter, self._is_remote = Waiter(self._feedback), remote.address(self.name) is not None
        try:
            self._patiently(lambda: self._open(reference))
        except BaseException:
            self.close()
            raise

    def _open(self, reference: RasterRef) -> None:
        pages = Pages(self.name, self._scratch, self._feedback)
        self._page = pages.choose(reference.page)
        self.dataset = open_page(self._page.address, self.name, self._scratch)
        self._stack.callback(lambda: self.dataset.close())  # by then it may be a copy
        self.files: list[str] = [pages.given, *reference.originals, *self.dataset.files]
        self.missing = missing_sheets(pages.given)
        self.has_sidecar = False
        self.stored = self._placed_grid(reference)
        # GDAL paints what a cut-off JPEG lacks grey unless warnings count, but whole files have harmless ones.
        self._strict = self.dataset.driver == "JPEG" and not _ends_like_jpeg(self._page.address)
        self._prepare(reference)

    def _patiently(self, call: Callable[[], Result]) -> Result:
        """A server may stall. Calls within such a call are made directly."""
        return self._waiter(call) if self._is_remote and not is_being_waited_for() else call()

    def _prepare(self, reference: RasterRef) -> None:
        """For subclasses: if this fails, the file is closed."""

    def _placed_grid(self, reference: RasterRef) -> Grid:
        grid = Grid.of(self.dataset)
        if self._page.overlay:
            try:
                grid = self._page.overlay.grid(grid.width, grid.height)
            except (ValueError, TypeError) as error:
                raise self._damaged() from error
        elif self._page.owner or self._page.url:
            owner = Path(self._page.owner or self._scratch.folder() / "map.tif")
            if self._page.url:
                remote.download_sidecars(self._page.url, owner, grid, not reference.crs, self._feedback)
            sidecars = Sidecars(owner, self._feedback)
            grid = sidecars.place(self.dataset, grid, needs_crs=not reference.crs)
            self.files += map(str, sidecars.used)
            self.has_sidecar = bool(sidecars.used)
        if reference.crs:
            grid = replace(grid, crs=parse_crs(reference.crs))
        if grid.gcps and grid.fit is None:
            message = "The control points of {path} cannot place it, so vectors are in pixels; give it more of them."
            self._feedback.warn(tr(message, path=self.name))
        if reference.shown_size and not grid.is_placed and reference.shown_size != (grid.width, grid.height):
            grid = replace(grid, transform=shown_transform(reference.shown_size, grid))  # to lie over that layer
        return grid

    @cached_property
    def held_megabytes(self) -> int:
        """What the decoder keeps in memory: all of a compressed TIFF's strip or tile, however large."""
        if self.dataset.driver != "GTiff" or not self.dataset.compression or (self._is_remote and not self._page.file):
            return 0
        with open_dataset(self.dataset.name) as twin:  # after this question, GDAL 3.6 cannot read a single strip
            return int(twin.get_tag_item("BLOCK_SIZE_0_0", "TIFF", 1) or 0) // 2**20

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._waiter.afterwards(self._stack.close)
        self._scratch.close()

    def fetch(self, read: Callable[[], Result]) -> Result:
        """Makes a read of the dataset."""

        def strictly() -> Result:
            with rasterio.Env(GDAL_ERROR_ON_LIBJPEG_WARNING="TRUE") if self._strict else nullcontext():
                return read()

        try:
            return self._patiently(strictly)
        except GDAL_ERRORS as error:
            raise self._damaged() from error

    def _damaged(self) -> InputError:
        if self.missing:
            return InputError(lacking(self.name, self.missing))
        return InputError(tr("{path} is cut off or damaged; copy or download it again.", path=self.name))


def shown_transform(shown_size: tuple[int, int], grid: Grid) -> Affine:
    return Affine.scale(shown_size[0] / grid.width, -shown_size[1] / grid.height)


def _ends_like_jpeg(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            file.seek(-2, os.SEEK_END)
            return file.read() == b"\xff\xd9"
    except OSError:
        return False


def count_pages(path: str) -> int:
    with gdal_environment(), closing(Scratch()) as scratch:
        return Pages(path, scratch, Feedback()).count


def can_open(path: str) -> bool:
    """Whether the format is read here, or else needs another GDAL."""
    if path.lower().endswith((".pdf", ".kmz", ".kml")) or remote.address(path) or not names.is_utf8(path):
        return True
    try:
        with gdal_environment(), open_dataset(path):
            return True
    except UnicodeError:
        return True
    except GDAL_ERRORS:
        return bool(missing_sheets(path))
