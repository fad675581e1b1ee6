"""`removetext`: the map without its lettering."""

from ...algorithms.settings import OutputRaster
from ..engine.parameters import EXTENT, INPUT, RESOURCES, TEXT_MASK
from ..engine.tool import Tool

REMOVETEXT = Tool(
    "removetext",
    "Remove text",
    "products",
    "Writes the map in full colour without its lettering and halos; lines and fills continue where a label was. "
    "Choose it for a base map to label anew.",
    "remove, erase, labels, text, inpaint, base map, clean",
    f"{__name__}.job:run",
    (
        INPUT,
        TEXT_MASK,
        EXTENT,
        *RESOURCES,
        OutputRaster(
            "OUTPUT", "Map without text", "RGB on the map's grid, with alpha if the map has gaps.", required=True
        ),
    ),
    needs=("scipy",),
)
