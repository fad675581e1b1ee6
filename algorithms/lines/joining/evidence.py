"""What speaks for or against joining two ends, as numbers of about unit size for the judge.

The judge is trained on these columns, so a change here needs `training.lines` to be run again.
"""

from __future__ import annotations

import cv2
import numpy as np

from ...method import Array
from ..geometry.paths import angles_of, lengths_of, norms_of, unit
from ..lines import BEND, CHROMA, FORK, GAP, HIDDEN, Lines
from .ends import Ends
from .terrain import BY_FAINT, BY_INK, BY_TEXT, IN_LABEL, ON_INK, Terrain

SAMPLES = np.linspace(0, 1, 18)[1:-1]  # shares of the way along a bridge
CLEAR_OF_ENDS = 2.5  # pixels, within which a bridge is on its own line
SAME_HUE = 0.992  # cosine
GAP_COLUMN = 0
COMPANY = ((15, 20), (60, 70))  # the least points of a line, and the pixels within which its end counts
COMPANY_CELLS, CROWD = 5, 5  # a side of the grid that they are counted on, and the most that are told apart
RECENT = 24  # points at a line's end


def _squashed(values: Array) -> Array:
    return np.sign(values) * np.log1p(abs(values))


def _shape(ends: Ends, pairs: Array, chords: Array) -> list[Array]:
    """The angles of the ends from the chord. A mirror image gives the same."""
    leaving = angles_of(ends.headings[pairs[:, 0]] * chords.conj()[:, None])
    arriving = angles_of(-ends.headings[pairs[:, 1]] * chords.conj()[:, None])
    mirror = np.where(leaving[:, 1:2] < 0, np.float32(-1), np.float32(1))
    leaving, arriving = leaving * mirror, arriving * mirror
    kinks, gaps = leaving + arriving, lengths_of(chords)[:, None]
    turns = abs(angles_of(-ends.headings[pairs[:, 0]] * ends.headings[pairs[:, 1]].conj()))
    offsets = abs(np.sin(np.column_stack((leaving[:, 1:], arriving[:, 1:], kinks[:, :2] / 2)))) * gaps
    return [np.log1p(gaps), _squashed(4 * leaving), _squashed(4 * arriving), np.log1p(8 * turns), np.log1p(offsets)]


def _of_each_end(lines: Lines, ends: Ends) -> Array:
    own, tips = ends.lines, lines.tips.ravel()[ends.numbers]
    recent = lines.states[ends.behind(np.arange(0, RECENT, 2))]
    bends = abs(angles_of(ends.headings[:, 1:] * ends.headings[:, :-1].conj()))
    straightness = (lines.extents[own] + 1) / (lines.lengths[own] + 1)
    columns = (
        np.log(np.minimum(ends.sizes, 150)) / 2,
        np.log1p(np.minimum(lines.seen[own], 60)) / 2,
        np.log1p(lines.widths[own]),
        np.log(lines.strengths[own] + 0.05) + 1,
        3 * lines.share(GAP)[own],
        (recent == HIDDEN).mean(axis=1),
        np.log(1.01 - np.minimum(straightness, 1)) / 3,
        *np.log(bends.T + 0.02) / 2,
        tips == FORK,
        tips == BEND,
    )
    return np.stack(columns, axis=1, dtype=np.float32)


def _likeness(lines: Lines, first: Array, second: Array) -> list[Array]:
    hues, strengths, widths = lines.hues, np.log(lines.strengths + 0.03), np.log(lines.widths + 0.5)
    is_known = np.minimum(lines.seen[first], lines.seen[second]) > 0
    tints = hues @ CHROMA
    differences = (
        _squashed(20 * (abs(tints[first]) - abs(tints[second]))),
        np.log1p(60 * abs((tints[first] * tints[second].conj()).imag)),
        np.log1p(30 * norms_of(hues.take(first, 0) - hues.take(second, 0))),
        3 * (strengths[first] - strengths[second]),
        3 * (widths[first] - widths[second]),
    )
    return [difference * is_known for difference in differences] + [first == second]


def _company(ends: Ends, pairs: Array) -> list[Array]:
    """How many other ends are open around each. Two that are alone together are likely to be of one line."""
    counts = []
    for shortest, reach in COMPANY:
        cell = 2 * reach / COMPANY_CELLS
        rows, columns = (((axis - axis.min()) / cell).astype(int) for axis in (ends.places.imag, ends.places.real))
        shape = rows.max() + 1, columns.max() + 1
        cells = np.ravel_multi_index((rows, columns), shape)
        in_cell = np.bincount(cells[ends.sizes >= shortest], minlength=shape[0] * shape[1]).reshape(shape)
        around = cv2.boxFilter(
            in_cell.astype(np.float32), -1, (COMPANY_CELLS,) * 2, normalize=False, borderType=cv2.BORDER_CONSTANT
        )
        counts.append(np.minimum(around.take(cells[pairs]), CROWD) / 3)
    return counts


def _way(terrain: Terrain, handles: Array, gaps: Array, hues: Array) -> list[Array]:
    places = terrain.places_along(handles, SAMPLES)
    flags, owners = terrain.flags(places), terrain.owners(places)
    shares = [
        ((flags & flag) > 0).mean(axis=0, dtype=np.float32) for flag in (ON_INK, BY_INK, BY_FAINT, BY_TEXT, IN_LABEL)
    ]
    bare = ((flags & (ON_INK | IN_LABEL)) == 0).mean(axis=0, dtype=np.float32)
    owners[np.minimum(SAMPLES, 1 - SAMPLES)[:, None] * gaps < CLEAR_OF_ENDS] = 0
    sample, pair = np.nonzero(owners)
    is_alike = np.einsum("ij,ij->i", terrain.hues.take(owners[sample, pair], 0), hues.take(pair, 0)) > SAME_HUE
    met = [np.bincount(pair, kind, len(gaps)) / len(SAMPLES) for kind in (is_alike, ~is_alike)]
    return shares + [np.log1p(share * gaps) for share in (bare, 1 - shares[1], *met)]


def glance_at(lines: Lines, ends: Ends, pairs: Array) -> Array:
    """A row for each pair, of what is quickest to tell."""
    first, second = pairs.T
    chords = ends.places[second] - ends.places[first]
    gaps, back = np.log1p(lengths_of(chords)), unit(chords).conj()
    leaving, arriving = ends.heading[first] * back, -ends.heading[second] * back
    sizes, strengths = np.log(np.minimum(ends.sizes, 150)) / 2, np.log(lines.strengths + 0.03)[ends.lines]
    tints = (lines.hues @ CHROMA)[ends.lines]
    columns = (
        gaps,
        *(part for turn in (leaving, arriving) for part in (turn.real, abs(turn.imag))),
        leaving.imag * arriving.imag,
        sizes[first],
        sizes[second],
        abs(strengths[first] - strengths[second]),
        4 * lengths_of(tints[first] - tints[second]),
    )
    return np.stack(columns, axis=1, dtype=np.float32)


def evidence_for(lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
    """A row for each pair."""
    chords = np.diff(ends.places[pairs])[:, 0]
    first, second = ends.lines[pairs].T
    is_asked = np.bincount(pairs.ravel(), minlength=len(ends.places)) > 0
    each = _of_each_end(lines, ends[is_asked]).take((is_asked.cumsum() - 1)[pairs], 0)
    columns = [*_shape(ends, pairs, chords), each, *_likeness(lines, first, second)]
    columns += _company(ends, pairs)
    columns += _way(terrain, ends.handles(pairs), lengths_of(chords), lines.hues[first])
    return np.concatenate([column.reshape(len(pairs), -1) for column in columns], axis=1, dtype=np.float32)
