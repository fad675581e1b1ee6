"""Declarations of the tools that train and measure."""

from ..algorithms.dctsvm import FLATNESS
from ..algorithms.settings import Number, OutputFile, OutputRaster
from .parameters import EXTENT, INPUT, RESOURCES, InputPolygons, InputRaster
from .tool import Tool

UTILITIES = (
    Tool(
        "traindctsvm",
        "Train the texture classifier",
        "utilities",
        "Learns the textures of text and lines from samples on your map, and writes a model for dctsvm. Choose it "
        "when you have many maps in one style.",
        "train, model, SVM, DCT, samples",
        f"{__package__}.svm_training:run",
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
    ),
    Tool(
        "evaluate",
        "Evaluate against truth",
        "utilities",
        "Compares a text or graphics layer with a truth raster, pixel by pixel. Choose it to pick a method or a "
        "setting on a sample of your maps.",
        "evaluate, accuracy, precision, recall, compare, truth",
        f"{__package__}.evaluation:run",
        (
            InputRaster("INPUT", "Result", "The output of any method, in either style.", required=True),
            InputRaster(
                "TRUTH",
                "Truth",
                "A raster on the same grid that is not 0 where the layer should be. Its nodata is not scored.",
                required=True,
            ),
            Number(
                "TOLERANCE",
                "Tolerance",
                "A pixel is right if it lies within this distance of the other raster's pixels.",
                default=1,
                maximum=50,
                unit="px",
                whole=True,
                advanced=False,
            ),
            Number(
                "IGNORE",
                "Value not scored",
                "A value of the truth that marks doubtful pixels.",
                maximum=65535,
                whole=True,
            ),
            EXTENT,
            *RESOURCES,
            OutputFile("OUTPUT_REPORT", "Report", "The figures as a web page.", extension="html"),
            OutputRaster("OUTPUT_ERRORS", "Errors", "1 is right, 2 false and 3 missed.", by_default=False),
        ),
        figures=(("PRECISION", "Precision (%)"), ("RECALL", "Recall (%)"), ("F", "F (%)"), ("FALLOUT", "Fall-out (%)")),
    ),
)
