"""The survey is the whole map's, so the full result will match. What was found is kept, so corrections are quick."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np
from rasterio.features import shapes
from rasterio.windows import Window

from ....algorithms import learned
from ....algorithms.learned.method import Learned
from ....algorithms.method import EVERYWHERE, Array, Layers, Method, Patch
from ....algorithms.registry import find_method
from ....algorithms.signs.picking import ink_at, pick
from ....algorithms.steps.morphology import as_bytes
from ....errors import ParameterError
from ....feedback import Feedback
from ....i18n import tr
from ....raster.environment import gdal_environment
from ....raster.grid import Grid
from ....raster.reference import RasterRef
from ....raster.source import Source
from ....raster.tiling import Budget, Tile, map_tiles
from ..corrections import Corrections
from ..finding import Search
from ..requests import GRAPHICS
from .pictures import Artist, requests_of

MOST_PIXELS = 4_200_000
KEPT_SURVEYS = 12
GLANCE = 4  # a quick survey takes one part in so many of the sample


class ViewError(ParameterError):
    """Zooming cures it."""


@dataclass(frozen=True)
class Wish:
    method: str
    settings: Mapping[str, Any]
    view: str = "overlay"
    forced: Mapping[str, Any] = field(default_factory=dict)  # FORCE_TEXT and FORCE_GRAPHICS
    tracing: Mapping[str, Any] = field(default_factory=dict)
    is_quick: bool = False  # the survey may be rough

    @property
    def survey(self) -> tuple[Any, ...]:
        return self.method, tuple(sorted(self.settings.items())), self.is_quick


@dataclass
class Preview:
    method: Method
    window: Window
    canvas: Grid
    rgb: Array
    layers: Layers
    picture: Array  # RGBA

    def _to_map(self, pixels: Any) -> Array:
        with gdal_environment():
            return self.canvas.to_map(np.add(pixels, (self.window.col_off, self.window.row_off), dtype=float))

    @property
    def corners(self) -> Array:
        """Top left, top right, bottom right and bottom left, in map coordinates."""
        width, height = self.window.width, self.window.height
        return self._to_map(((0, 0), (width, 0), (width, height), (0, height)))

    def _in_pixels(self, x: float, y: float, slack: float) -> tuple[int, int, float] | None:
        with gdal_environment():
            place, beside = self.canvas.to_pixels(np.array(((x, y), (x + slack, y))))
        column, row = np.floor(place - (self.window.col_off, self.window.row_off)).astype(int).tolist()
        if not (0 <= row < self.window.height and 0 <= column < self.window.width):
            return None
        return row, column, 2 + float(np.linalg.norm(beside - place))

    def ink_at(self, x: float, y: float, slack: float) -> str | None:
        """The colour of the stroke at that place on the map."""
        colour = ink_at(self.rgb, self.layers, *click) if (click := self._in_pixels(x, y, slack)) else None
        return None if colour is None else "#" + colour.round().astype(np.uint8).tobytes().hex()

    def picked(self, x: float, y: float, slack: float, whole_word: bool) -> tuple[bool, list[list[Array]]] | None:
        """Whether what lies at that place on the map is text, and the rings of the polygons around it."""
        click = self._in_pixels(x, y, slack)
        if not click or (found := pick(self.rgb, self.layers, *click, whole_word)) is None:
            return None
        corner = found.box[1].start, found.box[0].start
        with gdal_environment():
            polygons = [shape["coordinates"] for shape, _ in shapes(as_bytes(found.area), found.area)]
        return found.is_text, [[self._to_map(np.add(ring, corner)) for ring in rings] for rings in polygons]


@dataclass
class _Found:
    key: Any
    requests: frozenset[str]
    tile: Tile
    layers: Layers


class Previewer:
    """For one map. It may be used from any thread, but from one at a time."""

    def __init__(self, reference: RasterRef) -> None:
        self._sample: list[Patch] | None = None
        self._surveyed: dict[Any, Method] = {}
        self._found: _Found | None = None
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
            raise ViewError(tr("The map is out of view; zoom to its layer.")) from None
        if spot:
            width, height = min(spot[0], window.width), min(spot[1], window.height)
            left, top = window.col_off + (window.width - width) // 2, window.row_off + (window.height - height) // 2
            return Window(left, top, width, height)
        if window.width * window.height > MOST_PIXELS:
            raise ViewError(tr("This view is too large to preview; zoom in."))
        return window

    def preview(self, window: Window, wish: Wish, feedback: Feedback) -> Preview:
        with gdal_environment():
            if self._sample is None:
                self._sample = self._source.sample(window, feedback)
            method = self._method(wish, feedback)
            found = self._find(window, wish, feedback)
            to_text, to_graphics = (wish.forced.get(name) for name in ("FORCE_TEXT", "FORCE_GRAPHICS"))
            corrections = Corrections(to_text, to_graphics, self._source.canvas, feedback)
            layers = corrections.apply(found.layers, found.tile, EVERYWHERE)
        picture = Artist(found.tile, layers, feedback).draw(wish.view, self._sample, wish.tracing)
        return Preview(method, window, self._source.canvas, found.tile.patch.rgb, layers, picture)

    def _method(self, wish: Wish, feedback: Feedback) -> Method:
        if wish.survey not in self._surveyed:
            method, sample = find_method(wish.method).create(**wish.settings), self._sample or []
            method.survey(_glance(sample) if wish.is_quick else sample, feedback)
            self._surveyed = {**dict(list(self._surveyed.items())[-KEPT_SURVEYS:]), wish.survey: method}
        return self._surveyed[wish.survey]

    def _find(self, window: Window, wish: Wish, feedback: Feedback) -> _Found:
        key, requests = (window, wish.survey), requests_of(wish.view)
        if self._found is None or self._found.key != key or not requests <= self._found.requests:
            self._found = _Found(key, requests, self._tile(window), self._search(window, wish, requests, feedback))
        return self._found

    def _tile(self, window: Window) -> Tile:
        rgb, valid = self._source.gaps.fill(*self._source.read(window))
        core = slice(0, window.height), slice(0, window.width)
        return Tile(window, window.col_off, window.row_off, Patch(rgb, valid, core), rgb, None, [])

    def _search(self, window: Window, wish: Wish, requests: frozenset[str], feedback: Feedback) -> Layers:
        method = self._method(wish, feedback)
        published = None if isinstance(method, Learned) else method
        of_model = Wish(learned.DECLARATION.id, {}) if published else wish
        search = Search(lambda: cast(Learned, self._method(of_model, feedback)), published, 0, requests)
        for each in filter(None, (search.learned, published)):
            each.threads = Budget().threads_within(window, search.needs)
        planes: dict[str, Array] = {}
        for tile, layers in map_tiles(self._source, window, search.needs, search, Budget(), feedback):
            for name, plane in {"text": layers.text, GRAPHICS: layers.graphics, **layers.extras}.items():
                whole = planes.setdefault(name, np.empty((window.height, window.width), plane.dtype))
                whole[tile.place_in(window).toslices()] = plane[tile.patch.core]
        return Layers(planes.pop("text"), planes.pop(GRAPHICS), planes)


def _glance(sample: list[Patch]) -> list[Patch]:
    if len(sample) >= GLANCE:
        return sample[:: GLANCE + 1]  # not down one column
    side = int((MOST_PIXELS / GLANCE) ** 0.5)
    boxes = [tuple(slice(max(0, n - side) // 2, (n + side) // 2) for n in patch.valid.shape) for patch in sample]
    return [Patch(np.ascontiguousarray(p.rgb[box]), p.valid[box]) for p, box in zip(sample, boxes)]
