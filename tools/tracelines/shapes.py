"""Traced lines and their loose ends as features."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...algorithms.lines.geometry.paths import as_pairs
from ...algorithms.lines.kinds import KINDS
from ...algorithms.lines.styles import STYLES
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Shape
from .elevations import Fields

PIXEL_MIDDLE = 0.5 + 0.5j
UNSAID = dict.fromkeys(("label", "elevation", "name", "doubt"))


def line_shapes(tracing: Tracing, origin: complex, zoom: float, tolerance: float, said: Fields) -> Iterator[Shape]:
    """In the pixels of the map, which was traced at `zoom`."""
    colours = ["#" + colour.tobytes().hex() for colour in tracing.inks.colours]
    columns = (tracing.ink_of, tracing.lines.widths / zoom, tracing.styles, tracing.bridged, tracing.kinds)
    offset = as_pairs(np.array(origin + PIXEL_MIDDLE))
    for line, (path, ink, width, style, bridged, kind) in enumerate(zip(tracing.paths(tolerance), *columns)):
        attributes = {
            "ink": int(ink) + 1,
            "colour": colours[ink],
            "width": round(float(width), 1),
            "style": STYLES[style],
            "bridged": round(float(bridged), 3),
            "kind": KINDS[kind],
        }
        yield Shape((path + offset) / zoom, {**attributes, **UNSAID, **said.get(line, {})})


def loose_ends(tracing: Tracing, origin: complex, zoom: float) -> Iterator[Shape]:
    lines, _ = np.nonzero(tracing.is_loose)
    places = as_pairs(tracing.end_points()[tracing.is_loose].astype(complex) + origin + PIXEL_MIDDLE) / zoom
    for line, place in zip(lines.tolist(), places):
        yield Shape(place[None], {"line": line + 1, "ink": int(tracing.ink_of[line]) + 1})
