"""`removetext`: the map without its lettering."""

from __future__ import annotations

from ...algorithms.settings import OutputRaster
from ..engine.tool import Tool
from ..engine.values import Target, TextSettings, declared


class Removal(TextSettings):
    output: Target = declared(
        OutputRaster(
            "OUTPUT", "Map without text", "RGB on the map's grid, with alpha if the map has gaps.", required=True
        )
    )


REMOVETEXT = Tool(
    "removetext",
    "Remove text",
    "products",
    "Writes the map in full colour without its lettering and halos; lines and fills continue where a label was. "
    "Choose it for a base map to label anew.",
    "remove, erase, labels, text, inpaint, base map, clean",
    f"{__name__}.job:run",
    Removal,
    needs=("scipy",),
)
