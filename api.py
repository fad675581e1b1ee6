"""The Python API. Parameters have the names of docs/parameters.md, in either case."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from rasterio.io import MemoryFile

from .algorithms.method import Array, Layers
from .algorithms.registry import METHODS, find_method
from .errors import ParameterError
from .feedback import Feedback
from .raster.environment import gdal_environment, open_dataset
from .raster.reference import RasterRef
from .raster.source import Source
from .raster.tiling import Budget
from .tools.catalogue import find_tool
from .tools.separation.in_memory import separate_window

DEFAULT_METHOD = METHODS[0].id


def run(algorithm: str, /, *, feedback: Feedback | None = None, **parameters: Any) -> dict[str, Any]:
    """Run any algorithm by its id. Returns its outputs and figures by name."""
    return find_tool(algorithm).run(parameters, feedback)


def separate_file(
    source: str | os.PathLike[str],
    text: str | os.PathLike[str] | None = None,
    graphics: str | os.PathLike[str] | None = None,
    method: str = DEFAULT_METHOD,
    *,
    feedback: Feedback | None = None,
    **parameters: Any,
) -> dict[str, Any]:
    """Write the text and graphics of a raster file on its own grid; either output can be None."""
    outputs = {"output_text": text, "output_graphics": graphics}
    return run(find_method(method).id, feedback=feedback, input=source, **outputs, **parameters)


def separate_array(
    image: Array, method: str = DEFAULT_METHOD, *, feedback: Feedback | None = None, **settings: Any
) -> Layers:
    """Boolean `text` and `graphics` masks of a (rows, columns) grey, or (rows, columns, 3 or 4) RGB(A), array."""
    separator = find_method(method).create(**settings)
    bands = np.atleast_3d(image)
    if np.ndim(image) not in (2, 3) or bands.shape[2] > 4 or not bands.size or bands.dtype.kind not in "buif":
        rule = "give numbers shaped (rows, columns) or (rows, columns, 1 to 4)"
        raise ParameterError(f"image is {bands.dtype} of shape {np.shape(image)}; {rule}.")
    if bands.dtype.name not in ("uint8", "uint16", "float32"):
        bands = bands.astype(np.float32)
    height, width, count = bands.shape
    profile = {"width": width, "height": height, "count": count, "dtype": bands.dtype.name}
    colours = {"photometric": "RGB" if count > 2 else "MINISBLACK", **({"alpha": "YES"} if count in (2, 4) else {})}
    feedback = feedback or Feedback()
    # A file in memory takes the same path as one on disk, and so gives the same result.
    with gdal_environment(), MemoryFile() as memory:
        with open_dataset(memory.name, "w", driver="GTiff", **profile, **colours) as dataset:
            dataset.write(bands.transpose(2, 0, 1))
        with Source(RasterRef(memory.name)) as source:
            separator.survey(source.sample(source.grid.whole, feedback), feedback)
            return separate_window(source, source.grid.whole, separator, Budget(), feedback)
