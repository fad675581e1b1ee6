"""WMS, XYZ and other layers without a file, drawn into one."""

from __future__ import annotations

import math

from qgis.core import QgsRasterBlockFeedback, QgsRasterLayer, QgsRectangle

from ..algorithms.settings import Number
from ..errors import InputError, ParameterError
from ..feedback import Feedback
from ..i18n import tr
from ..raster.reference import RasterRef
from .layers import scratch_file, wkt

RESOLUTION = Number(
    "RESOLUTION",
    "Resolution of a web layer",
    "For WMS, XYZ and other layers without a file: the size of a pixel in the layer's units. "
    "Empty means about 2,000 pixels across EXTENT.",
    minimum=1e-9,
    maximum=1e6,
    advanced=False,
)
ACROSS, REQUEST, MOST_PIXELS = 2000, 2000, 400_000_000


def native_resolution(layer: QgsRasterLayer, wanted: float) -> float:
    """The nearest zoom level of a tiled layer, at which its lettering is sharp."""
    return float(
        min(layer.dataProvider().nativeResolutions() or [wanted], key=lambda level: abs(math.log(level / wanted)))
    )


class WebLayer:
    def __init__(self, layer: QgsRasterLayer, extent: QgsRectangle | None, resolution: float | None) -> None:
        if extent is None:
            raise ParameterError(tr("{name} has no file; give the EXTENT to draw it over.", name=layer.name()))
        level = native_resolution(layer, resolution or max(extent.width(), extent.height()) / ACROSS)
        self.resolution = size = resolution if resolution and abs(resolution / level - 1) > 1e-3 else level
        # On the layer's own pixels, so that tiles are not resampled.
        left, top = layer.extent().xMinimum(), layer.extent().yMaximum()
        self._left = left + math.floor((extent.xMinimum() - left) / size + 1e-3) * size
        self._top = top - math.floor((top - extent.yMaximum()) / size + 1e-3) * size
        self.width = max(1, math.ceil((extent.xMaximum() - self._left) / size - 1e-3))
        self.height = max(1, math.ceil((self._top - extent.yMinimum()) / size - 1e-3))
        if self.width * self.height > MOST_PIXELS:
            message = tr(
                "{width} × {height} pixels is too much to draw; choose a smaller EXTENT or a larger RESOLUTION.",
                width=self.width,
                height=self.height,
            )
            raise ParameterError(message)
        self._name, self._crs = layer.name(), wkt(layer.crs())
        self._provider, self._renderer = layer.dataProvider().clone(), layer.renderer().clone()
        self._renderer.setOpacity(1)
        self._renderer.setInput(self._provider)
        self.key = (layer.source(), self._left, self._top, self.width, self.height, size)

    def reference(self, folder: str, feedback: Feedback) -> RasterRef:
        import numpy as np
        from affine import Affine
        from rasterio.windows import Window

        from ..raster.environment import gdal_environment, open_dataset

        path, size, drawn = scratch_file(folder), self.resolution, False
        feedback.info(tr("{name} = {value} (derived from the map)", name="RESOLUTION", value=f"{size:.9g}"))
        place = {"crs": self._crs, "transform": Affine(size, 0, self._left, 0, -size, self._top)}
        form = {"count": 4, "dtype": "uint8", "photometric": "RGB", "alpha": "YES", "tiled": True, "compress": "lzw"}
        with (
            gdal_environment(),
            open_dataset(path, "w", driver="GTiff", width=self.width, height=self.height, **place, **form) as file,
        ):
            for row, column in np.ndindex(-(-self.height // REQUEST), -(-self.width // REQUEST)):
                feedback.check()
                window = Window(column * REQUEST, row * REQUEST, REQUEST, REQUEST).intersection(
                    Window(0, 0, self.width, self.height)
                )
                pixels = self._draw(QgsRectangle(*file.window_bounds(window)), window.width, window.height)
                rgba = np.frombuffer(pixels, np.uint8).reshape(window.height, window.width, 4)
                drawn = drawn or bool(rgba[..., 3].any())
                file.write(rgba.transpose(2, 0, 1), window=window)
        if not drawn:
            raise InputError(tr("{name} drew nothing; check the connection, EXTENT and RESOLUTION.", name=self._name))
        return RasterRef(path, is_drawn=True)

    def _draw(self, box: QgsRectangle, width: int, height: int) -> bytes:
        image = self._renderer.block(1, box, width, height, QgsRasterBlockFeedback()).image()
        if image.isNull():
            return bytes(4 * width * height)
        image = image.convertToFormat(image.Format.Format_RGBA8888)
        return bytes(image.constBits().asstring(4 * width * height))
