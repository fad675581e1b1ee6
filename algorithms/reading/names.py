"""A list of expected names, and those of them that look like a reading."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy.sparse import csr_matrix

from ..method import Array
from .folding import folded
from .order import in_other_order

PAIR_KINDS = 2**20  # that pairs of letters are hashed into
SHORTEST_WORD = 4  # letters
MOST_POSTINGS = 150_000  # looked at for one reading: the commonest pairs of a long list say little


def _key(name: str) -> str:
    return folded(name if name.isascii() else in_other_order(name))


def _codes(text: str) -> Array:
    return np.frombuffer(text.encode("utf-32-le", "replace"), np.uint32)


def _pairs(codes: Array) -> Array:
    return (codes[:-1] * np.uint32(1021) + codes[1:]) % PAIR_KINDS


class Names:
    """Names that fold to the same letters are one entry, with several spellings."""

    def __init__(self, names: Iterable[str]) -> None:
        self._spellings: dict[str, str] = {}
        words = set[str]()
        for name in names:
            if key := _key(name):
                self._spellings[key] = f"{self._spellings[key]}\n{name}" if key in self._spellings else name
            if " " in name:
                words.update(word for word in name.split() if len(word) >= SHORTEST_WORD)
        for word in sorted(words):  # a name's words may lie apart on the map
            if key := _key(word):
                self._spellings.setdefault(key, word)
        self.keys = list(self._spellings)
        codes = _codes("\0" + "".join(f"{key}\0" for key in self.keys))
        ends = np.flatnonzero(codes == 0)
        self._lengths = np.diff(ends)
        by_name = csr_matrix((np.ones(len(codes) - 1, bool), _pairs(codes), ends), (len(self.keys), PAIR_KINDS))
        by_pair = by_name.tocsc()
        by_pair.sum_duplicates()
        self._starts, self._postings = by_pair.indptr, by_pair.indices

    def __len__(self) -> int:
        return len(self.keys)

    def spellings(self, key: str) -> list[str]:
        return self._spellings[key].split("\n")

    def nearest(self, key: str, count: int) -> list[str]:
        """The keys that share most of their pairs of letters with `key`."""
        pairs = np.unique(_pairs(_codes(f"\0{key}\0")))
        sizes = self._starts[pairs + 1] - self._starts[pairs]
        order = np.argsort(sizes, kind="stable")
        rarest = pairs[order[: max(3, np.searchsorted(np.cumsum(sizes[order]), MOST_POSTINGS))]]
        postings = np.concatenate([self._postings[self._starts[pair] : self._starts[pair + 1]] for pair in rarest])
        found, shared = np.unique(postings, return_counts=True)
        likeness = shared / (
            np.maximum(self._lengths[found], len(key) + 1) + abs(self._lengths[found] - len(key) - 1) / 2
        )
        best = np.argpartition(-likeness, count)[:count] if len(found) > count else slice(None)
        return [self.keys[index] for index in found[best]] + ([key] if key in self._spellings else [])
