"""Running a step over a map tile by tile. This owns the threads, the memory budget, progress and cancelling."""

from __future__ import annotations

import math
import os
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol, TypeVar

import numpy as np
from rasterio.windows import Window

from ..algorithms.method import Array, Box, Patch, Shape
from ..feedback import Feedback
from . import gaps
from .grid import within
from .source import Source
from .view import Pixels

BLOCK = 256  # of the outputs; tiles of whole blocks write each block once
LARGEST_TILE = 2048
Result = TypeVar("Result")


class Demands(Protocol):
    margin: int
    alignment: int
    bytes_per_pixel: int


@dataclass
class Needs:
    """The demands of a step that is not a method."""

    margin: int
    alignment: int = 1
    bytes_per_pixel: int = 40


@dataclass(frozen=True)
class Budget:
    megabytes: int = 1024
    threads: int | None = None
    tile_size: int | None = None

    @property
    def cores(self) -> int:
        usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return self.threads or usable or 1

    def plan(self, window: Window, demands: Demands) -> tuple[int, int]:
        """The tile size and the number of threads. A third of the memory is left for reading and writing."""
        pixels = self.megabytes * 2**20 * 2 / 3 / demands.bytes_per_pixel
        smallest = self.tile_size or max(BLOCK, 2 * demands.margin)
        threads = max(1, min(self.cores, int(pixels / (smallest + 2 * demands.margin) ** 2)))
        affordable = math.sqrt(pixels / threads) - 2 * demands.margin
        one_band = self.megabytes * 2**20 / 3 / (8 * window.width)
        preferred = min(LARGEST_TILE, max(1024, 12 * demands.margin))
        size = self.tile_size or max(BLOCK, int(min(affordable, one_band, preferred)) // BLOCK * BLOCK)
        side = max(window.width, window.height)
        if not self.tile_size and side <= size + demands.margin:
            size = side  # a second tile would be mostly margin
        return size, min(threads, math.ceil(window.width / size) * math.ceil(window.height / size))

    def threads_within(self, window: Window, demands: Demands) -> int:
        """The cores left for the work on one tile."""
        return max(1, self.cores // self.plan(window, demands)[1])


@dataclass
class Tile:
    window: Window  # the core, in the source's pixels
    left: int  # where the patch starts in the source
    top: int
    patch: Patch
    original: Array  # the core's colours before gaps were painted
    opacity: Array | None  # and its opacity, unless all is opaque
    masks: list[Array]  # of the companion rasters, in the patch's shape

    @property
    def valid(self) -> Array:
        return self.patch.valid[self.patch.core]

    @property
    def patch_window(self) -> Window:
        return Window(self.left, self.top, *self.patch.valid.shape[::-1])

    def placed(self, shape: Shape) -> Shape:
        """A shape of the patch, in the source's pixels."""
        return Shape(shape.points + np.array((self.left, self.top)), shape.attributes)

    def place_in(self, area: Window) -> Window:
        return within(self.window, area)


class Readable(Protocol):
    def read(self, window: Window) -> Pixels: ...


class Rows:
    """Reads downwards and keeps the overlap, so that no row is decoded twice whatever the format."""

    def __init__(self, read: Callable[[Window], Pixels], left: int, right: int) -> None:
        self._read, self._left, self._right = read, left, right
        self._pieces: deque[tuple[int, Pixels]] = deque()
        self._bottom = 0

    def cut(self, box: Box) -> Pixels:
        rows, columns = box[0], slice(box[1].start - self._left, box[1].stop - self._left)
        while self._pieces and self._pieces[0][0] + len(self._pieces[0][1][0]) <= rows.start:
            self._pieces.popleft()
        for top in range(max(self._bottom, rows.start), rows.stop, BLOCK):
            self._bottom = min(top + BLOCK, rows.stop)
            window = Window(self._left, top, self._right - self._left, self._bottom - top)
            self._pieces.append((top, self._read(window)))
        parts = [(p, (slice(max(0, rows.start - top), rows.stop - top), columns)) for top, p in self._pieces]
        values = np.concatenate([values[part] for (values, _), part in parts])
        if all(opacity is None for (_, opacity), _ in parts):
            return values, None
        filled = [np.full(v[part].shape[:2], 255, np.uint8) if o is None else o[part] for (v, o), part in parts]
        return values, np.concatenate(filled)


def map_tiles(
    source: Source,
    window: Window,
    demands: Demands,
    work: Callable[[Tile], Result],
    budget: Budget,
    feedback: Feedback,
    companions: Sequence[Readable] = (),
) -> Generator[tuple[Tile, Result], None, None]:
    """Yield each tile with `work(tile)` in reading order. Files are touched by the calling thread alone.

    `companions` lie on the source's stored grid.
    """
    size, threads = budget.plan(window, demands)
    cores = [
        Window(left, top, size, size).intersection(window)
        for top in range(window.row_off, window.row_off + window.height, size)
        for left in range(window.col_off, window.col_off + window.width, size)
    ]
    shape = source.grid.height, source.grid.width
    span = _widen(_widen(window.toslices(), demands.margin, shape, demands.alignment), gaps.MARGIN, shape)[1]
    reads: list[Callable[[Window], Pixels]] = [source.read]
    reads += [partial(source.view.read, raster.read) for raster in companions]
    readers = [Rows(read, span.start, span.stop) for read in reads]

    def process(core: Window, box: Box, outer: Box, pixels: Pixels, masks: list[Array]) -> tuple[Tile, Result]:
        rgb, valid = source.gaps.fill(*pixels)
        inner = _within(box, outer)
        patch = Patch(np.ascontiguousarray(rgb[inner]), valid[inner], _within(core.toslices(), box))
        place = _within(core.toslices(), outer)
        original, opacity = pixels[0][place], None if pixels[1] is None else pixels[1][place]
        tile = Tile(core, box[1].start, box[0].start, patch, original, opacity, masks)
        return tile, work(tile)

    pool = ThreadPoolExecutor(threads)
    pending: deque[Future[Any]] = deque()
    try:
        for index in range(len(cores) + threads + 1):
            feedback.check()
            if index < len(cores):
                box = _widen(cores[index].toslices(), demands.margin, shape, demands.alignment)
                outer = _widen(box, gaps.MARGIN, shape)
                masks = [reader.cut(box)[0] for reader in readers[1:]]
                pending.append(pool.submit(process, cores[index], box, outer, readers[0].cut(outer), masks))
            if index > threads:
                yield pending.popleft().result()
                feedback.progress((index - threads) / len(cores))
        feedback.check()
    finally:
        pool.shutdown(cancel_futures=True)


def _widen(box: Box, margin: int, shape: tuple[int, int], alignment: int = 1) -> Box:
    rows, columns = (
        slice(
            max(0, (s.start - margin) // alignment * alignment), min(n, -(-(s.stop + margin) // alignment) * alignment)
        )
        for s, n in zip(box, shape)
    )
    return rows, columns


def _within(box: Box, outer: Box) -> Box:
    rows, columns = (slice(s.start - o.start, s.stop - o.start) for s, o in zip(box, outer))
    return rows, columns
