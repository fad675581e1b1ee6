"""Seeded plans, with the sides of their areas known."""

from __future__ import annotations

from dataclasses import dataclass, replace

import cv2
import numpy as np

from ...algorithms.method import Array, Mask
from ..maps import curves, wear
from ..maps.canvas import Canvas
from ..maps.dice import Colour, Dice, mix
from ..maps.scenes import paper_for
from . import clutter, fills
from .fills import WHITE, Fill
from .layout import BUILDING, LOT, PAVEMENT, ROLES, WATER, YARD, Layout, lay_out, ring_of

STREET, SURROUND = 0, 1  # among the numbers of the areas
FINE, BITS = 2, 4  # samples to a pixel's side, and the fractional bits of places among them
ZOOMS = {(0.8, 1.3): 7, (0.55, 0.8): 2, (1.3, 2): 1.5}
# For each manner and role: the odds that a fill has a wash, and a pattern.
MANNERS: dict[str, dict[int, tuple[float, float]]] = {
    "engraved": {WATER: (0.2, 0.2), LOT: (0.1, 0.3), BUILDING: (0.1, 0.95), YARD: (0, 0.35)},
    "washed": {WATER: (0.9, 0), LOT: (0.5, 0.1), BUILDING: (1, 0.08), YARD: (0.3, 0.1)},
    "outlined": {WATER: (0, 0), LOT: (0, 0.1), BUILDING: (0, 0.1), YARD: (0, 0)},
    "flat": {WATER: (1, 0), LOT: (0.9, 0.1), BUILDING: (1, 0.1), YARD: (0.5, 0)},  # of which few have lines
}
SHARES = {"engraved": 3.5, "washed": 3.5, "outlined": 2, "flat": 1.2}
LEAST_CHANGE = 0.1  # between two washes, for a side with no line


@dataclass(frozen=True)
class Plan:
    rgb: Array
    areas: Array  # a number for each, with FINE samples to a pixel
    grid: Array  # coverage by its lines, drawn two pixels wide

    def sides(self) -> Array:
        """Coverage by a line two pixels wide."""
        is_side = np.zeros(self.areas.shape, np.uint8)
        for view, numbers in ((is_side, self.areas), (is_side.T, self.areas.T)):
            changes = numbers[1:] != numbers[:-1]
            view[1:] |= changes
            view[:-1] |= changes
        wide = cv2.dilate(is_side * np.uint8(255), cv2.getStructuringElement(cv2.MORPH_CROSS, (3, 3)))
        return cv2.resize(wide, self.rgb.shape[1::-1], interpolation=cv2.INTER_AREA)

    def is_of(self, number: int) -> Mask:
        return self.areas[::FINE, ::FINE] == number


class _Draughtsman:
    """Washes and inks are on sheets of their own, since they seldom quite meet."""

    def __init__(self, dice: Dice, size: int, zoom: float, manner: str) -> None:
        self._dice, self._manner = dice, manner
        self.inks, self.washes = Canvas(dice, size, zoom, WHITE), Canvas(dice, size, zoom, WHITE)
        self.ink = mix(dice.dark(), dice.choice(((0.5, 0.3, 0.2), (0.5, 0.5, 0.5))), dice.choice((0, 0, dice.random())))
        self.width = dice.scale(0.8, 2.4)
        self.areas, self._count = np.zeros((FINE * size,) * 2, np.int32), SURROUND
        self._unlined: list[tuple[Fill, int]] = [(Fill(), STREET)]

    def mark(self, ring: Array, number: int) -> None:
        places = (ring * self.inks.zoom * FINE - 0.5) * 2**BITS
        cv2.fillPoly(self.areas, [places.round().astype(np.int32)], (number,), cv2.LINE_8, BITS)

    def _number(self, fill: Fill, is_lined: bool) -> tuple[Fill, int]:
        """Where no line is drawn, plots that look alike are one area."""
        for known, number in () if is_lined else self._unlined:
            if known.pattern == fill.pattern and np.abs(np.subtract(known.wash, fill.wash)).max() < LEAST_CHANGE:
                return known, number
        self._count += 1
        if not is_lined:
            self._unlined.append((fill, self._count))
        return fill, self._count

    def _fills(self, role: int, is_lined: bool) -> list[Fill]:
        dice = self._dice
        odds = MANNERS[self._manner].get(role, (0, 0))
        some = [fills.any_fill(dice, self.inks.zoom, *odds) for _ in range(dice.choice((1, 2, 3, 5)))]
        some += [Fill()] * (role != BUILDING and dice.chance(0.5))
        if is_lined:
            return some
        plain = [replace(one, rim=0, pattern=one.pattern and "hatched", angle=0.785) for one in some]
        return [one if one.wash != WHITE or one.pattern else replace(one, wash=(0.8, 0.8, 0.8)) for one in plain]

    def _lines(self, paths: list[Array], colour: Colour, width: float, dashed: float) -> None:
        dice = self._dice
        dash = dice.choice(((dice.uniform(3, 12), dice.uniform(2, 6)), (1.5, dice.uniform(2, 4)), (12, 3, 2, 3)))
        for path in paths:
            if self._tremor:
                path = curves.along(path, 2)[0]
                path = path + self._tremor * np.stack([dice.field((1, len(path)), 6)[0] for _ in "xy"], 1)
            tone = mix(colour, WHITE, dice.uniform(0, self._fading))
            self.inks.stroke(
                [path], tone, width * dice.uniform(0.85, 1.15), dash if dice.chance(dashed) else (), blunt=True
            )

    def _shadows(self, rings: list[Array], colour: Colour, width: float) -> None:
        """The sides that face away from the light are thick."""
        for ring in rings:
            steps = np.diff(ring, axis=0)
            turn = np.sign(np.sum(ring[:-1, 0] * steps[:, 1] - ring[:-1, 1] * steps[:, 0]))
            sides = np.stack((ring[:-1], ring[1:]), 1)[turn * (steps[:, 1] - steps[:, 0]) > 0]
            self.inks.stroke(sides, colour, width)

    def draw(self, layout: Layout) -> None:
        dice = self._dice
        self._tremor, self._fading = dice.choice((0, 0, 0, 0.25, 0.45)), dice.choice((0, 0.2, 0.55))
        unevenness, shade = dice.choice((0, 0.15, 0.4)), dice.chance(0.4) * dice.uniform(2, 5)
        bold = dice.choice((self.ink, self.ink, self.ink, (0.6, 0.08, 0.08)))
        for role in ROLES:
            is_lined = dice.chance(0.25 if self._manner == "flat" else 0.95) or role in (PAVEMENT, YARD)
            some = self._fills(role, is_lined)
            odds = [3.0**-index for index in range(len(some))]
            for plot in layout.plots[role]:
                fill, number = self._number(dice.choices(some, odds if is_lined else None)[0], is_lined)
                self.mark(ring_of(plot), number)
                self.inks.fill([ring_of(plot)], WHITE)
                fills.draw_wash(self.washes, plot, fill, unevenness * is_lined)
                if fill.pattern:
                    fills.draw_pattern(self.inks, plot, fill, self.ink)
                elif role == WATER and self._manner != "flat" and dice.chance(0.6):
                    fills.waterlines(self.inks, plot, mix(self.ink, WHITE, dice.uniform(0, 0.4)), 0.7 * self.width)
            if is_lined:
                colour = bold if role >= BUILDING else self.ink
                if self._manner != "engraved" and some[0].wash != WHITE and dice.chance(0.2):
                    colour = mix(some[0].wash, (0, 0, 0), dice.uniform(0.2, 0.5))
                width = self.width * (dice.uniform(0.55, 0.9) if role == PAVEMENT else dice.choice((1, 1, 1.3, 1.8)))
                self._lines(layout.outlines[role], colour, width, dice.choice((0, 0, 0, 0.05, 0.3)))
                inner = dice.choice((colour, self.ink, mix(self.ink, WHITE, 0.35)))
                self._lines(
                    layout.dividers[role], inner, self.width * dice.uniform(0.55, 1), dice.choice((0, 0, 0.1, 0.3, 0.9))
                )
                if shade and role in (LOT, BUILDING, YARD):
                    self._shadows(layout.outlines[role], colour, shade)

    def printed(self, paper: Colour) -> Array:
        dice, shape = self._dice, self.inks.lines.shape
        ink, wash = (1 - canvas.pixels[..., :3] * np.float32(1 / 255) for canvas in (self.inks, self.washes))
        if dice.chance(0.5):  # where the pen skipped
            skips = dice.field(shape, dice.uniform(3, 7)) + 0.5 * dice.field(shape, 70)
            ink *= ((dice.uniform(1.5, 3) - skips) * 2.5).clip(0, 1)[..., None]
        if self._manner == "washed":
            shift = np.column_stack((np.eye(2), dice.array.normal(0, dice.choice((0, 0.7, 1.6)), 2)))
            wash = cv2.warpAffine(wash, shift, shape, borderMode=cv2.BORDER_REPLICATE)
            wash = cv2.GaussianBlur(wash, (0, 0), dice.uniform(0.4, 1.3))
            wash *= (1 + dice.relief(shape, dice.scale(6, 60), 0.7) * dice.uniform(0, 0.2))[..., None]
        return (255 * np.array(paper, np.float32) * (1 - ink) * (1 - wash)).clip(0, 255).astype(np.uint8)


def draw_plan(seed: int, size: int = 512, zoom: float | None = None, manner: str | None = None) -> Plan:
    dice = Dice(seed)
    zoom, manner = zoom or dice.scale(*dice.pick(ZOOMS)), manner or dice.pick(SHARES)
    hand = _Draughtsman(dice, size, zoom, manner)
    layout = lay_out(hand.inks, dice.chance(0.1 if manner == "engraved" else 0.25))
    for bare in layout.surround:
        hand.mark(ring_of(bare), SURROUND)
    hand.draw(layout)
    grid = Canvas(dice, size, zoom, WHITE)
    grid.stroke(clutter.draw_clutter(hand.inks, layout, hand.ink, hand.width), hand.ink, 2 / zoom)
    labels = clutter.lettering(hand.inks, layout, hand.ink)
    rgb = hand.printed(paper_for(dice, dice.pick({"engraved": 6, "manuscript": 1})))
    text = labels.print(rgb).text
    if (is_scanned := dice.chance(0.5 if manner == "flat" else 0.92)) and dice.chance(0.65):
        rgb = wear.press(dice, rgb, np.ascontiguousarray(np.maximum(text, hand.inks.lines // 2)[::-1]))
    rgb = wear.scan(dice, rgb, zoom) if is_scanned else rgb
    return Plan(wear.save(dice, rgb, is_scanned, manner == "outlined"), hand.areas, grid.lines)
