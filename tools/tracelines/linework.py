"""All of a map's lines: gathered from its tiles as strokes, and joined."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from typing import Any

import numpy as np
from rasterio.windows import Window

from ...algorithms.lines.lines import Lines
from ...algorithms.lines.masks import SheetMasks, planes_of
from ...algorithms.lines.strokes.cutting import CONTEXT, sewn, strokes_in
from ...algorithms.lines.tracing import Options, Tracing, trace
from ...algorithms.method import Layers, Mask
from ...algorithms.steps.network import with_context
from ...feedback import Feedback
from ...raster.tiling import Budget, Tile
from ..engine.memory import give_back
from ..engine.products import Product
from ..engine.requests import DRAWN, LINE_ODDS, LINEWORK

DISTRICT_MEGABYTES = 200  # that a thread is allowed for joining one, which limits how many do so at once
STEP_SHARE = 0.6  # of the time that is left, which each step of tracing is taken to need


def options_of(min_length: float, inks: int | None, double_lines: bool, ink_colour: str | None) -> Options:
    colour = None if ink_colour is None else np.array(list(bytes.fromhex(ink_colour[1:])), float)
    return Options(min_length, inks, double_lines, colour)


class Linework(Product):
    """It writes nothing, and serves the products that are finished after it. Its places count from `window`."""

    context, requests, finishing = CONTEXT, frozenset({LINEWORK}), 0.8

    def __init__(self, window: Window, options: Options, pool: Executor, megabytes: int = Budget.megabytes) -> None:
        self.window, self._options, self._pool = window, options, pool
        self._room = threading.Semaphore(max(1, megabytes // DISTRICT_MEGABYTES))
        self.origin = complex(window.col_off, window.row_off)
        self.masks = SheetMasks(window.height, window.width)
        self.tracing: Tracing | None = None  # unless there is a line
        self._strokes: list[Lines] = []

    def work(self, tile: Tile, layers: Layers) -> tuple[Lines, Mask]:
        box, core = with_context(tile.patch.core, CONTEXT, layers.text.shape, 1)
        origin = complex(tile.left + box[1].start, tile.top + box[0].start) - self.origin
        near = layers.cut(box)
        strokes = strokes_in(np.ascontiguousarray(tile.patch.rgb[box]), near.extras[DRAWN], near.text, core, origin)
        own = near.cut(core)
        return strokes, planes_of(own.extras[DRAWN], own.text, own.extras[LINE_ODDS])

    def take(self, tile: Tile, result: tuple[Lines, Mask]) -> None:
        strokes, planes = result
        place = tile.place_in(self.window)
        self._strokes.append(strokes)
        self.masks.add(planes, place.row_off, place.col_off)

    def finish(self, feedback: Feedback) -> None:
        done = 0.0

        def in_threads(work: Callable[[Any], Any], parts: Iterable[Any]) -> list[Any]:
            def checked(part: Any) -> Any:
                with self._room:
                    feedback.check()
                    return work(part)

            nonlocal done
            listed, results, share = list(parts), [], (1 - done) * STEP_SHARE
            for result in self._pool.map(checked, listed):
                results.append(result)
                done += share / len(listed)
                feedback.progress(done)
            give_back()
            return results

        self.tracing = trace(sewn(self._all_strokes()), self.masks, self._options, in_threads)

    def _all_strokes(self) -> Lines:
        strokes, self._strokes = Lines.together(self._strokes), []
        give_back()
        return strokes
