"""`findalike`: every copy of a sign."""

from __future__ import annotations

from ...algorithms.settings import Number, OutputFeatures
from ...raster.reference import RasterRef
from ...vector.features import Polygons
from ..engine.parameters import InputPolygons, InputRaster
from ..engine.tool import Tool
from ..engine.values import Settings, Target, declared

LIKENESS = Number(
    "LIKENESS",
    "Least likeness",
    "Lower it to catch worn copies; raise it if letters or other signs are taken.",
    default=62,
    minimum=30,
    maximum=100,
    advanced=False,
)


class Likening(Settings):
    examples: Polygons | str = declared(
        InputPolygons(
            "EXAMPLES",
            "Examples",
            "A polygon, in any CRS, close around one clear copy of each sign.",
            required=True,
            lie_on="EXAMPLE_MAP",
        )
    )
    example_map: RasterRef | None = declared(
        InputRaster(
            "EXAMPLE_MAP",
            "Map of the examples",
            "Another sheet of the series, scanned at the same resolution. Empty means that they lie on the map itself.",
            is_mask=False,
        )
    )
    likeness: float = declared(LIKENESS)
    output: Target = declared(
        OutputFeatures(
            "OUTPUT",
            "Look-alikes",
            "A polygon around each copy, for FORCE_GRAPHICS or FORCE_TEXT.",
            required=True,
            fields={"id": int, "example": int, "likeness": float, "angle": float},
        )
    )


FINDALIKE = Tool(
    "findalike",
    "Find look-alikes",
    "products",
    "Finds every copy of a sign from one example, at any angle. Choose it when a sign that the map repeats is taken "
    "for text, and give its polygons to FORCE_GRAPHICS.",
    "signs, symbols, template, similar, all like this, corrections",
    f"{__name__}.job:run",
    Likening,
    needs=("scipy",),
)
