"""The job of `removetext`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.fill.painter import CONTEXT, Painter
from ...algorithms.method import Array, Mask
from ...feedback import Feedback
from ...i18n import tr
from ...raster.gaps import Gaps
from ...raster.tiling import Tile
from ..engine.finding import Finder
from ..engine.job import start
from ..engine.tool import Tool
from . import Removal

RGB, RGBA = 3, 4  # bands
INK_CONTRAST = 48  # grey levels from the paper


def _alpha(tile: Tile, gaps: Gaps, changed: Mask, colours: Array) -> Array:
    alpha = tile.valid * np.uint8(255)
    if tile.opacity is not None:
        alpha = np.where(tile.opacity > 1, tile.opacity, alpha)
    if gaps.floating:  # the ground is transparent, and was only painted for the network
        contrast = np.abs(colours.astype(int) - gaps.paper).max(axis=1, initial=0)
        alpha[changed] = (contrast > INK_CONTRAST) * np.uint8(255)
    return alpha


def run(tool: Tool, settings: Removal, feedback: Feedback) -> dict[str, Any]:
    with start(tool, settings, feedback) as job:
        bands = RGBA if job.source.may_have_gaps else RGB
        job.reserve(settings.output, bands)
        find, painter = Finder(job, CONTEXT), Painter(job.sample())
        header = job.source.header
        if header.profile and not header.has_rgb_profile:
            feedback.warn(tr("The map's colour profile is not one for RGB, so the result has none; assign one."))
        write = job.raster(settings.output, bands, find.recorded, header)

        def work(tile: Tile) -> tuple[Array, bool]:
            origin = tile.top, tile.left
            changed, colours = painter.paint(tile.patch.rgb, find(tile).text, tile.patch.core, origin, find.threads)
            pixels = tile.original.copy()
            pixels[changed] = colours
            if bands == RGBA:
                pixels = np.dstack((pixels, _alpha(tile, job.source.gaps, changed, colours)))
            return pixels, len(colours) > 0

        lettered = False
        for tile, (pixels, has_text) in job.tiles(find.needs, work, find.masks):
            lettered |= has_text
            write(tile, pixels)
        if not lettered:
            feedback.warn(tr("No text was found; check that the map or the mask is not blank."))
    return job.results
