"""Dot screens and hatching go on under a name: each hidden pixel is taken from whole periods away."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import cv2
import numpy as np

from ..method import Array, Box, Mask
from ..steps.morphology import disc, grow, square
from ..steps.network import with_context

CELL, LONGEST_SHIFT = 48, 40  # pixels. Cells lie on the map's own grid, so that tiles do not show.
FRINGE = 2  # pixels around the text that its ink has touched
SHADING = (15, 15)  # pixels over which the tone may drift without being pattern
FAINTEST, FEWEST_PAIRS = 6, 600  # the deviation of grey levels, and the pixels on which a shift is judged
REPEATS = 0.65  # autocorrelation from which a shift is whole periods
MOST_SHIFTS, FEWEST_SHIFTS = 40, 8
SPREAD = 8  # pixels that the shifts must spread in every direction. Those along a single line have no breadth.
NEARBY = (25, 25)  # pixels on which a shift is judged again for each hidden pixel, as a pattern may end at the name
MISFIT = 0.5  # share of the pattern's variance that a shift may leave unexplained there
FEWEST_SOURCES = 3


def _autocorrelation(plane: Array) -> Array:
    """Sums of products for the shifts from -LONGEST_SHIFT to LONGEST_SHIFT on each axis."""
    side = cv2.getOptimalDFTSize(CELL + 3 * LONGEST_SHIFT)
    padded = cv2.copyMakeBorder(plane, 0, side - len(plane), 0, side - plane.shape[1], cv2.BORDER_CONSTANT)
    spectrum = cv2.dft(padded)
    sums = cv2.idft(cv2.mulSpectrums(spectrum, spectrum, 0, conjB=True), flags=cv2.DFT_SCALE | cv2.DFT_REAL_OUTPUT)
    shifts = np.arange(-LONGEST_SHIFT, LONGEST_SHIFT + 1)
    return sums[np.ix_(shifts, shifts)]


def _mean_nearby(values: Array, known: Array, size: tuple[int, int]) -> Array:
    return cv2.blur(values * known, size) / (cv2.blur(known, size) + 1e-6)


def _periods(texture: Array, known: Array) -> Array:
    """(n, 2): the rows and columns by which the texture repeats, the best first. Empty if it is no pattern."""
    nothing, variance = np.empty((0, 2), int), float(np.vdot(texture, texture) / max(1, known.sum()))
    if variance < FAINTEST**2:
        return nothing
    pairs = _autocorrelation(known)
    likeness = np.where(pairs > FEWEST_PAIRS, _autocorrelation(texture) / (variance * pairs.clip(1)), 0)
    likeness[LONGEST_SHIFT - 1 : LONGEST_SHIFT + 2, LONGEST_SHIFT - 1 : LONGEST_SHIFT + 2] = 0
    places = np.argwhere((likeness > REPEATS) & (likeness >= cv2.dilate(likeness, square(1)) - 0.05))
    if len(places) < FEWEST_SHIFTS or np.linalg.eigvalsh(np.cov(places.T))[0] < SPREAD**2:
        return nothing
    # On a clean pattern all fit alike, and the seeded order then spreads them.
    order = np.argsort(np.random.default_rng(0).normal(-likeness[tuple(places.T)], 0.02))
    return places[order[:MOST_SHIFTS]] - LONGEST_SHIFT


def _shifted(values: Array, shift: Array) -> Array:
    """Each pixel has the value that lies `shift` from it, or 0."""
    matrix = np.array(((1.0, 0, -shift[1]), (0, 1, -shift[0])))
    return cv2.warpAffine(values, matrix, values.shape[1::-1], flags=cv2.INTER_NEAREST)


def _continued(rgb: Array, hidden: Mask, wanted: Mask) -> tuple[Mask, Array]:
    """Those of the `wanted` pixels that lie in a pattern, and their colours."""
    grey, known = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY).astype(np.float32), (~hidden).astype(np.float32)
    texture = (grey - _mean_nearby(grey, known, SHADING)) * known
    if not len(periods := _periods(texture, known)):
        return np.zeros_like(wanted), np.empty((0, 3), np.uint8)
    variance, sources = _mean_nearby(texture**2, known, NEARBY)[wanted], []
    for shift in periods:
        is_there = _shifted(known, shift)
        both = known * is_there
        misfit = _mean_nearby((grey - _shifted(grey, shift)) ** 2 / 2, both, NEARBY)[wanted]
        fits = (is_there[wanted] > 0) & (misfit < MISFIT * variance) & (cv2.blur(both, NEARBY)[wanted] > 0.02)
        sources.append(np.where(fits[:, None], _shifted(rgb, shift)[wanted].astype(np.int16), 256))
    # The median leaves out a line or a sign that lies in only a few of the sources.
    ordered = np.sort(sources, axis=0)
    counts = (ordered[..., 0] < 256).sum(axis=0)
    is_patterned = (counts >= FEWEST_SOURCES) & (variance > FAINTEST**2)
    found = np.zeros_like(wanted)
    found[wanted] = is_patterned
    return found, ordered[counts // 2 * is_patterned, np.arange(len(counts))][is_patterned].astype(np.uint8)


def _cells(core: Box, origin: tuple[int, int], shape: tuple[int, ...]) -> Iterator[Box]:
    spans = [part.indices(size)[:2] for part, size in zip(core, shape)]
    starts = [range(start - (start + offset) % CELL, stop, CELL) for (start, stop), offset in zip(spans, origin)]
    for top, left in product(*starts):
        yield slice(max(0, top), top + CELL), slice(max(0, left), left + CELL)


def draw_patterns(rgb: Array, text: Mask, core: Box, origin: tuple[int, int], reach: int) -> Array:
    """RGBA of the patterns within `reach` of the text of `core`. `origin` is the map's row and column of `rgb`."""
    layer = np.zeros((*text.shape, 4), np.uint8)
    hidden, near = grow(text, disc(FRINGE)), grow(text, disc(reach))
    for cell in (cell for cell in _cells(core, origin, text.shape) if near[cell].any()):
        box, inner = with_context(cell, LONGEST_SHIFT, text.shape, 1)
        wanted = np.zeros_like(near[box])
        wanted[inner] = near[cell]
        found, colours = _continued(np.ascontiguousarray(rgb[box]), hidden[box], wanted)
        layer[box][found, :3] = colours
        layer[box][found, 3] = 255
    return layer
