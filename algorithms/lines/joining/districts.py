"""A sheet is joined in overlapping districts. They lie where they do whatever the tiles were."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...method import Array, Box
from ...steps.letters import chains
from ..lines import BATCH, Lines, Mapper, joined
from ..masks import SheetMasks
from .rounds import ROUNDS, Joins, Odds, Round, join_in_rounds
from .terrain import Terrain

SIDE, MARGIN = 2304, 96  # pixels


def districts(shape: tuple[int, int]) -> list[Box]:
    """Of even size."""
    rows, columns = (np.linspace(0, side, -(-side // SIDE) + 1).astype(int).tolist() for side in shape)
    return [(slice(*down), slice(*across)) for down in zip(rows, rows[1:]) for across in zip(columns, columns[1:])]


def meeting(lines: Lines, box: Box) -> Array:
    """The numbers of the lines whose boxes meet `box`."""
    (rows, columns), (low, high) = box, lines.boxes.T
    is_level = (high.imag >= rows.start - 1) & (low.imag < rows.stop)
    return np.flatnonzero(is_level & (high.real >= columns.start - 1) & (low.real < columns.stop))


def _joins_in(district: Box, strokes: Lines, masks: SheetMasks, odds_of: Odds, rounds: Sequence[Round]) -> Joins:
    box = masks.around(district, MARGIN)
    numbers = meeting(strokes, box)
    near = strokes[numbers]
    joins = join_in_rounds(near, Terrain(masks, box, near), odds_of, rounds)
    middles = near.end_points.ravel()[joins.pairs].mean(axis=1) + (0.5 + 0.5j)
    is_own = np.ones(len(middles), bool)
    for places, span in zip((middles.imag, middles.real), district):
        is_own &= (span.start <= places) & (places < span.stop)
    pairs = joins.pairs[is_own]
    return Joins(2 * numbers[pairs // 2] + pairs % 2, joins.bridges[is_own])


def _agreed(found: Sequence[Joins]) -> Joins:
    """Two districts may differ on an end near their border."""
    pairs = np.concatenate([joins.pairs for joins in found])
    is_first_claim = np.zeros(pairs.size, bool)
    is_first_claim[np.unique(pairs, return_index=True)[1]] = True
    kept = is_first_claim.reshape(-1, 2).all(axis=1)
    return Joins(pairs[kept], Lines.together([joins.bridges for joins in found])[kept])


def whole_lines(
    strokes: Lines, masks: SheetMasks, mapper: Mapper, odds_of: Odds, rounds: Sequence[Round] = ROUNDS
) -> list[Lines]:
    """In batches, so that the caller can let go of the strokes before it puts them together."""
    join_in = partial(_joins_in, strokes=strokes, masks=masks, odds_of=odds_of, rounds=rounds)
    joins = _agreed(list(mapper(join_in, districts(masks.shape))))
    line_of = chains(len(strokes), *(joins.pairs // 2).T)
    batch_of = (np.bincount(line_of, strokes.runs.sizes).cumsum() // BATCH).astype(int)[line_of]

    def batch(number: int) -> Lines:
        members = np.flatnonzero(batch_of == number)
        is_own = batch_of[joins.pairs[:, 0] // 2] == number
        numbers, sides = np.divmod(joins.pairs[is_own], 2)
        return joined(strokes[members], 2 * np.searchsorted(members, numbers) + sides, joins.bridges[is_own])[0]

    return list(mapper(batch, np.unique(batch_of)))
