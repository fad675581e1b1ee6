"""Areas and streets as features."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...algorithms.areas.chances import Chances
from ...algorithms.areas.street_names import street_names
from ...algorithms.areas.streets import middle_lines
from ...algorithms.areas.tracing import Areas
from ...algorithms.areas.words import Words, by_area
from ...algorithms.lines.geometry.paths import as_pairs
from ...algorithms.method import Array, Shape


@dataclass(frozen=True)
class Plan:
    chances: Chances
    areas: Areas
    origin: complex  # of the areas' places, on the zoomed map
    zoom: float

    def _on_map(self, places: Array) -> Array:
        return as_pairs((places + self.origin) / self.zoom)

    def placed(self, places: Array, zoom: float) -> Array:
        """Among the areas, from the map at that `zoom`."""
        return places * (self.zoom / zoom) - self.origin

    def polygons(self, words: Words) -> Iterator[Shape]:
        areas, labels = self.areas, by_area(words, self.areas.partition)
        for number, rings in areas.polygons:
            attributes = {
                "colour": "#" + areas.colours[number].tobytes().hex(),
                "label": labels.get(number),
                "certainty": round(100 * float(areas.certainties[number]), 1),
            }
            yield Shape(self._on_map(np.concatenate(rings)), attributes)

    def streets(self, words: Words) -> list[Shape]:
        lines = middle_lines(self.areas)
        names = street_names(lines, words, self.areas.is_street[self.areas.partition.at(words.middles)])
        return [Shape(self._on_map(line), {"name": name}) for line, name in zip(lines, names)]
