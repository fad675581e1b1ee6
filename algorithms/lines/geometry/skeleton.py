"""A mask's skeleton as paths of pixels, from each end or junction to the next."""

from __future__ import annotations

import itertools

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import depth_first_order
from skimage.morphology import skeletonize

from ...method import Array, Mask
from ...steps.letters import chains
from ...steps.network import with_context

STEPS = ((0, 1), (1, 0), (1, 1), (1, -1))
BLOCK = 288  # pixels


def thinned(mask: Mask) -> Mask:
    return np.asarray(skeletonize(mask), bool)


def thinned_in_blocks(mask: Mask, widest: int) -> Mask:
    """The same, for strokes up to twice `widest` wide. It is quicker, since few blocks need as many passes as those."""
    skeleton = np.empty_like(mask)
    for top, left in itertools.product(range(0, len(mask), BLOCK), range(0, mask.shape[1], BLOCK)):
        core = slice(top, top + BLOCK), slice(left, left + BLOCK)
        box, inner = with_context(core, widest + 2, mask.shape, 1)
        skeleton[core] = thinned(mask[box])[inner]
    return skeleton


def links_of(skeleton: Mask) -> Array:
    """(n, 2) flat places of neighbouring pixels. A diagonal never cuts a corner that is set."""
    padded, (rows, columns), found = np.pad(skeleton, 1), skeleton.shape, []

    def moved(down: int, right: int) -> Mask:
        return padded[1 + down : 1 + down + rows, 1 + right : 1 + right + columns]

    for down, right in STEPS:
        linked = skeleton & moved(down, right)
        first = np.flatnonzero(linked & ~moved(down, 0) & ~moved(0, right) if down and right else linked)
        found.append(np.column_stack((first, first + down * columns + right)))
    return np.concatenate(found)


def degrees_of(links: Array, pixels: int) -> Array:
    """How many links each flat place has."""
    return np.bincount(links.ravel(), minlength=pixels).astype(np.uint8)


def paths_of(links: Array, passes: Mask) -> tuple[Array, Array, Array]:
    """Nodes' places, the links between nodes, and each node's path. Each link gets a junction of its own."""
    inner, is_end = np.flatnonzero(passes), ~passes.take(links)
    ranks = np.empty(len(passes), np.int32)
    ranks[inner] = np.arange(len(inner))
    nodes = ranks.take(links)
    nodes[is_end] = len(inner) + np.arange(is_end.sum())
    places = np.concatenate((inner, links[is_end]))
    return places, nodes, chains(len(places), *nodes.T)


def pruned(links: Array, shape: tuple[int, ...], shortest: float) -> Array:
    """Without loose pieces and dead ends shorter than `shortest`."""
    if not len(links):
        return links
    degrees = degrees_of(links, shape[0] * shape[1])
    _, nodes, groups = paths_of(links, degrees == 2)
    path, (y, x) = groups[nodes[:, 0]], np.divmod(links, shape[1])
    is_short = np.bincount(path, np.hypot(np.diff(x), np.diff(y))[:, 0]) < shortest
    return links[~(is_short & (np.bincount(path, (degrees[links] == 1).any(axis=1)) > 0))[path]]


def walk(count: int, nodes: Array, heads: Array) -> Array:
    """All nodes, path by path from its head. A ladder of extra nodes leads from each head to the next."""
    rungs = count + np.arange(len(heads))
    rows, columns = np.concatenate((nodes[:, 0], rungs, rungs[:-1])), np.concatenate((nodes[:, 1], heads, rungs[1:]))
    graph = coo_matrix((np.ones(len(rows)), (rows, columns)), (count + len(heads),) * 2)
    order = depth_first_order(graph, count, directed=False, return_predecessors=False)
    return order[order < count]


def ordered(links: Array, passes: Mask) -> tuple[Array, Array]:
    """The flat places of all paths, one path after another, and where each starts. Only a ring starts in `passes`."""
    if not len(links):
        return np.empty(0, int), np.empty(0, int)
    places, nodes, groups = paths_of(links, passes)
    heads = np.empty(groups.max() + 1, int)
    for candidates in (np.arange(len(places)), np.flatnonzero(~passes.take(places))):  # an end, if the path has one
        heads[groups[candidates[::-1]]] = candidates[::-1]
    order = walk(len(places), nodes, heads)
    return places[order], np.flatnonzero(np.diff(groups[order], prepend=-1))
