"""The job of `tracelines`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...algorithms.lines.geometry.paths import as_pairs
from ...algorithms.lines.styles import STYLES
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Shape
from ...feedback import Feedback
from ...i18n import tr
from ..engine.job import Job, start
from ..engine.products import Product, make
from ..engine.tool import Tool
from ..engine.values import Target
from ..extractlabels.lettering import Lettering, choose_reader
from ..extractlabels.readers.reading import Reader
from . import LineTracing, Traces
from .inkmap import InkMap
from .linework import Linework, options_of
from .numbering import numbers_of

FIELDS = {"id": int, "ink": int, "colour": str, "width": float, "style": str, "bridged": float, "label": str}
END_FIELDS: dict[str, type] = {"id": int, "line": int, "ink": int}
PIXEL_MIDDLE = 0.5 + 0.5j


def _lines(tracing: Tracing, origin: complex, tolerance: float, numbers: Mapping[int, str]) -> Iterator[Shape]:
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


def _loose_ends(tracing: Tracing, origin: complex) -> Iterator[Shape]:
    lines, _ = np.nonzero(tracing.is_loose)
    places = as_pairs(tracing.end_points()[tracing.is_loose].astype(complex) + origin + PIXEL_MIDDLE)
    for line, place in zip(lines.tolist(), places):
        yield Shape(place[None], {"line": line + 1, "ink": int(tracing.ink_of[line]) + 1})


class LineLayer(Product):
    """`lettering` is only looked at if there is a reader."""

    def __init__(
        self, job: Job[Any], target: Target, linework: Linework, lettering: Lettering, reader: Reader | None
    ) -> None:
        self._linework, self._lettering, self._reader = linework, lettering, reader
        self._write, self._tolerance = job.features(target, FIELDS), job.settings.simplify
        self.finishing = 0.5 if reader else 0.1

    def finish(self, feedback: Feedback) -> None:
        tracing, origin = self._linework.tracing, self._linework.origin
        if tracing is None:
            feedback.warn(tr("No line was found; check that the map is not blank, or lower MIN_LENGTH."))
            self._write(())
            return
        feedback.info(tr("{lines} lines were found, in {inks} inks.", lines=len(tracing.lines), inks=len(tracing.inks)))
        numbers = numbers_of(tracing, origin, self._lettering, self._reader, feedback) if self._reader else {}
        self._write(_lines(tracing, origin, self._tolerance, numbers))


def linework_of(job: Job[Any]) -> Linework:
    settings: Traces = job.settings
    options = options_of(settings.min_length, settings.inks, settings.double_lines, settings.ink_colour)
    return Linework(job.window, options, job.pool, job.budget.megabytes)


def run(tool: Tool, settings: LineTracing, feedback: Feedback) -> dict[str, Any]:
    reader = choose_reader(settings)
    with start(tool, settings, feedback) as job:
        linework, lettering = linework_of(job), Lettering(job.pool, job.budget.cores)
        products: list[Product] = [linework, lettering] if reader else [linework]
        products.append(LineLayer(job, settings.output, linework, lettering, reader))
        if settings.ink_map:
            products.append(InkMap(job, settings.ink_map, linework))
        write_ends = settings.ends and job.features(settings.ends, END_FIELDS)
        make(job, products)
        if write_ends:
            write_ends(_loose_ends(linework.tracing, linework.origin) if linework.tracing else ())
    return job.results
