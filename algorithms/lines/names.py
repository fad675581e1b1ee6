"""The river or the road that a name runs along."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..labels.label import Label
from ..method import Array
from .geometry.paths import best_of_each
from .lines import Lines

SAMPLES, MOSTLY = 7, 5  # places along a label, and those of them that must lie beside one line
FARTHEST, LOOKED_AT = 40, 120  # pixels, and points
BESIDE, LEVEL_BESIDE = 1.6, 1.05  # heights from its middle. A level name may just happen to stand near a line.
LEVEL, PARALLEL = 0.04, 0.93  # a sine, and a cosine
SHORTEST = 2  # heights


def named_lines(lines: Lines, labels: Sequence[Label], origin: complex) -> tuple[Array, Array]:
    """For each label, the line that it follows, or -1; and the point of that line at its middle."""
    found, places = np.full(len(labels), -1), np.zeros(len(labels), int)
    if not (len(lines) and len(labels)):
        return found, places
    baselines, chords = [label.baseline for label in labels], np.array([label.chord for label in labels], complex)
    stops = [np.linspace(0, len(one.spine) - 1, SAMPLES).astype(int) for one in baselines]
    spots = np.concatenate([one.spine[at] for one, at in zip(baselines, stops)]) - origin - (0.5 + 0.5j)
    normals = np.concatenate([one.normals[at] for one, at in zip(baselines, stops)])
    heights = np.array([one.height for one in baselines])
    reach = heights * np.where(abs(chords.imag) < LEVEL * abs(chords), LEVEL_BESIDE, BESIDE)

    asking, met = lines.near(spots, FARTHEST, LOOKED_AT)
    label, line, aside = asking // SAMPLES, lines.runs.owners_of(met), abs(lines.points[met] - spots[asking])
    fits = (aside < reach[label] + lines.widths[line] / 2) & (abs(chords[label]) > SHORTEST * heights[label])
    fits &= (abs((lines.tangents(met, 8) * normals[asking].conj()).imag) > PARALLEL) & ~lines.is_ring[line]
    fits = np.flatnonzero(fits & (lines.lengths[line] > abs(chords[label])))
    fits = fits[best_of_each(asking[fits] * len(lines) + line[fits], aside[fits])]
    pairs, pair, counts = np.unique(label[fits] * len(lines) + line[fits], return_inverse=True, return_counts=True)
    distances, middles = (np.bincount(pair, values[fits], len(pairs)) / counts for values in (aside, met))
    good = np.flatnonzero(counts >= MOSTLY)
    best = good[best_of_each(pairs[good] // len(lines), distances[good])]
    found[pairs[best] // len(lines)], places[pairs[best] // len(lines)] = pairs[best] % len(lines), middles[best]
    return found, places
