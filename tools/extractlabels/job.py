"""The job of `extractlabels`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

import cv2
import numpy as np

from ...algorithms.labels.label import Label
from ...algorithms.labels.sheet import SURROUND
from ...algorithms.labels.stacks import stack_numbers
from ...algorithms.method import Array, Shape
from ...errors import ParameterError
from ...feedback import Feedback, Stage
from ...i18n import tr
from ...raster.grid import Grid
from ...raster.staging import writing
from ..engine.finding import Finder
from ..engine.job import Job, start
from ..engine.tool import Tool
from ..engine.values import Target
from . import OTHERS_SEPARATOR, Extraction, doubts, exports
from .lettering import Lettering, choose_reader
from .readers.gazetteer import load_names
from .readers.reading import Reader, Reading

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


def _shapes(job: Job[Extraction], labels: list[Label], readings: list[Reading], is_read: bool) -> list[Shape]:
    if not labels:
        return []
    least = doubts.least_confidence(labels, readings, job.feedback) if job.settings.reader == "neural" else 0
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


def _find(job: Job[Extraction], lettering: Lettering, end: float) -> list[Label]:
    find = Finder(job, SURROUND, wants_words=True)
    for _, pieces in job.tiles(find.needs, lambda tile: lettering.pieces(tile, find(tile)), find.masks, end):
        lettering.sheet.add(pieces)
    labels = lettering.labels()
    if labels:
        job.feedback.info(tr("{count} labels were found.", count=len(labels)))
    else:
        job.feedback.warn(tr("No text was found; check that the map or the mask is not blank."))
    return labels


def _read(lettering: Lettering, labels: list[Label], reader: Reader | None, feedback: Feedback) -> list[Reading]:
    if reader is None or not labels:
        return [Reading()] * len(labels)
    doubts.warn_if_small(labels, feedback)
    return list(lettering.for_each(labels, lambda cutouts: reader.read(cutouts, feedback.check), feedback))


def _write_pictures(
    job: Job[Extraction], target: Target, lettering: Lettering, labels: list[Label], readings: list[Reading]
) -> None:
    pictures = lettering.for_each(
        labels, lambda cutouts: list(map(exports.picture, cutouts)), Stage(job.feedback, 0.95, 0.98)
    )
    for number, (picture, reading) in enumerate(zip(pictures, readings), 1):
        with writing(job.staging.targets[target.name]):
            content = cv2.imencode(".png", np.rot90(picture, 2 * reading.is_flipped))[1].tobytes()
            job.staging.path(target.name).with_name(exports.picture_name(number)).write_bytes(content)


def run(tool: Tool, settings: Extraction, feedback: Feedback) -> dict[str, Any]:
    names = load_names(settings.names, settings.names_layer, settings.names_field)
    reader = choose_reader(settings, names)
    if names is not None and reader is None:
        raise ParameterError(tr("Names need a reader; choose one with READER or OCR_LANGUAGE."))
    with start(tool, settings, feedback) as job:
        write = job.features(settings.output, FIELDS)
        write_baselines = settings.baselines and job.features(settings.baselines, BASELINE_FIELDS)
        lettering, found_at = Lettering(job), 0.25 if reader else 0.7
        labels = _find(job, lettering, found_at)
        readings = _read(lettering, labels, reader, Stage(feedback, found_at + 0.05, 0.95))
        write(shapes := _shapes(job, labels, readings, reader is not None))
        if write_baselines:
            write_baselines(map(_baseline, shapes))
        if settings.pictures:
            _write_pictures(job, settings.pictures, lettering, labels, readings)
            job.text(settings.pictures, exports.picture_list(shapes))
        if settings.annotations:
            to_stored = job.source.view.to_stored
            stored = [Shape(np.column_stack(to_stored * shape.points.T), shape.attributes) for shape in shapes]
            job.text(
                settings.annotations,
                exports.annotation_page(stored, settings.canvas, PurePath(settings.input.path).name),
            )
    return job.results
