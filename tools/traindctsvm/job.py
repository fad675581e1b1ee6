"""The job of `traindctsvm`: samples from the user's map, a model, and its accuracy on samples held out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...algorithms.dctsvm import DECLARATION
from ...algorithms.dctsvm.foreground import Foreground
from ...algorithms.dctsvm.model import Model
from ...algorithms.dctsvm.transform import FEATURES, WINDOW, textures
from ...algorithms.method import Array, Mask
from ...algorithms.steps.ink import grey
from ...algorithms.steps.morphology import grow, square
from ...algorithms.steps.noise import scattered
from ...errors import InputError, ParameterError
from ...feedback import Feedback
from ...i18n import tr
from ...raster.masks import IN, OUT
from ...raster.tiling import Needs, Tile
from ...vector.polygons import Areas
from ..engine.job import Job, start
from ..engine.tool import Tool
from . import Training

MOST, FEWEST = 20000, 50  # samples of each class
BLOCK, HELD_OUT = 16, 0.25  # neighbours are nearly the same sample, so whole blocks are held out
SAMPLE = np.dtype([("lot", float), ("held", bool), ("features", np.float32, FEATURES)])


def _classes(job: Job[Training]) -> Callable[[Tile], tuple[Mask, Mask]]:
    """Where a tile's core is text, and where it is lines."""
    given = {"TEXT_AREAS": job.settings.text_areas, "LINE_AREAS": job.settings.line_areas}
    drawn = {name: polygons for name, polygons in given.items() if polygons is not None}
    if len(drawn) != (0 if job.masks else 2):
        raise ParameterError(tr("Give either TEXT_AREAS and LINE_AREAS, or TEXT_MASK."))
    areas = [Areas(polygons, job.source.canvas, name) for name, polygons in drawn.items()]

    def classes(tile: Tile) -> tuple[Mask, Mask]:
        if areas:
            text, lines = (area.mask(tile.window) for area in areas)
            return text & ~lines, lines & ~text
        text = grow(tile.masks[0] == IN, square(1))
        return text[tile.patch.core], (~text & (tile.masks[0] == OUT))[tile.patch.core]

    return classes


def _samples(tile: Tile, where: Mask) -> Array:
    """The pixels with the lowest lots, which do not depend on tiling."""
    y, x = np.nonzero(where)
    lots = scattered(x + tile.left, y + tile.top)
    samples = np.empty(len(lots), SAMPLE)
    if len(lots):
        samples["lot"], samples["features"] = lots, textures(grey(tile.patch.rgb), where)
        samples["held"] = scattered((x + tile.left) // BLOCK, (y + tile.top) // BLOCK) < HELD_OUT
    return _lowest(samples)


def _lowest(samples: Array) -> Array:
    return samples[np.argsort(samples["lot"], kind="stable")[:MOST]]


def _fit(text: Array, lines: Array) -> Model:
    return Model.fit(
        np.concatenate((text["features"], lines["features"])), np.arange(len(text) + len(lines)) < len(text)
    )


def run(tool: Tool, settings: Training, feedback: Feedback) -> dict[str, Any]:
    with start(tool, settings, feedback) as job:
        classes = _classes(job)
        foreground = Foreground.survey(DECLARATION.create(flatness=settings.flatness), job.sample(), feedback)

        def work(tile: Tile) -> list[Array]:
            chosen = np.zeros((2, *tile.patch.valid.shape), bool)
            chosen[:, tile.patch.core[0], tile.patch.core[1]] = classes(tile)
            return [_samples(tile, where) for where in chosen & foreground(tile.patch.rgb) & tile.patch.valid]

        text: Array = np.empty(0, SAMPLE)
        lines = text
        for _, found in job.tiles(
            Needs(WINDOW, bytes_per_pixel=300), work, list(job.masks.values()), job.stages(1, 1)[0]
        ):
            text, lines = _lowest(np.concatenate((text, found[0]))), _lowest(np.concatenate((lines, found[1])))
        if any(min(s["held"].sum() * 3, (~s["held"]).sum()) < FEWEST for s in (text, lines)):
            message = tr(
                "The samples hold only {text} text and {lines} line pixels; mark more of both, in several places.",
                text=len(text),
                lines=len(lines),
            )
            raise InputError(message)
        trial = _fit(text[~text["held"]], lines[~lines["held"]])
        right = [
            (trial.decide(s["features"][s["held"]]) > 0) == is_text for s, is_text in ((text, True), (lines, False))
        ]
        accuracy = 50 * float(right[0].mean() + right[1].mean())
        feedback.info(tr("Held-out accuracy: {accuracy} %", accuracy=f"{accuracy:.1f}"))
        feedback.check()
        job.text(settings.output, _fit(text, lines).text())
    return {**job.results, "ACCURACY": accuracy}
