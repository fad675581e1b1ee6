"""The land of a generated plan: streets, blocks, lots and buildings, as shapes."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from shapely.errors import ShapelyError
from shapely.geometry import LineString, Polygon, box
from shapely.ops import unary_union

from ...algorithms.method import Array
from ..maps import curves, streets
from ..maps.canvas import Canvas
from ..maps.dice import Dice

WATER, PAVEMENT, LOT, BUILDING, YARD = ROLES = range(5)  # each is drawn over those before it
MITRE, BEYOND = 2, 40  # shapely's join style; map units by which the land reaches past the sheet
THINNEST = 4  # pixels: twice a plot's area over its perimeter
TREATMENTS = ("whole", "courts", "lots", "houses", "frontage")


@dataclass
class Layout:
    """For each of ROLES: its plots, which do not overlap; their outer lines; and the lines between them."""

    plots: list[list[Polygon]] = field(default_factory=lambda: [[] for _ in ROLES])
    outlines: list[list[Array]] = field(default_factory=lambda: [[] for _ in ROLES])
    dividers: list[list[Array]] = field(default_factory=lambda: [[] for _ in ROLES])
    streets: list[tuple[Array, float]] = field(default_factory=list)  # middle lines and breadths
    surround: list[Polygon] = field(default_factory=list)  # bare paper, which is neither plot nor street
    angle: float = 0


def ring_of(plot: Polygon) -> Array:
    return np.array(plot.exterior.coords)


def breadth_of(plot: Polygon) -> float:
    return float(2 * plot.area / plot.length)


def heading_of(plot: Polygon) -> float:
    """That of its longest side."""
    steps = np.diff(np.array(plot.simplify(2).exterior.coords), axis=0) @ (1, 1j)
    return float(np.angle(steps[abs(steps).argmax()]))


def _parts(shape: Any, kind: str = "Polygon") -> list[Any]:
    return [part for part in getattr(shape, "geoms", [shape]) if part.geom_type == kind and not part.is_empty]


def _cutter(dice: Dice, plot: Polygon, disorder: float, bend: float) -> LineString:
    """Across its longer reach, more often than not. Some have a jog, as walls between houses do."""
    angle, ring = heading_of(plot), ring_of(plot)
    local = curves.turned(ring, -angle)
    low, reach = local.min(axis=0), np.ptp(local, axis=0)
    through = curves.turned(low + reach * dice.array.uniform(0.3, 0.7, 2), angle)
    angle += math.pi / 2 * (reach[0] * dice.scale(0.6, 2.2) > reach[1]) + dice.gauss(0, disorder)
    if bend and dice.chance(0.6):
        return LineString(curves.wander(dice, through, 2.2 * reach.sum() + 30, bend, angle=angle))
    far, jog = reach.sum(), dice.chance(1.5 * disorder + 0.05) * dice.uniform(-0.15, 0.15) * reach.min()
    return LineString(through + curves.turned(np.array(((-far, 0), (0, 0), (0, jog), (far, jog))), angle))


class _Surveyor:
    def __init__(self, canvas: Canvas, is_rural: bool) -> None:
        self._canvas, self._dice, self.layout = canvas, canvas.dice, Layout()
        dice, self._thinnest = canvas.dice, THINNEST / canvas.zoom
        self._disorder = dice.choice((0.1, 0.25)) if is_rural else dice.choice((0, 0, 0.02, 0.06, 0.15))
        self._bend = dice.uniform(0.03, 0.3) * is_rural
        self._lot = dice.scale(45, 260) if is_rural else dice.scale(26, 150)
        self._house = dice.scale(8, 30) if is_rural else self._lot * dice.uniform(0.3, 0.8)
        self._built = dice.uniform(0, 0.2) if is_rural else dice.uniform(0.4, 1)

    def stout(self, shape: Any) -> list[Polygon]:
        return [Polygon(part.exterior) for part in _parts(shape) if breadth_of(part) > self._thinnest]

    def add(self, role: int, whole: Polygon, size: float = math.inf) -> list[Polygon]:
        """In plots of about that side."""
        self.layout.outlines[role].append(ring_of(whole))
        plots = self._divided(role, whole, size)
        self.layout.plots[role] += plots
        return plots

    def _divided(self, role: int, plot: Polygon, size: float) -> list[Polygon]:
        for _ in range(5 * (plot.area > (size * self._dice.scale(0.8, 1.8)) ** 2)):
            cutter = _cutter(self._dice, plot, self._disorder, self._bend)
            parts = _parts(plot.difference(cutter.buffer(0.01, 1)))
            if len(parts) > 1 and min(map(breadth_of, parts)) > 1.3 * self._thinnest:
                lines = _parts(cutter.intersection(plot), "LineString")
                self.layout.dividers[role] += [np.array(line.coords) for line in lines]
                return [piece for part in parts for piece in self._divided(role, part, size)]
        return [plot]

    def _footprint(self, plot: Polygon, size: float, wings: int) -> Any:
        """Boxes that follow the plot's sides."""
        dice, angle, ring = self._dice, heading_of(plot), ring_of(plot)
        centre = np.array(plot.representative_point().coords[0])
        centre += (ring[dice.randrange(len(ring))] - centre) * dice.uniform(0, 0.7)
        if dice.chance(0.04):
            return Polygon(curves.ellipse(centre, size / 2))
        shifts, sides = (
            dice.array.uniform(-0.5, 0.5, (wings, 2)) * size,
            size * np.exp(dice.array.normal(0, 0.35, (wings, 2))),
        )
        boxes = [
            curves.box(centre + curves.turned(shift, angle), side[0], side[1], angle)
            for shift, side in zip(shifts, sides)
        ]
        return unary_union(list(map(Polygon, boxes)))

    def _inside(self, plot: Polygon, size: float, count: int, may_touch: bool) -> list[Polygon]:
        """Footprints that leave no sliver between them, or beside the plot's own line."""
        shapes = unary_union([self._footprint(plot, size, self._dice.choice((1, 1, 2, 3))) for _ in range(count)])
        room = 1.2 * self._thinnest
        if may_touch:
            rest = plot.difference(shapes).buffer(-room / 2, join_style=MITRE).buffer(room / 2 + 0.02, join_style=MITRE)
            return self.stout(plot.difference(rest)) if not rest.is_empty else []
        shapes = shapes.buffer(room / 2, join_style=MITRE).buffer(-room / 2, join_style=MITRE)
        return self.stout(shapes.intersection(plot.buffer(-room * self._dice.uniform(1, 2.5), join_style=MITRE)))

    def _courts(self, plot: Polygon) -> None:
        dice, breadth = self._dice, breadth_of(plot)
        count = min(9, math.ceil(plot.area / max(2 * breadth**2, 900) * dice.uniform(0.5, 2)))
        for court in self._inside(plot, breadth * dice.uniform(0.3, 0.9), count, dice.chance(0.3)):
            self.add(YARD, court)

    def build(self, block: Polygon, treatment: str) -> None:
        dice = self._dice
        if treatment == "frontage":
            self.add(BUILDING, block, dice.choice((math.inf, self._lot)))
            for yard in self.stout(block.buffer(-dice.uniform(0.25, 0.7) * breadth_of(block), join_style=MITRE)):
                self.add(YARD, yard, dice.choice((math.inf, self._lot)))
        elif treatment == "courts":
            self.add(BUILDING, block, dice.choice((math.inf, math.inf, 2 * self._lot)))
            self._courts(block)
        elif treatment == "lots":
            for lot in self.add(dice.choice((LOT, BUILDING)), block, self._lot):
                if dice.chance(0.3 * self._built):
                    self._courts(lot)
        else:
            for lot in self.add(LOT, block, self._lot if treatment == "houses" else math.inf):
                if dice.chance(self._built if treatment == "houses" else 0.3):
                    for house in self._inside(lot, self._house, dice.randint(1, 3), dice.chance(0.5)):
                        self.add(BUILDING, house, self._house * dice.choice((0.6, 9)))


def _grown(dice: Dice, land: Polygon, block: float, breadth: float, disorder: float) -> list[tuple[Array, float]]:
    """Streets that end on one another, as in an old town."""
    if land.area < (block * dice.scale(0.9, 1.8)) ** 2:
        return []
    cutter, wide = _cutter(dice, land, disorder, disorder), breadth * dice.scale(0.6, 1.6)
    found = [(np.array(line.coords), wide) for line in _parts(cutter.intersection(land.buffer(1)), "LineString")]
    parts = _parts(land.difference(cutter.buffer(0.01, 1)))
    return found + [
        street
        for part in parts[: len(parts) * (len(parts) > 1)]
        for street in _grown(dice, part, block, breadth, disorder)
    ]


def _streets(canvas: Canvas, is_rural: bool, layout: Layout) -> Any:
    dice = canvas.dice
    block = dice.scale(250, 700) if is_rural else dice.scale(45, 340)
    breadth = max(6 / canvas.zoom, dice.scale(6, 24) if is_rural else block * dice.scale(0.08, 0.45))
    if is_rural or dice.chance(0.4):
        main, minor, layout.angle = streets.network(canvas, block)
        layout.streets = [(path, breadth * dice.uniform(1, 1.7)) for path in main]
        layout.streets += [(path, breadth * dice.uniform(0.7, 1.1)) for path in minor]
    else:
        layout.angle = dice.choice((0, dice.angle(), dice.angle()))
        town = Polygon(curves.box(np.full(2, canvas.side / 2), 1.7 * canvas.side, 1.7 * canvas.side, layout.angle))
        layout.streets = _grown(dice, town, block, breadth, dice.choice((0, 0.03, 0.08, 0.15)))
    ways = [
        LineString(path).simplify(1).buffer(wide / 2, cap_style=2, join_style=MITRE) for path, wide in layout.streets
    ]
    squares = [
        curves.box(canvas.point(), breadth * dice.uniform(1, 3), breadth * dice.uniform(1, 3), layout.angle)
        for _ in range(2)
    ]
    return unary_union([*ways, *map(Polygon, squares[: dice.randrange(3) * (not is_rural)])])


def _laid_out(canvas: Canvas, is_rural: bool) -> Layout:
    dice, surveyor = canvas.dice, _Surveyor(canvas, is_rural)
    land, layout = box(-BEYOND, -BEYOND, canvas.side + BEYOND, canvas.side + BEYOND), surveyor.layout
    if dice.chance(0.18):
        shore = Polygon(curves.blob(dice, canvas.point(), canvas.side * dice.uniform(0.15, 0.4), 0.2)).buffer(0)
        river = LineString(curves.wander(dice, canvas.point(), 3 * canvas.side, 0.2)).buffer(dice.scale(10, 70))
        for water in surveyor.stout(land.intersection(dice.choice((shore, river, river)))):
            surveyor.add(WATER, water)
            land = land.difference(water.buffer(dice.choice((0.01, dice.uniform(10, 30)))))
    elif dice.chance(0.12):
        layout.surround = [
            Polygon(curves.box(canvas.point() * 2 - canvas.side / 2, canvas.side, canvas.side, dice.angle()))
        ]
        land = land.difference(layout.surround[0])
    land = land.difference(_streets(canvas, is_rural, layout))
    usual = "houses" if is_rural else dice.choice(("lots", "lots", "courts", *TREATMENTS))
    mixed, pavement = dice.choice((0, 0.15, 0.5)), dice.chance(0.25) * (not is_rural)
    for block in surveyor.stout(land.buffer(-2, join_style=MITRE).buffer(2, join_style=MITRE)):
        setback = dice.uniform(5, 13) / min(1, canvas.zoom)
        if pavement and dice.chance(0.6) and (inner := surveyor.stout(block.buffer(-setback, join_style=MITRE))):
            for kerb in surveyor.stout(block.buffer(-setback).buffer(setback, 4)):
                surveyor.add(PAVEMENT, kerb)
            block = inner[0]
        surveyor.build(block, dice.choice(TREATMENTS) if dice.chance(mixed) and not is_rural else usual)
    return layout


def lay_out(canvas: Canvas, is_rural: bool) -> Layout:
    """A mitred offset may come out invalid, and then the dice are thrown again."""
    for _ in range(3):
        with suppress(ShapelyError):
            return _laid_out(canvas, is_rural)
    return _laid_out(canvas, is_rural)
