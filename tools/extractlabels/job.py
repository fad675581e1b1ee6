"""The job of `extractlabels`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

import cv2
import numpy as np

from ...algorithms.labels.label import Label
from ...algorithms.labels.stacks import stack_numbers
from ...algorithms.method import Array, Shape
from ...algorithms.reading.matching import settled
from ...feedback import Feedback, Stage
from ...files.staging import writing
from ...i18n import tr
from ...raster.grid import Grid
from ..engine.job import Job, start
from ..engine.products import FINISHED, Product, make
from ..engine.tool import Tool
from ..engine.values import Target
from . import OTHERS_SEPARATOR, Extraction, confidence, exports
from .lettering import Lettering, reader_with_names
from .readers.reading import Reader, Reading
from .regrouping import read_and_regroup

FIELDS = {"id": int, "angle": float, "height": float, "colour": str, "text": str, "confidence": float}
FIELDS.update(group=int, raw=str, others=str)
BASELINE_FIELDS = {"id": int, "text": str, "group": int}


def _angles(labels: Sequence[Label], grid: Grid) -> Array:
    """On the ground, where a sheet may lie turned."""
    ends = np.concatenate([label.baseline.spine[[0, -1]] for label in labels])
    x, y = grid.to_map(np.column_stack((ends.real, ends.imag))).T
    return np.degrees(np.arctan2(y[1::2] - y[::2], x[1::2] - x[::2]))


def _said(reading: Reading, least_confidence: float) -> dict[str, Any]:
    return {
        "text": reading.match.name or (reading.text if reading.confidence >= least_confidence else ""),
        "confidence": round(reading.confidence, 1),
        "raw": reading.text,
        "others": OTHERS_SEPARATOR.join(reading.match.others) or None,
    }


def _shapes(job: Job[Any], labels: list[Label], readings: list[Reading], is_read: bool) -> list[Shape]:
    if not labels:
        return []
    least = confidence.least_confidence(labels, readings, job.feedback) if job.settings.reader == "neural" else 0
    shapes = []
    for label, reading, angle, group in zip(
        labels, readings, map(float, _angles(labels, job.source.grid)), stack_numbers(labels).tolist()
    ):
        attributes = {
            **dict.fromkeys(list(FIELDS)[1:]),
            "angle": round(180 - (180 - angle - 180 * reading.is_flipped) % 360, 1),
            "height": round(label.baseline.height, 1),
            "colour": label.colour,
            "group": group,
            **(_said(reading, least) if is_read else {}),
        }
        shapes.append(Shape(label.baseline.outline(reading.is_flipped), attributes))
    return shapes


def _baseline(shape: Shape) -> Shape:
    """The first half of the ring."""
    return Shape(shape.points[: len(shape.points) // 2], {name: shape.attributes[name] for name in ("text", "group")})


def _read(lettering: Lettering, reader: Reader | None, feedback: Feedback) -> tuple[list[Label], list[Reading]]:
    if reader is None or not lettering.labels:
        return lettering.labels, [Reading()] * len(lettering.labels)
    confidence.warn_if_small(lettering.labels, feedback)
    labels, readings = zip(*read_and_regroup(lettering, reader, feedback))
    matches = settled([reading.match for reading in readings])
    return list(labels), [replace(reading, match=match) for reading, match in zip(readings, matches)]


class LabelLayer(Product):
    def __init__(self, job: Job[Any], target: Target, lettering: Lettering, reader: Reader | None) -> None:
        self._job, self._lettering, self._reader = job, lettering, reader
        self._write = job.features(target, FIELDS)
        self.finishing = 3 if reader else 0.1

    def finish(self, feedback: Feedback) -> None:
        if found := len(self._lettering.labels):
            feedback.info(tr("{count} labels were found.", count=found))
        else:
            feedback.warn(tr("No text was found; check that the map or the mask is not blank."))
        self.labels, self.readings = _read(self._lettering, self._reader, feedback)
        self.shapes = _shapes(self._job, self.labels, self.readings, self._reader is not None)
        self._write(self.shapes)


def _write_pictures(job: Job[Extraction], target: Target, lettering: Lettering, layer: LabelLayer) -> None:
    pictures = lettering.for_each(
        layer.labels, lambda cutouts: list(map(exports.picture, cutouts)), Stage(job.feedback, FINISHED, 1)
    )
    for number, (picture, reading) in enumerate(zip(pictures, layer.readings), 1):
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
        lettering = Lettering(job.pool, job.budget.cores)
        layer = LabelLayer(job, settings.output, lettering, reader)
        write_baselines = settings.baselines and job.features(settings.baselines, BASELINE_FIELDS)
        make(job, [lettering, layer])
        if write_baselines:
            write_baselines(map(_baseline, layer.shapes))
        if settings.pictures:
            _write_pictures(job, settings.pictures, lettering, layer)
            job.text(settings.pictures, exports.picture_list(layer.shapes))
        if settings.annotations:
            job.text(settings.annotations, _annotations(job, layer.shapes))
    return job.results
