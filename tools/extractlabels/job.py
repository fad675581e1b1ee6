"""The job of `extractlabels`."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from ...algorithms.labels.glyphs import SQUARE, Glyphs
from ...algorithms.labels.grouping import Grouping
from ...algorithms.labels.label import Label
from ...algorithms.labels.sheet import SURROUND, Sheet, pieces
from ...algorithms.method import Array, Shape
from ...feedback import Feedback, Stage
from ...i18n import tr
from ...raster.grid import Grid
from ...raster.tiling import Tile
from ..engine.finding import Finder
from ..engine.job import Job, start
from ..engine.tool import Tool
from . import Extraction
from .reading import read_labels
from .tesseract import Reading, Tesseract

FIELDS = {"id": int, "angle": float, "height": float, "colour": str, "text": str, "confidence": float}
BATCH = 100


def _shape(label: Label, reading: Reading | None, angle: float) -> Shape:
    attributes = {
        "angle": round(180 - (180 - angle) % 360, 1),
        "height": round(label.baseline.height, 1),
        "colour": label.colour,
        "text": reading and reading.text,
        "confidence": reading and round(reading.confidence, 1),
    }
    return Shape(label.baseline.outline() + np.array((label.origin.real, label.origin.imag)), attributes)


def _angles(labels: Sequence[Label], grid: Grid) -> Array:
    """On the ground, where a sheet may lie turned."""
    ends = np.concatenate([label.baseline.spine[[0, -1]] + label.origin for label in labels])
    x, y = grid.to_map(np.column_stack((ends.real, ends.imag))).T
    return np.degrees(np.arctan2(y[1::2] - y[::2], x[1::2] - x[::2]))


def _sheet(job: Job[Extraction], end: float) -> Sheet:
    find, sheet = Finder(job, SURROUND), Sheet()

    def work(tile: Tile) -> list[Any]:
        return pieces(tile.patch.rgb, find(tile).text, tile.patch.core, tile.top, tile.left)

    for _, found in job.tiles(find.needs, work, find.masks, end):
        sheet.add(found)
    return sheet


def _shapes(job: Job[Extraction], ocr: Tesseract | None) -> list[Shape]:
    feedback, found_at = job.feedback, 0.25 if ocr else 0.6
    sheet, measured = _sheet(job, found_at), []
    for corner in sheet.squares(SQUARE):
        feedback.check()
        measured.append(Glyphs.in_square(sheet, *corner))
    if not measured:
        return []
    glyphs = Glyphs.together(measured)
    groups = sorted(Grouping(glyphs, feedback.check).labels(), key=lambda group: glyphs.box(group, 0))
    feedback.info(tr("{count} labels were found.", count=len(groups)))

    def describe(start: int) -> tuple[list[Label], Sequence[tuple[Reading | None, bool]]]:
        feedback.check()
        labels = [Label.cut(sheet, glyphs, group) for group in groups[start : start + BATCH]]
        return labels, read_labels(labels, ocr, feedback.check) if ocr else [(None, False)] * len(labels)

    shapes, stage = list[Shape](), Stage(feedback, found_at + 0.05, 0.98)
    pool = ThreadPoolExecutor(job.budget.cores)
    job.stack.callback(pool.shutdown, cancel_futures=True)
    for labels, readings in pool.map(describe, range(0, len(groups), BATCH)):
        for label, (reading, flipped), angle in zip(labels, readings, _angles(labels, job.source.grid)):
            shapes.append(_shape(label, reading, float(angle) + 180 * flipped))
        stage.progress(len(shapes) / len(groups))
    return shapes


def run(tool: Tool, settings: Extraction, feedback: Feedback) -> dict[str, Any]:
    ocr = Tesseract(settings.ocr_language) if settings.ocr_language else None
    with start(tool, settings, feedback) as job:
        write = job.features(settings.output, FIELDS)
        write(shapes := _shapes(job, ocr))
        if not shapes:
            feedback.warn(tr("No text was found; check that the map or the mask is not blank."))
    return job.results
