"""A raster as a tiled GeoTIFF in a scratch folder, copied band of rows by band of rows so that it can be cancelled."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from rasterio.windows import Window

from ...feedback import Feedback
from ...files.failures import writing
from ..environment import COPY_OPTIONS, GDAL_ERRORS, open_dataset
from ..grid import Grid

ROWS = 1024  # as high as the blocks in which GDAL draws a large page


def copy_page(page: Any, copy: Path, feedback: Feedback) -> None:
    """Errors in reading it are raised as they are."""
    form = {"count": page.count, "dtype": page.dtypes[0], **Grid.of(page).profile, **COPY_OPTIONS}
    with writing(copy, GDAL_ERRORS):
        file = open_dataset(copy, "w", **form)
    with file:
        file.colorinterp = page.colorinterp
        file.update_tags(**page.tags())
        for top in range(0, page.height, ROWS):
            feedback.check()
            window = Window(0, top, page.width, min(ROWS, page.height - top))
            values = page.read(window=window)
            with writing(copy, GDAL_ERRORS):
                file.write(values, window=window)
