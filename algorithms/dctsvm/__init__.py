"""Chiang and Knoblock: letters have a busier texture than lines, which an SVM tells from DCT coefficients."""

from ..declaration import POLARITY, Declaration
from ..settings import InputFile, Number, OutputRaster

FLATNESS = Number(
    "FLATNESS",
    "Background threshold",
    "A pixel is flat if its 3 × 3 DCT, without DC, sums to less than this, in grey levels. "
    "Derived from the noise when empty.",
    minimum=0.0001,
    maximum=1000,
)
DECLARATION = Declaration(
    id="dctsvm",
    title="Separate by texture (DCT and SVM)",
    summary="Classifies each foreground pixel by the texture around it. Choose it for web maps with small labels, or "
    "train it on your own series with traindctsvm. It fails on large letters and dense linework.",
    tags="text, graphics, labels, texture, DCT, SVM, web map",
    implementation=f"{__name__}.method:DctSvm",
    settings=(
        InputFile(
            "MODEL",
            "Model",
            "A file from traindctsvm. Empty means the model that comes with textsep.",
            extension="json",
        ),
        FLATNESS,
        Number(
            "SCALE",
            "Reduction",
            "The texture is judged on the map reduced this many times. When empty, it is derived from the strokes "
            "for the model that comes with textsep, and is 1 for your own.",
            minimum=1,
            maximum=6,
            whole=True,
        ),
        POLARITY,
    ),
    extras=(
        OutputRaster("OUTPUT_FOREGROUND", "Foreground", "1 where the first stage finds foreground.", by_default=False),
        OutputRaster("OUTPUT_BACKGROUND", "Background", "1 where the first stage finds background.", by_default=False),
    ),
    needs=("sklearn",),  # which brings threadpoolctl
)
