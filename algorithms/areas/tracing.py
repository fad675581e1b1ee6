"""From what the outliner saw to a sheet's areas."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..lines.lines import Mapper
from ..method import Array, Mask
from .arcs import NONE, arcs_of
from .chances import Chances
from .corners import cornered
from .coverage import coverage
from .geos import Face
from .partition import Partition
from .regions import EDGE, SIZE, Regions, regions_of

STREET, PLAIN_STREET = 0.5, 0.85  # the outliner's mean chance, from which a region is one; the same for a compact one
COMPACT = 50  # a perimeter's square over its area: that of a strip ten times as long as it is wide
SURROUNDING = 0.5  # share of the sheet's edge, from which a region is the ground that the others lie on


@dataclass(frozen=True)
class Areas:
    """The arrays are by the numbers of the partition. NONE has no region."""

    partition: Partition
    polygons: list[tuple[int, Face]]
    colours: Array
    certainties: Array
    is_street: Mask


def _open_ground(regions: Regions) -> tuple[Mask, Mask]:
    """The streets; and they with all else that is no area. If nothing is closed, the sheet's edge closes nothing."""
    on_edge = regions.sums[:, EDGE]
    is_compact = (regions.perimeters + on_edge) ** 2 < COMPACT * regions.sums[:, SIZE]
    is_street = regions.street_shares > np.where(is_compact, PLAIN_STREET, STREET)
    is_open = is_street | (on_edge > SURROUNDING * on_edge.sum())
    return is_street, is_open | (is_open | (on_edge > 0)).all() & (not is_street.any())


def trace(chances: Chances, mapper: Mapper) -> Areas:
    regions = regions_of(chances, mapper)
    is_street, is_open = _open_ground(regions)
    numbers = np.arange(1, len(regions) + 1)
    closed, polygons = regions.partition.renumbered(np.where(is_open, NONE, numbers)), []
    if not is_open.all():
        polygons = coverage(cornered(arcs_of(closed, mapper), closed.shape, mapper))
    facts = (np.insert(values, NONE, 0, axis=0) for values in (regions.colours, regions.certainties, is_street))
    return Areas(regions.partition.renumbered(numbers), polygons, *facts)
