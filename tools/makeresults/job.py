"""The job of `makeresults`."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from ...algorithms import learned
from ...algorithms.method import Layers, Method
from ...algorithms.registry import find_method
from ...errors import ParameterError
from ...feedback import Feedback
from ...i18n import tr
from ...raster.tiling import Tile
from ..engine.gathering import Gatherer, gather
from ..engine.job import Job, start
from ..engine.requests import GRAPHICS
from ..engine.tool import Tool
from ..extractlabels.job import GROUPING, READING, LabelTable, label_table
from ..extractlabels.lettering import LetteringGatherer, grouped
from ..extractlabels.readers.choice import reader_with_names
from ..removetext.job import CleanMapWriter
from ..separation.job import LayerRasters
from ..tracelines.job import TRACING, lines_of, traced_alone
from ..tracelines.linework import LineworkGatherer
from ..tracelines.scale import Scale
from . import Results


class _MaskWriter(Gatherer[None]):
    def __init__(self, job: Job[Results]) -> None:
        self._settings = settings = job.settings
        self._rasters = LayerRasters(job, settings.text, settings.graphics, settings.style)
        self.requests = frozenset({GRAPHICS} if settings.graphics else ())

    def open(self, recorded: Mapping[str, Any], threads: int) -> None:
        self._rasters.open({**recorded, "METHOD": self._settings.method, "OUTPUT_STYLE": self._settings.style})

    def work(self, tile: Tile, layers: Layers) -> Layers:
        return Layers(layers.text[tile.patch.core], layers.graphics[tile.patch.core])

    def take(self, tile: Tile, part: Layers) -> None:
        self._rasters.write(tile, part)

    def close(self) -> None:
        pass


def _published(settings: Results) -> Method | None:
    try:
        own = json.loads(settings.method_settings or "{}")
    except ValueError:
        own = None
    if not isinstance(own, dict):
        message = "METHOD_SETTINGS is {value}; give a JSON object such as {example}."
        raise ParameterError(tr(message, value=settings.method_settings, example='{"LINE_WIDTH": 3}'))
    if settings.method != learned.DECLARATION.id:
        return find_method(settings.method).create(**own)
    if own:
        raise ParameterError(tr("METHOD_SETTINGS is for a published METHOD; choose one, or use SENSITIVITY."))
    return None


def run(tool: Tool, settings: Results, feedback: Feedback) -> dict[str, Any]:
    published = _published(settings)
    reader = reader_with_names(settings) if settings.labels or settings.lines else None
    with start(tool, settings, feedback) as job:
        write_labels, write_lines = (target and job.features(target) for target in (settings.labels, settings.lines))
        scale = Scale.of(job, may_derive=published is None) if write_lines else None
        strokes = LineworkGatherer(job.window) if scale and scale.zoom == 1 else None
        letters = LetteringGatherer() if write_labels or (reader and strokes) else None
        clean_map = CleanMapWriter(job, settings.clean) if settings.clean else None
        tiles, grouping, reading, joining = job.stages(
            1, GROUPING * bool(letters), READING * bool(reader and write_labels), TRACING * bool(scale)
        )
        gatherers: list[Gatherer[Any] | None] = [_MaskWriter(job), clean_map, letters, strokes]
        gathered = gather(job, list(filter(None, gatherers)), tiles, published)
        lettering = grouped(gathered[letters], job.workers, grouping) if letters else None
        table = LabelTable()
        if write_labels:
            table = label_table(job, lettering, reader, reading)
            write_labels(table.shapes)
        if write_lines and scale and strokes:
            write_lines(lines_of(scale, gathered[strokes], lettering, table.first_readings or reader, joining).shapes)
        elif write_lines and scale:  # at another resolution than the other results
            write_lines(traced_alone(scale, reader, joining)[0].shapes)
    return job.results
