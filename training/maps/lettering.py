"""Choosing, placing and printing labels over the finished graphics."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from string import ascii_uppercase

import cv2
import numpy as np

from ...algorithms.method import Array, Mask
from ...algorithms.steps.morphology import disc
from . import curves, fonts, glyphs, symbols, words
from .canvas import Canvas
from .dice import Colour, brightness, mix

WHITE, BLACK = (1.0, 1.0, 1.0), (0.0, 0.0, 0.0)
Text = str | list[glyphs.Run]


@dataclass(frozen=True)
class Pen:
    """The look that one class of labels shares."""

    type: glyphs.Type
    script: str
    colour: Colour | None  # None, or one too like the ground, gives way to one that stands out
    capitals: bool = False
    halo: float = 0  # pixels
    halo_colour: Colour | None = None
    halo_opacity: float = 1
    shadow: bool = False
    opacity: float = 1


@dataclass(frozen=True)
class Label:
    box: tuple[slice, slice]
    coverage: Array
    strip: Mask
    band: Mask
    height: float  # of the strip, in pixels
    pen: Pen
    spine: Array  # points along the middle of the strip, in pixels
    is_sequel: bool = False  # it is the next letter of the label before it


@dataclass(frozen=True)
class Printed:
    """The truth of all labels."""

    text: Array  # coverage, 0 to 255
    sizes: Array  # pixels to the em, on and just around the letters
    heights: Array  # of each line of text, in pixels, all over its strip
    band: Mask  # the middle of each strip


class Lettering:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.dice = canvas, canvas.dice
        self.script = self.dice.pick(words.SCRIPTS)
        self.smallest = 8.0  # em of Latin letters, in pixels
        self.kashida = 0.0  # share of Persian names that are stretched
        self.signed = 0.0  # share of numbers that have a minus
        self.labels: list[Label] = []
        self._taken = np.zeros_like(canvas.lines, bool)

    def pen(self, style: str, size: float, colour: Colour | None, bold: float = 0.3, script: str | None = None) -> Pen:
        dice = self.dice
        script = script or (self.script if dice.chance(0.8) else "en")
        face = fonts.choose(dice, script, style, dice.chance(bold), dice.chance(0.4 if style == "serif" else 0.13))
        smallest = self.smallest * (1 if script == "en" else 1.2)
        size = max(3 if self.canvas.zoom < 0.55 else smallest, size * self.canvas.zoom)  # as the coarse pass sees it
        if size > self.canvas.largest:
            size = self.canvas.largest * dice.uniform(0.45, 1)
        stretch = dice.scale(0.75, 1.35) if dice.chance(0.3) else 1
        slant = dice.choice((0.2, 0.3, -0.25)) if dice.chance(0.06) else 0
        capitals = dice.chance(0.55 if size > 45 else 0.25)
        tracking = dice.scale(0.04, 0.5) if script in words.SPACEABLE and dice.chance(0.15) else 0
        return Pen(glyphs.Type(face, size, tracking, stretch, slant), script, colour, capitals)

    def add(
        self, text: Text, pen: Pen, centre: Array, angle: float = 0, curvature: float = 0, shy: bool = False
    ) -> Array | None:
        """Place a label unless it meets another, or graphics if it is `shy`. Returns its size in map units."""
        canvas = self.canvas
        line, fine = glyphs.set_line(
            self.dice, text.upper() if pen.capitals and isinstance(text, str) else text, pen.type
        )
        pad = int(pen.halo + (0.08 * pen.type.size if pen.shadow else 0)) + 2
        curvature = float(
            np.clip(curvature / canvas.zoom, *np.array((-2, 2)) * fine / max(line.shape[1], 4 * len(line)))
        )
        planes, height = glyphs.with_strip(line)
        for _ in range(4):
            middle = centre * canvas.zoom
            laid = glyphs.lay(planes, fine, middle, angle, curvature, pad, canvas.size)
            if laid is None or not (ink := laid[1][..., 0] > 60).any():
                return None
            if not shy or canvas.lines[laid[0]][ink].mean() < 8:
                break
            centre = canvas.point()
        if laid is None or self._taken[laid[0]][ink].mean() > (0.3 if self.dice.chance(0.05) else 0.01):
            return None
        box, (coverage, strip, band) = laid[0], cv2.split(laid[1])
        self._taken[box] |= cv2.dilate(coverage, np.ones((int(min(pen.type.size / 4, 9)) | 1,) * 2, np.uint8)) > 60
        spine = glyphs.spine(cv2.boundingRect(line)[2] / fine, middle, angle, curvature)
        self.labels.append(Label(box, coverage, strip > 127, band > 127, height / fine, pen, spine))
        return np.array(line.shape[::-1]) / fine / canvas.zoom

    def is_free(self, ring: Array) -> bool:
        """Whether no label lies in the box around it."""
        (left, top), (right, bottom) = (np.array((ring.min(axis=0), ring.max(axis=0))) * self.canvas.zoom).clip(0)
        return not self._taken[int(top) : int(bottom), int(left) : int(right)].any()

    def wording(self, pen: Pen, numbers: float = 0.15) -> str:
        is_number = self.dice.chance(numbers)
        if is_number and self.signed and self.dice.chance(self.signed):
            return words.depth(self.dice)
        text = (words.number if is_number else words.name)(self.dice, pen.script)
        return words.stretched(self.dice, text) if self.kashida and self.dice.chance(self.kashida) else text

    def places(
        self, pen: Pen, count: int, turned: float = 0.1, marks: float = 0.4, shy: float = 0.3, numbers: float = 0.15
    ) -> None:
        """Free-standing names, some in two lines, some beside a town sign."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        for _ in range(count):
            centre, is_shy = self.canvas.point(), dice.chance(shy)
            angle = dice.choice((dice.angle(), dice.gauss(0, 0.7), -math.pi / 2)) if dice.chance(turned) else 0
            curvature = dice.gauss(0, 0.1 / em) if angle and dice.chance(0.4) else 0
            size = self.add(self.wording(pen, numbers), pen, centre, angle, curvature, is_shy)
            if size is None or is_shy:
                continue
            if dice.chance(0.2):
                below = centre + curves.heading(angle + math.pi / 2) * em * dice.uniform(1.05, 1.4)
                self.add(self.wording(pen, numbers), pen, below, angle, curvature)
            if dice.chance(marks) and em < 45:
                radius = max(2.2, em * dice.uniform(0.14, 0.33))
                reach = (size / 2 + radius * dice.uniform(0.3, 2)) * dice.choice((-1, 1))
                offset = dice.choice((reach * (1, dice.uniform(-0.7, 0.7)), reach * (dice.choice((0, 1, -1)), 1)))
                ink = pen.colour or dice.any_colour()
                symbols.town(
                    self.canvas, centre + curves.turned(offset, angle), ink, radius, radius * dice.uniform(0.2, 0.45)
                )

    def along_routes(self, pen: Pen, count: int, aside: float = 0, numbers: float = 0.05) -> None:
        """Names on lines, or `aside` ems from them."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        for route in dice.choices(self.canvas.routes, k=count) if self.canvas.routes else ():
            points, normals = curves.along(route, 2 * em)
            inside = np.flatnonzero((np.abs(points - self.canvas.side / 2) < self.canvas.side / 2).all(axis=1))
            if not len(inside):
                continue
            at = int(inside[dice.randrange(len(inside))])
            before, after = max(0, at - 1), min(len(points) - 1, at + 1)
            if points[after, 0] < points[before, 0]:
                before, after = after, before
            (x0, y0), (x1, y1) = points[at] - points[before], points[after] - points[at]
            curvature = (x0 * y1 - y0 * x1) / (2 * em) ** 3
            centre = points[at] + normals[at] * em * (aside * dice.choice((-1, 1)) + dice.gauss(0, 0.08))
            angle = math.atan2(y0 + y1, x0 + x1)
            self.add(self.wording(pen, numbers), pen, centre, angle, curvature if abs(curvature) > 5e-4 else 0)

    def block(self, pen: Pen) -> None:
        """Names packed side by side at any angle, as along a coast or in the streets of a town."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        centre, angle, fan = self.canvas.point(), dice.uniform(-1.7, 1.7), dice.gauss(0, 0.05)
        for _ in range(dice.randint(3, 12)):
            shift = curves.heading(angle) * dice.gauss(0, em)
            self.add(self.wording(pen), pen, centre + shift, angle, dice.gauss(0, 0.02 / em))
            centre = centre + curves.heading(angle + math.pi / 2) * em * dice.uniform(0.95, 1.6)
            angle += fan

    def spaced(self, pen: Pen, tracking: float | None = None) -> None:
        """A region's name in far-apart capitals, or one of them alone."""
        dice = self.dice
        if pen.script in words.SPACEABLE:
            pen = replace(pen, capitals=True, type=replace(pen.type, tracking=tracking or dice.scale(0.2, 4)))
        text = words.word(dice, pen.script)[: dice.choice((1, 4, 7, 7)) if pen.type.tracking else 9]
        angle = dice.choice((0, 0, dice.gauss(0, 0.7), dice.uniform(-1.7, 1.7)))
        self.add(text, pen, self.canvas.point(), angle, dice.gauss(0, 0.001) if angle else 0)

    def columns(self, pen: Pen, count: int) -> None:
        """Names of upright letters, set downwards or strung out over a region."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        for _ in range(count):
            start, is_column = self.canvas.point(), dice.chance(0.6)
            step = np.array((0, 1.1)) if is_column else curves.heading(dice.uniform(-0.5, 2)) * dice.scale(1.3, 4)
            is_begun = False
            for index, letter in enumerate((words.word(dice, pen.script) * dice.randint(1, 2))[:6]):
                is_placed = self.add(letter, pen, start + step * em * index) is not None
                if is_placed and is_begun:
                    self.labels[-1] = replace(self.labels[-1], is_sequel=True)
                is_begun = is_placed

    def lots(self, pen: Pen, ink: Colour, width: float) -> None:
        """Rows of parcels, each with its number."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        start, angle = self.canvas.point(), dice.choice((0, 0, dice.gauss(0, 0.5)))
        size, pattern = em * np.array((dice.scale(1.5, 5), dice.scale(1.8, 6))), dice.choice(("#", "#", "##"))
        for place in np.ndindex(dice.randint(3, 8), dice.randint(1, 2)):
            centre = start + curves.turned(size * (place - np.array((3, 0))), angle)
            if self.add(words.number(dice, pen.script, pattern), pen, centre, angle) is not None:
                self.canvas.stroke([curves.box(centre, size[0], size[1], angle)], ink, width, blunt=True)

    def abreast(self, pen: Pen, count: int) -> None:
        """Names of different places that happen to stand in one row, farther apart than words do."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        place, angle = self.canvas.point(), dice.choice((0, 0, 0, dice.angle()))
        for _ in range(count):
            text = words.word(dice, pen.script)[: dice.randint(3, 8)].title()
            line, fine = glyphs.set_line(dice, text.upper() if pen.capitals else text, pen.type)
            half = curves.heading(angle) * cv2.boundingRect(line)[2] / fine / self.canvas.zoom / 2
            self.add(text, pen, place + half, angle)
            place = place + 2 * half + curves.turned(em * np.array((dice.scale(1, 3), dice.gauss(0, 0.15))), angle)

    def spines(self) -> list[tuple[Array, float, bool]]:
        """For each label: points along its middle, its height, and whether they are those of lone letters."""
        starts = [index for index, label in enumerate(self.labels) if not label.is_sequel]
        names = (self.labels[start:stop] for start, stop in zip(starts, (*starts[1:], None)))
        return [
            (np.array([part.spine.mean(axis=0) for part in name]), name[0].pen.type.size, True)
            if len(name) > 1
            else (name[0].spine, name[0].height, False)
            for name in names
        ]

    def singles(self, pen: Pen, count: int, letters: float) -> None:
        """Lot numbers, soundings and, with the odds `letters`, lone capitals."""
        dice = self.dice
        lettered = dice.chance(letters) and pen.script == "en"
        for _ in range(count):
            text = (
                dice.choice("AABCDEEFGHIJKLMNOOPQRSTUVWYZ")
                if lettered
                else words.number(dice, pen.script, dice.choice(("#", "#", "##")))
            )
            self.add(text, pen, self.canvas.point(), shy=dice.chance(0.7))

    def soundings(self, pen: Pen, count: int) -> None:
        """Depths, most with their tenths small and lowered."""
        dice = self.dice
        size, drop = dice.uniform(0.55, 0.78), dice.uniform(0.1, 0.32)
        for _ in range(count):
            metres, tenths = (words.number(dice, "en", pattern) for pattern in (dice.choice(("#", "##")), "#"))
            runs = [glyphs.Run(metres), glyphs.Run(" ", dice.uniform(0.1, 0.3)), glyphs.Run(tenths, size, -drop)]
            self.add(runs if dice.chance(0.7) else metres, pen, self.canvas.point())

    def phrases(self, pen: Pen, count: int) -> None:
        """Names of several words, upright, turned or bent."""
        dice, em = self.dice, pen.type.size / self.canvas.zoom
        for _ in range(count):
            text = " ".join(
                words.word(dice, pen.script)[: dice.randint(2, 8)].title() for _ in range(dice.randint(2, 3))
            )
            angle, curvature = dice.choice((0, math.pi / 2, -math.pi / 2, dice.angle())), dice.gauss(0, 0.12 / em)
            self.add(text, pen, self.canvas.point(), angle, curvature * dice.chance(0.5))

    def grid_references(self, pen: Pen, ink: Colour) -> None:
        """Lone capitals or numbers at even steps along a margin."""
        dice, canvas = self.dice, self.canvas
        em, along = pen.type.size / canvas.zoom, np.array(dice.choice(((1, 0), (1, 0), (0, 1))))
        start, step, breadth = canvas.point(), em * dice.scale(1.8, 7), em * dice.uniform(1.2, 2.4)
        margin = curves.box(start, *(4 * canvas.side * along + breadth * along[::-1]))
        canvas.fill([margin], canvas.paper)
        canvas.stroke([margin], ink, dice.scale(1, 8), blunt=True)
        names = dice.choice((ascii_uppercase, ascii_uppercase, ascii_uppercase, [str(number) for number in range(26)]))
        first = dice.randrange(len(names))
        for index in range(-6, 7):
            self.add(names[(first + index) % len(names)], pen, start + along * step * index)

    def shields(self, pen: Pen, count: int, fill: Colour, border: Colour | None) -> None:
        """Numbers in circles, pills and road shields, and names on plates."""
        dice, canvas = self.dice, self.canvas
        pattern = dice.choice(("#", "#", "##", "##", "###", "A#", "letter", "name", "name"))
        roundness, room, width = dice.choice((0, 0.2, 0.5, 0.5, 0.5)), dice.uniform(0.3, 1), dice.uniform(0.05, 0.14)
        em, pair = pen.type.size / canvas.zoom, dice.chance(0.2)
        for _ in range(count):
            route = dice.choice(canvas.routes) if canvas.routes and dice.chance(0.6) else canvas.point()[None]
            centre = route[dice.randrange(len(route))]
            if pattern in ("name", "letter"):
                texts = [words.name(dice, pen.script)[: 1 if pattern == "letter" else 14]]
            else:
                texts = [words.number(dice, pen.script, pattern) for _ in range(1 + pair)]
            if (size := self.add(" ".join(texts), pen, centre)) is None:
                continue
            height = size[1] + room * em
            ring = curves.rounded_box(centre, max(height, size[0] + room * em), height, roundness * height)
            if roundness == 0.2 and size[0] < 2 * height:
                ring = curves.ellipse(centre, np.hypot(*size) * 0.7, corners=dice.choice((4, 5, 6)), angle=math.pi / 2)
            canvas.fill([ring], fill)
            divider = [centre + np.array(((0, -height / 2), (0, height / 2)))] if len(texts) > 1 else []
            if border:
                canvas.stroke([ring, *divider], border, width * em)

    def paragraph(self, pen: Pen, rule: Colour | None = None) -> None:
        """Flush-left lines; with `rule`, a table."""
        dice, canvas = self.dice, self.canvas
        em, (left, top) = pen.type.size / canvas.zoom, canvas.point() - 60
        leading = em * (dice.uniform(1.4, 2.2) if rule else dice.uniform(1.1, 1.7))
        length, bullets = dice.randint(1, 6), dice.chance(0.2) and pen.script == "en"
        for y in top + leading * np.arange(dice.randint(2, 9)):
            text = "• " * bullets + words.sentence(dice, pen.script, max(1, length + dice.randint(-1, 1)))
            width = pen.type.face.at(32).getlength(text) / 32 * em * pen.type.stretch
            self.add(text, pen, np.array((left + width / 2, y)))
            if rule:
                canvas.stroke([np.array(((left - em, y), (left + 25 * em, y))) + np.array((0, leading / 2))], rule, 1.3)
        if rule and dice.chance(0.5):
            canvas.stroke([curves.box(np.array((left + 12 * em, top + 4 * leading)), 25 * em, 9 * leading)], rule, 1.3)

    def print(self, rgb: Array) -> Printed:
        """Paint the labels into `rgb`."""
        text, sizes, heights = np.zeros((3, *rgb.shape[:2]), np.uint8)
        band = np.zeros(rgb.shape[:2], bool)
        colours = [self._ink(rgb[label.box], label) for label in self.labels]
        for label, (_, halo_colour) in zip(self.labels, colours):
            pen = label.pen
            if pen.halo:
                halo = cv2.GaussianBlur(cv2.dilate(label.coverage, disc(round(pen.halo))), (0, 0), 0.3 + pen.halo / 8)
                _paint(rgb[label.box], halo, halo_colour, pen.halo_opacity)
            if pen.shadow:
                shift = max(1, round(pen.type.size * 0.05))
                shadow = cv2.GaussianBlur(
                    np.roll(label.coverage, (shift, shift), (0, 1)), (0, 0), shift * self.dice.scale(0.1, 1)
                )
                _paint(rgb[label.box], shadow, halo_colour, 0.8)
        for label, (colour, _) in zip(self.labels, colours):
            _paint(rgb[label.box], label.coverage, colour, label.pen.opacity)
            np.maximum(text[label.box], label.coverage, out=text[label.box])
            sizes[label.box][cv2.dilate(label.coverage, disc(2)) > 0] = min(255, label.pen.type.size)
            heights[label.box][label.strip] = min(255, round(label.height))
            band[label.box] |= label.band
        return Printed(text, sizes, heights, band)

    def _ink(self, ground: Array, label: Label) -> tuple[Colour, Colour]:
        """Colours of the letters and their halo that keep the label legible."""
        pen, dice = label.pen, self.dice
        behind = tuple(np.median(ground[label.coverage > 60][::3], axis=0) / 255)
        halo = pen.halo_colour or behind
        against = halo if pen.halo >= 1 else behind
        colour = pen.colour or dice.choice((dice.dark(), dice.dark(), dice.vivid(), WHITE))
        least_contrast = 0.1 if math.dist(colour, against) > 0.35 else 0.2  # a hue of its own makes up for some
        if abs(brightness(colour) - brightness(against)) < least_contrast:
            colour = mix(colour, BLACK if brightness(against) > 0.5 else WHITE, dice.uniform(0.6, 1))
        return colour, (BLACK if brightness(colour) > 0.45 else mix(colour, behind, 0.7)) if pen.shadow else halo


def _paint(rgb: Array, coverage: Array, colour: Colour, opacity: float) -> None:
    weight = coverage * np.float32(opacity / 255)
    ink = cv2.merge([np.full(coverage.shape, round(255 * channel), np.uint8) for channel in colour])
    rgb[:] = cv2.blendLinear(ink, rgb, weight, 1 - weight)
