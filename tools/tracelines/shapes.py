"""Traced lines and their loose ends as features."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...algorithms.lines.geometry.paths import as_pairs
from ...algorithms.lines.styles import STYLES
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Shape

PIXEL_MIDDLE = 0.5 + 0.5j


def line_shapes(tracing: Tracing, origin: complex, tolerance: float, numbers: Mapping[int, str]) -> Iterator[Shape]:
    colours = ["#" + colour.tobytes().hex() for colour in tracing.inks.colours]
    columns = (tracing.ink_of, tracing.lines.widths, tracing.styles, tracing.bridged)
    offset = as_pairs(np.array(origin + PIXEL_MIDDLE))
    for line, (path, ink, width, style, bridged) in enumerate(zip(tracing.paths(tolerance), *columns)):
        attributes = {
            "ink": int(ink) + 1,
            "colour": colours[ink],
            "width": round(float(width), 1),
            "style": STYLES[style],
            "bridged": round(float(bridged), 3),
            "label": numbers.get(line),
        }
        yield Shape(path + offset, attributes)


def loose_ends(tracing: Tracing, origin: complex) -> Iterator[Shape]:
    lines, _ = np.nonzero(tracing.is_loose)
    places = as_pairs(tracing.end_points()[tracing.is_loose].astype(complex) + origin + PIXEL_MIDDLE)
    for line, place in zip(lines.tolist(), places):
        yield Shape(place[None], {"line": line + 1, "ink": int(tracing.ink_of[line]) + 1})
