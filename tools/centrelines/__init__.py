"""`centrelines`: a mask of linework as vector lines."""

from __future__ import annotations

from ...algorithms.settings import Number, OutputFeatures
from ...raster.reference import RasterRef
from ..engine.parameters import InputRaster
from ..engine.tool import Tool
from ..engine.values import Settings, Target, declared


class Centrelines(Settings):
    input: RasterRef = declared(
        InputRaster("INPUT", "Graphics", "The graphics output of any method, in either style.", required=True)
    )
    min_length: float = declared(
        Number(
            "MIN_LENGTH",
            "Shortest line",
            "Loose pieces and dead ends shorter than this are dropped.",
            default=6,
            maximum=1000,
            unit="px",
        )
    )
    simplify: float = declared(
        Number(
            "SIMPLIFY",
            "Simplification",
            "How far a line may stray from its pixels.",
            default=1,
            maximum=20,
            unit="px",
        )
    )
    output: Target = declared(
        OutputFeatures(
            "OUTPUT",
            "Lines",
            "One line from each end or junction to the next, with its width in pixels.",
            required=True,
            geometry="LineString",
            fields={"id": int, "width": float},
        )
    )


CENTRELINES = Tool(
    "centrelines",
    "Trace centre lines",
    "products",
    "Turns a graphics mask into vector lines along the middle of its strokes. Choose it to vectorize contours, "
    "roads and borders once the text is gone.",
    "vectorize, lines, centre line, skeleton, trace, contours",
    f"{__name__}.job:run",
    Centrelines,
    needs=("scipy", "skimage"),
)
