"""GDAL's settings for the length of a job."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import rasterio
from rasterio._err import CPLE_BaseError
from rasterio.errors import NotGeoreferencedWarning, RasterioError

GDAL_ERRORS = (RasterioError, CPLE_BaseError)
BLOCK_CACHE = 128 * 2**20  # GDAL's own default grows with the machine's memory


@contextmanager
def gdal_environment() -> Iterator[None]:
    # GDAL's whole-image shortcut for PNG returns a cut-off file without complaint.
    with rasterio.Env(GDAL_CACHEMAX=BLOCK_CACHE, GDAL_PNG_WHOLE_IMAGE_OPTIM="NO"):
        yield


def open_dataset(path: Any, mode: str = "r", **profile: Any) -> Any:
    """`rasterio.open`, to which a raster without georeferencing is nothing to warn of."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        return rasterio.open(path, mode, **profile)
