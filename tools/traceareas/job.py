"""The job of `traceareas`."""

from __future__ import annotations

from typing import Any

from ...algorithms.areas import geos
from ...algorithms.areas.chances import Chances
from ...algorithms.areas.tracing import trace
from ...feedback import Feedback, Unmoving
from ...i18n import tr
from ..engine.gathering import gather
from ..engine.job import start
from ..engine.tool import Tool
from ..extractlabels.job import GROUPING, READING, LabelTable, label_table
from ..extractlabels.lettering import LetteringGatherer, grouped
from ..extractlabels.readers.choice import reader_with_names
from ..tracelines.linework import in_threads
from ..tracelines.scale import Scale
from . import AreaTracing
from .inscriptions import words_of
from .outlines import OutlineGatherer
from .shapes import Plan

TILES, OUTLINING = 2, 0.8  # their times, as shares of that of the separator


def plan_of(scale: Scale, chances: Chances, stage: Feedback) -> Plan:
    areas, window = trace(chances, in_threads(scale.job.workers, stage)), scale.job.window
    if areas.polygons:
        stage.info(tr("{count} areas were found.", count=len(areas.polygons)))
    else:
        stage.warn(tr("No closed shape was found, so the layer of areas is empty; for open lines, use tracelines."))
    return Plan(chances, areas, complex(window.col_off, window.row_off), scale.zoom)


def run(tool: Tool, settings: AreaTracing, feedback: Feedback) -> dict[str, Any]:
    geos.library()
    reader = reader_with_names(settings)
    with start(tool, settings, feedback) as job:
        write, write_streets = job.features(settings.output), settings.streets and job.features(settings.streets)
        tiles, outlining, grouping, reading = job.stages(
            TILES, OUTLINING, *(bool(reader) * each for each in (GROUPING, READING))
        )
        scale = Scale.of(job)
        outlines, letters = OutlineGatherer(scale.job.window), LetteringGatherer()
        gathered = gather(scale.job, [outlines, letters] if reader else [outlines], tiles)
        plan, table = plan_of(scale, gathered[outlines], outlining), LabelTable()
        if lettering := grouped(gathered[letters], scale.job.workers, grouping) if reader else None:
            table = label_table(scale.job, lettering, reader, reading)
        words = words_of(plan, lettering, table, scale.zoom, reader, scale.job.workers, Unmoving(reading))
        write(plan.polygons(words))
        if write_streets:
            write_streets(streets := plan.streets(words))
            if not streets:
                feedback.warn(tr("No street was found between the areas, so that layer is empty."))
    return job.results
