"""FORCE_TEXT and FORCE_GRAPHICS: ink inside the user's polygons goes to the layer that they name."""

from __future__ import annotations

import cv2
import numpy as np

from ...algorithms.method import Array, Box, Layers, Mask, Patch
from ...algorithms.settings import Colour
from ...algorithms.steps.fresh_ink import CONTEXT, fresh_ink
from ...algorithms.steps.morphology import as_bytes, grow, square
from ...algorithms.steps.network import with_context
from ...algorithms.steps.one_ink import in_ink
from ...feedback import Feedback
from ...i18n import tr
from ...raster.grid import Grid
from ...raster.tiling import Tile
from ...vector.features import INK, Polygons
from ...vector.polygons import Areas
from .requests import moved


class Corrections:
    def __init__(
        self, text: Polygons | str | None, graphics: Polygons | str | None, grid: Grid, feedback: Feedback
    ) -> None:
        given = {"FORCE_TEXT": text, "FORCE_GRAPHICS": graphics}
        self._areas = {name: Areas(polygons, grid, name) for name, polygons in given.items() if polygons is not None}
        self._colours: dict[str, Array] = {}
        for name, areas in self._areas.items():
            setting = Colour(f"{name}: {INK}", "", "")
            self._colours.update(
                {str(ink): np.array(list(bytes.fromhex(setting.convert(ink)[1:]))) for ink in areas.inks if ink}
            )
            if len(areas) and not len(areas.meeting(grid.whole)):
                feedback.warn(tr("No polygon of {name} lies on the map; check its CRS.", name=name))

    def _inside(self, areas: Areas, tile: Tile) -> Mask:
        """In the shape of the patch. Of a polygon that holds for one ink, only the pixels in that ink."""
        window, inside = tile.patch_window, areas.mask(tile.patch_window)
        for index in (index for index in areas.meeting(window) if areas.inks[index]):
            box, within = areas.one(index, window)
            around, core = with_context(box, CONTEXT, inside.shape, 1)
            inked = fresh_ink(rgb := tile.patch.rgb[around])
            own = in_ink(rgb, inked, self._colours[str(areas.inks[index])], core)
            inside[box] |= within & (own | (grow(own, square(1)) & ~grow(inked & ~own, square(1))))[core]
        return inside

    def apply(self, layers: Layers, tile: Tile, box: Box) -> Layers:
        """`layers` are those of `box` of the tile's patch."""
        window = tile.patch_window
        inside = {
            name: self._inside(areas, tile)[box] for name, areas in self._areas.items() if len(areas.meeting(window))
        }
        if not inside:
            return layers
        nowhere = np.zeros_like(layers.text)
        to_text, to_graphics = (inside.get(name, nowhere) for name in ("FORCE_TEXT", "FORCE_GRAPHICS"))
        known = layers.text | layers.graphics
        fresh = _fresh(tile.patch, box, to_text | to_graphics)
        beyond = fresh & ~grow(known, square(1))  # or else every known stroke would grow a rim
        ink = known | (fresh & grow(beyond, square(1)))
        return moved(layers, ink & to_text, ink & to_graphics)


def _fresh(patch: Patch, box: Box, wanted: Mask) -> Mask:
    """In `box`. It is only looked for around what is wanted."""
    ink = np.zeros_like(patch.valid)
    ink[box] = wanted
    left, top, width, height = cv2.boundingRect(as_bytes(ink))
    if width:
        around, _ = with_context((slice(top, top + height), slice(left, left + width)), CONTEXT, ink.shape, 1)
        ink[around] = fresh_ink(patch.rgb[around]) & patch.valid[around]
    return ink[box]
