"""GDAL's settings for the length of a job."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import rasterio
from rasterio._env import set_proj_data_search_path
from rasterio._err import CPLE_BaseError
from rasterio.errors import NotGeoreferencedWarning, RasterioError, RasterioIOError

GDAL_ERRORS = (RasterioError, RasterioIOError, CPLE_BaseError)
WHEEL = Path(rasterio.__file__).parent
COPY_OPTIONS = {"driver": "GTiff", "tiled": True, "compress": "deflate", "zlevel": 1, "bigtiff": "IF_SAFER"}
BLOCK_CACHE = 128 * 2**20  # GDAL's own default grows with the machine's memory


@contextmanager
def gdal_environment() -> Iterator[None]:
    # GDAL's whole-image shortcut for PNG returns a cut-off file without complaint.
    options = {"GDAL_CACHEMAX": BLOCK_CACHE, "GDAL_PNG_WHOLE_IMAGE_OPTIM": "NO"}
    # A progressive JPEG can only be decoded whole, which GDAL refuses above about 160 Mpx.
    options.update(GDAL_ALLOW_LARGE_LIBJPEG_MEM_ALLOC="YES", JPEGMEM="8000M")
    # A wheel has a GDAL and a PROJ of its own, but QGIS's variables would point them at QGIS's data and plugins.
    is_wheel = (WHEEL / "proj_data").is_dir()
    if is_wheel:
        options.update(GDAL_DATA=str(WHEEL / "gdal_data"), GDAL_DRIVER_PATH="disable")
    with rasterio.Env(**options):
        if is_wheel:
            set_proj_data_search_path(str(WHEEL / "proj_data"))
        yield


def open_dataset(path: Any, mode: str = "r", **profile: Any) -> Any:
    """`rasterio.open`, to which a raster without georeferencing is nothing to warn of."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        return rasterio.open(path, mode, **profile)
