"""`centrelines`: a mask of linework as vector lines."""

from ...algorithms.settings import Number, OutputFeatures
from ..engine.parameters import EXTENT, RESOURCES, InputRaster
from ..engine.tool import Tool

CENTRELINES = Tool(
    "centrelines",
    "Trace centre lines",
    "products",
    "Turns a graphics mask into vector lines along the middle of its strokes. Choose it to vectorize contours, "
    "roads and borders once the text is gone.",
    "vectorize, lines, centre line, skeleton, trace, contours",
    f"{__name__}.job:run",
    (
        InputRaster("INPUT", "Graphics", "The graphics output of any method, in either style.", required=True),
        Number(
            "MIN_LENGTH",
            "Shortest line",
            "Loose pieces and dead ends shorter than this are dropped.",
            default=6,
            maximum=1000,
            unit="px",
        ),
        Number(
            "SIMPLIFY",
            "Simplification",
            "How far a line may stray from its pixels.",
            default=1,
            maximum=20,
            unit="px",
        ),
        EXTENT,
        *RESOURCES,
        OutputFeatures(
            "OUTPUT",
            "Lines",
            "One line from each end or junction to the next, with its width in pixels.",
            required=True,
            geometry="LineString",
        ),
    ),
    needs=("scipy", "skimage"),
)
