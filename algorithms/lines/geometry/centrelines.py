"""A mask's skeleton as lines from each end or junction to the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from ...method import Array, Box, Mask, Shape
from ...steps.morphology import as_bytes, shrink, square
from .junctions import without_forks, without_stubs
from .skeleton import degrees_of, links_of, ordered, pruned, thinned

WIDEST = 24  # half of the widest stroke; a wider area is traced as a ring
MARGIN = 5 * WIDEST


@dataclass
class Line:
    points: Array  # whole pixels: x, y
    length: float
    area: float  # its length times its width
    cut: tuple[bool, bool] = (False, False)  # whether each end goes on in another tile

    def end(self, side: int) -> tuple[int, int]:
        return int(self.points[side, 0]), int(self.points[side, 1])


def simplified(points: Array, tolerance: float, pinned: Iterable[int] = ()) -> Array:
    """It keeps the points at the indices `pinned`."""
    stops = {0, *pinned, len(points) - 1}
    if points[0].tolist() == points[-1].tolist():  # OpenCV would drop the end of a ring
        stops.add(int(np.hypot(*(points - points[0]).T).argmax()))
    parts = (points[start : stop + 1] for start, stop in zip(sorted(stops), sorted(stops)[1:]))
    return np.concatenate([points[:1], *(cv2.approxPolyDP(part, tolerance, False)[1:, 0] for part in parts)])


class Packed:
    """Finished lines in three arrays: a sheet has millions, too many for an object each."""

    def __init__(self, lines: Sequence[Line], tolerance: float) -> None:
        paths = [simplified(line.points, tolerance) for line in lines]
        self._points = np.concatenate([np.empty((0, 2), np.int32), *paths])
        self._stops = np.cumsum([0, *map(len, paths)])
        self._widths = np.array([line.area / max(line.length, 1e-9) for line in lines])

    def __len__(self) -> int:
        return len(self._widths)

    def __iter__(self) -> Iterator[Shape]:
        for start, stop, width in zip(self._stops, self._stops[1:], self._widths):
            yield Shape(self._points[start:stop] + 0.5, {"width": round(float(width), 1)})


def trace(mask: Mask, core: Box, origin: tuple[int, int], shortest: float) -> list[Line]:
    """Lines that stop at junctions and where they leave the core. `origin` is the x and y of the mask in the map."""
    mask, owned = mask & ~shrink(mask, square(WIDEST)), np.zeros_like(mask)
    owned[core] = True
    half_widths = cv2.distanceTransform(as_bytes(mask), cv2.DIST_L2, 5).clip(0, WIDEST)
    links = pruned(without_forks(links_of(thinned(mask)), half_widths), mask.shape, shortest)
    goes_on = degrees_of(links, mask.size) == 2
    links, crossings = without_stubs(links, half_widths)
    links = links[owned.take(links[:, 0])]
    if not len(links):
        return []
    passes = goes_on & (degrees_of(links, mask.size) == 2)
    places, starts = ordered(links, passes)
    widths, lines, moved = 2 * half_widths.take(places) - 0.5, [], places.copy()
    at_stub = np.flatnonzero(np.isin(places, list(crossings)))
    moved[at_stub] = [crossings[place] for place in places[at_stub].tolist()]
    points = (np.column_stack(np.divmod(moved, mask.shape[1])[::-1]) + origin).astype(np.int32)
    for start, stop in zip(starts, (*starts[1:], len(places))):
        is_ring, path = passes[places[start]], points[start:stop]
        path = np.vstack((path, path[:1])) if is_ring else path
        length = float(np.hypot(*np.diff(path, axis=0).T).sum())
        first, last = (bool(goes_on[places[at]] and not is_ring) for at in (start, stop - 1))
        lines.append(Line(path.copy(), length, length * float(widths[start:stop].mean()), (first, last)))
    return lines


def merged(lines: list[Line]) -> list[Line]:
    """Join lines where tiles cut them."""
    ends = [(number, side) for number in range(len(lines)) for side in (0, -1)]
    meeting, used, whole = defaultdict(list), set(), []
    for number, side in (end for end in ends if lines[end[0]].cut[end[1]]):
        meeting[lines[number].end(side)].append((number, side))
    for number, side in sorted(ends, key=lambda end: len(meeting[lines[end[0]].end(end[1])]) == 2):
        parts, length, area = list[Array](), 0.0, 0.0
        while number not in used:
            used.add(number)
            line = lines[number]
            parts.append(line.points[:: 1 + 2 * side][len(parts) > 0 :])
            length, area = length + line.length, area + line.area
            if len(pair := meeting[line.end(-1 - side)]) == 2:
                number, side = pair[pair[0] == (number, -1 - side)]
        if parts:
            whole.append(Line(np.concatenate(parts), length, area))
    return whole
