"""Generated sheets on which the course and the kind of every line are known, and the height of every contour."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np
from scipy.ndimage import distance_transform_edt
from skimage.measure import find_contours

from ...algorithms.lines.kinds import CONTOUR, GRID, OTHER, WATER
from ...algorithms.method import Array
from ..maps import curves, linework, patterns, streets, symbols, wear
from ..maps.canvas import Canvas
from ..maps.dice import Colour, Dice, mix
from ..maps.lettering import Lettering, Pen
from ..maps.scenes import paper_for
from .landforms import CELL, land

BLUES = ((0.1, 0.5, 0.8), (0.1, 0.65, 0.85), (0.15, 0.3, 0.65), (0.15, 0.55, 0.6))
BROWNS = ((0.68, 0.38, 0.15), (0.85, 0.5, 0.2), (0.5, 0.33, 0.2), (0.75, 0.35, 0.25), (0.7, 0.5, 0.3))
GREEN, RED, PURPLE, YELLOW = (0.35, 0.7, 0.2), (0.8, 0.15, 0.15), (0.6, 0.25, 0.65), (0.95, 0.8, 0.3)
SPACINGS = {(8, 32): 5, (4.5, 8): 1.2, (32, 110): 1}  # of contours, in map units
ZOOMS = {(0.9, 1.3): 6, (1.3, 2.2): 2, (0.7, 0.9): 1.2}


@dataclass(frozen=True)
class Course:
    points: Array  # complex, a pixel apart; 0 is the middle of the first pixel
    kind: int
    level: int = 0  # of a contour, in intervals. The higher ground lies the way of i times its direction.


@dataclass(frozen=True)
class Sheet:
    rgb: Array
    courses: list[Course]
    interval: int


def _outlines(heights: Array, level: float) -> list[Array]:
    """Rings around all that is higher, which close beyond the sheet."""
    rimmed = np.pad(np.pad(heights, 2, "edge"), 1, constant_values=heights.min() - 1)
    return [(ring - 3) * CELL for ring in find_contours(rimmed, level)]


class Survey:
    def __init__(self, dice: Dice, size: int, zoom: float) -> None:
        self.dice, self.canvas = dice, Canvas(dice, size, zoom, paper_for(dice, "survey"))
        self.labels, self.drawn = Lettering(self.canvas), list[tuple[Array, int, int]]()
        self.labels.script = "en" if dice.chance(0.85) else self.labels.script
        self.black, self.width = mix(dice.dark(), (0.15, 0.15, 0.15), 0.6), dice.scale(1.0, 1.7)
        inks = [
            mix(mix(ink, dice.vivid(), 0.1), dice.choice((self.canvas.paper, self.black)), dice.uniform(0, 0.25))
            for ink in (dice.choice(BLUES), dice.choice(BROWNS), GREEN, RED, PURPLE)
        ]
        self.is_plain = dice.chance(0.16)
        self.blue, self.brown, self.green, self.red, self.purple = [self.black] * 5 if self.is_plain else inks
        self.relief = dice.pick({self.brown: 16, mix(self.black, self.canvas.paper, 0.2): 2, dice.choice(inks): 1.2})
        self.water, self.interval = dice.pick({self.black: 1, self.blue: 8}), dice.choice((5, 10, 10, 20, 25, 50))
        self.shore = dice.pick({self.water: 4, self.black: 1})
        self.north = dice.choice((0, 0, dice.gauss(0, 0.03), dice.gauss(0, 0.03), dice.angle()))

    def line(
        self,
        paths: Sequence[Array],
        ink: Colour,
        weight: float = 1,
        dash: Sequence[float] = (),
        kind: int = OTHER,
        level: int = 0,
    ) -> None:
        self.canvas.stroke(paths, ink, self.width * weight, dash, blunt=bool(dash))
        self.drawn += [(path, kind, level) for path in paths]

    def _number(self, path: Array, level: int, pen: Pen) -> None:
        points, normals = curves.along(path, 4)
        at = self.dice.randrange(len(points))
        angle = math.atan(-normals[at, 0] / (normals[at, 1] or 1e-9))
        self.labels.add(str(level * self.interval), pen, points[at], angle)

    def contours(self, heights: Array, is_smooth: bool) -> None:
        dice = self.dice
        step, lowest = dice.scale(22, 110) if is_smooth else dice.scale(*dice.pick(SPACINGS)), dice.randrange(1, 40)
        period, bold = dice.pick({5: 7, 4: 1, 1: 12 if is_smooth else 1.5}), dice.uniform(1.4, 2.1)
        dash = (dice.scale(4, 16), dice.scale(2.5, 8)) if dice.chance(0.6 if is_smooth else 0.05) else ()
        pen, weight = (
            self.labels.pen("sans", dice.scale(11, 18 + 10 * is_smooth), self.relief, 0.2, "en"),
            dice.uniform(0.7, 1.05 + 0.6 * is_smooth),
        )
        pen = replace(pen, halo=dice.choice((0, 2.5, 4, 4, 6)))
        for level, height in enumerate(np.arange(step * dice.random(), heights.max(), step), lowest):
            paths = [path * CELL for path in find_contours(heights, height, positive_orientation="high")]
            is_index = level % period == 0
            self.line(paths, self.relief, weight * (bold if is_index and period > 1 else 1), dash, CONTOUR, level)
            for path in paths if is_index else ():
                for _ in range(min(2, int(len(path) * CELL / 450 + dice.random())) * (len(path) > 30)):
                    self._number(path, level, pen)

    def sea(self, heights: Array) -> None:
        """It floods the lowest land. Old sheets fill it with lines along the shore, which look much like contours."""
        dice, shore = self.dice, np.quantile(heights, self.dice.scale(0.03, 0.5))
        rings = _outlines(-heights, -float(shore))
        self.line(rings, dice.choice((self.water, self.water, self.black)), dice.uniform(0.9, 1.5), (), WATER)
        if dice.chance(0.08 if self.water == self.black else 0.35):
            offshore = cv2.GaussianBlur(CELL * distance_transform_edt(heights < shore), (0, 0), 1.2)
            ink = mix(self.water, self.canvas.paper, dice.choice((0, dice.uniform(0.2, 0.55))))
            for distance in np.cumsum(
                dice.uniform(3.5, 5) * dice.uniform(1.03, 1.14) ** np.arange(dice.randint(3, 20))
            ):
                self.line([path * CELL for path in find_contours(offshore, distance)], ink, 0.7, (), WATER)
        else:
            self.canvas.tint(rings, mix(self.blue, (1, 1, 1), dice.uniform(0.5, 0.9)))
        heights[:] = (heights - shore).clip(-1)

    def _fill(self, ring: Array) -> None:
        """A black shore has a fill that shows it to be one."""
        pallor = self.dice.uniform(0.65, 1) if self.shore == self.water else self.dice.uniform(0.3, 0.75)
        self.canvas.tint([ring], mix(self.blue, (1, 1, 1), pallor))

    def streams(self, valleys: Sequence[Array]) -> None:
        dice, canvas = self.dice, self.canvas
        shortest, dry = (
            dice.scale(25, 150),
            dice.pick({(): 6, (14, 3, 2, 3): 1, (16, 3, 1, 3, 1, 3, 1, 3): 1, (8, 4): 1}),
        )
        paths = [path[: int(len(path) * dice.uniform(0.7, 1))] for path in valleys if len(path) > shortest]
        for _ in range(0 if paths else canvas.count(0, 3, 1)):
            angle, wiggle = dice.angle(), dice.scale(0.1, 0.8)
            paths.append(curves.wander(dice, canvas.point(), dice.uniform(120, 900), 0.45, wiggle, angle))
            for turn in (turn for turn in (-2.2, 2.2) if dice.chance(0.5)):
                branch = curves.wander(dice, canvas.point(), dice.scale(40, 200), 0.3, wiggle, angle + turn)
                paths.append(curves.starting_at(branch, dice.choice(list(paths[-1]))))
        for rank, path in enumerate(paths):
            if rank == 0 and dice.chance(0.3):
                half = dice.scale(2, 9)
                banks = [curves.beside(curves.eased(path, 3 * half), side * half) for side in (-1, 1)]
                self._fill(np.vstack((banks[0], banks[1][::-1])))
                self.line(banks, self.shore, 1, (), WATER)
            else:
                self.line([path], self.water, dice.uniform(0.8, 1.4 if rank else 2.4), dry if rank else (), WATER)
            canvas.routes.append(path[::6])
        for _ in range(dice.choice((0, 0, 1, 2, 6))):
            lake = curves.blob(dice, canvas.point(), dice.scale(6, 45))
            self._fill(lake)
            self.line([lake], self.shore, 1, (), WATER)
        for _ in range(dice.choice((0, 0, 0, 1, 4)) * (self.water != self.black)):  # ditches and canals
            turn, angle = dice.choice(((0.6, dice.angle()), (0.6, dice.angle()), (math.pi / 2, self.north)))
            ditch = curves.cornered(dice, canvas.point(), dice.scale(80, 700), turn, dice.scale(40, 500), angle)
            banks = [curves.beside(ditch, side * 1.6 * self.width) for side in (-1, 1)]
            self.line(dice.choice(([ditch], [ditch], banks)), self.water, dice.uniform(0.9, 1.4), (), WATER)
        names = self.labels.pen("serif", dice.scale(12, 24), self.water, 0.2)
        self.labels.along_routes(replace(names, type=replace(names.type, slant=0.2)), canvas.count(0.5, 3, 1), 0.6)

    def road(self) -> None:
        dice, canvas = self.dice, self.canvas
        length = canvas.side * dice.choice((0.4, 0.4, 2, 2))
        ink = dice.choices((self.black, self.red, self.brown, self.purple), (10, 3, 0.7, 0.3))[0]
        if dice.chance(0.3):
            turn, angle = dice.choice(((math.pi / 2, self.north), (dice.uniform(0.2, 1.3), dice.angle())))
            path = curves.cornered(dice, canvas.point(), length, turn, dice.scale(40, 300), angle)
        elif (hills := [path for path, kind, _ in self.drawn if kind == CONTOUR and len(path) > 60]) and dice.chance(
            0.3
        ):
            path = curves.eased(dice.choice(hills), dice.scale(8, 30)) + dice.array.normal(0, 9, 2)  # along a hillside
        else:
            path = curves.wander(dice, canvas.point(), length, dice.uniform(0, 1), dice.choice((0, 0, 0.15)))
        if self.drawn and dice.chance(0.3):  # it ends on another
            path = curves.starting_at(path, dice.choice(list(self.drawn[-1][0])))
        weight = dice.uniform(0.9, 1.4)
        dash: Sequence[float] = (dice.scale(4.5, 16), dice.scale(2.5, 7)) if dice.chance(0.45) else ()
        if dice.chance(0.45):
            gap = self.width * weight * 0.7 + dice.scale(0.7, 3.5)
            if not dash and not self.is_plain and dice.chance(0.3):
                canvas.stroke([path], mix(dice.choice((self.red, YELLOW)), canvas.paper, 0.4), 2 * gap, ink=False)
            self.line([curves.beside(path, gap), curves.beside(path, -gap)], ink, weight, dash)
        else:
            weight *= dice.choice((1, 1, dice.uniform(1.3, 3.5)))
            dash = (*dash, 2, dash[1]) if dash and dice.chance(0.2) else dash
            self.line([path], ink, weight, [part * weight**0.5 for part in dash])
        canvas.routes.append(path)

    def grid(self) -> None:
        """Section lines are surveyed, and so stray a little."""
        dice, side, step = self.dice, self.canvas.side, self.dice.scale(80, 800)
        stops = np.arange(-side, 2 * side, step) + dice.uniform(0, step)
        nodes = np.stack(np.meshgrid(stops * dice.choice((1, 1, dice.uniform(0.6, 1))), stops), axis=-1)
        nodes = curves.turned(nodes + dice.array.normal(0, dice.choice((0, 0, 0.008)) * step, nodes.shape), self.north)
        ink = dice.choices((self.black, self.red, self.blue, self.purple), (7, 4, 1, 1))[0]
        dash = (dice.scale(10, 25), 5) if dice.chance(0.08) else ()
        weight, roads = dice.uniform(0.6, 1.2), dice.choice((0, 0, 0, dice.uniform(0.1, 0.5)))
        for row in (*nodes, *nodes.swapaxes(0, 1)):
            if dice.chance(roads):  # on a section line
                gap = self.width * 0.8 + dice.scale(0.7, 3)
                self.line([curves.beside(curves.along(row, 8)[0], side * gap) for side in (-1, 1)], self.black)
            else:
                self.line([row], ink, weight, dash, GRID)

    def town(self) -> None:
        """Its streets are as straight and as even as a grid."""
        dice, canvas = self.dice, self.canvas
        block, street = dice.scale(16, 70) * np.array((1, dice.uniform(1, 2.2))), dice.scale(3.5, 10)
        centre, angle = canvas.point(), dice.choice((self.north, dice.angle()))
        breadth = dice.scale(80, 0.8 * canvas.side) if dice.chance(0.7) else 1.5 * canvas.side
        counts = (breadth / block).astype(int) + 1
        places = centre + curves.turned((np.array(list(np.ndindex(*counts))) - counts / 2) * block, angle)
        blocks = [
            curves.box(place, block[0] - street, block[1] - street, angle) for place in places if dice.chance(0.9)
        ]
        if not self.is_plain and dice.chance(0.5):
            built = dice.choice(
                (blocks, [curves.box(centre - block / 2, block[0] * counts[0], block[1] * counts[1], angle)])
            )
            canvas.tint(built, mix(dice.choice((self.red, self.red, self.black)), (1, 1, 1), dice.uniform(0.3, 0.85)))
        self.line(blocks, dice.choice((self.black, self.black, self.black, self.red, self.brown)))

    def clutter(self) -> None:
        dice, canvas = self.dice, self.canvas
        for _ in range(canvas.count(0, 1, 1)):
            linework.hachures(canvas, self.relief, self.width * 0.8)
        for _ in range(canvas.count(1, 3, 1)):
            ring = curves.blob(dice, canvas.point(), dice.scale(25, 90))
            size, ink = dice.scale(3.5, 10), dice.choice((self.black, self.green, self.blue))
            places = patterns.scatter(canvas, ring, size * dice.uniform(2, 5), 0.3)[:60]
            symbols.signs(canvas, places, ink, size, self.width)
        for road in canvas.routes[-2:]:
            rings = streets.roadside(canvas, road, dice.scale(5, 12))[:20]
            streets.buildings(canvas, rings, self.black, self.width, canvas.paper, "solid")
        for _ in range(dice.randrange(3)):
            linework.route(canvas, dice.choice((self.black, self.black, self.red)), self.width)

    def hatching(self) -> None:
        """Its lines lie side by side, as contours do."""
        dice = self.dice
        rings = [curves.blob(dice, self.canvas.point(), dice.scale(30, 130)) for _ in range(dice.randint(1, 2))]
        ink = dice.choice((self.black, mix(self.black, self.canvas.paper, 0.4), self.red, self.purple))
        patterns.hatch(self.canvas, rings, ink, 0.9 * self.width)

    def outlines(self) -> None:
        """Of woods, soils and districts. They wind as contours do."""
        dice, canvas = self.dice, self.canvas
        ink = dice.choice((self.black, self.black, self.green, self.red))
        dash = dice.choice(((), (), (dice.scale(4, 12), 4), (1.5, 3)))
        rings = [curves.blob(dice, canvas.point(), dice.scale(20, 200)) for _ in range(dice.randint(1, 5))]
        self.line(rings, ink, dice.uniform(0.7, 1.5), dash)

    def outcrops(self, heights: Array) -> None:
        """The beds of a geological map. Their edges wind with the contours, and cross them."""
        dice, canvas = self.dice, self.canvas
        dip = np.indices(heights.shape).T @ curves.heading(dice.angle()) * CELL * dice.uniform(0.3, 1.5)
        beds = heights + dip.T
        weight, dash = dice.uniform(1, 1.8), dice.choice(((), (), (), (), (), (1.5, 3)))
        for level in np.quantile(beds, dice.array.uniform(0.1, 0.9, dice.randint(1, 5))):
            rings = _outlines(beds, level)
            if dice.chance(0.4):
                canvas.tint(rings, dice.choice((dice.pale(), (0.88, 0.88, 0.88))))
            self.line(rings, self.black, weight, dash)

    def draw(self) -> None:
        dice, canvas, is_smooth = self.dice, self.canvas, self.dice.chance(0.2)
        pallor = dice.uniform(0.55, 0.8) if dice.chance(0.8) else dice.uniform(0.1, 0.55)
        tints = [mix(dice.choice((self.green,) * 4 + (self.red, YELLOW)), canvas.paper, pallor)]
        patterns.regions(canvas, tints * dice.randrange(9) * (not self.is_plain), None, 0)
        if dice.chance(0.7):
            canvas.overprint()
        ground = land(dice, canvas.side, is_smooth)
        if dice.chance(0.22):
            self.sea(ground.heights)
        if has_relief := dice.chance(0.82):
            self.relief = self.black if is_smooth and dice.chance(0.6) else self.relief
            self.contours(ground.heights, is_smooth)
        if has_relief and dice.chance(0.6 if is_smooth else 0.03):
            self.outcrops(ground.heights)
        self.streams(ground.streams)
        for _ in range(canvas.count(0, 1, 1) if is_smooth else canvas.count(1, 4 if has_relief else 8, 1)):
            self.road()
        extras = {self.grid: 0.65, self.town: 0.28 if has_relief else 0.7, self.outlines: 0.3, self.clutter: 0.25}
        for add, odds in (*extras.items(), (self.hatching, 0.15)):
            if dice.chance(odds / (1 + 2 * is_smooth)):
                add()
        for style in ("serif", "sans"):
            pen = self.labels.pen(style, dice.scale(11, 28), self.black, 0.4)
            pen = replace(pen, halo=2.0 * dice.chance(0.25), halo_colour=canvas.paper)
            self.labels.places(pen, canvas.count(0.7, 2.5, 1.5), 0.1, 0.2, 0)


def draw_sheet(seed: int, size: int, zoom: float | None = None, add: Callable[[Survey], object] = bool) -> Sheet:
    """`add` may draw more, before the lettering is printed."""
    dice = Dice(seed)
    usual = dice.scale(*dice.pick(ZOOMS))
    survey = Survey(dice, size, zoom := zoom or usual)
    survey.draw()
    add(survey)
    rgb = cv2.cvtColor(survey.canvas.pixels, cv2.COLOR_RGBA2RGB)
    survey.labels.print(rgb)
    if dice.chance(0.4):
        rgb = wear.press(dice, rgb, np.zeros((size, size), np.uint8))
    is_scanned = dice.chance(0.88)
    rgb = wear.scan(dice, rgb, zoom) if is_scanned else rgb
    courses = [Course(curves.along(path * zoom - 0.5, 1)[0] @ (1, 1j), *facts) for path, *facts in survey.drawn]
    return Sheet(wear.save(dice, rgb, is_scanned, False), courses, survey.interval)
