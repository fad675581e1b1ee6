"""`evaluate`: a result against its truth."""

from __future__ import annotations

from ...algorithms.settings import Number, OutputFile, OutputRaster
from ...raster.reference import RasterRef
from ...vector.features import Polygons
from ..engine.parameters import InputPolygons, InputRaster
from ..engine.tool import Tool
from ..engine.values import Settings, Target, declared


class Evaluation(Settings):
    input: RasterRef = declared(
        InputRaster("INPUT", "Result", "The output of any method, in either style.", required=True)
    )
    truth: RasterRef | None = declared(
        InputRaster(
            "TRUTH",
            "Truth",
            "A raster on the same grid that is not 0 where the layer should be. Its nodata is not scored.",
        )
    )
    words: Polygons | str | None = declared(
        InputPolygons("WORDS", "True words", "One polygon around each true word, for precision and recall by words.")
    )
    tolerance: int = declared(
        Number(
            "TOLERANCE",
            "Tolerance",
            "A pixel is right if it lies within this distance of the other raster's pixels.",
            default=1,
            maximum=50,
            unit="px",
            whole=True,
            advanced=False,
        )
    )
    ignore: int | None = declared(
        Number(
            "IGNORE",
            "Value not scored",
            "A value of the truth that marks doubtful pixels.",
            maximum=65535,
            whole=True,
        )
    )
    report: Target | None = declared(
        OutputFile("OUTPUT_REPORT", "Report", "The figures as a web page.", extension="html")
    )
    errors: Target | None = declared(
        OutputRaster("OUTPUT_ERRORS", "Errors", "1 is right, 2 false and 3 missed.", by_default=False)
    )


EVALUATE = Tool(
    "evaluate",
    "Evaluate against truth",
    "utilities",
    "Compares a text or graphics layer with a truth raster, pixel by pixel, or with polygons of true words. "
    "Choose it to pick a method or a setting on a sample of your maps.",
    "evaluate, accuracy, precision, recall, compare, truth",
    f"{__name__}.job:run",
    Evaluation,
    figures=(
        ("PRECISION", "Precision (%)"),
        ("RECALL", "Recall (%)"),
        ("F", "F (%)"),
        ("FALLOUT", "Fall-out (%)"),
        ("WORD_PRECISION", "Precision by words (%)"),
        ("WORD_RECALL", "Recall by words (%)"),
    ),
)
