"""A road that its name lies along: its cross-section is measured wherever it shows, and drawn on under the name.

Places are complex numbers in the label's frame: the real part runs along the label, and the imaginary part across it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from ..method import Array, Box, Mask
from ..steps.components import Components, band_width
from ..steps.morphology import closed, disc, grow, square

HALO, BEYOND, BESIDE = 3, 20, 4  # pixels: hidden around a letter, and looked at past the label's ends and sides
SHORTEST, LONGEST, TALLEST, SLENDER = 30, 400, 44, 2  # pixels, and lengths to a height
EDGE, PARALLEL = 4, 2  # grey levels to a pixel, and how much steeper an edge is across the label than along it
FEWEST_EDGES, MOST_EDGES = 20, 300  # pixels
SHIFTS, SAGS = (
    np.arange(-6, 6.1, 0.5),
    np.arange(-8, 8.1, 1),
)  # pixels at the label's end, of the courses that are tried
SAG_COST = 0.01  # of a course's score, for each pixel
ROW, FINE_ROW = 0.5, 0.25  # pixels
SAME, AGREEING = 10, 0.7  # grey levels within which a pixel agrees with its row, and the share that must
FEWEST_SEEN, SEEN_SPAN = 5, 0.7  # pixels of a row, and the share of the label's length that they must span
STEP, RIM = 10, 2.5  # grey levels that make the road's edge, and pixels drawn outside it
BROADEST = 24  # pixels
OTHER, CLEARANCE = 25, 6  # grey levels by which something else differs, and pixels left around it


@dataclass(frozen=True)
class Course:
    """A parabola beside the label's axis."""

    half_length: float
    shift: float | Array
    sag: float | Array

    def across(self, places: Array) -> Array:
        along = places.real / self.half_length
        return places.imag - self.shift * along - self.sag * along**2


def _best_course(edges: Array, slopes: Array, half_length: float) -> Course:
    """That on which edges of one sign pile up in the fewest rows."""
    shifts, sags = (values.reshape(-1, 1) for values in np.meshgrid(SHIFTS, SAGS))
    across = Course(half_length, shifts, sags).across(edges)
    rows = ((across - across.min()) / FINE_ROW).astype(int)
    size = rows.max() + 1
    cells = (rows + size * np.arange(len(rows))[:, None]).ravel()
    piles = np.bincount(cells, np.tile(slopes, len(rows)), size * len(rows)).reshape(-1, size).astype(np.float32)
    # Smoothed, so that where the rows happen to part does not count.
    piles = cv2.GaussianBlur(piles, (9, 1), 0.5 / FINE_ROW, borderType=cv2.BORDER_CONSTANT)
    best = ((piles**2).sum(axis=1) * (1 - SAG_COST * abs(sags[:, 0]))).argmax()
    return Course(half_length, shifts[best, 0], sags[best, 0])


@dataclass(frozen=True)
class Section:
    """The rows across a road."""

    offsets: Array
    colours: Array
    is_sure: Mask

    @classmethod
    def of(cls, across: Array, along: Array, colours: Array, length: float) -> Section:
        rows = np.rint(across / ROW).astype(int)
        order = np.lexsort((colours.sum(axis=1), rows))
        _, starts, counts = np.unique(rows[order], return_index=True, return_counts=True)
        across, along, colours = across[order], along[order], colours[order]
        middles = starts + counts // 2
        medians = colours[middles]
        # On an edge, the pixels of one row differ by as much as the rows do.
        leeway = SAME + np.abs(np.gradient(medians, axis=0)).max(axis=1)
        agrees = np.abs(colours - medians.repeat(counts, axis=0)).max(axis=1) <= leeway.repeat(counts)
        seen = np.add.reduceat(agrees, starts, dtype=int)
        last = np.maximum.reduceat(np.where(agrees, along, -length), starts)
        first = np.minimum.reduceat(np.where(agrees, along, length), starts)
        # A level road's pixels may fall into one row before the label, and into the next after it.
        span = maximum_filter1d(last, 3) - minimum_filter1d(first, 3)
        seen_near = maximum_filter1d(seen, 3)
        is_sure = (seen_near >= FEWEST_SEEN) & (seen >= AGREEING * counts) & (span >= SEEN_SPAN * length)
        means = np.add.reduceat(np.column_stack((across, colours)) * agrees[:, None], starts) / seen[:, None]
        return cls(means[:, 0], means[:, 1:], is_sure)

    def colours_at(self, across: Array) -> Array:
        return np.column_stack([np.interp(across, self.offsets, channel) for channel in self.colours.T])

    def differs(self, across: Array, colours: Array) -> Mask:
        nearby = np.stack([self.colours_at(across + step) for step in (-1, 0, 1)])
        return ((colours < nearby.min(axis=0) - OTHER) | (colours > nearby.max(axis=0) + OTHER)).any(axis=1)

    def covers(self, across: Array) -> Mask:
        """Whether these lie in sure rows, on a sure edge or between two."""
        sureness = np.interp(self.offsets + np.array((-1, 0, 1))[:, None], self.offsets, self.is_sure)
        steps = np.abs(self.colours_at(self.offsets + 1) - self.colours_at(self.offsets - 1)).max(axis=1)
        edges = self.offsets[(steps > STEP) & (sureness.min(axis=0) > 0.5)]
        if not len(edges):
            return np.zeros(len(across), bool)
        before, after = (
            np.interp(np.searchsorted(edges, across) + step, np.arange(len(edges)), edges) for step in (-1, 0)
        )
        is_on_road = (np.minimum(abs(across - before), abs(across - after)) <= RIM) | (
            (before < after) & (after - before <= BROADEST)
        )
        return is_on_road & (np.interp(across, self.offsets, self.is_sure, 0, 0) > 0.5)


def _labels(hidden: Mask) -> Iterator[tuple[Box, Mask, Array, float, float]]:
    """For each long one: its surroundings, its pixels there, their places, half its length, and its heading."""
    parts = Components.of(closed(hidden, square(2)))
    is_sized = (parts.sizes >= SHORTEST) & (parts.sizes <= LONGEST)
    moments = parts.regions(is_sized).moments
    lengths, heights = band_width(moments.major_variance), band_width(moments.minor_variance)
    is_long = (lengths > SLENDER * heights) & (heights < TALLEST)
    for index, centre, heading, length in zip(
        np.flatnonzero(is_sized)[is_long], moments.centre[is_long], moments.heading[is_long], lengths[is_long]
    ):
        left, top, width, height = parts.boxes[index]
        box = slice(max(0, top - BEYOND), top + height + BEYOND), slice(max(0, left - BEYOND), left + width + BEYOND)
        own = parts.labels[box] == index
        rows, columns = np.indices(own.shape, np.float32)
        yield box, own, (columns + box[1].start + 1j * (rows + box[0].start) - centre) / heading, length / 2, heading


def draw_roads(rgb: Array, text: Mask) -> Array:
    """RGBA of the roads under labels."""
    layer, hidden = np.zeros((*text.shape, 4), np.uint8), grow(text, disc(HALO))
    tone, shows_edges = cv2.transform(rgb, np.full((1, 3), 1 / 3)), ~grow(hidden, square(1))
    for box, own, places, half_length, heading in _labels(hidden):
        is_near = (abs(places.real) < half_length + BEYOND) & (abs(places.imag) < abs(places.imag[own]).max() + BESIDE)
        is_clear = is_near & shows_edges[box]
        right, down = (cv2.Sobel(tone[box], cv2.CV_32F, dx, 1 - dx, scale=1 / 8)[is_clear] for dx in (1, 0))
        slopes = (right + 1j * down) / heading
        is_edge = (abs(slopes.imag) > EDGE) & (abs(slopes.imag) > PARALLEL * abs(slopes.real))
        if is_edge.sum() < FEWEST_EDGES:
            continue
        some = slice(None, None, 1 + is_edge.sum() // MOST_EDGES)
        course = _best_course(places[is_clear][is_edge][some], slopes.imag[is_edge][some], half_length)
        seen = is_near & ~hidden[box]
        section = Section.of(
            course.across(places[seen]), places.real[seen], rgb[box][seen].astype(float), 2 * half_length
        )
        # Near anything else that shows, such as a side street, the network knows better.
        is_other = np.zeros_like(seen)
        is_other[is_clear] = section.differs(course.across(places[is_clear]), rgb[box][is_clear])
        drawn = grow(own, square(1)) & ~shows_edges[box] & ~grow(is_other, disc(CLEARANCE))
        drawn[drawn] = section.covers(course.across(places[drawn]))
        layer[box][drawn, :3], layer[box][drawn, 3] = np.rint(section.colours_at(course.across(places[drawn]))), 255
    return layer
