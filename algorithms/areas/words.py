"""The readings that stand in an area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..method import Array
from ..reading.order import runs_leftwards
from ..steps.letters import members
from .partition import Partition

ROW = 0.6  # heights, by which the next row lies lower


@dataclass(frozen=True)
class Words:
    """The labels that were read. Places are x + iy."""

    texts: Sequence[str]
    middles: Array
    chords: Array  # from the left end to the right, as the letters stand
    heights: Array


def _in_reading_order(words: Words, some: Array) -> str:
    heading = words.chords[some[abs(words.chords[some]).argmax()]]
    places = words.middles[some] * np.exp(-1j * np.angle(heading))
    downwards = np.argsort(places.imag)
    some, places = some[downwards], places[downwards]
    rows = np.cumsum(np.diff(places.imag, prepend=places.imag[0]) > ROW * words.heights[some])
    way = -1 if runs_leftwards(" ".join(words.texts[word] for word in some)) else 1
    return " ".join(words.texts[word] for word in some[np.lexsort((way * places.real, rows))])


def by_area(words: Words, partition: Partition) -> dict[int, str]:
    """A label is that area's in which its middle lies."""
    numbers = partition.at(words.middles)
    return {int(numbers[some[0]]): _in_reading_order(words, some) for some in members(numbers)}
