"""The job of `extractlabels`."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

import cv2
import numpy as np

from ...algorithms.labels.label import Label
from ...algorithms.method import Shape
from ...feedback import Feedback, stages
from ...files.failures import writing
from ...i18n import tr
from ..engine.gathering import gather
from ..engine.job import Job, start
from ..engine.tool import Tool
from ..engine.values import Target
from . import Extraction, confidence, exports
from .lettering import Lettering, LetteringGatherer, for_cutouts, grouped
from .readers.choice import reader_with_names
from .readers.reading import Reader, Reading
from .readings import levelled, parted, read, settled_by_sheet, survey, with_tenths
from .shapes import baseline_of, label_shapes

GROUPING, SURVEYING, READING, REVISING, PICTURES = 0.4, 0.2, 3, 0.1, 0.1  # their times, as shares of that of the tiles


@dataclass(frozen=True)
class LabelTable:
    """A map's final labels, from top to bottom."""

    labels: list[Label] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)
    first_readings: list[Reading] | None = None  # of the lettering's own labels, before any was parted or turned level


def label_table(job: Job[Any], lettering: Lettering | None, reader: Reader | None, stage: Feedback) -> LabelTable:
    if lettering is None:
        stage.warn(tr("No text was found; check that the map or the mask is not blank."))
        return LabelTable()
    stage.info(tr("{count} labels were found.", count=len(lettering.labels)))
    place = job.source.grid, job.settings.input
    if reader is None:
        unread = [Reading()] * len(lettering.labels)
        return LabelTable(lettering.labels, unread, label_shapes(lettering.labels, unread, False, *place))
    confidence.warn_if_small(lettering.labels, stage)
    surveying, reading, parting, levelling = stages(stage, SURVEYING, READING, REVISING, REVISING)
    survey(lettering, reader, job.workers, surveying)
    first = read(lettering, lettering.labels, reader, job.workers, reading)
    lettering, readings = parted(lettering, first, reader, job.workers, parting)
    labels, readings = levelled(lettering, readings, reader, job.workers, levelling)
    readings = [with_tenths(lettering.glyphs, *pair, reader.heading) for pair in zip(labels, readings)]
    readings = settled_by_sheet(readings)
    confidence.warn_of_unread_scripts(readings, stage)
    return LabelTable(labels, readings, label_shapes(labels, readings, True, *place), first)


def _write_pictures(
    job: Job[Extraction], target: Target, lettering: Lettering, table: LabelTable, stage: Feedback
) -> None:
    pictures = for_cutouts(lettering, table.labels, lambda some: list(map(exports.picture, some)), job.workers, stage)
    for number, (picture, reading) in enumerate(zip(pictures, table.readings), 1):
        with writing(job.staging.targets[target.name]):
            content = cv2.imencode(".png", np.rot90(picture, 2 * reading.is_flipped))[1].tobytes()
            job.staging.path(target.name).with_name(exports.picture_name(number)).write_bytes(content)


def _annotations(job: Job[Extraction], shapes: list[Shape]) -> str:
    to_stored = job.source.view.to_stored
    stored = [Shape(np.column_stack(to_stored * shape.points.T), shape.attributes) for shape in shapes]
    return exports.annotation_page(stored, job.settings.canvas, PurePath(job.settings.input.path).name)


def run(tool: Tool, settings: Extraction, feedback: Feedback) -> dict[str, Any]:
    reader = reader_with_names(settings)
    with start(tool, settings, feedback) as job:
        write, write_baselines = job.features(settings.output), settings.baselines and job.features(settings.baselines)
        tiles, grouping, reading, drawing = job.stages(1, GROUPING, READING * bool(reader), PICTURES)
        letters = LetteringGatherer()
        lettering = grouped(gather(job, [letters], tiles)[letters], job.workers, grouping)
        table = label_table(job, lettering, reader, reading)
        write(table.shapes)
        if write_baselines:
            write_baselines(map(baseline_of, table.shapes))
        if settings.pictures and lettering:
            _write_pictures(job, settings.pictures, lettering, table, drawing)
        if settings.pictures:
            job.staging.outdate(settings.pictures.name, exports.ANY_PICTURE)
            job.text(settings.pictures, exports.picture_list(table.shapes))
        if settings.annotations:
            job.text(settings.annotations, _annotations(job, table.shapes))
    return job.results
