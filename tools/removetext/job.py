"""The job of `removetext`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.fill.painter import CONTEXT, Painter
from ...algorithms.method import Array, Layers, Mask
from ...feedback import Feedback
from ...i18n import tr
from ...raster.gaps import Gaps
from ...raster.tiling import Tile
from ..engine.gathering import Gatherer, gather
from ..engine.job import Job, start
from ..engine.tool import Tool
from ..engine.values import Target
from . import Removal

RGB, RGBA = 3, 4  # bands
BYTES_PER_PIXEL = 70  # for painting, beside what the search holds
INK_CONTRAST = 48  # grey levels from the paper


def _alpha(tile: Tile, gaps: Gaps, changed: Mask, colours: Array) -> Array:
    alpha = tile.valid * np.uint8(255)
    if tile.opacity is not None:
        alpha = np.where(tile.opacity > 1, tile.opacity, alpha)
    if gaps.floating:  # the ground is transparent, and was only painted for the network
        contrast = np.abs(colours.astype(int) - gaps.paper).max(axis=1, initial=0)
        alpha[changed] = (contrast > INK_CONTRAST) * np.uint8(255)
    return alpha


def cleaned(painter: Painter, tile: Tile, text: Mask, threads: int) -> tuple[Array, Mask]:
    """The tile's core without the `text` of its patch, and the pixels that changed."""
    changed, colours = painter.paint(tile.patch.rgb, text, tile.patch.core, (tile.top, tile.left), threads)
    pixels = tile.original.copy()
    pixels[changed] = colours
    return pixels, changed


class CleanMapWriter(Gatherer[None]):
    context, bytes_per_pixel = CONTEXT, BYTES_PER_PIXEL

    def __init__(self, job: Job[Any], target: Target) -> None:
        self._job, self._target, self._is_lettered = job, target, False
        self._bands = RGBA if job.source.may_have_gaps else RGB
        job.reserve(target, self._bands)

    def open(self, recorded: Mapping[str, Any], threads: int) -> None:
        job, header = self._job, self._job.source.header
        self._painter, self._threads = Painter(job.sample()), threads
        if header.profile and not header.has_rgb_profile:
            job.feedback.warn(tr("The map's colour profile is not one for RGB, so the result has none; assign one."))
        self._write = job.raster(self._target, self._bands, recorded, header)

    def work(self, tile: Tile, layers: Layers) -> tuple[Array, bool]:
        pixels, changed = cleaned(self._painter, tile, layers.text, self._threads)
        if self._bands == RGBA:
            pixels = np.dstack((pixels, _alpha(tile, self._job.source.gaps, changed, pixels[changed])))
        return pixels, bool(changed.any())

    def take(self, tile: Tile, part: tuple[Array, bool]) -> None:
        pixels, has_text = part
        self._is_lettered |= has_text
        self._write(tile, pixels)

    def close(self) -> None:
        del self._painter  # and its network's memory
        if not self._is_lettered:
            self._job.feedback.warn(tr("No text was found; check that the map or the mask is not blank."))


def run(tool: Tool, settings: Removal, feedback: Feedback) -> dict[str, Any]:
    with start(tool, settings, feedback) as job:
        gather(job, [CleanMapWriter(job, settings.output)], job.stages(1)[0])
    return job.results
