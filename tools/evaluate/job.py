"""The job of `evaluate`: a result against its truth."""

from __future__ import annotations

from collections import Counter
from html import escape
from typing import Any

import numpy as np

from ...algorithms.method import Band
from ...algorithms.steps.morphology import grow, square
from ...errors import InputError, ParameterError
from ...feedback import Feedback, Silence
from ...i18n import tr
from ...raster.masks import IN, UNKNOWN, MaskRaster
from ...raster.tiling import Needs, Tile
from ...vector.features import Polygons
from ...vector.polygons import Areas
from ..engine.job import Job, start
from ..engine.tool import Tool
from . import Evaluation, pixels
from .words import WordCounts

PAGE = """<!DOCTYPE html>
<html><head><meta charset="utf-8"><title>textsep</title></head>
<body><h1>{title}</h1><table>
{rows}
</table></body></html>
"""


def _report(tool: Tool, settings: Evaluation, results: dict[str, float]) -> str:
    labels = {parameter.name: parameter.label for parameter in tool.parameters}
    rows = {labels["INPUT"]: settings.input.path}
    if settings.truth:
        rows[labels["TRUTH"]] = settings.truth.path
    rows[labels["TOLERANCE"]] = f"{settings.tolerance} px"
    rows.update({label: f"{results[name]:.2f}" for name, label in tool.figures if name in results})
    cells = (
        f'<tr><th align="left">{escape(tr(label))}</th><td>{escape(value)}</td></tr>' for label, value in rows.items()
    )
    return PAGE.format(title=escape(tr(tool.title)), rows="\n".join(cells))


def _count_words(counts: WordCounts, words: Areas, tile: Tile, tolerance: int) -> None:
    core, (result, *truth) = tile.patch.core, tile.masks
    found = result == IN
    strays = found & ~grow(words.mask(tile.patch_window), square(tolerance))
    if truth:
        scored = truth[0] != UNKNOWN
        counts.add(tile.window, grow(found, square(tolerance))[core], (truth[0] == IN)[core], (strays & scored)[core])
    else:
        counts.add(tile.window, found[core], np.ones_like(found[core]), strays[core])


def _figures(job: Job[Evaluation]) -> dict[str, float]:
    settings, tolerance = job.settings, job.settings.tolerance
    masks = [job.stack.enter_context(MaskRaster(settings.input, Silence())), *job.masks.values()]
    if settings.truth and settings.ignore is not None:
        masks[1].ignore(settings.ignore)
    write = settings.errors and job.raster(settings.errors, Band(colours=pixels.COLOURS), {"TOLERANCE": tolerance})
    words = Areas(settings.words or Polygons(()), job.source.canvas, "WORDS")
    if settings.words is not None and not len(words.meeting(job.window)):
        raise InputError(tr("No polygon of {name} lies on the map; check its CRS.", name="WORDS"))
    by_pixel, by_word = Counter[str](), WordCounts(words, job.window, bool(settings.truth)) if len(words) else None

    def work(tile: Tile) -> Any:
        return settings.truth and pixels.compare(tile.masks[0], tile.masks[1], tolerance, tile.patch.core)

    for tile, compared in job.tiles(Needs(tolerance), work, masks):
        if compared:
            by_pixel += compared[0]
        if write:
            write(tile, compared[1])
        if by_word:
            _count_words(by_word, words, tile, tolerance)
    return {**(pixels.figures(by_pixel) if settings.truth else {}), **(by_word.figures() if by_word else {})}


def run(tool: Tool, settings: Evaluation, feedback: Feedback) -> dict[str, Any]:
    if settings.truth is None and (settings.words is None or settings.errors):
        raise ParameterError(tr("{name} is missing; give it a value.", name="TRUTH"))
    with start(tool, settings, feedback, picture=False) as job:
        results = _figures(job)
        feedback.info(", ".join(f"{tr(label)} {results[name]:.2f}" for name, label in tool.figures if name in results))
        if settings.report:
            job.text(settings.report, _report(tool, settings, results))
    return {**job.results, **results}
