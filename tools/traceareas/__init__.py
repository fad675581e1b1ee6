"""`traceareas`: a plan's parcels, blocks and buildings as polygons, and the streets between them."""

from __future__ import annotations

from ...algorithms.settings import OutputFeatures
from ..engine.tool import Tool
from ..engine.values import Target, declared
from ..extractlabels import Naming
from ..tracelines import LINE_ZOOM

FIELDS = {"id": int, "colour": str, "label": str, "certainty": float}


class AreaTracing(Naming):
    line_zoom: float | None = declared(LINE_ZOOM)
    output: Target = declared(
        OutputFeatures(
            "OUTPUT",
            "Areas",
            "A polygon for each parcel, block or building, with its fill's colour and the reading that stands in it.",
            required=True,
            fields=FIELDS,
        )
    )
    streets: Target | None = declared(
        OutputFeatures(
            "OUTPUT_STREETS",
            "Streets",
            "The middle lines of the open ground between blocks, as one network, each with its name.",
            by_default=False,
            geometry="LineString",
            fields={"id": int, "name": str},
        )
    )


TRACEAREAS = Tool(
    "traceareas",
    "Trace areas",
    "products",
    "Turns a plan's parcels, blocks and buildings into polygons that share their sides, each with its number. Gaps are "
    "closed, and hatching and lettering split nothing. Choose it for cadastres, insurance plans and town plans.",
    "vectorize, polygons, parcels, buildings, cadastre, blocks, streets, digitize",
    f"{__name__}.job:run",
    AreaTracing,
    needs=("scipy", "skimage"),
)
