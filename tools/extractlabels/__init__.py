"""`extractlabels`: a polygon, and a reading, for each label."""

from __future__ import annotations

from ...algorithms.settings import OutputFeatures, Text
from ..engine.tool import Tool
from ..engine.values import Finding, Target, declared


class Extraction(Finding):
    ocr_language: str | None = declared(
        Text("OCR_LANGUAGE", "OCR language", "Tesseract codes such as eng or fas+eng. Empty means no OCR.")
    )
    output: Target = declared(
        OutputFeatures(
            "OUTPUT", "Labels", "Polygons with id, angle, height, colour, text and confidence.", required=True
        )
    )


EXTRACTLABELS = Tool(
    "extractlabels",
    "Extract labels",
    "products",
    "Writes one polygon for each label with its angle, height and colour, and reads it with Tesseract if you "
    "name a language. Choose it to search a map's names or to build a gazetteer.",
    "labels, OCR, Tesseract, toponyms, gazetteer, polygons",
    f"{__name__}.job:run",
    Extraction,
    needs=("scipy",),
)
