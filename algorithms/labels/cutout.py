"""A label cut out of the sheet and made straight, for a reader or a person."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from statistics import median

import cv2
import numpy as np

from ..method import Array, Mask
from ..reading import planes
from ..steps.components import Components
from ..steps.morphology import disc, grow, square
from . import columns
from .glyphs import Glyphs
from .label import Label
from .sheet import FLAGS, KEPT, SURROUND, TEXT, Sheet

LONGEST_PICTURE, MOST_STEPS = 4000, 30000  # pixels
BLEND = 115  # of 255: the most ink that a pixel beside a stroke has from it
FAINTEST = 10  # distance in RGB between ink and ground
ROOM, END_ROOM, _ = planes.TIGHT
DOT = 0.35  # heights: so small a blot is left in, since it may be one of the label's dots
SPACED, WORD_SPACE = 0.25, 1.7  # the usual gap of a spaced name in heights, and a space between words in such gaps
LETTER_GAP, WORD_GAP = 0.06, 0.3  # heights kept on either side of those


def closed_up(has_ink: Mask, height: float) -> Mask:
    """The columns to keep. Readers take widely spaced letters for words of one letter."""
    starts, stops = columns.spans(~has_ink)
    is_inner, kept = (starts > 0) & (stops < len(has_ink)), np.ones(len(has_ink), bool)
    starts, stops = starts[is_inner], stops[is_inner]
    if len(starts) >= 2 and (usual := median((stops - starts).tolist())) >= SPACED * height:
        for start, stop in zip(starts, stops):
            half = round(height * (WORD_GAP if stop - start > WORD_SPACE * usual else LETTER_GAP)) + 1
            kept[start + half : max(start + half, stop - half)] = False
    return kept


def _without_dots(text: Mask, height: float) -> Mask:
    """A blot on the picture's edge may be any size."""
    blots = Components.of(text)
    starts, stops = blots.boxes[:, :2], blots.boxes[:, :2] + blots.boxes[:, 2:]
    return blots.mask((blots.sizes > DOT * height) | ((starts == 0) | (stops == text.shape[::-1])).any(axis=1))


def _resized(picture: Array, height: int, stretch: float) -> Array:
    width = min(max(1, round(picture.shape[1] * stretch * height / len(picture))), LONGEST_PICTURE)
    return cv2.resize(picture, (width, height), interpolation=cv2.INTER_AREA)


@dataclass(frozen=True)
class Cutout:
    label: Label
    origin: complex  # of the arrays in the map
    rgb: Array
    strokes: Mask
    ground: Array
    sheet: Sheet

    @classmethod
    def of(cls, sheet: Sheet, glyphs: Glyphs, label: Label) -> Cutout:
        """Other labels, and all that is far from any, give way to the ground's colour."""
        points = glyphs.points(label.group)
        x, y = points.real.astype(int), points.imag.astype(int)
        corners = np.vstack((np.column_stack((x, y)), label.baseline.outline().astype(int)))
        (left, top), (right, bottom) = corners.min(axis=0) - SURROUND, corners.max(axis=0) + 1 + SURROUND
        *colours, flags = sheet.read(top, left, bottom - top, right - left, FLAGS + 1)
        rgb = cv2.merge(colours)
        own, text, is_kept = np.zeros(flags.shape, bool), flags & TEXT > 0, flags & KEPT > 0
        own[y - top, x - left] = True
        ring = grow(own, square(3)) & ~grow(text, square(1)) & is_kept
        ground = planes.median_colour(planes.colours_at(rgb, ring)) if ring.any() else 255 - label.ink
        if (others := text & ~own).any():
            is_kept &= ~grow(_without_dots(others, label.baseline.height), square(1)) | grow(own, square(2))
        rgb = np.where(is_kept[..., None], rgb, ground.astype(np.uint8))
        return cls(label, complex(left, top), rgb, own, ground, sheet)

    def _straight(self, picture: Array, height: int, room: float, end_room: float, outside: Array | int = 0) -> Array:
        """At least `height` pixels high, with so many of the map's beside the ink and past its ends."""
        baseline = self.label.baseline
        normals, across = baseline.normals, baseline.height + 2 * room
        scale, last = max(1, height / across), len(normals) - 1
        steps = np.linspace(-end_room, last + end_room, min(MOST_STEPS, round((last + 1 + 2 * end_room) * scale)))
        spine, normals = (np.interp(steps, np.arange(last + 1), values) for values in (baseline.spine, normals))
        spine -= 1j * normals * (steps - steps.clip(0, last)) + self.origin + (0.5 + 0.5j)
        places = (spine + normals * np.linspace(-across / 2, across / 2, round(across * scale))[:, None]).astype(
            np.complex64
        )
        border = tuple(np.broadcast_to(outside, 3).tolist())
        return cv2.remap(picture, places.real.copy(), places.imag.copy(), cv2.INTER_CUBIC, borderValue=border)

    @property
    def _strip_height(self) -> float:
        """In the map's pixels."""
        return self.label.baseline.height * (1 + 2 * ROOM) + 2

    def _coloured(self, height: int) -> tuple[Array, Mask]:
        """The straight strip, and the strokes in it."""
        room, end_room = (share * self.label.baseline.height + 1 for share in (ROOM, END_ROOM))
        both = self._straight(np.dstack((self.rgb, self.strokes * np.uint8(255))), height, room, end_room, self.ground)
        return both[..., :3], both[..., 3] > 127

    def strip(self, height: int, stretch: float = 1, softness: float = 0) -> Array:
        """In the map's own colours, at a usual spacing, and blurred by `softness` of the map's pixels."""
        rgb, strokes = self._coloured(height)
        if softness:
            rgb = cv2.GaussianBlur(np.ascontiguousarray(rgb), (0, 0), softness * len(rgb) / self._strip_height)
        kept = closed_up(strokes.max(axis=0), len(rgb) / (1 + 2 * ROOM))
        return _resized(rgb.compress(kept, axis=1), height, stretch)

    def ink_strip(self, height: int, cut: planes.Cut) -> Array:
        """The built-in reader's planes, at a usual spacing."""
        if (height, cut) not in self._ink_strips:
            self._ink_strips[height, cut] = self._ink_strip(height, cut)
        return self._ink_strips[height, cut]

    @cached_property
    def _ink_strips(self) -> dict[tuple[int, planes.Cut], Array]:
        return {}

    def _ink_strip(self, height: int, cut: planes.Cut) -> Array:
        letters, (room, end_room, stretch) = self.label.baseline.height, cut
        straight = self._straight(self._planes, height, room * letters + 1, end_room * letters + 1, planes.GROUND)
        kept = closed_up(straight[..., 2].max(axis=0) > planes.UNIT / 2, len(straight) / (1 + 2 * room))
        return _resized(straight.compress(kept, axis=1), height, stretch)

    @cached_property
    def _planes(self) -> Array:
        return planes.planes(self.rgb, self.strokes)

    def without_lines(self, height: int, stretch: float = 1, softness: float = 0) -> Array:
        """The same, with the ground's colour all around the strokes."""
        rgb = np.where(grow(self.strokes, square(1))[..., None], self.rgb, self.ground.astype(np.uint8))
        return replace(self, rgb=rgb).strip(height, stretch, softness)

    def _unstacked(self, picture: Array, strokes: Mask, ground: Array, height: int, has_bars: bool) -> Array | None:
        if self.label.chord.imag < 0:
            picture, strokes = np.rot90(picture, 2), np.rot90(strokes, 2)
        width = self.label.baseline.height / self._strip_height * len(picture)
        row = columns.as_row(picture, strokes, width, ground, has_bars)
        return None if row is None else _resized(row, height, 1)

    def unstacked(self, height: int, has_bars: bool = False) -> Array | None:
        """Letters that stand one above the other, set side by side. None if the label has no such letters."""
        return self._unstacked(*self._coloured(height), self.ground, height, has_bars)

    def unstacked_ink(self, height: int, cut: planes.Cut) -> Array | None:
        """The same in the built-in reader's planes."""
        strip = self.ink_strip(height, planes.TIGHT)
        if (row := self._unstacked(strip, strip[..., 2] > planes.UNIT / 2, planes.GROUND, height, False)) is None:
            return None
        more = round((cut.room - ROOM) * height / (1 + 2 * ROOM))
        row = cv2.copyMakeBorder(row, more, more, more, more, cv2.BORDER_CONSTANT, value=planes.GROUND.tolist())
        return _resized(row, height, cut.stretch)

    @cached_property
    def _coverage(self) -> Array:
        """How far each pixel lies from the ground towards the ink, from 0 to 255."""
        axis = self.label.ink - self.ground
        if axis @ axis < FAINTEST**2:
            return self.strokes * np.uint8(255)
        return (255 * np.clip((self.rgb - self.ground) @ axis / (axis @ axis), 0, 1)).astype(np.uint8)

    def _within(self, reach: int) -> Array:
        """The ink up to `reach` pixels from the strokes."""
        if reach > 1:
            return self._coverage * grow(self.strokes, disc(reach))
        # Outside the mask, anything darker than a blend is a line that the letter touches.
        return np.where(self.strokes, self._coverage, np.minimum(self._coverage, BLEND) * grow(self.strokes, square(1)))

    def cleaned(self, height: int, reach: int = 1, stretch: float = 1) -> Array:
        """Dark on white and free of lines, with its letters `height` pixels high and at a usual spacing."""
        ink = self._straight(self._within(reach), height, 1.5, 1.5)
        ink = ink[:, closed_up(ink.max(axis=0) >= 100, len(ink))]
        return 255 - np.pad(_resized(ink, height, stretch), height // 3)
