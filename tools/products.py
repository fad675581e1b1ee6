"""Declarations of the tools that make something of a separation."""

from ..algorithms.settings import Number, OutputFeatures, OutputRaster, Text
from .parameters import EXTENT, INPUT, RESOURCES, TEXT_MASK, InputRaster
from .tool import Tool

PRODUCTS = (
    Tool(
        "removetext",
        "Remove text",
        "products",
        "Writes the map in full colour without its lettering and halos; lines and fills continue where a label was. "
        "Choose it for a base map to label anew.",
        "remove, erase, labels, text, inpaint, base map, clean",
        f"{__package__}.removal:run",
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
    ),
    Tool(
        "extractlabels",
        "Extract labels",
        "products",
        "Writes one polygon for each label with its angle, height and colour, and reads it with Tesseract if you "
        "name a language. Choose it to search a map's names or to build a gazetteer.",
        "labels, OCR, Tesseract, toponyms, gazetteer, polygons",
        f"{__package__}.labelling:run",
        (
            INPUT,
            TEXT_MASK,
            Text("OCR_LANGUAGE", "OCR language", "Tesseract codes such as eng or fas+eng. Empty means no OCR."),
            EXTENT,
            *RESOURCES,
            OutputFeatures(
                "OUTPUT", "Labels", "Polygons with id, angle, height, colour, text and confidence.", required=True
            ),
        ),
        needs=("scipy",),
    ),
    Tool(
        "centrelines",
        "Trace centre lines",
        "products",
        "Turns a graphics mask into vector lines along the middle of its strokes. Choose it to vectorize contours, "
        "roads and borders once the text is gone.",
        "vectorize, lines, centre line, skeleton, trace, contours",
        f"{__package__}.tracing:run",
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
    ),
)
