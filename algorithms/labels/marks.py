"""Dots and accents, which go with the nearest letter."""

from __future__ import annotations

import numpy as np

from ..method import Array
from .glyphs import Glyphs
from .links import neighbours

NEIGHBOURS = 8
FLAT = 2  # stroke widths that a longer mark is broad at most
LARGEST, SOLID, FARTHEST = 2.5, 3.5, 4  # stroke widths: of its letter, of its own, and of its letter again


def hosts_of(glyphs: Glyphs) -> Array:
    """For each mark the glyph that it belongs to, and -1 for the other glyphs."""
    first, second = neighbours(glyphs.centroids, NEIGHBOURS)
    mark, host = np.where(glyphs.sizes[first] < glyphs.sizes[second], (first, second), (second, first))
    gaps, strokes = glyphs.gaps(first, second), glyphs.strokes[host]
    is_small = (glyphs.sizes[mark] <= LARGEST * strokes + 1) & (2 * glyphs.sizes[mark] < glyphs.sizes[host])
    is_solid = glyphs.sizes[mark] <= SOLID * glyphs.strokes[mark] + 1  # unlike a small letter
    is_near = gaps <= np.minimum(FARTHEST * strokes + 1, 0.7 * glyphs.sizes[host])
    is_elsewhere = (glyphs.bands[mark] > 0) & (glyphs.bands[mark] != glyphs.bands[host]) & (gaps > strokes)
    is_flat = (glyphs.breadths[mark] <= FLAT * strokes) & (2 * glyphs.sizes[mark] < glyphs.sizes[host])  # as a tilde is
    is_over = (glyphs.bands[mark] == 0) & (glyphs.bands[host] > 0) & (gaps <= strokes)
    fits = (is_small & is_solid & is_near & ~is_elsewhere) | (is_flat & is_over)
    order = np.flatnonzero(fits)[np.lexsort((glyphs.centroids[host[fits]], -gaps[fits]))]  # a tie goes by place
    hosts = np.full(len(glyphs), -1)
    hosts[mark[order]] = host[order]
    return hosts
