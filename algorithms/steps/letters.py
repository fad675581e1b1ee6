"""What several methods need to know of a map's letters."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..method import Array, Mask
from .components import Components

USUAL_SIZE = 16


def letter_like(parts: Components) -> Mask:
    """Neither a speck, a dash, a blot nor a web of lines."""
    width, height = parts.boxes[:, 2:].T
    fill = parts.areas / np.maximum(1, width * height)
    return (parts.sizes >= 6) & (parts.sizes <= 4 * np.minimum(width, height)) & (fill > 0.18) & (fill < 0.8)


def letter_size(inks: Iterable[Mask]) -> int:
    """The median longer side of letter-like components; each counts by that side, so that specks count little."""
    sizes = np.sort(np.concatenate([parts.sizes[letter_like(parts)] for parts in map(Components.of, inks)]))
    sizes = sizes[sizes <= 200]
    return int(sizes[np.searchsorted(np.cumsum(sizes), sizes.sum() / 2)]) if len(sizes) else USUAL_SIZE


def chains(count: int, first: Array, second: Array) -> Array:
    """For each of `count` things, the number of the group that the links from `first` to `second` put it in."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), (count, count))
    return connected_components(links, directed=False)[1]


def members(groups: Array) -> list[Array]:
    """The indices in each group that occurs."""
    order = np.argsort(groups, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(groups[order])) + 1) if len(order) else []
