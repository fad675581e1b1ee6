"""The model's word bands as evidence of which ink belongs to one line of text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.components import Components
from ..steps.letters import chains, members
from ..steps.morphology import as_bytes, square

BAND, CERTAIN = -0.7, 3.0  # log-odds
RIDGE_REACH, RIDGE_DEPTH = 4, 1.3  # pixels, and log-odds below the highest within them
SMALLEST_BAND = 6  # pixels
LINE = 0.8  # of the shorter side of a blot, that such a band must be long
SHARED = 6  # pixels of a band that a blot must cover to have a part in its line


def bands_of(odds: Array) -> Mask:
    """Their ridges alone, since the bands of lines that lie close run together."""
    odds = np.minimum(odds, CERTAIN)
    parts = Components.of((odds > BAND) & (odds > cv2.dilate(odds, square(RIDGE_REACH)) - RIDGE_DEPTH))
    return parts.mask(parts.areas >= SMALLEST_BAND)


def meetings(blots: Components, bands: Components) -> tuple[Array, Array, Array]:
    """Each blot and band that overlap, and by how many pixels."""
    both = (blots.labels > 0) & (bands.labels > 0)
    pairs, counts = np.unique(
        blots.labels[both].astype(np.int64) * len(bands.areas) + bands.labels[both], return_counts=True
    )
    return *np.divmod(pairs, len(bands.areas)), counts


def parted(text: Mask, in_band: Mask) -> Mask:
    """Letters of two lines that touch are cut apart, midway between their bands."""
    blots, bands = Components.of(text), Components.of(in_band)
    blot, band, counts = meetings(blots, bands)
    is_line = (counts >= SHARED) & (bands.sizes[band] > LINE * blots.boxes[blot, 2:].min(axis=1))  # and no scrap of one
    blot, band = blot[is_line], band[is_line]
    text = text.copy()
    for index in np.flatnonzero(np.bincount(blot) > 1):
        left, top, width, height = blots.boxes[index]
        box = slice(top, top + height), slice(left, left + width)
        sources = np.isin(bands.labels[box], band[blot == index])
        nearest = cv2.distanceTransformWithLabels(as_bytes(~sources), cv2.DIST_L2, 3)[1].astype(np.float32)
        text[box] &= (blots.labels[box] != index) | (cv2.dilate(nearest, square(1)) == nearest)
    return text


def bands_by_blot(blots: Components, bands: Components) -> tuple[Array, Array]:
    """The band that covers most of each blot, or 0; and the pixels that it covers."""
    blot, band, counts = meetings(blots, bands)
    order = np.argsort(counts, kind="stable")
    best, covered = np.zeros((2, len(blots.areas)), int)
    best[blot[order]], covered[blot[order]] = band[order], counts[order]
    return best, covered


def ends_of(bands: Components) -> Array:
    """(bands, 2): the middles of the two pixels of each that lie farthest along it, as x + iy."""
    regions, ends = bands.regions(bands.areas > 0), np.zeros((len(bands.areas), 2), complex)
    places = regions.points + (0.5 + 0.5j)
    offsets = places - regions.for_each_pixel(places[regions.starts])  # so that they round alike anywhere
    along = (offsets * regions.for_each_pixel(regions.moments.heading.conj())).real
    owners = regions.pick(bands.labels)
    for side, farthest in enumerate(regions.span(along)):
        is_end = along == regions.for_each_pixel(farthest)
        ends[owners[is_end], side] = places[is_end]
    return ends


class BandParts(NamedTuple):
    """The bands as one square of the map sees them. Those that run on into another square share pixels with its."""

    ends: Array  # (bands, 2)
    seam: Array  # their pixels on the lines between squares, as x + iy
    seam_bands: Array  # and the band of each

    @classmethod
    def of(cls, bands: Components, top: int, left: int, side: int) -> BandParts:
        rows, columns = np.divmod(np.flatnonzero(bands.labels > 0), bands.labels.shape[1])
        is_on_seam = ((rows + top) % side == 0) | ((columns + left) % side == 0)
        rows, columns, corner = rows[is_on_seam], columns[is_on_seam], complex(left, top)
        return cls(ends_of(bands) + corner, columns + 1j * rows + corner, bands.labels[rows, columns])


def whole_bands(parts: Sequence[BandParts]) -> tuple[Array, Array]:
    """For the bands of all parts in a row: the number of the whole band, and its ends."""
    ends, starts = np.concatenate([part.ends for part in parts]), np.cumsum([0, *(len(part.ends) for part in parts)])
    on_seam = np.concatenate([part.seam_bands + start for part, start in zip(parts, starts)])
    _, firsts, pixels = np.unique(np.concatenate([part.seam for part in parts]), True, True)
    numbers = chains(len(ends), on_seam, on_seam[firsts][pixels])
    joined = np.flatnonzero(np.bincount(numbers)[numbers] > 1)
    for same in (joined[some] for some in members(numbers[joined])):
        tips = ends[same].ravel()
        ends[same] = tips[list(np.unravel_index(abs(tips[:, None] - tips).argmax(), (len(tips),) * 2))]
    return numbers, ends
