"""From a whole sheet's strokes to its finished lines."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..method import Array, Mask
from ..steps.letters import members
from .contours.mending import mended
from .geometry.centrelines import simplified
from .geometry.meetings import meetings
from .geometry.paths import as_pairs, tree_of
from .geometry.sides import straightened
from .inks.palette import Inks, find_inks
from .joining.districts import whole_lines
from .joining.doubles import joined_roads, split_doubles
from .joining.judge import Judge
from .kinds import CONTOUR, KINDS, WATER
from .kinds.evidence import Evidence
from .kinds.sorter import Sorter
from .lines import BATCH, GAP, HIDDEN, Lines, Mapper
from .masks import SheetMasks
from .strokes.clutter import is_long, is_streak, is_stroke_like, without_textures
from .strokes.dots import with_dots_joined
from .styles import changes_of_style, styles_of

EDGE = 5  # pixels from the sheet's edge, within which a line has left the sheet and is not loose

Numbered = Callable[[Lines, Inks], Mask]  # the lines in which a round number stands


@dataclass(frozen=True)
class Options:
    shortest: float
    ink_count: int | None = None
    doubles: bool = False
    colour: Array | None = None  # RGB near that of the only ink to keep
    kinds: Sequence[int] = range(len(KINDS))  # to keep
    tolerance: float = 0.4  # pixels by which a path may stray. With 0, no side is straightened either.


@dataclass(frozen=True)
class Tracing:
    lines: Lines  # the contours first
    inks: Inks
    ink_of: Array  # each line
    kinds: Array
    styles: Array
    targets: Array  # (lines, 2): the point on which each end lies, or -1
    is_loose: Mask  # (lines, 2)
    streams: Array  # the points of all water, kept or not
    shape: tuple[int, int]  # of the sheet

    @property
    def is_contour(self) -> Mask:
        return self.kinds == CONTOUR

    @property
    def bridged(self) -> Array:
        return self.lines.share(HIDDEN, GAP)

    def split(self, starts: Mask) -> Tracing:
        """With a new line from each of those points."""
        lines, wholes = self.lines.split(starts)
        is_old = lines.runs.ends == self.lines.runs.ends[wholes]
        ends = {"targets": np.where(is_old, self.targets[wholes], -1), "is_loose": self.is_loose[wholes] | ~is_old}
        return replace(
            self, lines=lines, ink_of=self.ink_of[wholes], kinds=self.kinds[wholes], styles=self.styles[wholes], **ends
        )

    def contours(self) -> Lines:
        return self.lines.first(int(self.is_contour.sum()))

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


def without_scraps(batches: Sequence[Lines], shortest: float, mapper: Mapper = map) -> Lines:
    return Lines.together(list(mapper(lambda some: some[is_stroke_like(some) & is_long(some, shortest / 3)], batches)))


def _worth_keeping(lines: Lines, shortest: float, is_contour: Mask, mapper: Mapper) -> Mask:
    """A short line stays if it links two long ones, as a lane or a lot's side does."""
    is_kept = is_long(lines, shortest)
    may_link = ~is_kept & ~is_contour & is_long(lines, shortest / 3) & (lines.share(HIDDEN, GAP) == 0)
    return is_kept | (meetings(lines, is_contour, is_kept, may_link, mapper) >= 0).all(axis=1)


def _tidied(lines: Lines, kinds: Array, inks: Inks, options: Options, mapper: Mapper) -> tuple[Lines, Array]:
    """The lines that are no contours, and their kinds."""

    def tidy(batch: Array) -> tuple[Lines, Array]:
        some = lines[batch]
        some, wholes = some.parted(changes_of_style(some))
        return straightened(some) if options.tolerance else some, kinds[batch][wholes]

    if options.doubles and len(lines):
        former, (singles, middles) = lines, split_doubles(lines, inks.of(lines.hues))
        lines = Lines.together((singles, joined_roads(middles)))
        nearest = tree_of(former.points).query(as_pairs(lines.points[lines.runs.ends.sum(axis=1) // 2]))[1]
        kinds = kinds[former.runs.owners_of(nearest)]
    parts = list(mapper(tidy, members(lines.runs.firsts // BATCH)))
    return Lines.together([some for some, _ in parts]), np.concatenate([kinds[:0], *(some for _, some in parts)])


def trace(
    strokes: Lines, masks: SheetMasks, options: Options, mapper: Mapper = map, numbered: Numbered | None = None
) -> Tracing | None:
    """None if there is no line."""
    # Each step lets go of the one before: a large sheet's lines take hundreds of megabytes.
    strokes = with_dots_joined(strokes)
    strokes = without_textures(strokes)
    batches = whole_lines(strokes, masks, mapper, Judge.load())
    del strokes
    lines = without_scraps(batches, options.shortest, mapper)
    del batches
    if (streaks := is_streak(lines)).any():
        lines = lines[~streaks]
    if not (is_long_one := is_long(lines, options.shortest)).any():
        return None
    inks = find_inks(lines[is_long_one], options.ink_count)
    kinds = Sorter.load()(Evidence(lines, masks.shape, mapper), numbered(lines, inks) if numbered else None)
    contours, lines, kinds = lines[kinds == CONTOUR], lines[kinds != CONTOUR], kinds[kinds != CONTOUR]
    contours = mended(contours, masks, mapper)
    lines, kinds = _tidied(lines, kinds, inks, options, mapper)
    lines, kinds = Lines.together((contours, lines)), np.concatenate((np.full(len(contours), CONTOUR), kinds))
    del contours
    lines, kinds = lines[lines.lengths > 0], kinds[lines.lengths > 0]
    is_kept = _worth_keeping(lines, options.shortest, kinds == CONTOUR, mapper)
    streams = lines[is_kept & (kinds == WATER)].points
    if options.colour is not None:
        is_kept &= inks.of(lines.hues) == inks.distances(options.colour).argmin()
    is_kept &= np.isin(kinds, options.kinds)
    lines, kinds, all_lines = lines[is_kept], kinds[is_kept], np.ones(is_kept.sum(), bool)
    targets = meetings(lines, kinds == CONTOUR, all_lines, all_lines, mapper)
    is_loose = _loose(lines, targets, kinds == CONTOUR, masks)
    return Tracing(lines, inks, inks.of(lines.hues), kinds, styles_of(lines), targets, is_loose, streams, masks.shape)


def _loose(lines: Lines, targets: Array, is_contour: Mask, masks: SheetMasks) -> Mask:
    """A contour does not end on a road, even where it stops there."""
    places = as_pairs(lines.end_points)
    is_inside = ((places > EDGE) & (places < np.array(masks.shape[::-1]) - 1 - EDGE)).all(axis=2)
    is_met = (targets >= 0) | np.isin(lines.runs.ends, targets)
    return is_inside & ~lines.is_ring[:, None] & (~is_met | is_contour[:, None])
