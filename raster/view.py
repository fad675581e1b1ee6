"""A map as a person sees it: upright, not mirrored, and with square pixels.

Jobs work on the view. Each stored pixel has one pixel of the view that is exactly itself, and results go back by that.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from affine import Affine
from rasterio.windows import Window

from ..algorithms.method import Array
from .formats.header import Header
from .grid import Grid

Turn = tuple[bool, bool, bool]  # rows and columns change places; then rows run backwards; and columns do
AS_STORED: Turn = (False, False, False)
EXIF_TURNS: dict[int, Turn] = {
    1: AS_STORED,
    2: (False, False, True),
    3: (False, True, True),
    4: (False, True, False),
    5: (True, False, False),
    6: (True, False, True),
    7: (True, True, True),
    8: (True, True, False),
}
LEAST_STRETCH, MOST_STRETCH = 1.15, 6  # less does no harm, and more is no picture's pixels
BACKWARD_AXIS = re.compile(r'AXIS\["(westing|southing)', re.IGNORECASE)

Pixels = tuple[Array, "Array | None"]  # values, and opacity unless all is opaque


@dataclass(frozen=True)
class Axis:
    length: int  # stored lines
    is_reversed: bool = False
    stretch: float = 1

    @property
    def size(self) -> int:
        return round(self.length * self.stretch)

    @cached_property
    def places(self) -> Array:
        """Where each line lies in the view, in the view's order."""
        return ((np.arange(self.length) + 0.5) * self.size / self.length).astype(int)

    def mirrored(self, start: int, stop: int) -> tuple[int, int]:
        """Between the stored order and the view's, either way."""
        return (self.length - stop, self.length - start) if self.is_reversed else (start, stop)

    def lines_in(self, start: int, stop: int) -> tuple[int, int]:
        first, last = np.searchsorted(self.places, (start, stop))
        return int(first), int(last)

    def span_of(self, first: int, last: int) -> tuple[int, int]:
        start = self.places[first - 1] + 1 if first else 0
        return int(start), int(self.places[last - 1] + 1 if last < self.length else self.size)

    def positions(self, start: int, stop: int) -> Array:
        """The line, or the fraction between two, at each place."""
        return np.interp(np.arange(start, stop), self.places, np.arange(self.length))


class View:
    def __init__(self, stored: Grid, turn: Turn = AS_STORED, pixel_aspect: float = 1) -> None:
        """`pixel_aspect` is a stored pixel's height over its width."""
        self._is_transposed, *backwards = turn
        stretches = (
            ratio if LEAST_STRETCH < ratio <= MOST_STRETCH else 1 for ratio in (pixel_aspect, 1 / pixel_aspect)
        )
        sides = self._in_order(list(zip((stored.height, stored.width), stretches)))
        self._axes = [Axis(length, back, stretch) for (length, stretch), back in zip(sides, backwards)]
        self.runs_downwards = not self._is_transposed and not backwards[0]
        self._is_plain = turn == AS_STORED and all(axis.stretch == 1 for axis in self._axes)
        rows, columns = self._axes
        self.grid = stored
        if not self._is_plain:
            self.grid = replace(stored, width=columns.size, height=rows.size, stored=stored, to_stored=self.to_stored)

    @classmethod
    def of(cls, stored: Grid, header: Header) -> View:
        transform = stored.transform
        if transform is None or (not stored.crs and transform[:5:4] == (1, 1)):  # a mere offset in pixels says nothing
            return cls(stored, EXIF_TURNS[header.orientation], header.pixel_aspect)
        return cls(stored, _turn(transform, stored, header), _pixel_aspect(transform, stored))

    def _in_order(self, pair: list) -> list:  # type: ignore[type-arg]
        """From rows and columns as stored to those of the view, or back."""
        return pair[::-1] if self._is_transposed else pair

    @property
    def to_stored(self) -> Affine:
        (y_scale, y_offset), (x_scale, x_offset) = (
            (-axis.length / axis.size, axis.length) if axis.is_reversed else (axis.length / axis.size, 0)
            for axis in self._axes
        )
        upright = Affine(x_scale, 0, x_offset, 0, y_scale, y_offset)
        return Affine.permutation() * upright if self._is_transposed else upright

    def window(self, stored: Window) -> Window:
        if self._is_plain:
            return stored
        spans = zip(self._axes, self._in_order(list(stored.toranges())))
        return _window([axis.span_of(*axis.mirrored(*span)) for axis, span in spans])

    def stored_window(self, window: Window) -> Window:
        if self._is_plain:
            return window
        return self._stored([axis.lines_in(*span) for axis, span in zip(self._axes, window.toranges())])

    def _stored(self, lines: list[tuple[int, int]]) -> Window:
        return _window(self._in_order([axis.mirrored(*span) for axis, span in zip(self._axes, lines)]))

    def _flipped(self, values: Array) -> Array:
        return np.flip(values, [index for index, axis in enumerate(self._axes) if axis.is_reversed])

    def _swapped(self, values: Array) -> Array:
        return values.swapaxes(0, 1) if self._is_transposed else values

    def read(self, read_stored: Callable[[Window], Pixels], window: Window) -> Pixels:
        """Colours are blended where the view is stretched; masks and opacity take the nearest value."""
        if self._is_plain:
            return read_stored(window)
        positions = [axis.positions(*span) for axis, span in zip(self._axes, window.toranges())]
        lines = [(math.floor(found[0]), math.ceil(found[-1]) + 1) for found in positions]

        def upright(values: Array) -> Array:
            values = self._flipped(self._swapped(values))
            for index, axis in enumerate(self._axes):
                if axis.stretch != 1:
                    values = _resampled(values, positions[index] - lines[index][0], index)
            return np.ascontiguousarray(values)

        values, opacity = read_stored(self._stored(lines))
        return upright(values), None if opacity is None else upright(opacity)

    def as_stored(self, window: Window, values: Array) -> Array:
        """The values of `stored_window(window)`, from those of `window`."""
        if self._is_plain:
            return values
        for index, (axis, (start, stop)) in enumerate(zip(self._axes, window.toranges())):
            if axis.stretch != 1:
                values = values.take(axis.places[slice(*axis.lines_in(start, stop))] - start, index)
        return np.ascontiguousarray(self._swapped(self._flipped(values)))


def _window(spans: list[tuple[int, int]]) -> Window:
    (top, bottom), (left, right) = spans
    return Window(left, top, right - left, bottom - top)


def _resampled(values: Array, positions: Array, axis: int) -> Array:
    if values.ndim == 2:
        return values.take(np.rint(positions).astype(int), axis)
    before, after = (values.take(rounded(positions).astype(int), axis) for rounded in (np.floor, np.ceil))
    share = (positions % 1).astype(np.float32).reshape((-1, 1, 1) if axis == 0 else (-1, 1))
    return np.rint(before + share * (after.astype(np.float32) - before)).astype(values.dtype)


def _turn(transform: Affine, stored: Grid, header: Header) -> Turn:
    """A grid that runs exactly along the axes is seen north up. A sheet that lies askew is only kept from mirroring."""
    a, b, _, d, e, _ = transform[:6]
    if stored.crs and BACKWARD_AXIS.search(stored.crs.to_wkt()):
        return AS_STORED
    if b == d == 0:
        return False, e > 0, a < 0
    if a == e == 0:
        return True, d > 0, b < 0
    stated = EXIF_TURNS[header.orientation]
    if (transform.determinant > 0) == bool(sum(stated) % 2):
        return stated
    return (False, a >= 0, a < 0) if transform.determinant > 0 else AS_STORED


def _pixel_aspect(transform: Affine, stored: Grid) -> float:
    def aspect(x_unit: float) -> float:
        width = math.hypot(transform.a * x_unit, transform.d)
        return math.hypot(transform.b * x_unit, transform.e) / width if width else 1

    if not (stored.crs and stored.crs.is_geographic):
        return aspect(1) or 1
    # The map may have been drawn with degrees of one length, or true to the ground. Between those, it is left alone.
    latitude = (transform * (stored.width / 2, stored.height / 2))[1]
    return float(np.median((aspect(1), aspect(abs(math.cos(math.radians(latitude)))), 1))) or 1
