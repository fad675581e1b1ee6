"""`extractlabels`: a polygon, and a reading, for each label."""

from ...algorithms.settings import OutputFeatures, Text
from ..engine.parameters import EXTENT, INPUT, RESOURCES, TEXT_MASK
from ..engine.tool import Tool

EXTRACTLABELS = Tool(
    "extractlabels",
    "Extract labels",
    "products",
    "Writes one polygon for each label with its angle, height and colour, and reads it with Tesseract if you "
    "name a language. Choose it to search a map's names or to build a gazetteer.",
    "labels, OCR, Tesseract, toponyms, gazetteer, polygons",
    f"{__name__}.job:run",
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
)
