"""Names that are set in several lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array
from ..steps.letters import chains
from .label import Label
from .pens import same_pen

NEIGHBOURS = 6
MAX_TURN, HEIGHT_RATIO = 0.2, 1.5  # radians
LEADING = (0.6, 1.75)  # heights from one line's middle to the next
UNEVEN = 1.4  # times the leading on a line's other side, from which the next name begins
ALIGNED = 0.8  # heights by which their middles, starts or ends may be apart
SHORTEST = 1.5  # heights


def stack_numbers(labels: Sequence[Label]) -> Array:
    """From 1, in the labels' order. Lines share one if they are alike, close, and centred or flush."""
    if len(labels) < 2:
        return np.ones(len(labels), int)
    middles = np.array([label.baseline.spine[len(label.baseline.spine) // 2] for label in labels])
    chords, heights = np.array([label.chord for label in labels]), np.array([label.baseline.height for label in labels])
    places = np.column_stack((middles.real, middles.imag))
    others = cKDTree(places).query(places, min(len(labels), NEIGHBOURS + 1))[1][:, 1:]
    first, second = np.repeat(np.arange(len(labels)), others.shape[1]), others.ravel()
    steps = (middles[second] - middles[first]) * np.exp(-1j * np.angle(chords[first]))
    lower, higher = np.sort((heights[first], heights[second]), axis=0)
    overhang = (abs(chords[second]) - abs(chords[first])) / 2
    is_aligned = abs(steps.real + overhang * np.array((-1, 0, 1))[:, None]).min(axis=0) < ALIGNED * higher
    is_close = (abs(steps.imag) > LEADING[0] * lower) & (abs(steps.imag) < LEADING[1] * higher)
    is_parallel = abs(np.sin(np.angle(chords[first] * chords[second].conj()))) < MAX_TURN
    are_words = np.minimum(abs(chords[first]), abs(chords[second])) > SHORTEST * lower
    pens = np.array([label.stroke for label in labels]), np.array([label.ink for label in labels])
    fits = (
        is_aligned
        & is_close
        & is_parallel
        & are_words
        & (higher < HEIGHT_RATIO * lower)
        & same_pen(*pens, first, second)
    )
    first, second, leadings, closest = first[fits], second[fits], abs(steps.imag[fits]), np.full(len(labels), np.inf)
    np.minimum.at(closest, np.append(first, second), np.tile(leadings, 2))
    is_even = leadings < UNEVEN * np.minimum(closest[first], closest[second])
    return chains(len(labels), first[is_even], second[is_even]) + 1
