"""Each result of a part of a map, drawn by the same steps that make the files."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import cv2
import numpy as np

from ....algorithms.areas.tracing import trace
from ....algorithms.fill.painter import Painter
from ....algorithms.lines.geometry.paths import as_pairs
from ....algorithms.lines.styles import STYLES
from ....algorithms.method import Array, Layers, Patch
from ....feedback import Feedback
from ....raster import styles
from ....raster.tiling import Budget, Tile
from ...extractlabels.lettering import LetteringGatherer, grouped
from ...removetext.job import cleaned
from ...traceareas.outlines import OutlineGatherer
from ...tracelines.linework import LineworkGatherer, in_threads, options_of, traced
from ..gathering import gather_one
from ..requests import GRAPHICS, LINEWORK, WORDS
from ..workers import Workers

OVERLAY_OPACITY = 150  # of the bare ground, so that the map shows through
SHARP_UP_TO, SUBPIXEL_BITS = 700_000, 3  # pixels up to which shapes are drawn at twice the map's resolution
DASH = 7  # pixels


def requests_of(view: str) -> frozenset[str]:
    """Corrections always need the graphics."""
    return frozenset({GRAPHICS, *{"labels": [WORDS], "lines": [LINEWORK]}.get(view, [])})


class Artist:
    """The tile is all core."""

    def __init__(self, tile: Tile, layers: Layers, feedback: Feedback) -> None:
        self._tile, self._layers, self._feedback = tile, layers, feedback
        self._scale = 2 if layers.text.size <= SHARP_UP_TO else 1

    def draw(self, view: str, sample: Sequence[Patch], settings: Mapping[str, Any]) -> Array:
        """RGBA. `settings` are those of `tracelines`."""
        with ThreadPoolExecutor(Budget().cores) as pool:
            workers = Workers(pool, Budget())
            if view == "labels":
                rgb = self._labels(workers)
            elif view == "lines":
                rgb = self._lines(workers, settings)
            elif view == "areas":
                rgb = self._areas(workers)
            elif view == "cleaned":
                rgb = cleaned(Painter(sample), self._tile, self._layers.text, Budget().cores)[0]
            else:
                rgb = self._masks(view)
        picture = cv2.cvtColor(rgb, cv2.COLOR_RGB2RGBA)
        if view == "overlay":
            picture[~(self._layers.text | self._layers.graphics), 3] = OVERLAY_OPACITY
        if not self._tile.valid.all():
            picture[
                cv2.resize(self._tile.valid.view(np.uint8), rgb.shape[1::-1], interpolation=cv2.INTER_NEAREST) == 0
            ] = 0
        return picture

    def _masks(self, view: str) -> Array:
        picture = np.full_like(self._tile.patch.rgb, 255)
        if view != "text":
            picture[self._layers.graphics] = styles.GRAPHICS_COLOUR
        if view != "graphics":
            picture[self._layers.text] = styles.TEXT_COLOUR
        return picture

    def _fixed(self, paths: Iterable[Array]) -> list[Array]:
        """As OpenCV draws them. In the paths, 0 is the middle of the first pixel."""
        return [(((path + 0.5) * self._scale - 0.5) * 2**SUBPIXEL_BITS).round().astype(np.int32) for path in paths]

    def _stroke(self, picture: Array, paths: Iterable[Array], colour: Sequence[int], width: float) -> None:
        thickness = max(1, round(width * self._scale) - 1)  # smoothing adds one
        cv2.polylines(picture, self._fixed(paths), False, tuple(colour), thickness, cv2.LINE_AA, SUBPIXEL_BITS)

    def _labels(self, workers: Workers) -> Array:
        lettering = grouped(gather_one(LetteringGatherer(), self._tile, self._layers), workers, self._feedback)
        corner = np.add((self._tile.left, self._tile.top), 0.5)
        picture = cv2.resize(self._tile.patch.rgb, None, fx=self._scale, fy=self._scale)
        outlines = (label.baseline.outline(False) - corner for label in (lettering.labels if lettering else ()))
        self._stroke(picture, outlines, styles.TEXT_COLOUR, 1.5)
        return picture

    def _lines(self, workers: Workers, settings: Mapping[str, Any]) -> Array:
        options = options_of(settings)
        linework = gather_one(LineworkGatherer(self._tile.window), self._tile, self._layers)
        picture = np.full((*(side * self._scale for side in self._tile.valid.shape), 3), 255, np.uint8)
        if tracing := traced(linework, options, workers, self._feedback):
            colours, paths = tracing.inks.colours.tolist(), tracing.paths(options.tolerance)
            for number, (path, ink, width) in enumerate(zip(paths, tracing.ink_of, tracing.lines.widths.tolist())):
                is_broken = STYLES[tracing.styles[number]] in ("dashed", "dotted")
                self._stroke(picture, _dashes(tracing.lines.path(number)) if is_broken else [path], colours[ink], width)
        return picture

    def _areas(self, workers: Workers) -> Array:
        gatherer = OutlineGatherer(self._tile.window)
        gatherer.open({}, workers.budget.cores)
        areas = trace(gather_one(gatherer, self._tile, self._layers), in_threads(workers, self._feedback))
        picture = cv2.resize(self._tile.patch.rgb, None, fx=self._scale, fy=self._scale)
        outlines = [[as_pairs(ring) - 0.5 for ring in rings] for _, rings in areas.polygons]
        for (number, _), rings in zip(areas.polygons, outlines):
            cv2.fillPoly(picture, self._fixed(rings), areas.colours[number].tolist(), cv2.LINE_8, SUBPIXEL_BITS)
        self._stroke(picture, (ring for rings in outlines for ring in rings), styles.GRAPHICS_COLOUR, 1.5)
        return picture


def _dashes(points: Array) -> list[Array]:
    return [as_pairs(points[start : start + DASH]) for start in range(0, len(points), 2 * DASH)]
