"""Hadipour Abkenar and Ahmadyfard: lettering is one of the map's rarer colours."""

from ..declaration import POLARITY, Declaration
from ..settings import Flag, Number, OutputRaster, Text

NO_LAYER = "none"  # as TEXT_LAYERS
DECLARATION = Declaration(
    id="colourquantization",
    title="Separate by colour quantization",
    summary="Reduces the map to a few colours and takes the rare ones that look like lettering. Choose it for web maps "
    "and clean prints whose labels have colours of their own. It fails where labels and lines share an ink.",
    tags="text, graphics, labels, colour, K-means, mean shift, web map",
    implementation=f"{__name__}.method:ColourQuantization",
    settings=(
        Text(
            "TEXT_LAYERS",
            "Text layers",
            "Numbers of the colour layers that are text, such as 1,3, or none; the log lists them. "
            "Chosen by shape when empty.",
        ),
        Number("COLOURS", "Colours", "The K of K-means.", default=6, minimum=2, maximum=32, whole=True),
        Flag(
            "REMOVE_LARGEST",
            "Remove the largest component",
            "Moves the largest piece of the text layer, often a road, to the graphics.",
        ),
        Number(
            "COLOUR_RADIUS",
            "Smoothing",
            "Mean shift merges neighbouring colours within this distance.",
            default=12,
            minimum=1,
            maximum=100,
        ),
        POLARITY,
    ),
    extras=(
        OutputRaster(
            "OUTPUT_QUANTIZED",
            "Quantized map",
            "Each pixel's layer number, with the layers' colours as its colour table.",
            by_default=False,
        ),
    ),
    needs=("scipy", "skimage", "sklearn"),
)
