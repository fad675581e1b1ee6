"""Generated sheets on which the course of every line is known."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np
from skimage.measure import find_contours

from ...algorithms.method import Array
from ..maps import curves, linework, patterns, streets, symbols, wear
from ..maps.canvas import Canvas
from ..maps.dice import Colour, Dice, mix
from ..maps.lettering import Lettering
from ..maps.scenes import paper_for

INKS = ((0.1, 0.5, 0.8), (0.68, 0.38, 0.15), (0.35, 0.7, 0.2), (0.8, 0.15, 0.15))  # water, relief, woods and roads


@dataclass(frozen=True)
class Sheet:
    rgb: Array
    courses: list[Array]  # complex, a pixel apart; 0 is the middle of the first pixel


class _Survey:
    def __init__(self, dice: Dice, size: int) -> None:
        zoom = dice.scale(*dice.pick({(0.9, 1.3): 6, (1.3, 2.6): 2, (0.65, 0.9): 1.2}))
        self.dice, self.canvas = dice, Canvas(dice, size, zoom, paper_for(dice, "survey"))
        self.labels, self.paths = Lettering(self.canvas), list[Array]()
        self.labels.script = "en" if dice.chance(0.85) else self.labels.script
        self.black, self.width = mix(dice.dark(), (0.15, 0.15, 0.15), 0.6), dice.scale(1.0, 1.7)
        inks = [mix(mix(ink, dice.vivid(), 0.1), self.canvas.paper, dice.uniform(0, 0.25)) for ink in INKS]
        self.blue, self.brown, self.green, self.red = [self.black] * 4 if dice.chance(0.12) else inks

    def line(self, paths: Sequence[Array], ink: Colour, weight: float = 1, dash: Sequence[float] = ()) -> None:
        self.canvas.stroke(paths, ink, self.width * weight, dash, blunt=bool(dash))
        self.paths += paths

    def contours(self) -> None:
        dice, cells = self.dice, int(self.canvas.side / 3) + 2
        height = dice.relief((cells, cells), dice.scale(35, 120), dice.uniform(0.25, 0.5))
        if dice.chance(0.6):  # sharp valleys
            height += dice.uniform(0.5, 2) * cv2.GaussianBlur(
                abs(dice.relief((cells, cells), 70)), (0, 0), dice.scale(0.6, 3)
            )
        slope, bold = float(np.abs(np.diff(height)).mean()) / 3, dice.uniform(1.4, 2)
        for index, level in enumerate(np.arange(height.min(), height.max(), slope * dice.scale(9.5, 28))):
            paths = [path * 3 for path in find_contours(height, level)]
            self.line(paths, self.brown, 0.85 * (bold if index % 5 == 0 else 1))
            self.canvas.routes += [path[::2] for path in paths if index % 5 == 0 and len(path) > 40]
        numbers = self.labels.pen("sans", dice.scale(9, 17), self.brown, 0.2, "en")
        self.labels.along_routes(
            replace(numbers, halo=dice.choice((0, 2.5, 4, 6))), self.canvas.count(2, 6, 1), numbers=1
        )
        self.canvas.routes.clear()

    def streams(self) -> None:
        dice, canvas = self.dice, self.canvas
        for _ in range(canvas.count(1, 4, 1)):
            angle, wiggle = dice.angle(), dice.scale(0.1, 0.8)
            path = curves.wander(dice, canvas.point(), dice.uniform(120, 600), 0.45, wiggle, angle)
            branches = [
                curves.wander(dice, path[0], dice.scale(40, 200), 0.3, wiggle, angle + turn) for turn in (-2.2, 2.2)
            ]
            branches = [
                curves.starting_at(branch, path[dice.randrange(len(path))]) for branch in branches if dice.chance(0.5)
            ]
            self.line([path, *branches], self.blue, dice.uniform(0.9, 1.5), (14, 3, 2, 3) if dice.chance(0.1) else ())
            canvas.routes.append(path[::6])
        self.line([curves.blob(dice, canvas.point(), dice.scale(6, 60)) for _ in range(dice.randrange(3))], self.blue)
        names = self.labels.pen("serif", dice.scale(12, 24), self.blue, 0.2)
        self.labels.along_routes(replace(names, type=replace(names.type, slant=0.2)), canvas.count(1, 5, 1), 0.6)

    def road(self) -> None:
        dice, canvas = self.dice, self.canvas
        length, ink = canvas.side * dice.choice((0.4, 2, 2)), dice.pick({self.black: 5, self.red: 1})
        if dice.chance(0.2):
            turn = dice.choice((math.pi / 2, dice.uniform(0.2, 1.3)))
            path = curves.cornered(dice, canvas.point(), length, turn, dice.scale(40, 200), dice.angle())
        else:
            path = curves.wander(dice, canvas.point(), length, dice.uniform(0, 0.5))
        if self.paths and dice.chance(0.25):  # it ends on another
            other = self.paths[-1]
            path = curves.starting_at(path, other[dice.randrange(len(other))])
        weight = dice.uniform(0.9, 1.4)
        dash: Sequence[float] = (dice.scale(4.5, 16), dice.scale(2.5, 7)) if dice.chance(0.5) else ()
        if dice.chance(0.5):
            gap = self.width * weight * 0.7 + dice.scale(0.7, 3.5)
            self.line([curves.beside(path, gap), curves.beside(path, -gap)], ink, weight, dash)
        else:
            weight *= dice.choice((1, 1, dice.uniform(1.3, 3.5)))
            dash = (*dash, 2, dash[1]) if dash and dice.chance(0.2) else dash
            self.line([path], ink, weight, [part * weight**0.5 for part in dash])
        canvas.routes.append(path)

    def grid(self, step: float, ink: Colour, weight: float) -> None:
        dice, side = self.dice, self.canvas.side
        stops = np.arange(-side, 2 * side, step) + dice.uniform(0, step)
        ends = np.array([((stop, -side), (stop, 2 * side)) for stop in stops])
        angle = dice.choice((0, dice.gauss(0, 0.03), dice.angle()))
        self.line(list(curves.turned(np.vstack((ends, ends[..., ::-1])), angle)), ink, weight)

    def clutter(self) -> None:
        dice, canvas = self.dice, self.canvas
        for _ in range(canvas.count(0, 2, 1)):
            linework.hachures(canvas, self.brown, self.width * 0.8)
        for _ in range(canvas.count(1, 3, 1)):
            ring = curves.blob(dice, canvas.point(), dice.scale(25, 90))
            size, ink = dice.scale(3.5, 10), dice.choice((self.black, self.green, self.blue))
            symbols.signs(
                canvas, patterns.scatter(canvas, ring, size * dice.uniform(2, 5), 0.3)[:60], ink, size, self.width
            )
        for road in canvas.routes[-2:]:
            rings = streets.roadside(canvas, road, dice.scale(5, 12))[:20]
            streets.buildings(canvas, rings, self.black, self.width, canvas.paper, "solid")

    def draw(self) -> None:
        dice, canvas = self.dice, self.canvas
        patterns.regions(
            canvas, [mix(self.green, canvas.paper, 0.6)] * dice.randrange(9) * (self.green != self.black), None, 0
        )
        if dice.chance(0.7):
            canvas.overprint()
        if dice.chance(0.85):
            self.contours()
        self.streams()
        for _ in range(canvas.count(1.5, 4.5, 1)):
            self.road()
        if dice.chance(0.7):
            self.grid(
                dice.scale(80, 300), dice.choice((self.black, self.red, self.red, self.blue)), dice.uniform(0.7, 1)
            )
        if dice.chance(0.3):
            boxes = [
                curves.box(canvas.point(), dice.scale(15, 120), dice.scale(15, 120), dice.angle()) for _ in range(6)
            ]
            self.line(boxes, self.black)
        if dice.chance(0.3):
            self.clutter()
        for style in ("serif", "sans"):
            pen = self.labels.pen(style, dice.scale(11, 28), self.black, 0.4)
            pen = replace(pen, halo=2.0 * dice.chance(0.25), halo_colour=canvas.paper)
            self.labels.places(pen, canvas.count(1, 3.5, 1.5), 0.1, 0.2, 0)


def draw_sheet(seed: int, size: int) -> Sheet:
    dice = Dice(seed)
    survey = _Survey(dice, size)
    survey.draw()
    rgb = cv2.cvtColor(survey.canvas.pixels, cv2.COLOR_RGBA2RGB)
    survey.labels.print(rgb)
    if dice.chance(0.4):
        rgb = wear.press(dice, rgb, np.zeros((size, size), np.uint8))
    is_scanned = dice.chance(0.88)
    rgb = wear.scan(dice, rgb, survey.canvas.zoom) if is_scanned else rgb
    courses = [curves.along(path * survey.canvas.zoom - 0.5, 1)[0] @ (1, 1j) for path in survey.paths]
    return Sheet(wear.save(dice, rgb, is_scanned, False), courses)
