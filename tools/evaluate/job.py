"""The job of `evaluate`: a result against its truth."""

from __future__ import annotations

from collections import Counter
from html import escape
from typing import Any

import numpy as np

from ...algorithms.method import Array, Band
from ...algorithms.steps.morphology import grow, square
from ...feedback import Feedback
from ...i18n import tr
from ...raster.masks import IN, UNKNOWN, MaskRaster
from ...raster.styles import NODATA
from ...raster.tiling import Needs, Tile
from ..engine.job import start
from ..engine.tool import Tool
from . import Evaluation

RIGHT, FALSE, MISSED = 1, 2, 3
COLOURS = {0: (255, 255, 255, 255), RIGHT: (70, 70, 70, 255), FALSE: (213, 94, 0, 255), MISSED: (0, 114, 178, 255)}
PAGE = """<!DOCTYPE html>
<html><head><meta charset="utf-8"><title>textsep</title></head>
<body><h1>{title}</h1><table>
{rows}
</table></body></html>
"""


def compare(result: Array, truth: Array, tolerance: int, core: Any) -> tuple[Counter[str], Array]:
    """Pixel counts, and the raster of errors."""
    scored = truth != UNKNOWN
    found, text = (result == IN) & scored, truth == IN
    false, missed = found & ~grow(text, square(tolerance)), text & ~grow(found, square(tolerance))
    masks = {"found": found, "text": text, "false": false, "missed": missed, "other": scored & ~text}
    errors = np.select((~scored, false, missed, found | text), (NODATA, FALSE, MISSED, RIGHT)).astype(np.uint8)
    return Counter({name: int(np.count_nonzero(mask[core])) for name, mask in masks.items()}), errors[core]


def figures(counts: Counter[str]) -> dict[str, float]:
    """Percentages. With nothing to find and nothing found, a result is perfect."""
    precision = 1 - counts["false"] / counts["found"] if counts["found"] else float(not counts["text"])
    recall = 1 - counts["missed"] / counts["text"] if counts["text"] else 1
    f = 2 * precision * recall / (precision + recall) if precision + recall else 0
    shares = {"PRECISION": precision, "RECALL": recall, "F": f, "FALLOUT": counts["false"] / max(1, counts["other"])}
    return {name: 100.0 * share for name, share in shares.items()}


def _report(tool: Tool, settings: Evaluation, results: dict[str, float]) -> str:
    labels = {parameter.name: parameter.label for parameter in tool.parameters}
    rows = {labels["INPUT"]: settings.input.path, labels["TRUTH"]: settings.truth.path}
    rows[labels["TOLERANCE"]] = f"{settings.tolerance} px"
    rows.update({label: f"{results[name]:.2f}" for name, label in tool.figures})
    cells = (
        f'<tr><th align="left">{escape(tr(label))}</th><td>{escape(value)}</td></tr>' for label, value in rows.items()
    )
    return PAGE.format(title=escape(tr(tool.title)), rows="\n".join(cells))


def run(tool: Tool, settings: Evaluation, feedback: Feedback) -> dict[str, Any]:
    with start(tool, settings, feedback, picture=False) as job:
        masks = job.stack.enter_context(MaskRaster(settings.input)), job.masks[settings.truth]
        if settings.ignore is not None:
            masks[1].ignore(settings.ignore)
        tolerance, total = settings.tolerance, Counter[str]()
        write = settings.errors and job.raster(settings.errors, Band(colours=COLOURS), {"TOLERANCE": tolerance})

        def work(tile: Tile) -> tuple[Counter[str], Array]:
            return compare(tile.masks[0], tile.masks[1], tolerance, tile.patch.core)

        for tile, (counts, errors) in job.tiles(Needs(tolerance), work, masks):
            total += counts
            if write:
                write(tile, errors)
        results = figures(total)
        feedback.info(", ".join(f"{tr(label)} {results[name]:.2f}" for name, label in tool.figures))
        if settings.report:
            job.text(settings.report, _report(tool, settings, results))
    return {**job.results, **results}
