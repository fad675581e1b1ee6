"""Writing one raster on the source's grid."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio.shutil
from rasterio.drivers import driver_from_extension
from rasterio.enums import Resampling
from rasterio.windows import Window

from ..about import VERSION
from ..algorithms.method import Array, Band
from ..errors import OutputError
from ..files.failures import disk_full, writing
from ..files.staging import Staging
from ..i18n import tr
from .environment import GDAL_ERRORS, open_dataset
from .formats.header import Header
from .grid import Grid
from .tiling import BLOCK

FORMAT_VERSION = 1
OVERVIEWS_ABOVE = 4096  # pixels a side
LOSSLESS = {
    "JP2OpenJPEG": {"REVERSIBLE": "YES", "QUALITY": "100"},
    "WEBP": {"LOSSLESS": "YES"},
    "GPKG": {"TILE_FORMAT": "PNG"},
    "HFA": {"COMPRESSED": "YES"},
    "JPEG": {"QUALITY": "95"},
}
# These only point at other files, or move the pixels onto a grid of their own.
UNFIT_DRIVERS = ("VRT", "MBTiles")


def provenance(algorithm: str, settings: Mapping[str, Any]) -> dict[str, str]:
    return {
        "TEXTSEP_FORMAT": str(FORMAT_VERSION),
        "TEXTSEP_VERSION": VERSION,
        "TEXTSEP_METHOD": algorithm,
        "TEXTSEP_SETTINGS": json.dumps(settings, sort_keys=True),
    }


class RasterWriter(AbstractContextManager):  # type: ignore[type-arg]
    """`layout` is one band, or 3 for RGB, or 4 for RGBA. Every format starts as a tiled GeoTIFF."""

    def __init__(
        self, staging: Staging, name: str, grid: Grid, layout: Band | int, tags: Mapping[str, str], header: Header
    ) -> None:
        self._header = header
        self._target, self._final = staging.targets[name], staging.path(name)
        self._layout, self._tags = layout, tags
        self._driver = self._choose_driver()
        self._tiff = self._final if self._driver == "GTiff" else staging.scratch(name) / "whole.tif"
        if self._driver != "GTiff":
            self._probe(grid, staging.scratch(name))
        with writing(self._target, GDAL_ERRORS):
            self._dataset = self._create(self._tiff, grid)

    def write(self, window: Window, values: Array) -> None:
        """`values` is (rows, columns) or (rows, columns, bands)."""
        with writing(self._target, GDAL_ERRORS):
            self._dataset.write(values[None] if values.ndim == 2 else values.transpose(2, 0, 1), window=window)

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if failure is not None:
            self._dataset.close()
            return
        with writing(self._target, GDAL_ERRORS):
            with self._dataset:
                side = max(self._dataset.shape)
                if side > OVERVIEWS_ABOVE and self._driver == "GTiff":
                    factors = [4**power for power in range(1, 8) if side / 4**power >= BLOCK / 2]
                    self._dataset.build_overviews(factors, Resampling.nearest)
            self._verify()
            if self._driver != "GTiff":
                self._convert(self._tiff, self._final)
                with open_dataset(self._final) as copy:
                    copy.read(window=Window(copy.width - 1, copy.height - 1, 1, 1))
            self._header.complete(self._final, self._driver)

    def _create(self, path: Path, grid: Grid) -> Any:
        layout = self._layout
        if isinstance(layout, Band):
            bands = {"count": 1, "dtype": layout.dtype, "nodata": layout.nodata}
        else:
            bands = {"count": layout, "dtype": "uint8", "photometric": "RGB", "predictor": 2}
            bands.update(self._header.creation_options)
            bands.update({"alpha": "YES"} if layout == 4 else {})
        storage = {"tiled": True, "blockxsize": BLOCK, "blockysize": BLOCK, "compress": "deflate", "zlevel": 1}
        dataset = open_dataset(
            path, "w", driver="GTiff", bigtiff="IF_SAFER", num_threads=2, **storage, **bands, **grid.profile
        )
        if isinstance(layout, Band) and layout.colours:
            dataset.write_colormap(1, layout.colours)
        dataset.update_tags(**self._tags, **self._header.tags(self._driver))
        return dataset

    def _verify(self) -> None:
        """GDAL only logs what it fails to write on closing, so see that every block is in the file."""
        size = self._tiff.stat().st_size
        with open_dataset(self._tiff) as written:
            levels = [None, *range(len(written.overviews(1)))]
            for level in levels:
                rows, columns = (-(-side // BLOCK) for side in written.shape) if level is None else (1, 1)
                for row, column in np.ndindex(rows, columns):
                    offset, length = (
                        int(written.get_tag_item(f"BLOCK_{item}_{column}_{row}", "TIFF", 1, level) or 0)
                        for item in ("OFFSET", "SIZE")
                    )
                    if not length or offset + length > size:
                        raise disk_full(self._target)

    def _convert(self, tiff: Path, path: Path) -> None:
        rasterio.shutil.copy(tiff, path, driver=self._driver, **LOSSLESS.get(self._driver, {}))

    def _choose_driver(self) -> str:
        if self._target.suffix.lower() in ("", ".tif", ".tiff"):
            return "GTiff"
        try:
            driver = "JP2OpenJPEG" if self._target.suffix.lower() == ".jp2" else driver_from_extension(self._target)
        except ValueError:
            raise self._unfit() from None
        if driver in UNFIT_DRIVERS:
            raise self._unfit()
        return str(driver)

    def _probe(self, grid: Grid, folder: Path) -> None:
        """Try the format on a small raster before the long work: some lose values or georeferencing."""
        tiff, copy = folder / "probe.tif", folder / f"probe-copy{self._final.suffix}"
        small = grid.cut(Window(0, 0, 64, 64))
        try:
            with self._create(tiff, small) as dataset:
                values = np.random.default_rng(0).integers(0, 2, (dataset.count, 64, 64)).astype(dataset.dtypes[0])
                values[3:] = 255
                dataset.write(values)
            self._convert(tiff, copy)
            with open_dataset(copy) as dataset:
                may_be_lossy = self._layout == 3
                exact = np.array_equal(dataset.read()[:3][: len(values)], values[:3])
                stored = Grid.of(dataset)
                placed = np.allclose(small.to_pixels(stored.to_map(np.eye(2) * 64)), np.eye(2) * 64, atol=0.5)
                if not (exact or may_be_lossy) or not (placed or (small.gcps and stored.gcps)):
                    raise self._unfit()
        except GDAL_ERRORS as error:
            raise self._unfit() from error

    def _unfit(self) -> OutputError:
        return OutputError(tr("The format of {path} cannot hold this result; use .tif or .png.", path=self._target))
