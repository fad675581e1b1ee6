"""A part of a map, separated into pictures. The survey is the whole map's, so the full result will match."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from rasterio.windows import Window

from ...algorithms.fill.painter import Painter
from ...algorithms.method import Array, Layers, Method, Patch
from ...algorithms.registry import find_method
from ...errors import ParameterError
from ...feedback import Feedback
from ...i18n import tr
from ...raster import styles
from ...raster.environment import gdal_environment
from ...raster.reference import RasterRef
from ...raster.source import Source
from ...raster.tiling import Budget
from ..engine.corrections import Corrections
from .in_memory import separate_window

MOST_PIXELS = 4_200_000
KEPT_SURVEYS = 12


@dataclass
class Preview:
    method: Method
    window: Window
    corners: Array  # top left, top right, bottom right and bottom left, in map coordinates
    layers: Layers
    picture: Array  # RGBA


class Previewer:
    """For one map. It may be used from any thread, but from one at a time."""

    def __init__(self, reference: RasterRef) -> None:
        self._sample: list[Patch] | None = None
        self._surveyed: dict[Any, Method] = {}
        with gdal_environment():
            self._source = Source(reference)  # it stays open, since a PDF or a download is slow to open

    def close(self) -> None:
        self._source.close()

    def window(self, extent: tuple[float, float, float, float], spot: tuple[int, int] | None = None) -> Window:
        """The pixels of (xmin, ymin, xmax, ymax), or at most `spot` of them around its middle."""
        try:
            with gdal_environment():
                window = self._source.pixels_of(extent)
        except ParameterError:
            raise ParameterError(tr("The map is out of view; zoom to its layer.")) from None
        if spot:
            width, height = min(spot[0], window.width), min(spot[1], window.height)
            return Window(
                window.col_off + (window.width - width) // 2,
                window.row_off + (window.height - height) // 2,
                width,
                height,
            )
        if window.width * window.height > MOST_PIXELS:
            raise ParameterError(tr("This view is too large to preview; zoom in."))
        return window

    def preview(
        self,
        window: Window,
        method_id: str,
        settings: Mapping[str, Any],
        forced: Mapping[str, Any],
        view: str,
        feedback: Feedback,
    ) -> Preview:
        source = self._source
        with gdal_environment():
            if self._sample is None:
                self._sample = source.sample(window, feedback)
            method = self._method(method_id, settings, self._sample, feedback)
            method.threads = Budget().threads_within(window, method)
            corrections = Corrections(forced.get("FORCE_TEXT"), forced.get("FORCE_GRAPHICS"), source.canvas, feedback)
            layers = separate_window(source, window, method, Budget(), feedback, corrections)
            rgb, valid = source.gaps.fill(*source.read(window))
        picture = cv2.cvtColor(self._draw(view, rgb, layers, window, self._sample), cv2.COLOR_RGB2RGBA)
        if view == "overlay":  # the map and the user's polygons show through
            picture[~(layers.text | layers.graphics), 3] = 150
        picture[~valid] = 0
        (top, bottom), (left, right) = window.toranges()
        with gdal_environment():
            corners = source.canvas.to_map(
                np.array(((left, top), (right, top), (right, bottom), (left, bottom)), float)
            )
        return Preview(method, window, corners, layers, picture)

    def _method(self, method_id: str, settings: Mapping[str, Any], sample: list[Patch], feedback: Feedback) -> Method:
        key = method_id, tuple(sorted(settings.items()))
        if key not in self._surveyed:
            method = find_method(method_id).create(**settings)
            method.survey(sample, feedback)
            self._surveyed = {**dict(list(self._surveyed.items())[-KEPT_SURVEYS:]), key: method}
        return self._surveyed[key]

    def _draw(self, view: str, rgb: Array, layers: Layers, window: Window, sample: list[Patch]) -> Array:
        if view == "cleaned":
            whole = slice(0, None), slice(0, None)
            changed, colours = Painter(sample).paint(
                rgb, layers.text, whole, (window.row_off, window.col_off), Budget().cores
            )
            rgb = rgb.copy()
            rgb[changed] = colours
            return rgb
        picture = np.full_like(rgb, 255)
        if view != "text":
            picture[layers.graphics] = styles.GRAPHICS_COLOUR
        if view != "graphics":
            picture[layers.text] = styles.TEXT_COLOUR
        return picture
