"""The job of `makeresults`."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from ...algorithms import learned
from ...algorithms.areas import geos
from ...algorithms.method import Layers, Method
from ...algorithms.registry import find_method
from ...errors import ParameterError
from ...feedback import Feedback, Unmoving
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
from ..traceareas.inscriptions import words_of
from ..traceareas.job import OUTLINING, plan_of
from ..traceareas.outlines import OutlineGatherer
from ..tracelines.job import TRACING, inscribed, with_heights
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
    published, vectors = _published(settings), (settings.labels, settings.lines, settings.areas)
    reader = reader_with_names(settings) if any(vectors) else None
    if settings.areas:
        geos.library()
    with start(tool, settings, feedback) as job:
        write_labels, write_lines, write_areas = (target and job.features(target) for target in vectors)
        scale = Scale.of(job, may_derive=published is None) if write_lines or write_areas else None
        is_zoomed = bool(scale and scale.zoom != 1)  # lines and areas then need a pass of their own
        strokes = LineworkGatherer(scale.job.window) if scale and write_lines else None
        outlines = OutlineGatherer(scale.job.window) if scale and write_areas else None
        has_table = bool(write_labels or (write_areas and reader))
        letters = LetteringGatherer() if has_table or (reader and strokes and not is_zoomed) else None
        zoomed_letters = LetteringGatherer() if is_zoomed and reader and strokes else None
        clean_map = CleanMapWriter(job, settings.clean) if settings.clean else None
        tiles, zoomed_tiles, grouping, reading, outlining, joining = job.stages(
            1,
            is_zoomed,
            GROUPING * bool(letters),
            READING * bool(reader and has_table),
            OUTLINING * bool(outlines),
            TRACING * bool(strokes),
        )
        traced: list[Gatherer[Any]] = list(filter(None, (strokes, outlines, zoomed_letters)))
        plain: list[Gatherer[Any]] = list(filter(None, (_MaskWriter(job), clean_map, letters)))
        gathered = gather(job, plain if is_zoomed else plain + traced, tiles, published)
        at_scale = gather(scale.job, traced, zoomed_tiles) if scale and is_zoomed else gathered
        lettering = grouped(gathered[letters], job.workers, grouping) if letters else None
        table = label_table(job, lettering, reader, reading) if has_table else LabelTable()
        if write_labels:
            write_labels(table.shapes)
        if write_areas and scale and outlines:
            plan = plan_of(scale, at_scale[outlines], outlining)
            write_areas(plan.polygons(words_of(plan, lettering, table, 1, reader, job.workers, Unmoving(outlining))))
        if write_lines and scale and strokes:
            readings = table.first_readings or reader
            if zoomed_letters:
                lettering, readings = grouped(at_scale[zoomed_letters], job.workers, Unmoving(joining)), reader
            found = inscribed(scale, at_scale[strokes], lettering, readings, joining)
            del gathered, at_scale, lettering, table, readings
            write_lines(with_heights(scale, found).shapes)
    return job.results
