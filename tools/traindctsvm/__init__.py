"""`traindctsvm`: a model for `dctsvm` from the user's own samples."""

from __future__ import annotations

from ...algorithms.dctsvm import FLATNESS
from ...algorithms.settings import OutputFile
from ...raster.reference import RasterRef
from ...vector.features import Polygons
from ..engine.parameters import InputPolygons, InputRaster
from ..engine.tool import Tool
from ..engine.values import Settings, Target, declared


class Training(Settings):
    text_areas: Polygons | str | None = declared(
        InputPolygons("TEXT_AREAS", "Text samples", "Polygons drawn over lettering alone.")
    )
    line_areas: Polygons | str | None = declared(
        InputPolygons("LINE_AREAS", "Line samples", "Polygons drawn over linework alone.")
    )
    text_mask: RasterRef | None = declared(
        InputRaster("TEXT_MASK", "Text mask", "Instead of polygons: a raster of all the text, on the map's grid.")
    )
    flatness: float | None = declared(FLATNESS)
    output: Target = declared(
        OutputFile("OUTPUT", "Model", "The file that dctsvm takes as MODEL.", required=True, extension="json")
    )


TRAINDCTSVM = Tool(
    "traindctsvm",
    "Train the texture classifier",
    "utilities",
    "Learns the textures of text and lines from samples on your map, and writes a model for dctsvm. Choose it "
    "when you have many maps in one style.",
    "train, model, SVM, DCT, samples",
    f"{__name__}.job:run",
    Training,
    figures=(("ACCURACY", "Held-out accuracy (%)"),),
    needs=("scipy", "sklearn"),
)
