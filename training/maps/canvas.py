"""A map being drawn, with its truth. Lengths are in map units of `zoom` pixels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import cairo
import numpy as np

from ...algorithms.method import Array
from .dice import Colour, Dice


class Canvas:
    def __init__(self, dice: Dice, size: int, zoom: float, paper: Colour, largest: float = 320) -> None:
        self.dice, self.size, self.zoom, self.side, self.paper = dice, size, zoom, size / zoom, paper
        self.largest = largest  # em of the lettering, in pixels
        self.pixels = np.zeros((size, size, 4), np.uint8)  # red, green, blue and one unused
        self.lines = np.zeros((size, size), np.uint8)  # coverage by graphics
        self.routes: list[Array] = []  # paths that labels may follow
        self._map = self._context(self.pixels, cairo.FORMAT_RGB24)
        self._truth = self._context(self.lines, cairo.FORMAT_A8)
        self._map.set_source_rgb(*paper[::-1])
        self._map.paint()

    def _context(self, pixels: Array, layout: Any) -> Any:
        context = cairo.Context(cairo.ImageSurface.create_for_data(pixels.data, layout, self.size, self.size))
        context.scale(self.zoom, self.zoom)
        return context

    def point(self) -> Array:
        return self.dice.array.uniform(0, self.side, 2)

    def count(self, low: float, high: float, power: float = 2) -> int:
        """How many things to draw, given the range for 384 units square; lines go by the side (power 1)."""
        return int(self.dice.uniform(low, high) * (self.side / 384) ** power + self.dice.random())

    def stroke(
        self,
        paths: Iterable[Array],
        colour: Colour,
        width: float,
        dash: Sequence[float] = (),
        ink: bool = True,
        blunt: bool = False,
    ) -> None:
        """Unless it is `ink`, it is a flat fill that hides the graphics below."""
        for context in self._traced(paths, colour, ink):
            context.set_line_width(max(width, 0.7 / self.zoom))
            context.set_dash(dash)
            context.set_line_cap(cairo.LINE_CAP_BUTT if blunt else cairo.LINE_CAP_ROUND)
            context.set_line_join(cairo.LINE_JOIN_MITER if blunt else cairo.LINE_JOIN_ROUND)
            context.set_miter_limit(2)
            context.stroke()

    def fill(self, paths: Iterable[Array], colour: Colour, ink: bool = False) -> None:
        for context in self._traced(paths, colour, ink):
            context.fill()

    def dots(self, centres: Array, colour: Colour, width: float) -> None:
        self.stroke(np.stack((centres, centres + 0.01), axis=1), colour, width)

    def tint(self, paths: Iterable[Array], colour: Colour) -> None:
        """A wash that leaves all below it visible."""
        self._trace(paths)
        self._map.save()
        self._map.set_operator(cairo.OPERATOR_MULTIPLY)
        self._map.set_source_rgb(*colour[::-1])
        self._map.fill()
        self._map.restore()

    def overprint(self, is_on: bool = True) -> None:
        """From now on, each ink lets what is below it show through."""
        self._map.set_operator(cairo.OPERATOR_MULTIPLY if is_on else cairo.OPERATOR_OVER)

    def stamp(self, coverage: Array, centre: Array, colour: Colour) -> None:
        """Print a symbol given in pixels."""
        height, width = coverage.shape
        padded = np.ascontiguousarray(np.pad(coverage, ((0, 0), (0, -width % 4))))
        mask = cairo.ImageSurface.create_for_data(padded.data, cairo.FORMAT_A8, width, height, padded.shape[1])
        for context in self._inked(colour, True):
            context.save()
            context.identity_matrix()
            context.mask_surface(mask, *np.rint(centre * self.zoom - (width / 2, height / 2)))
            context.restore()

    def paste(self, rgba: Array, centre: Array) -> None:
        """Lay a picture, given in pixels with its colours multiplied by its opacity. Its dark parts are graphics."""
        ink = np.ascontiguousarray(rgba)
        ink_only = ink * (ink[..., :3].max(axis=2, keepdims=True) < 110)
        for context, pixels in zip(self._inked((0, 0, 0), True), (ink, ink_only)):
            surface = cairo.ImageSurface.create_for_data(pixels.data, cairo.FORMAT_ARGB32, *pixels.shape[1::-1])
            context.save()
            context.identity_matrix()
            context.set_source_surface(surface, *np.rint(centre * self.zoom - np.array(pixels.shape[1::-1]) / 2))
            context.paint()
            context.restore()

    def backdrop(self, rgb: Array) -> None:
        self.pixels[..., :3] = np.clip(rgb * 255, 0, 255)

    @contextmanager
    def inside(self, rings: Iterable[Array]) -> Iterator[None]:
        self._trace(rings)
        self._truth.append_path(self._map.copy_path())
        for context in (self._map, self._truth):
            context.save()
            context.clip()
        yield
        for context in (self._map, self._truth):
            context.restore()

    def _trace(self, paths: Iterable[Array]) -> None:
        move_to, line_to = self._map.move_to, self._map.line_to
        for path in paths:
            first, *others = path.tolist()
            move_to(*first)
            for x, y in others:
                line_to(x, y)
            if len(others) > 2 and others[-1] == first:
                self._map.close_path()

    def _traced(self, paths: Iterable[Array], colour: Colour, ink: bool) -> tuple[Any, Any]:
        self._trace(paths)
        self._truth.append_path(self._map.copy_path())
        return self._inked(colour, ink)

    def _inked(self, colour: Colour, ink: bool) -> tuple[Any, Any]:
        self._map.set_source_rgb(*colour[::-1])  # Cairo keeps blue first
        self._truth.set_operator(cairo.OPERATOR_OVER if ink else cairo.OPERATOR_CLEAR)
        return self._map, self._truth
