"""The job of `extractlabels`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from ..algorithms.labels.glyphs import SQUARE, Glyphs
from ..algorithms.labels.grouping import Grouping
from ..algorithms.labels.label import Label
from ..algorithms.labels.sheet import SURROUND, Sheet, pieces
from ..algorithms.method import Array, Shape
from ..feedback import Feedback, Stage
from ..i18n import tr
from ..raster.grid import Grid
from ..raster.tiling import Tile
from .finding import Finder
from .job import Job, start
from .tesseract import Reading, Tesseract
from .tool import Tool

FIELDS = {"id": int, "angle": float, "height": float, "colour": str, "text": str, "confidence": float}
BATCH = 100
# Height, reach and stretch of the picture, and whether it is read raw. Each is tried while a reading is in doubt.
ATTEMPTS = ((30, 1, 0.9, False), (30, 4, 1, True), (36, 1, 1, False), (24, 1, 0.75, False), (36, 7, 0.8, False))
SURE, STEEP = 85, np.radians(50)
REACH_PENALTY = 12  # beyond the mask lie the parts that it missed, but lines too
FLIP_PENALTY = 25  # few labels are upside down, and some words read both ways


def _read(labels: Sequence[Label], ocr: Tesseract, check: Callable[[], None]) -> list[tuple[Reading, bool]]:
    """Each label's best reading, and whether it was upside down."""
    best = [(Reading(), False, -np.inf)] * len(labels)
    steep = [abs(np.angle(label.baseline.spine[-1] - label.baseline.spine[0])) > STEEP for label in labels]
    for attempt, (height, reach, stretch, raw) in enumerate(ATTEMPTS):
        doubtful = [index for index, (reading, _, _) in enumerate(best) if reading.confidence < SURE]
        tries = [(index, False) for index in doubtful]
        tries += [
            (i, True) for i in doubtful if steep[i] or best[i][1] or (attempt == 1 and best[i][0].confidence < 70)
        ]
        pictures = [np.rot90(labels[index].picture(height, reach, stretch), 2 * flipped) for index, flipped in tries]
        for (index, flipped), reading in zip(tries, ocr.read(pictures, check, raw)):
            merit = reading.confidence - flipped * (2 if steep[index] else FLIP_PENALTY) - (reach > 1) * REACH_PENALTY
            if merit > best[index][2]:
                best[index] = reading, flipped, merit
    return [(reading, flipped) for reading, flipped, _ in best]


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


def _sheet(job: Job, end: float) -> Sheet:
    find, sheet = Finder(job, SURROUND), Sheet()

    def work(tile: Tile) -> list[Any]:
        return pieces(tile.patch.rgb, find(tile), tile.patch.core, tile.top, tile.left)

    for _, found in job.tiles(find.needs, work, find.masks, end):
        sheet.add(found)
    return sheet


def _shapes(job: Job, ocr: Tesseract | None) -> list[Shape]:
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
        return labels, _read(labels, ocr, feedback.check) if ocr else [(None, False)] * len(labels)

    shapes, stage = list[Shape](), Stage(feedback, found_at + 0.05, 0.98)
    pool = ThreadPoolExecutor(job.budget.cores)
    job.stack.callback(pool.shutdown, cancel_futures=True)
    for labels, readings in pool.map(describe, range(0, len(groups), BATCH)):
        for label, (reading, flipped), angle in zip(labels, readings, _angles(labels, job.source.grid)):
            shapes.append(_shape(label, reading, float(angle) + 180 * flipped))
        stage.progress(len(shapes) / len(groups))
    return shapes


def run(tool: Tool, values: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    ocr = Tesseract(values["OCR_LANGUAGE"]) if values["OCR_LANGUAGE"] else None
    with start(tool, values, feedback) as job:
        write = job.features("OUTPUT", FIELDS)
        write(shapes := _shapes(job, ocr))
        if not shapes:
            feedback.warn(tr("No text was found; check that the map or the mask is not blank."))
    return job.results
