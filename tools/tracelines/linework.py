"""All of a map's lines: gathered from its tiles as strokes, and joined."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from rasterio.windows import Window

from ...algorithms.lines.lines import Lines, Mapper
from ...algorithms.lines.masks import SheetMasks, planes_of
from ...algorithms.lines.strokes.cutting import CONTEXT, sewn, strokes_in
from ...algorithms.lines.tracing import Numbered, Options, Tracing, trace
from ...algorithms.method import Layers, Mask
from ...algorithms.settings import Number
from ...algorithms.steps.network import with_context
from ...feedback import Feedback
from ...raster.tiling import Tile
from ..engine.gathering import Gatherer
from ..engine.memory import give_back
from ..engine.requests import DRAWN, LINE_ODDS, LINEWORK
from ..engine.workers import Workers
from . import DOUBLE_LINES, INK_COLOUR, INKS, KINDS, MIN_LENGTH, SIMPLIFY

DISTRICT_MEGABYTES = 200  # that a thread is allowed for joining one, which limits how many do so at once
STEP_SHARE = 0.6  # of the time that is left, which each step of tracing is taken to need


def _at_zoom(length: Number, values: Mapping[str, Any], zoom: float) -> float:
    """It is given in the map's pixels, but what is too fine at the usual resolution is so at any."""
    given = length.check(values.get(length.name))
    return float(max(given * zoom, min(given, length.default)))


def options_of(values: Mapping[str, Any], zoom: float = 1) -> Options:
    """From the settings of `tracelines`, by name."""
    inks, doubles, colour, kinds = (one.check(values.get(one.name)) for one in (INKS, DOUBLE_LINES, INK_COLOUR, KINDS))
    rgb = None if colour is None else np.array(list(bytes.fromhex(colour[1:])), float)
    shortest, tolerance = (_at_zoom(length, values, zoom) for length in (MIN_LENGTH, SIMPLIFY))
    return Options(shortest, inks, doubles, rgb, [KINDS.keys.index(kind) for kind in kinds or KINDS.keys], tolerance)


@dataclass(frozen=True)
class Linework:
    """Its places count from the corner of `window`."""

    window: Window
    masks: SheetMasks
    strokes: list[Lines]  # of each tile. Tracing empties the list, since they take hundreds of megabytes.

    @property
    def origin(self) -> complex:
        return complex(self.window.col_off, self.window.row_off)


class LineworkGatherer(Gatherer[Linework]):
    context, requests, bytes_per_pixel = CONTEXT, frozenset({LINEWORK}), 25

    def __init__(self, window: Window) -> None:
        self._linework = Linework(window, SheetMasks(window.height, window.width), [])

    def work(self, tile: Tile, layers: Layers) -> tuple[Lines, Mask]:
        box, core = with_context(tile.patch.core, CONTEXT, layers.text.shape, 1)
        origin = complex(tile.left + box[1].start, tile.top + box[0].start) - self._linework.origin
        near = layers.cut(box)
        strokes = strokes_in(np.ascontiguousarray(tile.patch.rgb[box]), near.extras[DRAWN], near.text, core, origin)
        own = near.cut(core)
        return strokes, planes_of(own.extras[DRAWN], own.text, own.extras[LINE_ODDS])

    def take(self, tile: Tile, part: tuple[Lines, Mask]) -> None:
        strokes, planes = part
        place = tile.place_in(self._linework.window)
        self._linework.strokes.append(strokes)
        self._linework.masks.add(planes, place.row_off, place.col_off)

    def close(self) -> Linework:
        return self._linework


def _taken(strokes: list[Lines]) -> Lines:
    together = Lines.together(strokes)
    strokes.clear()
    give_back()
    return together


def in_threads(workers: Workers, feedback: Feedback) -> Mapper:
    room, done = threading.Semaphore(max(1, workers.budget.megabytes // DISTRICT_MEGABYTES)), 0.0

    def mapper(work: Callable[[Any], Any], parts: Iterable[Any]) -> list[Any]:
        def checked(part: Any) -> Any:
            with room:
                feedback.check()
                return work(part)

        nonlocal done
        listed, results, share = list(parts), [], (1 - done) * STEP_SHARE
        for result in workers.pool.map(checked, listed):
            results.append(result)
            done += share / len(listed)
            feedback.progress(done)
        give_back()
        return results

    return mapper


def traced(
    linework: Linework, options: Options, workers: Workers, feedback: Feedback, numbered: Numbered | None = None
) -> Tracing | None:
    """None if there is no line."""
    return trace(sewn(_taken(linework.strokes)), linework.masks, options, in_threads(workers, feedback), numbered)
