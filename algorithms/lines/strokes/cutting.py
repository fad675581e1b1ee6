"""A tile's graphics as strokes: stretches of one ink with no junction and no corner."""

from __future__ import annotations

import cv2
import numpy as np
from scipy.ndimage import maximum_filter1d

from ...method import Array, Box, Mask
from ...steps.components import Components
from ...steps.morphology import as_bytes, disc, grow, opened, square
from ..geometry.paths import Runs, as_pairs, norms_of, running_sums, smoothed, tree_of, window_sums
from ..geometry.skeleton import degrees_of, links_of, ordered, paths_of, thinned_in_blocks
from ..lines import ABSORBED, BEND, COUNT, DEAD, FORK, HIDDEN, SEAM, SEEN, Lines, hues_of, joined
from .pens import pens_at

CONTEXT = 32  # pixels around the core
AREA = 14  # half the side of a square that fits into an area, but into no line
BROAD, BROAD_LENGTH = 3, 24  # the radius of a disc that fits into a main road, and the least pixels that it runs
SPUR = 1.5  # pixels by which a dead end must stand out of the stroke that it leaves
JUNCTION = 0.5  # pixels beyond a junction's ink in which the skeleton is still pulled aside
ARM, CORNER = 4, 1.05  # points on either side of a corner, and its least turn in radians
SAMPLE, FEWEST_SEEN, OTHER_INK = 7, 3, 0.2  # points on either side of a change of ink, and its least distance in hue
UNDER_TEXT = 5  # points
SMOOTHING = 2  # points
SEAM_REACH = 2.5  # pixels


def _without_spurs(skeleton: Mask, half_widths: Array) -> Mask:
    links = links_of(skeleton)
    degrees = degrees_of(links, skeleton.size)
    places, _, paths = paths_of(links, degrees == 2)
    is_end = degrees.take(places) != 2
    owners, ends, sizes = paths[is_end], places[is_end], np.bincount(paths)
    is_branch = np.bincount(owners, degrees.take(ends) == 1, len(sizes)) == 1
    stays_within = sizes[owners] - 1 < half_widths.take(ends) + SPUR
    is_spur = is_branch & (np.bincount(owners, stays_within, len(sizes)) > 0)
    kept = skeleton.copy()
    kept.put(places[is_spur[paths] & (degrees.take(places) <= 2)], False)
    return kept


def _skeleton(mask: Mask, half_widths: Array) -> tuple[Mask, Mask]:
    """It, and where thin lines were cut short of broad ones. Side streets would leave nothing of a main road."""
    parts = Components.of(opened(mask, disc(BROAD)))
    broad = parts.mask(parts.sizes >= BROAD_LENGTH)
    parted = (mask & ~grow(broad, disc(2))) | broad
    return _without_spurs(thinned_in_blocks(parted, AREA), half_widths), grow(broad, disc(2 + BROAD)) & ~broad


def _centred(mask: Mask, places: Array) -> Array:
    """A line of even width has its middle between two pixels."""
    ink, (rows, columns) = as_bytes(mask), np.divmod(places, mask.shape[1])
    across, down = (cv2.Sobel(ink, cv2.CV_16S, *axis)[rows, columns] for axis in ((1, 0), (0, 1)))
    return columns + 1j * rows + (across + 1j * down) / 8


def _peaks(values: Array, least: float) -> Mask:
    return (values > least) & (values == maximum_filter1d(values, 2 * ARM + 1)) if len(values) else values > least


def _corners(points: Array, before: Array, after: Array) -> Mask:
    here = np.arange(len(points))
    arriving, leaving = points - points[here - np.minimum(before, ARM)], points[here + np.minimum(after, ARM)] - points
    turns = abs(np.angle(leaving * arriving.conj())).round(4)
    return _peaks(turns * (np.minimum(before, after) >= ARM - 1), CORNER)


def _changes_of_ink(pens: Array, before: Array, after: Array) -> Mask:
    sums, here = running_sums(np.column_stack((pens[:, COUNT], pens[:, ABSORBED]))), np.arange(len(pens))
    behind = sums[:-1] - sums.take(here - np.minimum(before, SAMPLE), axis=0)
    ahead = sums.take(here + np.minimum(after + 1, SAMPLE), axis=0) - sums[:-1]
    changes = norms_of(hues_of(behind[:, 1:]) - hues_of(ahead[:, 1:])).round(4)
    return _peaks(changes * (np.minimum(behind[:, 0], ahead[:, 0]) >= FEWEST_SEEN), OTHER_INK)


def _paths(skeleton: Mask) -> tuple[Array, Runs, Array]:
    """Flat places, their paths, and the number of links at each path's ends. A lone pixel is a path too."""
    links = links_of(skeleton)
    degrees = degrees_of(links, skeleton.size)
    places, starts = ordered(links, degrees == 2)
    lone = np.flatnonzero(skeleton.ravel() & (degrees == 0))
    runs = Runs(np.concatenate((starts, len(places) + np.arange(len(lone) + 1))))
    places = np.concatenate((places, lone))
    return places, runs, degrees[places[runs.ends]]


def strokes_in(rgb: Array, graphics: Mask, text: Mask, core: Box, origin: complex) -> Lines:
    """Those parts that lie in `core`. `origin` is the place of the arrays on the sheet."""
    mask = graphics & ~opened(graphics, square(AREA))
    half_widths = cv2.distanceTransform(as_bytes(mask), cv2.DIST_L2, 5)
    skeleton, beside_broad = _skeleton(mask, half_widths)
    places, runs, degrees = _paths(skeleton)
    points, pens = _centred(mask, places), pens_at(rgb, graphics, text, half_widths, places)

    before, after = runs.room()
    trims = np.where(degrees > 2, half_widths.take(places[runs.ends]) + JUNCTION, 0)
    first_trim, last_trim = runs.for_each_point(trims).T
    is_clear = (before >= first_trim) & (after >= last_trim)
    # Under lettering the model's line often strays, so it stands only between two stretches that show.
    shows, none = is_clear & ~text.take(places), np.zeros_like(before)
    is_clear &= window_sums(shows, np.minimum(before, UNDER_TEXT), none) > 0
    is_clear &= window_sums(shows, none, np.minimum(after, UNDER_TEXT)) > 0
    breaks = _corners(points, before, after) | _changes_of_ink(pens, before, after)
    whole, indices = runs.broken(is_clear, breaks)
    tips = np.where(degrees > 2, FORK, np.where(degrees == 2, SEAM, DEAD))  # a ring closes as a seam does
    tips[(degrees < 2) & beside_broad.take(places[runs.ends])] = FORK
    tips = tips[runs.owners()[indices[whole.firsts]]]
    tips[breaks[indices[whole.firsts]], 0] = BEND
    tips[np.roll(breaks, -1)[indices[whole.lasts]], 1] = BEND
    points, places, pens = smoothed(points[indices], whole, SMOOTHING), places[indices], pens[indices]

    owned = np.zeros_like(mask)
    owned[core] = True
    parts, indices = whole.broken(owned.take(places))
    wholes = whole.owners()[indices[parts.firsts]]
    tips = np.where(indices[parts.ends] == whole.ends[wholes], tips[wholes], SEAM).astype(np.uint8)
    states = np.where(text.take(places[indices]), HIDDEN, SEEN).astype(np.uint8)
    return Lines(parts, (points[indices] + origin).astype(np.complex64), states, tips, parts.total(pens[indices]))


def _seams(strokes: Lines) -> Array:
    """Pairs of ends. A stroke of one point has both of its ends in one place, so the nearest pairs go first."""
    ends = np.flatnonzero(strokes.tips.ravel() == SEAM)
    places = strokes.end_points.ravel()[ends]
    near = tree_of(places).query_pairs(SEAM_REACH, output_type="ndarray")
    near = near[np.argsort(abs(np.diff(places[near])[:, 0]), kind="stable")]
    pairs, taken, met = [], set[int](), set[tuple[int, int]]()
    for first, second in ends[near].tolist():
        both = first // 2, second // 2
        is_loop = both[0] == both[1] or both in met
        if taken.isdisjoint((first, second)) and not (is_loop and strokes.runs.sizes[list(both)].min() <= ARM):
            taken.update((first, second))
            met.add(both)
            pairs.append((first, second))
    return np.array(pairs, int).reshape(-1, 2)


def sewn(strokes: Lines) -> Lines:
    """The strokes of all tiles, in an order and direction that do not depend on the tiles."""
    is_cut = (strokes.tips == SEAM).any(axis=1)
    cut, strokes = strokes[is_cut], strokes[~is_cut]
    strokes = Lines.together((strokes, joined(cut, _seams(cut))[0]))
    x, y = as_pairs(strokes.end_points).round(1).transpose(2, 0, 1)
    backwards = (y[:, 0] > y[:, 1]) | ((y[:, 0] == y[:, 1]) & (x[:, 0] > x[:, 1]))
    order = np.lexsort((x.sum(axis=1), y.sum(axis=1)))
    runs, indices = strokes.runs.gathered(order, backwards[order])
    tips = np.where(backwards[:, None], strokes.tips[:, ::-1], strokes.tips)
    return Lines(runs, strokes.points[indices], strokes.states[indices], tips[order], strokes.pens[order])
