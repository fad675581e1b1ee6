"""Where a sign occurs again, at any angle: a coarse search by correlation, then a close look at each suspect."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.morphology import square
from .example import CORE, Example

COARSE_RADIUS, ANGLES = 8, 24  # pixels to which the sign is reduced, and the turns that are tried there
SUSPECT, MOST_SUSPECTS = 0.4, 1 / 150  # of the example's answer to itself; and for each pixel of the coarse view
MOST_POINTS = 400  # of the sign that are compared
REFINEMENTS = (1, 0.5, 0.25)  # coarse pixels, and half steps of angle
HOPELESS = 0.45  # the correlation below which a suspect is dropped after the first of them
OTHER_HUE, FAINT = 0.12, 0.75  # a distance of hue, and a share of the example's contrast, from which likeness falls
BATCH = 20_000  # suspects; OpenCV samples at most 32,767 rows
APART = 0.7  # radii


@dataclass(frozen=True)
class Matches:
    places: Array  # complex; 0 is the middle of the first pixel
    turns: Array  # radians, clockwise
    likeness: Array  # from 0 to 1

    @classmethod
    def together(cls, parts: Sequence[Matches]) -> Matches:
        return cls(*map(np.concatenate, zip(*((part.places, part.turns, part.likeness) for part in parts))))

    def __getitem__(self, chosen: Array) -> Matches:
        return Matches(self.places[chosen], self.turns[chosen], self.likeness[chosen])


def coarseness(example: Example) -> int:
    return max(1, example.radius // COARSE_RADIUS)


def _reduced(plane: Array, factor: int) -> Array:
    even = np.pad(plane, [(0, -side % factor) for side in plane.shape])
    return cv2.resize(even, None, fx=1 / factor, fy=1 / factor, interpolation=cv2.INTER_AREA)


def _suspects(example: Example, amount: Array) -> tuple[Array, Array]:
    """Places and turns."""
    factor = coarseness(example)
    view, reach = _reduced(amount, factor), -(-example.radius // factor)
    pattern = (example.amount - example.amount[example.support].mean()) * example.support
    pattern, own = (cv2.blur(plane, (factor | 1,) * 2) for plane in (pattern, example.amount))
    steps = np.arange(-reach, reach + 1) * factor
    grid = steps + 1j * steps[:, None]
    best, turns = np.zeros((2, *view.shape), np.float32)
    for turn in np.arange(ANGLES) * 2 * np.pi / ANGLES:
        source = grid * np.exp(-1j * turn) + complex(example.radius, example.radius)
        kernel = sampled(pattern, source)
        answer = cv2.filter2D(view, -1, kernel / max(1e-6, np.vdot(kernel, sampled(own, source))))
        np.copyto(turns, turn, where=answer > best)
        cv2.max(best, answer, best)
    rows, columns = np.nonzero((best > SUSPECT) & (best == cv2.dilate(best, square(1))))
    order = np.argsort(-best[rows, columns], kind="stable")[: 50 + int(MOST_SUSPECTS * view.size)]
    rows, columns = rows[order], columns[order]
    return (columns + 1j * rows) * factor + (1 + 1j) * (factor - 1) / 2, turns[rows, columns]


def sampled(picture: Array, places: Array) -> Array:
    return cv2.remap(picture, places.real.astype(np.float32), places.imag.astype(np.float32), cv2.INTER_LINEAR)


class _Comparison:
    def __init__(self, example: Example) -> None:
        stride = 1 + int((example.support.sum() / MOST_POINTS) ** 0.5)
        rows, columns = (axis * stride for axis in np.nonzero(example.support[::stride, ::stride]))
        self._steps = (columns + 1j * rows - complex(example.radius, example.radius)).astype(np.complex64)
        self._own, self._hue = (
            example.amount[rows, columns],
            example.ink.contrast / np.linalg.norm(example.ink.contrast),
        )

    def seen(self, picture: Array, places: Array, turns: Array) -> Array:
        headings = np.exp(1j * turns).astype(np.complex64)
        return sampled(picture, places.astype(np.complex64)[:, None] + headings[:, None] * self._steps)

    def correlations(self, seen: Array) -> Array:
        seen, own = seen - seen.mean(axis=1, keepdims=True), self._own - self._own.mean()
        return seen @ own / np.maximum(np.linalg.norm(seen, axis=1) * np.linalg.norm(own), 1e-6)

    def same_ink(self, seen: Array, contrasts: Array) -> Array:
        """From 0 to 1."""
        is_core: Mask = self._own >= CORE * self._own.max()
        colours = np.median(contrasts[:, is_core], axis=1)
        hues = colours / np.maximum(np.linalg.norm(colours, axis=1, keepdims=True), 1e-6)
        strengths = seen[:, is_core].mean(axis=1) / self._own[is_core].mean()
        off_hue = np.maximum(0, np.linalg.norm(hues - self._hue, axis=1) - OTHER_HUE)
        return (np.minimum(1, strengths / FAINT) * (1 - 2 * off_hue)).clip(0)


def _refined(example: Example, amount: Array, contrasts: Array, places: Array, turns: Array) -> Matches:
    compare, pixel, angle = _Comparison(example), coarseness(example), np.pi / ANGLES
    best = compare.correlations(compare.seen(amount, places, turns))
    for size in REFINEMENTS:
        for shift, turn in ((pixel, 0), (-pixel, 0), (1j * pixel, 0), (-1j * pixel, 0), (0, angle), (0, -angle)):
            moved, turned = places + 0.7 * size * shift, turns + size * turn
            tried = compare.correlations(compare.seen(amount, moved, turned))
            places, turns = np.where(tried > best, moved, places), np.where(tried > best, turned, turns)
            best = np.maximum(best, tried)
        is_kept = best >= min(HOPELESS, best.max())
        places, turns, best = places[is_kept], turns[is_kept], best[is_kept]
    same_ink = compare.same_ink(compare.seen(amount, places, turns), compare.seen(contrasts, places, turns))
    return Matches(places, turns, _likeness(best) * same_ink)


def _likeness(correlations: Array) -> Array:
    """The share of the variance that the example explains."""
    return correlations.clip(0, 1) ** 2


def best_apart(places: Array, likeness: Array, radii: Array) -> Mask:
    """Of those that lie on one another, the most alike."""
    is_kept = np.ones(len(places), bool)
    if len(places):
        pairs = cKDTree(np.column_stack((places.real, places.imag))).query_pairs(
            APART * radii.max(), output_type="ndarray"
        )
        first, second = pairs[abs(np.diff(places[pairs]))[:, 0] < APART * radii[pairs].min(axis=1)].T
        is_kept[np.where(likeness[first] < likeness[second], first, second)] = False
    return is_kept


def matches_in(rgb: Array, example: Example, least: float) -> Matches:
    """Some of them may lie on one another."""
    contrasts = example.ink.contrasts(rgb)
    amount = example.ink.amount(contrasts)
    places, turns = _suspects(example, amount)
    parts = [Matches(places[:0], turns[:0], turns[:0])]
    for start in range(0, len(places), BATCH):
        found = _refined(example, amount, contrasts, places[start : start + BATCH], turns[start : start + BATCH])
        parts.append(found[found.likeness >= least])
    return Matches.together(parts)
