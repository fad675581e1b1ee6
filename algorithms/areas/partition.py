"""A sheet in numbered pieces. It is kept compressed, in districts that do not depend on the tiles."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..method import Array, Box
from ..steps.letters import members
from .chances import pixels_at

DISTRICT = 1024  # pixels


def districts_of(shape: tuple[int, ...]) -> list[Box]:
    spans = ([slice(start, min(size, start + DISTRICT)) for start in range(0, size, DISTRICT)] for size in shape)
    return [(rows, columns) for rows, columns in product(*spans)]


@dataclass(frozen=True)
class District:
    box: Box
    packed: bytes
    count: int  # of its pieces

    @classmethod
    def of(cls, box: Box, pieces: Array, count: int) -> District:
        return cls(box, zlib.compress(pieces.astype(np.uint32).tobytes(), 1), count)

    def pieces(self) -> Array:
        """Numbered from 0."""
        return np.frombuffer(zlib.decompress(self.packed), np.uint32).reshape(self.box[0].stop - self.box[0].start, -1)


@dataclass(frozen=True)
class Partition:
    shape: tuple[int, int]
    districts: list[District]  # row by row
    numbers: Array  # for each piece, district after district

    @property
    def across(self) -> int:
        return -(-self.shape[1] // DISTRICT)

    @property
    def firsts(self) -> Array:
        return np.cumsum([0, *(district.count for district in self.districts)])

    def renumbered(self, new: Array) -> Partition:
        return replace(self, numbers=new[self.numbers].astype(np.int32))

    def of_district(self, index: int) -> Array:
        return self.numbers[self.firsts[index] :].take(self.districts[index].pieces())

    def __iter__(self) -> Iterator[tuple[Box, Array]]:
        return ((district.box, self.of_district(index)) for index, district in enumerate(self.districts))

    def at(self, places: Array) -> Array:
        """Places are x + iy."""
        rows, columns = pixels_at(places, self.shape)
        indices, found = rows // DISTRICT * self.across + columns // DISTRICT, np.zeros(len(places), int)
        for some in members(indices):
            found[some] = self.of_district(indices[some[0]])[rows[some] % DISTRICT, columns[some] % DISTRICT]
        return found
