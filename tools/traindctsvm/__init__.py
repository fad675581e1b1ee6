"""`traindctsvm`: a model for `dctsvm` from the user's own samples."""

from ...algorithms.dctsvm import FLATNESS
from ...algorithms.settings import OutputFile
from ..engine.parameters import EXTENT, INPUT, RESOURCES, InputPolygons, InputRaster
from ..engine.tool import Tool

TRAINDCTSVM = Tool(
    "traindctsvm",
    "Train the texture classifier",
    "utilities",
    "Learns the textures of text and lines from samples on your map, and writes a model for dctsvm. Choose it "
    "when you have many maps in one style.",
    "train, model, SVM, DCT, samples",
    f"{__name__}.job:run",
    (
        INPUT,
        InputPolygons("TEXT_AREAS", "Text samples", "Polygons drawn over lettering alone."),
        InputPolygons("LINE_AREAS", "Line samples", "Polygons drawn over linework alone."),
        InputRaster("TEXT_MASK", "Text mask", "Instead of polygons: a raster of all the text, on the map's grid."),
        EXTENT,
        FLATNESS,
        *RESOURCES,
        OutputFile("OUTPUT", "Model", "The file that dctsvm takes as MODEL.", required=True, extension="json"),
    ),
    figures=(("ACCURACY", "Held-out accuracy (%)"),),
    needs=("scipy", "sklearn"),
)
