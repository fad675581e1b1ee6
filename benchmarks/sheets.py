"""Large generated sheets in the forms that are measured."""

from __future__ import annotations

from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np
import rasterio.shutil
from rasterio.transform import from_origin
from rasterio.windows import Window

from ..algorithms.method import Array
from ..raster.environment import open_dataset
from ..training.areas.plans import draw_plan
from ..training.maps import draw_map

PIECE, ACROSS = 512, 4
KINDS = {"map": "topographic", "small lettering": "atlas", "many labels": "web"}  # the last has 100 to a megapixel
FORMS: dict[str, tuple[str, dict[str, Any]]] = {
    "striped TIFF": ("tif", {"driver": "GTiff", "compress": "lzw"}),
    "single-strip TIFF": ("tif", {"driver": "GTiff", "compress": "lzw", "blockysize": 100_000}),
    "PNG": ("png", {"driver": "PNG", "zlevel": 1}),
    "JPEG": ("jpg", {"driver": "JPEG", "quality": 85}),
}


@cache
def swatch(content: str) -> Array:
    side = PIECE * ACROSS
    if content == "noise":
        return np.random.default_rng(0).integers(0, 256, (side, side, 3), np.uint8)
    if content == "halftone":
        y, x = np.mgrid[:side, :side] * np.pi / 4
        return np.dstack([(np.sin(x) * np.sin(y) < 0.3) * np.uint8(255)] * 3)
    if content == "solid":
        return np.zeros((side, side, 3), np.uint8)
    draw: Any = draw_plan if content == "plan" else partial(draw_map, kind=KINDS[content])
    pieces = [draw(2 * 10**9 + seed, PIECE, zoom=1).rgb for seed in range(ACROSS**2)]
    return np.vstack([np.hstack(pieces[start : start + ACROSS]) for start in range(0, ACROSS**2, ACROSS)])


def write_sheet(folder: Path, megapixels: float, content: str = "map", form: str | None = None) -> Path:
    """Square; a tiled, deflated GeoTIFF unless another `form` is named."""
    path, side, pixels = folder / f"{content}-{megapixels}.tif", round(1000 * megapixels**0.5), swatch(content)
    if not path.exists():
        place = {"crs": "EPSG:32630", "transform": from_origin(500_000, 6_000_000, 2, 2), "width": side, "height": side}
        with open_dataset(
            path, "w", driver="GTiff", count=3, dtype="uint8", tiled=True, compress="deflate", zlevel=1, **place
        ) as file:
            for top, left in np.array(list(np.ndindex((-(-side // len(pixels)),) * 2))) * len(pixels):
                part = pixels[: side - top, : side - left]
                file.write(part.transpose(2, 0, 1), window=Window(left, top, part.shape[1], len(part)))
    if form is None:
        return path
    copy = folder / f"copy.{FORMS[form][0]}"
    rasterio.shutil.copy(path, copy, **FORMS[form][1])
    return copy
