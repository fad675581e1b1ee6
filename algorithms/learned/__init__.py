"""The default: a small network trained on real scans and on maps that the project draws itself."""

from ..declaration import Declaration
from ..settings import Flag, InputFile, Number, OutputRaster

SENSITIVITY = Number(
    "SENSITIVITY",
    "Sensitivity",
    "Raise it to catch faint or unusual lettering; lower it if symbols are taken for text.",
    default=50,
    minimum=1,
    maximum=99,
    advanced=False,
)
THOROUGH = Flag(
    "THOROUGH",
    "Thorough",
    "Looks at the map at several scales and turns, and takes the mean. It is better, and several times slower.",
    advanced=False,
)
WEIGHTS = InputFile(
    "WEIGHTS",
    "Model weights",
    "A model that training/run made from your own scans. Empty means the one that comes with textsep.",
    advanced=True,
    extension="onnx",
)
DECLARATION = Declaration(
    id="separate",
    title="Separate text from graphics",
    summary="Finds lettering in any script, size, colour and direction with a small learned model, and continues the "
    "lines under it. Choose it first: it suits scans and web maps from 100 to 600 dpi and needs no tuning.",
    tags="text, graphics, labels, lettering, scanned map, neural network, default",
    implementation=f"{__name__}.method:Learned",
    settings=(SENSITIVITY, THOROUGH, WEIGHTS),
    extras=(
        OutputRaster(
            "OUTPUT_PROBABILITY",
            "Text probability",
            "From 0 to 1 for each pixel. Text is where it exceeds 1 - SENSITIVITY / 100.",
            by_default=False,
        ),
        OutputRaster(
            "OUTPUT_WORDS",
            "Word probability",
            "From 0 to 1: that a pixel lies in the middle band of a line of text, between its letters too.",
            by_default=False,
        ),
    ),
    needs=("scipy",),
)
