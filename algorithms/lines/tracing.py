"""From a whole sheet's strokes to its finished lines."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..method import Array, Mask
from .contours.mending import mended
from .geometry.centrelines import simplified
from .geometry.meetings import meetings
from .geometry.paths import as_pairs
from .inks.palette import Inks, find_inks, relief_inks
from .joining.districts import whole_lines
from .joining.doubles import joined_roads, split_doubles
from .joining.judge import Judge
from .lines import GAP, HIDDEN, Lines, Mapper
from .masks import SheetMasks
from .strokes.clutter import is_long, is_stroke_like, without_textures
from .strokes.dots import with_dots_joined
from .styles import styles_of

EDGE = 5  # pixels from the sheet's edge, within which a line has left the sheet and is not loose


@dataclass(frozen=True)
class Options:
    shortest: float
    ink_count: int | None = None
    doubles: bool = False
    colour: Array | None = None  # RGB near that of the only ink to keep


@dataclass(frozen=True)
class Tracing:
    lines: Lines
    inks: Inks
    ink_of: Array  # each line
    is_contour: Mask
    styles: Array
    targets: Array  # (lines, 2): the point on which each end lies, or -1
    is_loose: Mask  # (lines, 2)

    @property
    def bridged(self) -> Array:
        return self.lines.share(HIDDEN, GAP)

    def end_points(self) -> Array:
        return np.where(self.targets >= 0, self.lines.points[self.targets], self.lines.end_points)

    def paths(self, tolerance: float) -> Iterator[Array]:
        """Of x and y. Where lines meet, all of them have a vertex."""
        lines, ends = self.lines, self.end_points()
        pins = np.unique(self.targets[self.targets >= 0])
        owners = lines.runs.owners_of(pins)
        pinned = defaultdict(list)
        for line, place in zip(owners.tolist(), (1 + pins - lines.runs.firsts[owners]).tolist()):
            pinned[line].append(place)
        for line in range(len(lines)):
            points = np.concatenate((ends[line, :1], lines.path(line), ends[line, 1:]))
            path = simplified(points.view(np.float32).reshape(-1, 2), tolerance, pinned.get(line, ()))
            vertices = path.view(np.complex64)[:, 0]
            is_new = vertices[1:] != vertices[:-1]
            yield path if is_new.all() else path[np.append(True, is_new)]


def _without_scraps(lines: Lines, shortest: float) -> Lines:
    return lines[is_stroke_like(lines) & is_long(lines, shortest / 3)]


def _worth_keeping(lines: Lines, shortest: float, is_contour: Mask, mapper: Mapper) -> Mask:
    """A short line stays if it links two long ones, as a lane or a lot's side does."""
    is_kept = is_long(lines, shortest)
    may_link = ~is_kept & ~is_contour & is_long(lines, shortest / 3) & (lines.share(HIDDEN, GAP) == 0)
    return is_kept | (meetings(lines, is_contour, is_kept, may_link, mapper) >= 0).all(axis=1)


def trace(strokes: Lines, masks: SheetMasks, options: Options, mapper: Mapper = map) -> Tracing | None:
    """None if there is no line."""
    # Each step lets go of the one before: a large sheet's lines take hundreds of megabytes.
    strokes = with_dots_joined(strokes)
    strokes = without_textures(strokes)
    batches = whole_lines(strokes, masks, mapper, Judge.load())
    del strokes
    lines = Lines.together(list(mapper(lambda some: _without_scraps(some, options.shortest), batches)))
    del batches
    long_ones = lines[is_long(lines, options.shortest)]
    if not len(long_ones):
        return None
    inks = find_inks(long_ones, options.ink_count)
    is_relief = relief_inks(inks, long_ones)
    del long_ones

    def contours_among(some: Lines) -> Mask:
        return is_relief[inks.of(some.hues)] & ~some.is_ruled

    if options.colour is not None:
        lines = lines[inks.of(lines.hues) == inks.distances(options.colour).argmin()]
    is_contour = contours_among(lines)
    contours, lines = lines[is_contour], lines[~is_contour]
    contours = mended(contours, masks, mapper)
    if options.doubles:
        singles, middles = split_doubles(lines, inks.of(lines.hues))
        lines = Lines.together((singles, joined_roads(middles)))
    lines = Lines.together((contours, lines))
    del contours
    lines = lines[lines.lengths > 0]
    is_contour = contours_among(lines)
    is_kept = _worth_keeping(lines, options.shortest, is_contour, mapper)
    lines, is_contour = lines[is_kept], is_contour[is_kept]
    all_lines = np.ones(len(lines), bool)
    targets = meetings(lines, is_contour, all_lines, all_lines, mapper)
    is_loose = _loose(lines, targets, is_contour, masks)
    return Tracing(lines, inks, inks.of(lines.hues), is_contour, styles_of(lines), targets, is_loose)


def _loose(lines: Lines, targets: Array, is_contour: Mask, masks: SheetMasks) -> Mask:
    """A contour does not end on a road, even where it stops there."""
    places = as_pairs(lines.end_points)
    is_inside = ((places > EDGE) & (places < np.array(masks.shape[::-1]) - 1 - EDGE)).all(axis=2)
    is_met = (targets >= 0) | np.isin(lines.runs.ends, targets)
    return is_inside & ~lines.is_ring[:, None] & (~is_met | is_contour[:, None])
